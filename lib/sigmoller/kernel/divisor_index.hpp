// A growing list of monomials that finds those which divide a given one.
#pragma once

#include <array>
#include <bit>
#include <vector>

#include "sigmoller/poly/monoid.hpp"

namespace sigmoller {

// The divisor masks are stored transposed, so a few word operations rule out 64 members at once.
class DivisorIndex {
 public:
  explicit DivisorIndex(const Monoid& monoid) : monoid_(&monoid) {}

  std::uint32_t size() const { return static_cast<std::uint32_t>(members_.size()); }
  Monomial operator[](std::uint32_t position) const { return members_[position]; }

  void add(Monomial m) {
    if (size() % 64 == 0) blocks_.emplace_back();
    blocks_.back().present |= std::uint64_t{1} << size() % 64;
    for (std::uint64_t bits = monoid_->mask(m); bits != 0; bits &= bits - 1) {
      blocks_.back().have_bit[std::countr_zero(bits)] |= std::uint64_t{1} << size() % 64;
    }
    members_.push_back(m);
  }
  // The other members keep their positions.
  void remove(std::uint32_t position) {
    blocks_[position / 64].present &= ~(std::uint64_t{1} << position % 64);
  }

  // Calls `found` with the position, from `first` on, of each divisor of m, until it returns true.
  template <class Found>
  bool find(Monomial m, std::uint32_t first, Found found) const {
    const std::uint64_t excess = monoid_->least_excess(m);
    const bool is_exact = monoid_->mask_decides(m);
    for (std::uint32_t start = first / 64 * 64; start < size(); start += 64) {
      std::uint64_t ruled_out = start < first ? (std::uint64_t{1} << (first - start)) - 1 : 0;
      const Block& block = blocks_[start / 64];
      for (std::uint64_t bits = excess; bits != 0; bits &= bits - 1) {
        ruled_out |= block.have_bit[std::countr_zero(bits)];
      }
      for (std::uint64_t left = block.present & ~ruled_out; left != 0; left &= left - 1) {
        const std::uint32_t position = start + std::countr_zero(left);
        if ((is_exact || monoid_->divides(members_[position], m)) && found(position)) return true;
      }
    }
    return false;
  }

  // Appends the positions, from `first` on, of the divisors of m.
  void collect(Monomial m, std::uint32_t first, std::vector<std::uint32_t>& positions) const {
    find(m, first, [&](std::uint32_t position) {
      positions.push_back(position);
      return false;
    });
  }

 private:
  struct Block {
    std::uint64_t present = 0;
    std::array<std::uint64_t, 64> have_bit{};
  };

  const Monoid* monoid_;
  std::vector<Monomial> members_;
  std::vector<Block> blocks_;
};

}  // namespace sigmoller
