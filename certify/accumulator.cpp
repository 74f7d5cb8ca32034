#include "accumulator.hpp"

#include <array>
#include <limits>

#include "fraction.hpp"

namespace certify {

// A coefficient is the sum of the three parts. Each product goes to the cheapest that can hold it.
struct Accumulator::Cell {
  __int128 words = 0;
  mpz_class integers;
  std::unique_ptr<Fraction> fractions;
};

std::vector<Monomial> shift(Monomials& monomials, Monomial m, const Polynomial& f) {
  std::vector<Monomial> shifted(f.size());
  for (std::size_t i = 0; i < f.size(); ++i) shifted[i] = monomials.product(m, f[i].monomial);
  return shifted;
}

Accumulator::Accumulator() = default;
Accumulator::~Accumulator() = default;

void Accumulator::clear() {
  for (const std::uint32_t id : ids_) slots_[id] = none;
  ids_.clear();
  monomials_.clear();
}

std::size_t Accumulator::open_slot(Monomial m) {
  if (m->id >= slots_.size()) slots_.resize(2UL * m->id + 1, none);
  if (size() == cells_.size()) cells_.emplace_back();
  Cell& cell = cells_[size()];
  cell.words = 0;
  if (cell.integers != 0) cell.integers = 0;
  cell.fractions.reset();
  ids_.push_back(m->id);
  monomials_.push_back(m);
  return slots_[m->id] = size() - 1;
}

void Accumulator::add_terms(const Scalar& c, const Polynomial& f, auto monomial_at) {
  const IntegerView factor(c);
  for (std::size_t i = 0; i < f.size(); ++i) {
    const std::size_t at = slot(monomial_at(i));
    Cell& cell = cells_[at];
    const Scalar& a = f[i].coefficient;
    __int128 sum = 0;
    if (c.is_word() && a.is_word() &&
        !__builtin_add_overflow(cell.words, static_cast<__int128>(c.word()) * a.word(), &sum)) {
      cell.words = sum;
    } else if (c.is_integer() && a.is_integer()) {
      mpz_addmul(cell.integers.get_mpz_t(), factor, IntegerView(a));
    } else {
      if (!cell.fractions) cell.fractions = std::make_unique<Fraction>();
      cell.fractions->add_product(c, a);
    }
  }
}

void Accumulator::add(const Scalar& c, const Polynomial& f) {
  add_terms(c, f, [&](std::size_t i) { return f[i].monomial; });
}

void Accumulator::add(const Scalar& c, const Polynomial& f, std::span<const Monomial> shifted) {
  add_terms(c, f, [&](std::size_t i) { return shifted[i]; });
}

Scalar Accumulator::take(std::size_t slot, const Ring& ring) {
  Cell& cell = cells_[slot];
  const __int128 words = std::exchange(cell.words, 0);
  const auto size = words < 0 ? -static_cast<unsigned __int128>(words) : words;
  Scalar value = static_cast<long>(words);
  if (cell.integers != 0 || size > std::numeric_limits<long>::max()) {
    const std::array limbs{static_cast<mp_limb_t>(size), static_cast<mp_limb_t>(size >> 64)};
    mpz_t view;
    mpz_ptr sum = cell.integers.get_mpz_t();
    mpz_add(sum, sum, mpz_roinit_n(view, limbs.data(), words < 0 ? -2 : 2));
    value = Scalar(sum);
    cell.integers = 0;
  }
  if (!cell.fractions) return ring.element(std::move(value));
  const std::unique_ptr<Fraction> sum = std::move(cell.fractions);
  if (!value.is(0)) sum->add_product(value, 1);
  return ring.element(std::move(*sum));
}

Polynomial Accumulator::take_all(const Ring& ring) {
  Polynomial f;
  for (std::size_t at = 0; at < size(); ++at) {
    Scalar coefficient = take(at, ring);
    if (!coefficient.is(0)) f.push_back({monomials_[at], std::move(coefficient)});
  }
  f.shrink_to_fit();
  return f;
}

}  // namespace certify
