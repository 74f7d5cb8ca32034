// A set of monomials that gives up its greatest first. Each member holds a small slot number.
#pragma once

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "sigmoller/poly/monoid.hpp"

namespace sigmoller {

using Slot = std::uint32_t;

class MonomialQueue {
 public:
  explicit MonomialQueue(const Monoid& monoid) : monoid_(monoid) {}

  bool empty() const { return heap_.empty(); }
  // Every slot is below this. Slots are reused, so that what they index stays in the cache.
  std::size_t slots() const { return slots_; }
  // Adds the monomials that are missing. Their slots stay valid until the next call.
  std::span<const Slot> insert(std::span<const Monomial> monomials);
  std::pair<Monomial, Slot> pop();

 private:
  static constexpr Slot absent = UINT32_MAX;
  struct Node {
    std::uint64_t key;
    Monomial monomial;
  };

  bool less(const Node& a, const Node& b) const {
    return a.key == b.key ? monoid_.less(a.monomial, b.monomial) : a.key < b.key;
  }
  Slot push(Monomial monomial);
  void sift_up(std::size_t hole, Node node);

  const Monoid& monoid_;
  std::vector<Node> heap_;
  std::vector<Slot> slot_of_, free_, found_;
  Slot slots_ = 0;
};

}  // namespace sigmoller
