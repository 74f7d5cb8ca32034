// The variables of formulas: how many occur, and their places in another ring.
#include <algorithm>
#include <unordered_map>
#include <unordered_set>

#include "sigmoller/base/error.hpp"
#include "sigmoller/ideal/ideal.hpp"
#include "sigmoller/ideal/membership.hpp"

namespace sigmoller {

void require_few_occurring(const FormulaProblem& problem) {
  if (problem.ring.variables().size() <= most_dense_variables) return;
  std::unordered_set<std::uint32_t> occurring;
  for (const Formula& f : problem.generators) {
    for (const SparseTerm& term : expand(problem.ring, f).terms) {
      for (const Power& power : term.powers) occurring.insert(power.variable);
    }
    if (occurring.size() <= most_dense_variables) continue;
    throw LimitError("the variables that occur are beyond the limit of " +
                     std::to_string(most_dense_variables) +
                     " for this; more are for a basis, membership, normal forms, cofactors of "
                     "given polynomials and the operations on ideals, by the automatic algorithm");
  }
}

FormulaProblem in_ring(FormulaProblem problem, const PolynomialRing& ring) {
  const std::vector<std::string>& names = problem.ring.variables();
  if (ring.rank() != 0 || problem.ring.rank() != 0) {
    return to_formulas(in_ring(expand(problem), ring));
  }
  if (problem.ring.has_relations() ||
      ring.coefficients().spec() != problem.ring.coefficients().spec()) {
    in_ring(Problem{problem.ring, {}}, ring);  // refuses rings that do not fit
  }
  if (names == ring.variables()) return {ring, std::move(problem.generators)};
  std::unordered_map<std::string_view, std::uint32_t> places;
  for (const std::string& name : ring.variables()) places.emplace(name, places.size());
  for (Formula& f : problem.generators) {
    SparsePolynomial moved = expand(problem.ring, f);
    for (SparseTerm& term : moved.terms) {
      for (Power& power : term.powers) {
        const auto found = places.find(names[power.variable]);
        if (found == places.end()) {
          // The dense version says what is wrong.
          const PolynomialRing one(ring.coefficients(), {names[power.variable]}, Order::lex(1));
          return to_formulas(in_ring(Problem{one, {one.variable(0)}}, ring));
        }
        power.variable = found->second;
      }
      std::ranges::sort(term.powers, {}, &Power::variable);
    }
    f = Formula(std::move(moved));
  }
  return {ring, std::move(problem.generators)};
}

}  // namespace sigmoller
