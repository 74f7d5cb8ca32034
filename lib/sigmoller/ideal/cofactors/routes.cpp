#include "sigmoller/ideal/cofactors/routes.hpp"

#include <algorithm>
#include <stdexcept>

#include "sigmoller/engine/options.hpp"
#include "sigmoller/engine/relations.hpp"
#include "sigmoller/engine/strategy/ladder.hpp"
#include "sigmoller/ideal/division.hpp"

namespace sigmoller {
namespace {

using Account = std::shared_ptr<WorkAccount>;

constexpr std::uint64_t head_start = 16;

// The account observes the routes.
SolveOptions plain_options(const SolveOptions& options) {
  SolveOptions plain = resources_of(options);
  plain.observer = nullptr;
  return plain;
}

// Cofactors and syzygies do not depend on the order, so a run may take the cheaper of two. The
// last is graded.
std::vector<Problem> in_promising_orders(const Problem& problem, const SolveOptions& options) {
  const PolynomialRing& ring = problem.ring;
  require_in_ring(ring, problem.generators);
  std::vector<Problem> variants{problem};
  if (!ring.order().is_graded()) {
    const PolynomialRing& entries = ring.entry_ring();
    const PolynomialRing graded = entries.with_order(Order::grevlex(entries.variables().size()));
    Problem& other = variants.emplace_back(
        Problem{ring.rank() == 0 ? graded : graded.free_module(ring.rank()), {}});
    for (const Polynomial& f : problem.generators) {
      other.generators.push_back(other.ring.collect(f.terms));
    }
  }
  // The ring remembers these, so their work must be on no route's account.
  for (const Problem& variant : variants) relation_basis(variant.ring, options);
  return variants;
}

std::unique_ptr<StagedCofactors> staged_cofactors(const Problem& problem, SolveOptions options,
                                                  const Account& account) {
  StagedDerivation derivation;
  options.algorithm = Algorithm::signature;
  options.proof = &derivation;
  account->solve(problem, std::move(options));
  return build_staged_cofactors(derivation, account);
}

// Adds the syzygies that end at one stage. The run finds a whole basis of their last entries, of
// which a few usually generate the rest. Of the earlier generators, those from `polynomials` on
// are vectors, which are no such entries.
void add_stage(const Problem& problem, StagedCofactors& staged,
               const std::vector<StagedCofactors::Stage>& stages, std::size_t top,
               std::size_t polynomials, const Solver& solve, std::vector<CofactorVector>& rows) {
  const PolynomialRing& ring = problem.ring;
  Problem covered{ring, {}};
  for (std::size_t k = 0; k < top && stages[k].generator < polynomials; ++k) {
    covered.generators.push_back(problem.generators[stages[k].generator]);
  }
  const std::size_t earlier = covered.generators.size();
  std::vector<Polynomial> kept;
  std::optional<Ideal> known;
  for (const Polynomial& h : stages[top].annihilators) {
    if (!known && !kept.empty() && !stages[top].is_thinned) known.emplace(covered, solve);
    if (known && known->contains(h)) continue;
    known.reset();
    kept.push_back(h);
    covered.generators.push_back(h);
  }
  const std::size_t last = stages[top].generator;
  const std::vector<Polynomial> rests =
      normal_forms(ring, kept, std::span(covered.generators).first(earlier));
  for (std::size_t k = 0; k < earlier; ++k) {
    if (rests[k].is_zero()) continue;
    CofactorVector koszul(problem.generators.size());
    koszul[last] = covered.generators[k];
    koszul[stages[k].generator] = ring.subtract({}, problem.generators[last]);
    rows.push_back(normal_forms(ring, {}, koszul));
  }
  for (const Polynomial& h : kept) rows.push_back(staged.syzygy(top, h));
}

// The rows are those of the lowered problem, and the sequence is that of the generators. They stay
// triangular without the entries for the relations only if those lead the stages.
Syzygies syzygies_of_stages(const Problem& problem, StagedCofactors& staged,
                            const SolveOptions& plain, const Account& account) {
  const Problem whole = lowered(problem);
  const std::size_t first = problem.ring.relations().size();
  Syzygies result;
  for (std::size_t i = first; i < whole.generators.size(); ++i) {
    if (!whole.generators[i].is_zero()) continue;
    result.sequence.push_back(i - first);
    result.rows.emplace_back(whole.generators.size())[i] =
        whole.ring.constant(whole.ring.coefficients().from_integer(1));
  }
  const std::vector<StagedCofactors::Stage> stages = staged.stages();
  const Solver solve = [&](const Problem& part) { return account->solve(part, plain).basis; };
  const std::size_t polynomials = problem.ring.rank() > 1 ? first : whole.generators.size();
  for (std::size_t top = 0; top < stages.size(); ++top) {
    if (stages[top].generator < first) continue;
    result.sequence.push_back(stages[top].generator - first);
    add_stage(whole, staged, stages, top, polynomials, solve, result.rows);
  }
  return result;
}

Syzygies staged_syzygies(const Problem& problem, const SolveOptions& plain,
                         const Account& account) {
  SolveOptions own = plain;
  own.all_syzygies = true;
  own.leading_generators = problem.ring.relations().size();
  return syzygies_of_stages(problem, *staged_cofactors(problem, own, account), plain, account);
}

// Whether the ideal has short generators, over a ZZ/n that has nilpotent elements.
bool suits_increments(const Problem& problem) {
  constexpr std::size_t most_terms_each = 8;
  std::size_t terms = 0;
  for (const Polynomial& f : problem.generators) terms += f.terms.size();
  const Integer n = problem.ring.coefficients().modulus();
  return !n.is_zero() && problem.ring.rank() == 0 &&
         terms <= most_terms_each * problem.generators.size() &&
         std::ranges::any_of(coprime_powers(n), [](const auto& q) { return q.exponent > 1; });
}

std::unique_ptr<StagedCofactors> incremental_cofactors(const Problem& problem, SolveOptions options,
                                                       const Account& account) {
  options.leading_generators = problem.ring.relations().size();
  return build_incremental_cofactors(lowered(problem), options, account);
}

Syzygies raised_syzygies(const PolynomialRing& ring, Syzygies found) {
  for (CofactorVector& row : found.rows) row = raised_row(ring, std::move(row));
  std::erase_if(found.rows, [](const CofactorVector& row) {
    return std::ranges::all_of(row, &Polynomial::is_zero);
  });
  return found;
}

// Hands the expanded cofactors to `take`. Only the run itself starts afresh after a break.
Contender traced_route(const Problem& problem, const SolveOptions& plain,
                       std::function<void(std::unique_ptr<TracedCofactors>&)> take) {
  return [&problem, plain, take = std::move(take),
          traced = std::make_shared<std::unique_ptr<TracedCofactors>>()](const Account& account) {
    if (!*traced) {
      const auto derivation = std::make_shared<Derivation>();
      SolveOptions recorded = plain;
      recorded.proof = derivation.get();
      account->solve(lowered(problem), recorded);
      *traced = trace_cofactors(problem.ring, derivation, account);
    }
    (*traced)->expand();
    take(*traced);
  };
}

// The last is the most promising.
std::vector<Contender> staged_syzygy_routes(const std::vector<Problem>& variants,
                                            const SolveOptions& plain,
                                            std::optional<StagedSyzygies>& found) {
  std::vector<Contender> routes;
  routes.reserve(2 * variants.size());
  for (const Problem& variant : variants) {
    routes.emplace_back([&variant, plain, &found](const Account& account) {
      found = {staged_syzygies(variant, plain, account), variant.ring};
    });
  }
  if (!suits_increments(variants.back())) return routes;
  routes.emplace_back([&graded = variants.back(), plain, &found](const Account& account) {
    SolveOptions own = plain;
    own.all_syzygies = true;
    found = {
        syzygies_of_stages(graded, *incremental_cofactors(graded, own, account), plain, account),
        graded.ring};
  });
  return routes;
}

}  // namespace

// For vectors, a term with a position only adds to what the relations absorb.
CofactorVector raised_row(const PolynomialRing& ring, CofactorVector row) {
  row.erase(row.begin(), row.begin() + std::ssize(ring.relations()));
  for (Polynomial& entry : row) {
    if (ring.rank() != 0) {
      std::erase_if(entry.terms,
                    [](const Term& t) { return t.exponents[0] + t.exponents[1] != 0; });
      for (Term& term : entry.terms) {
        term.exponents.erase(term.exponents.begin(), term.exponents.begin() + position_variables);
      }
    }
    entry = ring.entry_ring().collect(std::move(entry.terms));
  }
  return ring.entry_ring().has_relations() ? normal_forms(ring.entry_ring(), {}, row) : row;
}

std::unique_ptr<CofactorSource> quickest_cofactors(const Problem& problem,
                                                   const SolveOptions& options) {
  const std::vector<Problem> variants = in_promising_orders(problem, options);
  std::unique_ptr<CofactorSource> source;
  std::vector<Contender> routes;
  routes.reserve(2 * variants.size());
  for (const Problem& variant : variants) {
    routes.emplace_back([&](const Account& account) {
      source = staged_cofactors(variant, plain_options(options), account);
    });
  }
  if (suits_increments(problem)) {
    routes.emplace_back([&](const Account& account) {
      source = incremental_cofactors(variants.back(), plain_options(options), account);
    });
  }
  const std::size_t favourite = routes.size() - 1;
  for (const Problem& variant : variants) {
    routes.push_back(traced_route(variant, plain_options(options),
                                  [&](auto& traced) { source = std::move(traced); }));
  }
  run_first_to_finish(routes, favourite, options);
  return source;
}

Syzygies triangular_syzygies(const Problem& problem, const SolveOptions& options) {
  const std::vector<Problem> variants = in_promising_orders(problem, options);
  std::optional<StagedSyzygies> found;
  const std::vector<Contender> routes =
      staged_syzygy_routes(variants, plain_options(options), found);
  run_first_to_finish(routes, routes.size() - 1, options);
  return found ? raised_syzygies(problem.ring, std::move(found->syzygies)) : Syzygies();
}

std::variant<StagedSyzygies, SchreyerSyzygies> quickest_syzygies(const Problem& problem,
                                                                 const SolveOptions& options,
                                                                 bool proves) {
  const std::vector<Problem> variants = in_promising_orders(problem, options);
  std::optional<StagedSyzygies> staged;
  std::optional<SchreyerSyzygies> found;
  std::vector<Contender> routes = staged_syzygy_routes(variants, plain_options(options), staged);
  const std::size_t favourite = routes.size() - 1;
  for (const Problem& variant : variants) {
    routes.push_back(traced_route(variant, plain_options(options),
                                  [&](auto& traced) { found = traced->syzygies(proves); }));
  }
  // Stages suit an ideal, which is often close to a regular sequence, and keep coefficients short.
  // The first few vectors of a submodule tend to have syzygies of far higher degree than all.
  using enum RingSpec::Kind;
  const RingSpec::Kind kind = problem.ring.coefficients().spec().kind;
  const bool prefers_stages = problem.ring.rank() <= 1 ||
                              (kind != prime_field && kind != rationals && kind != integers_modulo);
  if (!prefers_stages) std::ranges::rotate(routes, routes.begin() + std::ssize(variants));
  // Where coefficients grow, the other rows for a matrix are so much longer that waiting pays.
  SolveOptions turns = options;
  if (prefers_stages && problem.ring.rank() > 1) {
    turns.grain = std::min(options.grain, UINT64_MAX / head_start) * head_start;
  }
  run_first_to_finish(routes, favourite, turns);
  if (staged) {
    staged->syzygies = raised_syzygies(problem.ring, std::move(staged->syzygies));
    return std::move(*staged);
  }
  if (!found) throw std::logic_error("no route has given the syzygies");
  for (CofactorVector& row : found->rows) row = raised_row(problem.ring, std::move(row));
  for (CofactorVector& row : found->cofactors) row = raised_row(problem.ring, std::move(row));
  return std::move(*found);
}

}  // namespace sigmoller
