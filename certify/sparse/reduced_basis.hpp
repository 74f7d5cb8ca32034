// The claims about a basis, on monomials that list only the variables that they hold. The criterion
// is that of claims/basis_claims, but an element meets only those that it shares a variable with.
#pragma once

#include <optional>

#include "algebra/space.hpp"
#include "sparse/polynomials.hpp"

namespace certify::sparse {

class ReducedBasis {
 public:
  // The elements stand on successive lines, from this one.
  ReducedBasis(const Space& space, const std::vector<Polynomial>& elements, std::size_t line);

  // That the elements are a reduced strong basis, by which these reduce to zero.
  void check(const std::vector<Polynomial>& generators) const;
  // As the engine prints it. Over ZZ/n the coefficients are residues, so that n itself is "0".
  std::string text(const Polynomial& f) const;

  const Term& lead(std::size_t k) const { return leads_[k]; }
  bool reduces_to_zero(const Polynomial& f, const Powers& multiplier) const;
  // Whether a leading term divides it, and whether its coefficient is no canonical residue.
  bool divides(const Term& t) const;
  bool can_reduce(const Term& t) const;

 private:
  // Monomials compare as their keys do.
  using Key = std::vector<std::pair<long, long>>;

  Key key(const Powers& powers) const;
  bool coefficient_divides(std::size_t i, std::size_t j) const;
  bool precedes(std::size_t i, std::size_t j) const;
  std::vector<std::size_t> divisors(const Powers& u) const;
  std::optional<std::size_t> preferred(const Powers& u) const;
  void check_element(std::size_t j) const;
  void check_pair(std::size_t i, std::size_t j) const;

  const Space& space_;
  const Ring& ring_;
  const std::vector<Polynomial>& elements_;
  std::size_t line_;
  std::vector<std::vector<std::pair<long, long>>> weights_;  // by variable: rows of the order
  std::vector<Term> leads_;
  std::vector<std::size_t> divisor_counts_;  // of each leading coefficient, among all of them
  // By variable, and last for none: the elements that lead with it, and some of them. Each element
  // is on one list of the second kind.
  std::vector<std::vector<std::size_t>> leading_with_, listed_under_;
};

}  // namespace certify::sparse
