#include "sigmoller/engine/solve.hpp"

#include <algorithm>
#include <map>
#include <optional>

#include "sigmoller/engine/journal_store.hpp"
#include "sigmoller/engine/position_monomials.hpp"
#include "sigmoller/engine/relations.hpp"
#include "sigmoller/engine/strategy/strategy.hpp"
#include "sigmoller/kernel/fastest_ring.hpp"
#include "sigmoller/poly/monomial_table.hpp"

namespace sigmoller {
namespace {

// The modulus and the first so many inputs, and then the rest. Each group goes by degree.
Generators leading_first(std::vector<Derived> generators, std::size_t count) {
  std::ranges::stable_sort(generators, {}, [&](const Derived& f) {
    return std::pair(f.step > count, total_degree(f.value));
  });
  return std::make_shared<std::vector<Derived>>(std::move(generators));
}

// Up to this many variables, those that do not occur cost too little to be worth removing.
constexpr std::size_t few_variables = 4096;

// The engine's monomials hold an exponent for each variable, so it is given only those that occur.
// Nothing if that is all of them, or if the caller depends on their numbers.
std::optional<Solution> solve_on_support(const Problem& problem, const SolveOptions& options) {
  const std::size_t count = problem.ring.variables().size();
  if (count <= few_variables || options.proof != nullptr || options.trace) return std::nullopt;
  std::vector<SparsePolynomial> generators;
  std::map<std::uint32_t, std::uint32_t> places;
  for (const Polynomial& f : problem.generators) {
    for (const SparseTerm& term : generators.emplace_back(to_sparse(f)).terms) {
      for (const Power& power : term.powers) places.emplace(power.variable, 0);
    }
  }
  if (places.empty() || places.size() == count) return std::nullopt;
  std::vector<std::uint32_t> support;
  std::vector<std::string> names;
  for (auto& [x, place] : places) {
    place = static_cast<std::uint32_t>(support.size());
    support.push_back(x);
    names.push_back(problem.ring.variables()[x]);
  }
  const auto renumbered = [](SparsePolynomial f, auto& numbers, const PolynomialRing& ring) {
    for (SparseTerm& term : f.terms) {
      for (Power& power : term.powers) power.variable = numbers[power.variable];
    }
    return to_dense(ring, f);
  };
  Problem small{
      {problem.ring.coefficients(), std::move(names), restricted(problem.ring.order(), support)},
      {}};
  for (SparsePolynomial& f : generators) {
    small.generators.push_back(renumbered(std::move(f), places, small.ring));
  }
  Solution solution = solve(small, options);
  std::size_t terms = 0;
  for (Polynomial& g : solution.basis) {
    terms += g.terms.size();
    require_dense_fits(terms, count);
    g = renumbered(to_sparse(g), support, problem.ring);
  }
  return solution;
}

// For a lowered problem. The basis holds the relations too.
Solution solve_lowered(const Problem& problem, const SolveOptions& options, bool has_rank) {
  if (options.checkpoint != nullptr) options.checkpoint->begin(problem, options);
  if (std::optional<Solution> found = solve_on_support(problem, options)) return std::move(*found);
  const AnyRing& ring = problem.ring.coefficients();
  const Polynomial modulus = modulus_relation(problem.ring);
  std::vector<Derived> generators;
  if (!modulus.is_zero()) generators.push_back({modulus, 0});
  for (StepId i = 0; i < problem.generators.size(); ++i) {
    if (!problem.generators[i].is_zero()) generators.push_back({problem.generators[i], i + 1});
  }

  if (options.proof != nullptr) options.proof->begin(problem);
  const auto passes =
      with_fastest_ring(ring, [&](const auto& r) { return make_passes(r, options); });
  WorkerPool pool(options.threads);
  RunContext run_context{WorkCounter(options.observer, options.grain),
                         {options.proof, ring, static_cast<StepId>(problem.generators.size())},
                         pool,
                         &options};
  const Order& order = problem.ring.order();
  // All syzygies of an ideal include those across positions, and the paper knows no submodules.
  const bool takes_positions =
      options.algorithm != Algorithm::paper && (has_rank || !options.all_syzygies);
  std::vector<Derived> monomials;
  if (takes_positions) monomials = take_position_monomials(problem.ring, generators, run_context);
  const RunPointer run =
      options.algorithm == Algorithm::signature && options.leading_generators != 0
          ? passes->start(run_context, {PassKind::position, order},
                          leading_first(std::move(generators), options.leading_generators))
          : plan_route(*passes, run_context, options.algorithm, order, std::move(generators));
  while (run->advance()) {
  }

  Solution solution{{}, run->statistics()};
  solution.statistics.work = run_context.counter.work();
  std::vector<StepId> steps;
  for (Derived& g : with_position_monomials(problem.ring, run->basis(), std::move(monomials))) {
    solution.basis.push_back(std::move(g.value));
    steps.push_back(g.step);
  }
  if (options.proof != nullptr) options.proof->finish(solution.basis, steps);
  return solution;
}

}  // namespace

Solution solve(const Problem& problem, const SolveOptions& options) {
  Solution solution = problem.ring.has_relations()
                          ? solve_lowered(lowered(problem), options, problem.ring.rank() != 0)
                          : solve_lowered(problem, options, false);
  solution.basis = raised(problem.ring, std::move(solution.basis), options);
  return solution;
}

}  // namespace sigmoller
