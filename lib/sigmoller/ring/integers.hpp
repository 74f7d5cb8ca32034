// ZZ. The chosen associate is positive, and residues modulo d lie in (-|d|/2, |d|/2].
#pragma once

#include "sigmoller/ring/concept.hpp"

namespace sigmoller {

class Integers {
 public:
  using Element = Integer;

  static Integer from_integer(const Integer& n) { return n; }
  static bool is_zero(const Integer& a) { return a.is_zero(); }
  static bool is_unit(const Integer& a) { return a.is_small() && std::abs(a.small()) == 1; }
  static Integer add(const Integer& a, const Integer& b) { return a + b; }
  static Integer subtract(const Integer& a, const Integer& b) { return a - b; }
  static Integer multiply(const Integer& a, const Integer& b) { return a * b; }
  static Integer gcd(const Integer& a, const Integer& b);
  static Bezout<Integer> bezout(const Integer& a, const Integer& b);
  static bool divides(const Integer& d, const Integer& a);
  static Integer normalising_unit(const Integer& a) { return a.sign(); }
  static std::size_t size(const Integer& a) { return a.bit_length(); }
  static std::string to_string(const Integer& a) { return a.to_string(); }

  static Division<Integer> divide(const Integer& a, const Integer& d) {
    if (!a.is_small() || !d.is_small()) return divide_big(a, d);
    const std::int64_t modulus = std::abs(d.small());
    if (2 * std::abs(a.small()) < modulus) return {0, a};
    std::int64_t quotient = a.small() / modulus;
    std::int64_t residue = a.small() % modulus;
    if (2 * residue > modulus) {
      residue -= modulus;
      ++quotient;
    } else if (2 * residue <= -modulus) {
      residue += modulus;
      --quotient;
    }
    return {d.small() < 0 ? -quotient : quotient, residue};
  }

 private:
  static Division<Integer> divide_big(const Integer& a, const Integer& d);
};

// Reuses the limbs.
inline Integer negate(const Integers& /*ring*/, Integer&& a) {
  a.negate();
  return std::move(a);
}

}  // namespace sigmoller
