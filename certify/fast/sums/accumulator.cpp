#include "fast/sums/accumulator.hpp"

#include <utility>

#include "algebra/fraction.hpp"

namespace certify {
namespace {

constexpr std::size_t max_load = (1 << (126 - 2 * digit_bits)) - 1;  // with room for a word

}  // namespace

struct Accumulator::Overflow {
  mpz_class integer;
  std::unique_ptr<Fraction> fraction;
};

Accumulator::Accumulator() = default;
Accumulator::~Accumulator() = default;

void Accumulator::start(const Space& space) {
  space_ = &space;
  for (const std::uint32_t id : ids_) {
    slots_[id] = none;
    words_[id] = no_word;
  }
  std::fill_n(cells_.begin(), size() * stride_, 0);
  ids_.clear();
  for (std::size_t at = 0; at < overflowed_; ++at) {
    overflows_[at].integer = 0;  // which keeps its storage for the next sum
    overflows_[at].fraction.reset();
  }
  overflowed_ = 0;
  stride_ = 1;
  load_ = 0;
  word_bound_ = 0;
}

std::size_t Accumulator::open_slot(std::uint32_t id) {
  if (id >= slots_.size()) {
    slots_.resize(2UL * id + 1, none);
    words_.resize(slots_.size(), no_word);
  }
  words_[id] = 0;
  if ((size() + 1) * stride_ > cells_.size()) cells_.resize(2 * (size() + 1) * stride_);
  ids_.push_back(id);
  return slots_[id] = size() - 1;
}

void Accumulator::widen(std::size_t stride) {
  cells_.resize(std::max(cells_.size(), size() * stride));
  for (std::size_t slot = size(); slot-- > 1;) {
    for (std::size_t i = stride_; i-- > 0;) {
      cells_[slot * stride + i] = std::exchange(cells_[slot * stride_ + i], 0);
    }
  }
  stride_ = stride;
}

void Accumulator::add_digits(const long* c, auto length, auto stride, const Packed& f,
                             const MonomialIds& shifted) {
  const auto add_at = [c, length](Cell* cells, long digit) {
    for (std::size_t i = 0; i < length; ++i) cells[i] += static_cast<Cell>(c[i]) * digit;
  };
  const std::size_t count = f.low.size();
  const std::uint32_t* ids = shifted.data();
  const long* low = f.low.data();
  for (std::size_t term = 0; term < count;) {
    slot(ids[term]);  // may move the arrays, which the inner loop then need not look up
    const std::span slots(slots_);
    Cell* cells = cells_.data();
    for (; term < count && ids[term] < slots.size() && slots[ids[term]] != none; ++term) {
      add_at(cells + slots[ids[term]] * stride, low[term]);
    }
  }
  for (const auto& [digit, term, place] : f.high) {
    add_at(&cells_[slots_[ids[term]] * stride + place], digit);
  }
}

void Accumulator::add_words(long c, const Packed& f, const MonomialIds& shifted) {
  const std::size_t count = f.low.size();
  const std::uint32_t* ids = shifted.data();
  const long* low = f.low.data();
  for (std::size_t term = 0; term < count;) {
    slot(ids[term]);
    const std::span words(words_);
    for (; term < count && ids[term] < words.size() && words[ids[term]] != no_word; ++term) {
      words[ids[term]] += c * low[term];
    }
  }
}

void Accumulator::add_slowly(std::size_t slot, const Scalar& a, const Scalar& b) {
  if (slot >= overflows_.size()) overflows_.resize(2 * size());
  overflowed_ = std::max(overflowed_, slot + 1);
  auto& [integer, fraction] = overflows_[slot];
  if (a.is_integer() && b.is_integer()) {
    return mpz_addmul(integer.get_mpz_t(), IntegerView(a), IntegerView(b));
  }
  if (!fraction) fraction = std::make_unique<Fraction>();
  fraction->add_product(a, b);
}

void Accumulator::add(const Scalar& c, const Packed& f, const MonomialIds& shifted) {
  const Ring& ring = space_->ring;
  const std::size_t cut = f.low.size();
  for (std::size_t i = 0; i < f.uncut.size(); ++i)
    add_slowly(slot(shifted[cut + i]), c, f.uncut[i]);
  if (cut == 0) return;
  const Digits digits(ring, c);
  if (digits.size == 0) {
    auto high = f.high.begin();
    for (std::size_t i = 0; i < cut; ++i) {
      const auto first = high;
      while (high != f.high.end() && high->term == i) ++high;
      add_slowly(slot(shifted[i]), c, high == first ? f.low[i] : f.coefficient(ring, i));
    }
    return;
  }
  if (digits.size == 1 && f.width == 1) {
    const Cell bound = word_bound_ + static_cast<Cell>(std::labs(digits.at[0])) * f.largest;
    if (bound < 1L << 62) {
      word_bound_ = bound;
      return add_words(digits.at[0], f, shifted);
    }
  }
  const std::size_t products = std::min(digits.size, f.width);  // that go into one cell
  if (load_ + products > max_load) {
    for (std::size_t at = 0; at < size(); ++at) add_slowly(at, take_cells(at), 1);
    load_ = 0;
  }
  load_ += products;
  if (const std::size_t needed = digits.size + f.width - 1; needed > stride_) {
    widen(std::max(needed, std::min(stride_ + stride_ / 4, 2 * Digits::most)));
  }
  // In the most common cases the compiler drops a loop and a product.
  constexpr std::integral_constant<std::size_t, 1> one;
  if (stride_ == 1) return add_digits(digits.at.data(), one, one, f, shifted);
  if (digits.size == 1) return add_digits(digits.at.data(), one, stride_, f, shifted);
  if (digits.size == 2) {
    return add_digits(digits.at.data(), std::integral_constant<std::size_t, 2>(), stride_, f,
                      shifted);
  }
  add_digits(digits.at.data(), digits.size, stride_, f, shifted);
}

Scalar Accumulator::take_cells(std::size_t slot) {
  const std::span cells(&cells_[slot * stride_], stride_);
  cells[0] += std::exchange(words_[ids_[slot]], 0);
  if (stride_ == 1 && cells[0] > -(1L << 62) && cells[0] < 1L << 62) {
    return static_cast<long>(std::exchange(cells[0], 0));
  }
  Scalar value = join_digits(space_->ring, cells);
  std::ranges::fill(cells, 0);
  return value;
}

Scalar Accumulator::take(std::size_t slot) {
  const Ring& ring = space_->ring;
  Scalar cells = take_cells(slot);
  if (slot >= overflowed_) return ring.element(std::move(cells));
  auto& [integer, fraction] = overflows_[slot];
  if (integer == 0 && !fraction) return ring.element(std::move(cells));
  if (!cells.is(0)) add_slowly(slot, cells, 1);
  Scalar whole(integer);
  integer = 0;
  if (!fraction) return ring.element(std::move(whole));
  if (!whole.is(0)) fraction->add_product(whole, 1);
  return ring.element(std::move(*std::exchange(fraction, nullptr)));
}

Scalar Accumulator::at(std::size_t slot) {
  Scalar c = take(slot);
  add_slowly(slot, c, 1);
  return c;
}

Polynomial Accumulator::take_all() {
  Polynomial f;
  for (std::size_t at = 0; at < size(); ++at) {
    Scalar coefficient = take(at);
    if (coefficient.is(0)) continue;
    if (f.empty()) f.reserve(size() - at);
    f.push_back({table_of(*space_).at(ids_[at]), std::move(coefficient)});
  }
  return f;
}

}  // namespace certify
