// The positions of a free module, as the pair loops see them. Only elements that lead at the same
// position make a pair. A polynomial without a position, such as a relation, pairs with all.
#pragma once

#include <span>
#include <vector>

#include "sigmoller/poly/order.hpp"

namespace sigmoller {

// A term at position i, from 1, has the factor s^(rank-i)*t^(i-1). Any other has no s and no t.
struct Positions {
  std::size_t s = 0;     // its index, which that of t follows
  std::size_t rank = 0;  // zero for an ideal, and else at least 2

  bool are_used() const { return rank != 0; }
  // Zero for none.
  std::size_t of(std::span<const Exponent> monomial) const {
    return rank == 0 || monomial[s] + monomial[s + 1] == 0 ? 0 : monomial[s + 1] + 1;
  }
};

// A list for each position, and one for none.
template <class T>
class ByPosition {
 public:
  std::vector<T>& at(std::size_t position) {
    if (position >= lists_.size()) lists_.resize(position + 1);
    return lists_[position];
  }

  // Calls `action` with each list whose elements pair with one at this position. For none, that is
  // every list.
  template <class Action>
  void for_each_partner_list(std::size_t position, Action action) {
    if (position == 0) {
      for (std::vector<T>& list : lists_) action(list);
    } else {
      action(at(0));
      action(at(position));
    }
  }

 private:
  std::vector<std::vector<T>> lists_;
};

}  // namespace sigmoller
