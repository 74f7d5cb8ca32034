#include "fast/sums/packed.hpp"

#include <utility>

#include "algebra/fraction.hpp"

namespace certify {
namespace {

constexpr long digit_mask = (1L << digit_bits) - 1;

// GMP multiplies longer numbers faster than the digits do.
constexpr long most_cut_words = 6;

Scalar join_coefficients(const Ring& ring, std::span<const Cell> cells) {
  const long p = ring.modulus.get_si();
  const auto residue = [p](Cell cell) {
    const auto word = static_cast<long>(cell);
    return word == cell ? word % p : static_cast<long>(cell % p);
  };
  while (cells.size() > 1 && residue(cells.back()) == 0) cells = cells.first(cells.size() - 1);
  if (cells.size() == 1) return residue(cells[0]);
  Fraction sum;
  sum.numerator.SetLength(std::ssize(cells));
  for (long i = 0; i < std::ssize(cells); ++i) {
    sum.numerator[i] = ring.element(residue(cells[i])).word();
  }
  return Scalar(std::move(sum));
}

}  // namespace

bool has_parameter_digits(const Ring& ring) {
  return ring.base == Ring::Base::prime_field && !ring.parameter.empty() &&
         ring.modulus < 1L << digit_bits;
}

void Digits::cut(const Ring& ring, const Scalar& a) {
  if (has_parameter_digits(ring)) {
    if (a.is_integer() || std::cmp_greater(a.parts().numerator.rep.length(), most)) return;
    for (const NTL::ZZ& part : a.parts().numerator.rep) at[size++] = NTL::to_long(part);
    return;
  }
  if (!a.is_integer() || a.words() * 64UL > most_in_integer * digit_bits) return;
  const IntegerView view(a);
  for (long bit = 0; bit < 64 * a.words(); bit += digit_bits) {
    const auto limbs = static_cast<unsigned __int128>(mpz_getlimbn(view, bit / 64 + 1)) << 64 |
                       mpz_getlimbn(view, bit / 64);
    at[size++] = mpz_sgn(view) * static_cast<long>(limbs >> bit % 64 & digit_mask);
  }
  while (at[size - 1] == 0) --size;
}

Scalar join_digits(const Ring& ring, std::span<const Cell> cells) {
  while (cells.size() > 1 && cells.back() == 0) cells = cells.first(cells.size() - 1);
  if (cells.size() == 1 && cells[0] > -(1L << 62) && cells[0] < 1L << 62) {
    return static_cast<long>(cells[0]);
  }
  if (has_parameter_digits(ring)) return join_coefficients(ring, cells);
  // In two's complement, with room for the last carry.
  std::array<mp_limb_t, 2 * Digits::most + 4> limbs;
  long count = 0, waiting_bits = 0;
  Cell carry = 0, waiting = 0;
  for (std::size_t i = 0; i < cells.size() + 3; ++i) {
    if (i < cells.size()) carry += cells[i];
    waiting |= (carry & digit_mask) << waiting_bits;
    carry >>= digit_bits;
    waiting_bits += digit_bits;
    if (waiting_bits < 64) continue;
    limbs[count++] = static_cast<mp_limb_t>(waiting);
    waiting >>= 64;
    waiting_bits -= 64;
  }
  if (carry < 0) mpn_neg(limbs.data(), limbs.data(), count);
  mpz_t view;
  return Scalar(mpz_roinit_n(view, limbs.data(), carry < 0 ? -count : count));
}

Packed::Packed(const Ring& ring, const Polynomial& f) : largest(0) {
  thread_local std::vector<HighDigit> found;
  found.clear();
  monomials.reserve(f.size());
  low.reserve(f.size());
  MonomialIds others;
  for (const auto& [monomial, c] : f) {
    const bool is_long = !c.is_word() && c.is_integer() && c.words() > most_cut_words;
    const Digits digits(ring, is_long ? 0 : c);
    if (is_long || digits.size == 0) {
      others.push_back(monomial->id);
      uncut.push_back(c);
      continue;
    }
    const auto term = static_cast<std::uint32_t>(low.size());
    monomials.push_back(monomial->id);
    low.push_back(digits.at[0]);
    largest = std::max(largest, std::labs(digits.at[0]));
    for (std::uint32_t i = 1; i < digits.size; ++i) {
      if (digits.at[i] != 0) found.push_back({digits.at[i], term, i});
    }
    width = std::max(width, digits.size);
  }
  monomials.insert(monomials.end(), others.begin(), others.end());
  high = found;
}

Scalar Packed::coefficient(const Ring& ring, std::size_t term) const {
  if (term >= low.size()) return uncut[term - low.size()];
  auto next = std::ranges::lower_bound(high, term, {}, &HighDigit::term);
  if (next == high.end() || next->term != term) return low[term];
  std::array<Cell, Digits::most> cells;
  std::fill_n(cells.begin(), width, 0);
  cells[0] = low[term];
  for (; next != high.end() && next->term == term; ++next) cells[next->place] = next->digit;
  return join_digits(ring, {cells.data(), width});
}

Polynomial Packed::terms(const Space& space) const {
  Polynomial f(monomials.size());
  for (std::size_t i = 0; i < f.size(); ++i) {
    f[i] = {table_of(space).at(monomials[i]), coefficient(space.ring, i)};
  }
  return f;
}

MonomialIds Packed::shift(const SharedMonomials& from, Monomial m, SharedMonomials& to) const {
  MonomialIds shifted = monomials;
  for (std::uint32_t& id : shifted) id = to.product(m, from.at(id))->id;
  return shifted;
}

}  // namespace certify
