// A polynomial laid out for fast sums. Its integer coefficients are cut into signed 56-bit digits,
// so that many products of two digits fit in 128 bits before a carry is needed.
#pragma once

#include <array>

#include "fast/shared_monomials.hpp"

namespace certify {

constexpr int digit_bits = 56;
using Cell = __int128;
using MonomialIds = std::vector<std::uint32_t>;

// Over GF(p)[t], if p has one digit, the digits of a polynomial are its coefficients.
bool has_parameter_digits(const Ring& ring);

// The digits of a number, least first. There are none for a fraction or a long integer.
struct Digits {
  static constexpr std::size_t most = 256, most_in_integer = 48;
  Digits(const Ring& ring, const Scalar& a) {
    if (a.is_word() && std::labs(a.word()) < 1L << digit_bits) {
      at[size++] = a.word();
    } else {
      cut(ring, a);
    }
  }
  std::size_t size = 0;
  std::array<long, most> at;

 private:
  void cut(const Ring& ring, const Scalar& a);
};

// The sum of cells[i] * 2^(56 i), or * t^i, for up to 2 * Digits::most cells that are each below
// 2^126. An integer is not yet reduced modulo p.
Scalar join_digits(const Ring& ring, std::span<const Cell> cells);

// The terms that are cut into digits come first, and then the others.
struct Packed {
  Packed() = default;
  Packed(const Ring& ring, const Polynomial& f);
  Scalar coefficient(const Ring& ring, std::size_t term) const;
  Polynomial terms(const Space& space) const;
  // The monomials of m times this.
  MonomialIds shift(SharedMonomials& table, Monomial m) const { return shift(table, m, table); }
  MonomialIds shift(const SharedMonomials& from, Monomial m, SharedMonomials& to) const;

  struct HighDigit {
    long digit;
    std::uint32_t term, place;
  };
  MonomialIds monomials;
  std::vector<long> low;  // one digit for each term that is cut
  std::vector<HighDigit> high;
  std::vector<Scalar> uncut;
  std::size_t width = 1;            // the most digits in a coefficient
  long largest = 1L << digit_bits;  // no entry of `low` exceeds it in absolute value
};

}  // namespace certify
