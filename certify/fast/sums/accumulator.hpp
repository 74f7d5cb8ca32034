// An exact sum of multiples of polynomials. All of the checker's heavy arithmetic happens here.
#pragma once

#include <limits>

#include "fast/sums/packed.hpp"

namespace certify {

class Accumulator {
 public:
  Accumulator();
  ~Accumulator();

  // Starts a new sum, which is zero.
  void start(const Space& space);
  void add(const Scalar& c, const Packed& f) { add(c, f, f.monomials); }
  // Adds c * m * f, given f.shift(m).
  void add(const Scalar& c, const Packed& f, const MonomialIds& shifted);

  // Each monomial that the sum has met has a slot. Slots count from 0 in the order of first use.
  std::size_t slot(std::uint32_t id) { return has_slot(id) ? slots_[id] : open_slot(id); }
  std::size_t size() const { return ids_.size(); }
  std::uint32_t id(std::size_t slot) const { return ids_[slot]; }
  Scalar at(std::size_t slot);
  // These leave zero behind.
  Scalar take(std::size_t slot);
  Polynomial take_all();

 private:
  static constexpr std::uint32_t none = -1;
  static constexpr long no_word = std::numeric_limits<long>::min();
  struct Overflow;
  bool has_slot(std::uint32_t id) const { return id < slots_.size() && slots_[id] != none; }
  std::size_t open_slot(std::uint32_t id);
  void widen(std::size_t stride);
  void add_digits(const long* c, auto length, auto stride, const Packed& f,
                  const MonomialIds& shifted);
  void add_words(long c, const Packed& f, const MonomialIds& shifted);
  void add_slowly(std::size_t slot, const Scalar& a, const Scalar& b);
  Scalar take_cells(std::size_t slot);

  const Space* space_ = nullptr;
  std::vector<std::uint32_t> slots_;  // by monomial id
  MonomialIds ids_;                   // by slot
  // A slot's coefficient is that of its stride_ cells, which are digits without carries, plus that
  // of its overflow, which takes fractions and long integers, plus its word. Words are the
  // quickest, and take products for as long as none can pass 2^62.
  std::vector<long> words_;  // by monomial id, with no_word where there is no slot
  Cell word_bound_ = 0;
  std::vector<Cell> cells_;
  std::size_t stride_ = 1;
  std::size_t load_ = 0;  // a bound on the number of products in any one cell
  std::vector<Overflow> overflows_;
  std::size_t overflowed_ = 0;  // from here on they are zero
};

}  // namespace certify
