#include "sigmoller/engine/relations.hpp"

#include <algorithm>
#include <utility>
#include "sigmoller/engine/options.hpp"

namespace sigmoller {
namespace {

bool is_constant(const Polynomial& g) {
  return std::ranges::all_of(g.leading_term().exponents, [](Exponent e) { return e == 0; });
}

// The monomials in the positions make no pair that matters, so no run is needed for them.
std::vector<Polynomial> module_relation_basis(const PolynomialRing& ring,
                                              const SolveOptions& options) {
  std::vector<Polynomial> basis = relation_basis(ring.entry_ring(), options);
  for (Polynomial& q : basis) {
    for (Term& term : q.terms) term.exponents.insert(term.exponents.begin(), position_variables, 0);
  }
  const auto is_one = [&](const Polynomial& q) {
    return is_constant(q) && ring.coefficients().is_unit(q.leading_term().coefficient);
  };
  if (std::ranges::any_of(basis, is_one)) return basis;
  const std::vector<Polynomial>& all = ring.relations();
  basis.insert(basis.begin(), all.end() - static_cast<std::ptrdiff_t>(ring.rank() + 1), all.end());
  return basis;
}

}  // namespace

Polynomial modulus_relation(const PolynomialRing& ring) {
  const AnyRing& scalars = ring.coefficients();
  if (scalars.modulus().is_zero()) return {};
  return ring.constant(scalars.from_integer(scalars.modulus()));
}

Problem lowered(Problem problem) {
  if (!problem.ring.has_relations()) return problem;
  const std::vector<Polynomial>& relations = problem.ring.relations();
  problem.generators.insert(problem.generators.begin(), relations.begin(), relations.end());
  return {problem.ring.without_relations(), std::move(problem.generators)};
}

std::vector<Polynomial> relation_basis(const PolynomialRing& ring, const SolveOptions& options) {
  if (ring.rank() != 0) return module_relation_basis(ring, options);
  return with_modulus(ring, ring.remembered_relation_basis([&] {
    return solve(lowered({ring, {}}), resources_of(options)).basis;
  }));
}

std::vector<Polynomial> raised(const PolynomialRing& ring, std::vector<Polynomial> basis,
                               const SolveOptions& options) {
  const std::vector<Polynomial> relations = relation_basis(ring.entry_ring(), options);
  const std::size_t first = ring.rank() == 0 ? 0 : position_variables;
  std::erase_if(basis, [&](const Polynomial& g) {
    const Term& lead = g.leading_term();
    if (first != 0 && std::cmp_greater_equal(lead.exponents[0] + lead.exponents[1], ring.rank())) {
      return true;
    }
    return std::ranges::any_of(relations, [&](const Polynomial& q) {
      return std::ranges::equal(q.leading_term().exponents,
                                std::span(lead.exponents).subspan(first), std::less_equal()) &&
             ring.coefficients().divides(q.leading_term().coefficient, lead.coefficient);
    });
  });
  return basis;
}

std::vector<Polynomial> with_modulus(const PolynomialRing& ring, std::vector<Polynomial> basis) {
  Polynomial n = modulus_relation(ring);
  if (!n.is_zero() && std::ranges::none_of(basis, is_constant)) basis.push_back(std::move(n));
  return basis;
}

}  // namespace sigmoller
