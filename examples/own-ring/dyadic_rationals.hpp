// A coefficient ring that the library does not have: ZZ[1/2], the integers with 2 inverted.
#pragma once

#include <algorithm>

#include "sigmoller/ring/any_ring.hpp"
#include "sigmoller/ring/integers.hpp"

// The units are the powers of 2 and their negatives, so each ideal has one odd positive generator.
// That is the chosen associate, and the residues modulo it are the integers of least magnitude.
class DyadicRationals {
 public:
  using Integer = sigmoller::Integer;

  // odd * 2^power. Zero is {0, 0}.
  struct Element {
    Integer odd;
    long power = 0;
  };

  static Element from_integer(const Integer& n) { return scaled(n, 0); }
  static bool is_zero(const Element& a) { return a.odd.is_zero(); }
  static Element add(const Element& a, const Element& b) {
    const long low = std::min(a.power, b.power);
    return scaled(a.odd * two_to(a.power - low) + b.odd * two_to(b.power - low), low);
  }
  static Element subtract(const Element& a, const Element& b) { return add(a, {-b.odd, b.power}); }
  static Element multiply(const Element& a, const Element& b) {
    return scaled(a.odd * b.odd, a.power + b.power);
  }

  static sigmoller::Bezout<Element> bezout(const Element& a, const Element& b) {
    const auto [gcd, u, v] = sigmoller::Integers::bezout(a.odd, b.odd);
    return {from_integer(gcd), scaled(u, -a.power), scaled(v, -b.power)};
  }

  static sigmoller::Division<Element> divide(const Element& a, const Element& d) {
    const NTL::ZZ modulus = NTL::abs(d.odd.to_zz());
    Element residue;
    if (modulus > 1) {
      const Integer factor(NTL::PowerMod(NTL::ZZ(2), a.power, modulus));
      residue = from_integer(sigmoller::Integers::divide(a.odd * factor, d.odd).residue);
    }
    const Element rest = subtract(a, residue);
    const Integer quotient = sigmoller::Integers::divide(rest.odd, d.odd).quotient;
    return {scaled(quotient, rest.power - d.power), residue};
  }

  static Element normalising_unit(const Element& a) { return {a.odd.sign(), -a.power}; }
  static std::size_t size(const Element& a) { return a.odd.bit_length(); }
  static std::string to_string(const Element& a) {
    if (a.power >= 0) return (a.odd * two_to(a.power)).to_string();
    return a.odd.to_string() + "/" + two_to(-a.power).to_string();
  }

  // The ring in the form that problems take.
  static sigmoller::AnyRing any() {
    return {DyadicRationals(),
            {.kind = sigmoller::RingSpec::Kind::custom, .custom_name = "ZZ[1/2]"}};
  }

 private:
  static Integer two_to(long power) { return Integer(NTL::power2_ZZ(power)); }
  // n * 2^power.
  static Element scaled(const Integer& n, long power) {
    if (n.is_zero()) return {};
    NTL::ZZ odd = n.to_zz();
    power += NTL::MakeOdd(odd);
    return {Integer(odd), power};
  }
};

static_assert(sigmoller::Pid<DyadicRationals>);
