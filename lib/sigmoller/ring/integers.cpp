#include "sigmoller/ring/integers.hpp"

#include <numeric>
#include <utility>

namespace sigmoller {

Integer Integers::gcd(const Integer& a, const Integer& b) {
  if (a.is_small() && b.is_small()) return std::gcd(a.small(), b.small());
  if (a.is_small()) return gcd(b, a);
  if (!b.is_small()) return Integer(NTL::GCD(a.big(), b.big()));
  if (b.is_zero()) return Integer(NTL::abs(a.big()));
  return std::gcd(NTL::rem(a.big(), std::abs(b.small())), b.small());
}

Bezout<Integer> Integers::bezout(const Integer& a, const Integer& b) {
  if (b.is_zero()) return {a * a.sign(), a.sign(), 0};
  if (a.is_zero()) return {b * b.sign(), 0, b.sign()};
  if (a.is_small() && b.is_small()) {
    long g = 0;
    long u = 0;
    long v = 0;
    NTL::XGCD(g, u, v, a.small(), b.small());
    return {g, u, v};
  }
  NTL::ZZ g;
  NTL::ZZ u;
  NTL::ZZ v;
  NTL::XGCD(g, u, v, *ZZView(a), *ZZView(b));
  return {Integer(std::move(g)), Integer(std::move(u)), Integer(std::move(v))};
}

bool Integers::divides(const Integer& d, const Integer& a) {
  if (a.is_small()) return d.is_small() ? a.small() % d.small() == 0 : a.is_zero();
  return (d.is_small() ? NTL::divide(a.big(), d.small()) : NTL::divide(a.big(), d.big())) != 0;
}

Division<Integer> Integers::divide_big(const Integer& a, const Integer& d) {
  if (d.sign() < 0) {
    auto [quotient, residue] = divide(a, -d);
    return {-quotient, std::move(residue)};
  }
  if (a.bit_length() + 1 < d.bit_length()) return {0, a};
  NTL::ZZ quotient;
  if (d.is_small()) {
    if (d.small() == 1) return {a, 0};
    long residue = NTL::DivRem(quotient, a.big(), d.small());
    if (2 * residue > d.small()) {
      residue -= d.small();
      ++quotient;
    }
    return {Integer(std::move(quotient)), residue};
  }
  NTL::ZZ residue;
  NTL::DivRem(quotient, residue, *ZZView(a), d.big());
  NTL::ZZ below = residue - d.big();
  NTL::negate(below, below);
  if (NTL::compare(below, residue) < 0) {
    NTL::negate(residue, below);
    ++quotient;
  }
  return {Integer(std::move(quotient)), Integer(std::move(residue))};
}

}  // namespace sigmoller
