// The coefficients of a sum in progress, one cell for each slot.
#pragma once

#include <span>
#include <vector>

#include "sigmoller/poly/monomial_queue.hpp"
#include "sigmoller/ring/integers.hpp"
#include "sigmoller/ring/word_field.hpp"

namespace sigmoller {

// `add` puts factor * coefficients[i] into the cell slots[i], and returns its cost in word products.
// `take` empties a cell. `all_taken` announces that every cell is empty.
template <Pid R>
class Cells {
 public:
  using Element = ElementOf<R>;

  explicit Cells(const R& ring) : ring_(ring) {}
  void reserve(std::size_t slots) {
    if (cells_.size() < slots) cells_.resize(2 * slots);
  }
  std::uint64_t add(const Element& factor, std::span<const Slot> slots,
                    std::span<const Element> coefficients) {
    constexpr std::uint64_t call_cost = 32;
    std::uint64_t words = 0;
    for (std::size_t i = 0; i < slots.size(); ++i) {
      Element& cell = cells_[slots[i]];
      cell = ring_.add(cell, ring_.multiply(factor, coefficients[i]));
      words += 1 + ring_.size(coefficients[i]) / 64;
    }
    return call_cost * slots.size() + words * (1 + ring_.size(factor) / 64);
  }
  Element take(Slot slot) { return std::exchange(cells_[slot], Element{}); }
  void all_taken() {}

 private:
  const R& ring_;
  std::vector<Element> cells_;
};

// Sums are reduced modulo p only when they are taken or about to overflow.
template <>
class Cells<WordField> {
 public:
  explicit Cells(const WordField& field) : p_(static_cast<Limb>(field.characteristic())) {}
  void reserve(std::size_t slots) {
    if (cells_.size() < slots) cells_.resize(2 * slots);
  }
  std::uint64_t add(long factor, std::span<const Slot> slots, std::span<const long> coefficients) {
    __uint128_t* cells = cells_.data();
    for (std::size_t i = 0; i < slots.size(); ++i) {
      __uint128_t sum = cells[slots[i]] + __uint128_t{Limb(factor)} * Limb(coefficients[i]);
      if (sum >> 127 != 0) sum %= p_;
      cells[slots[i]] = sum;
    }
    return slots.size();
  }
  long take(Slot slot) { return static_cast<long>(std::exchange(cells_[slot], 0) % p_); }
  void all_taken() {}

 private:
  Limb p_;
  std::vector<__uint128_t> cells_;
};

// A cell is the sum of three parts, so that no product needs a carry or an allocation: a double word
// for word * word, a row of double-word lanes for long * word, and a GMP integer for the rest and
// for whatever overflows the first two.
template <>
class Cells<Integers> {
 public:
  explicit Cells(const Integers& ring);
  Cells(const Cells&) = delete;
  Cells& operator=(const Cells&) = delete;
  ~Cells();

  void reserve(std::size_t slots) {
    if (words_.size() < slots) grow(2 * slots, stride_);
  }
  std::uint64_t add(const Integer& factor, std::span<const Slot> slots,
                    std::span<const Integer> coefficients);
  Integer take(Slot slot);
  void all_taken() {
    width_ = 0;
    uses_rest_ = false;
  }

 private:
  struct Rest;

  void grow(std::size_t slots, std::size_t stride);
  void split(const Integer& factor);
  std::uint64_t add_to_rest(Slot slot, const Integer& a, const Integer& b);
  void spill(Slot slot, Wide value, std::size_t lane);
  bool gather(Slot slot);

  std::vector<Wide> words_;
  std::vector<Wide> lanes_;
  std::vector<Rest> rests_;
  std::size_t stride_ = 0;  // lanes for each cell
  std::size_t width_ = 0;   // of which so many are in use
  bool uses_rest_ = false;
  std::vector<std::int64_t> digits_;
  std::vector<Limb> limbs_;
};

}  // namespace sigmoller
