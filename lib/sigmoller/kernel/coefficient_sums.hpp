// The coefficients of a sum in progress, one for each slot.
#pragma once

#include <span>
#include <vector>

#include "sigmoller/kernel/carry_save_sums.hpp"
#include "sigmoller/kernel/fraction_sums.hpp"
#include "sigmoller/ring/builtin/word_field.hpp"
#include "sigmoller/ring/integers.hpp"

namespace sigmoller {

// `add` puts factor * coefficients[i] into slots[i]. `take` empties a slot.
// `all_taken` announces that every slot is empty. `term_cost` is the overhead of one product.
template <Pid R>
class PlainSums {
 public:
  using Element = ElementOf<R>;

  static constexpr std::uint32_t term_cost = 100;

  explicit PlainSums(const R& ring) : ring_(ring) {}
  void reserve(std::size_t slots) {
    if (sums_.size() < slots) sums_.resize(2 * slots);
  }
  void add(const Element& factor, std::span<const Slot> slots,
           std::span<const Element> coefficients) {
    for (std::size_t i = 0; i < slots.size(); ++i) {
      add_product(ring_, sums_[slots[i]], factor, coefficients[i]);
    }
  }
  Element take(Slot slot) { return std::exchange(sums_[slot], Element{}); }
  void all_taken() {}

 private:
  const R& ring_;
  std::vector<Element> sums_;
};

template <Pid R>
class CoefficientSums : public PlainSums<R> {
 public:
  using PlainSums<R>::PlainSums;
};

// Only QQ has sums of its own.
template <>
class CoefficientSums<AnyRing> {
 public:
  static constexpr std::uint32_t term_cost = PlainSums<AnyRing>::term_cost;

  explicit CoefficientSums(const AnyRing& ring)
      : plain_(ring), fractions_(FractionSums::over(ring)) {}
  void reserve(std::size_t slots) {
    fractions_ ? fractions_->reserve(slots) : plain_.reserve(slots);
  }
  void add(const Scalar& factor, std::span<const Slot> slots,
           std::span<const Scalar> coefficients) {
    fractions_ ? fractions_->add(factor, slots, coefficients)
               : plain_.add(factor, slots, coefficients);
  }
  Scalar take(Slot slot) { return fractions_ ? fractions_->take(slot) : plain_.take(slot); }
  void all_taken() {
    if (fractions_) fractions_->all_taken();
  }

 private:
  PlainSums<AnyRing> plain_;
  std::unique_ptr<FractionSums> fractions_;
};

// Sums are reduced modulo p only when they are taken or about to overflow.
template <>
class CoefficientSums<WordField> {
 public:
  static constexpr std::uint32_t term_cost = 1;

  explicit CoefficientSums(const WordField& field)
      : p_(static_cast<Limb>(field.characteristic())) {}
  void reserve(std::size_t slots) {
    if (sums_.size() < slots) sums_.resize(2 * slots);
  }
  void add(long factor, std::span<const Slot> slots, std::span<const long> coefficients) {
    __uint128_t* sums = sums_.data();
    for (std::size_t i = 0; i < slots.size(); ++i) {
      __uint128_t sum = sums[slots[i]] + __uint128_t{Limb(factor)} * Limb(coefficients[i]);
      if (sum >> 127 != 0) sum %= p_;
      sums[slots[i]] = sum;
    }
  }
  long take(Slot slot) { return static_cast<long>(std::exchange(sums_[slot], 0) % p_); }
  void all_taken() {}

 private:
  Limb p_;
  std::vector<__uint128_t> sums_;
};

// A coefficient is the sum of three parts, so that no product needs a carry or an allocation: a
// double word for word * word, lanes for long * word, and a GMP integer for the rest and for
// whatever overflows the double word.
template <>
class CoefficientSums<Integers> {
 public:
  static constexpr std::uint32_t term_cost = 1;

  explicit CoefficientSums(const Integers& ring);
  CoefficientSums(const CoefficientSums&) = delete;
  CoefficientSums& operator=(const CoefficientSums&) = delete;
  ~CoefficientSums();

  void reserve(std::size_t slots) {
    if (words_.size() < slots) grow(slots * 3 / 2);
  }
  void add(const Integer& factor, std::span<const Slot> slots,
           std::span<const Integer> coefficients);
  Integer take(Slot slot);
  void all_taken() {
    carry_save_.all_taken();
    uses_rest_ = false;
  }

 private:
  struct Rest;

  void grow(std::size_t slots);
  void add_word(std::int64_t factor, std::span<const Slot> slots, const Integer* coefficients);
  void add_to_rest(Slot slot, const Integer& a, const Integer& b);
  void spill(Slot slot);

  std::vector<Wide> words_;
  CarrySaveSums carry_save_;
  std::vector<Rest> rests_;
  bool uses_rest_ = false;
  std::vector<Limb> limbs_;
};

}  // namespace sigmoller
