// The ideals and submodules that the prover computes from others.
#include <algorithm>

#include "sigmoller/io/readers/scripts/evaluator/ideals.hpp"

namespace sigmoller::script {

Problem Ideals::listed_problem(const IdealPtr& ideal) {
  require_computing();
  Problem result{library_ring(ideal->ring), {}};
  for (const Poly& f : std::vector(generators(ideal)))
    result.generators.push_back(to_polynomial(f));
  return result;
}

std::optional<std::vector<Poly>> Ideals::cofactors(const Poly& f, const IdealPtr& ideal) {
  require_computing();
  FormulaProblem given{library_ring(ideal->ring), {}};
  for (const Poly& g : std::vector(generators(ideal))) given.generators.push_back(to_library(g));
  Ring* ring = ideal->ring->entries != nullptr ? ideal->ring->entries : ideal->ring;
  const std::vector goals{to_library(convert(f, ideal->ring))};
  std::optional<SparseCofactors> found;
  ask([&](Answerer& answerer) {
    answerer.cofactors(given, goals, [&](std::size_t, const auto& row) { found = row; });
  });
  if (!found) return std::nullopt;
  std::vector<Poly> all(given.generators.size(), constant(ring, 0));
  for (auto& [index, q] : *found) {
    grant(64 * q.terms.size());
    all[index] = from_library(ring, std::move(q));
  }
  return all;
}

IdealPtr Ideals::syzygies(const IdealPtr& of) {
  note_use(of);
  Ring* ring = of->ring->entries != nullptr ? of->ring->entries : of->ring;
  Ring* free = free_module(ring, generators(of).size());
  IdealPtr result = ideal(free, {});
  result->computed_at = offset;
  result->pending = [this, ring, free, given = ideal(of->ring, generators(of))] {
    const Problem listed = listed_problem(given);
    Syzygies found;
    ask([&](Answerer& answerer) { found = answerer.syzygies(listed); });
    std::vector<Poly> all;
    for (const CofactorVector& row : found.rows) {
      std::vector<Poly> entries;
      for (const Polynomial& q : row) {
        grant(64 * (1 + q.terms.size()));
        entries.push_back(from_library(ring, to_sparse(q)));
      }
      all.push_back(to_vector(free, entries));
    }
    return all;
  };
  return result;
}

IdealPtr Ideals::eliminate(const IdealPtr& of, const std::vector<std::size_t>& variables) {
  std::vector<std::string> names;
  for (const std::size_t index : variables) {
    if (index >= of->ring->count) refuse("only variables can be eliminated");
    if (std::ranges::count(names, of->ring->flat.variables()[index]) == 0) {
      names.push_back(of->ring->flat.variables()[index]);
    }
  }
  if (names.empty()) return of;
  IdealPtr result = computed({of}, [this, of, names] {
    const FormulaProblem given = formula_problem(of);
    std::vector<SparsePolynomial> basis;
    ask([&](Answerer& answerer) { basis = answerer.elimination(given, names); });
    return basis;
  });
  // With the relations, these polynomials may have another basis.
  result->is_reduced = of->ring->relations.empty() && of->ring->entries == nullptr;
  return result;
}

IdealPtr Ideals::operate(IdealOperation operation, const IdealPtr& first, const IdealPtr& given) {
  if (common_ring(first->ring, given->ring) != first->ring)
    refuse("these belong to different rings");
  const IdealPtr second = moved_to(given, first->ring);
  return computed({first, second}, [this, operation, first, second] {
    const FormulaProblem a = formula_problem(first), b = formula_problem(second);
    std::vector<SparsePolynomial> basis;
    ask([&](Answerer& answerer) { basis = answerer.operation(operation, a, b); });
    return basis;
  });
}

IdealPtr Ideals::kernel(Ring* source, const std::vector<Poly>& images) {
  Ring* target = images.at(0)->ring;
  if (source->coefficients != target->coefficients) {
    refuse("a kernel is understood between polynomial rings over the same coefficients");
  }
  std::vector<std::string> names;
  std::vector<std::size_t> lost;
  for (std::size_t i = 0; i < target->count; ++i) {
    names.push_back("image " + std::to_string(i));
    lost.push_back(i);
  }
  names.insert(names.end(), source->names.begin(),
               source->names.begin() + static_cast<std::ptrdiff_t>(source->count));
  Ring* both =
      polynomial_ring(source->coefficients, names, [&] { return Order::grevlex(names.size()); });
  if (both->count != both->names.size()) refuse("a kernel over a tower of rings is not understood");
  std::vector<Poly> graph;
  graph.reserve(target->relations.size() + source->count);
  for (const Poly& f : target->relations) graph.push_back(from_terms(both, expansion(f)));
  for (std::size_t i = 0; i < source->count; ++i) {
    graph.push_back(
        subtract(variable(both, target->count + i), from_terms(both, expansion(images.at(i)))));
  }
  return moved_to(eliminate(ideal(both, std::move(graph)), lost), source);
}

IdealPtr Ideals::leading_ideal(const IdealPtr& of) {
  note_use(of);
  require_one_level(of->ring);
  return computed({of}, [this, of] {
    FormulaProblem leads{library_ring(of->ring), {}};
    for (const Poly& f : reduced_basis(of))
      leads.generators.emplace_back(SparsePolynomial{{expand(leads.ring, to_library(f)).terms[0]}});
    return solved(leads);
  });
}

IdealPtr Ideals::computed(std::initializer_list<IdealPtr> parts,
                          const std::function<std::vector<SparsePolynomial>()>& basis) {
  // A part that counts as computed keeps `derived` from computing at once.
  const IdealPtr mark = ideal((*parts.begin())->ring, {});
  mark->computed_at = offset;
  IdealPtr result = derived(mark->ring, {*parts.begin(), parts.end()[-1], mark},
                            [this, ring = mark->ring, basis] {
                              require_computing();
                              return from_basis(ring, basis());
                            });
  result->is_reduced = true;
  result->hides_generators = false;
  return result;
}

}  // namespace sigmoller::script
