// QQ[t]. The chosen associate is monic, and the residue is the remainder of division.
#pragma once

#include <NTL/ZZX.h>

#include <span>
#include <utility>

#include "sigmoller/ring/concept.hpp"

namespace sigmoller {

class RationalPolynomials {
 public:
  // In lowest terms, with a positive denominator. One denominator for the whole polynomial costs
  // far fewer gcds than one for each coefficient.
  struct Element {
    NTL::ZZX numerator;
    NTL::ZZ denominator{1};
  };

  explicit RationalPolynomials(std::string name) : name_(std::move(name)) {}

  static Element parameter() { return {NTL::ZZX(NTL::INIT_MONO, 1)}; }
  static Element from_integer(const Integer& n) { return {NTL::ZZX(*ZZView(n))}; }
  static bool is_zero(const Element& a) { return NTL::deg(a.numerator) < 0; }
  static bool is_unit(const Element& a) { return NTL::deg(a.numerator) == 0; }
  static Element add(const Element& a, const Element& b) { return sum(a, 1, b); }
  static Element subtract(const Element& a, const Element& b) { return sum(a, -1, b); }
  static Element multiply(const Element& a, const Element& b);
  static Element gcd(const Element& a, const Element& b);
  static Bezout<Element> bezout(const Element& a, const Element& b);
  static Division<Element> divide(const Element& a, const Element& d);
  static Element normalising_unit(const Element& a);
  static std::size_t size(const Element& a);
  std::string to_string(const Element& a) const;
  // Divides polynomials without denominators, none of them zero, by the first one's leading
  // coefficient.
  static void divide_by_first_lead(std::span<Element* const> integral);

 private:
  // a + sign*b.
  static Element sum(const Element& a, long sign, const Element& b);

  std::string name_;
};

}  // namespace sigmoller
