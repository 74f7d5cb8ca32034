// A sum of multiples of polynomials, read back term by term from the top.
#pragma once

#include "sigmoller/poly/cells.hpp"
#include "sigmoller/poly/sparse.hpp"

namespace sigmoller {

template <Pid R>
class Accumulator {
 public:
  using Element = ElementOf<R>;

  Accumulator(const R& ring, Monoid& monoid)
      : ring_(ring), monoid_(monoid), queue_(monoid), cells_(ring) {}

  // Both return their cost, in word products.
  std::uint64_t add(const Element& factor, std::span<const Monomial> monomials,
                    std::span<const Element> coefficients) {
    const std::span<const Slot> slots = queue_.insert(monomials);
    cells_.reserve(queue_.slots());
    return cells_.add(factor, slots, coefficients);
  }
  std::uint64_t add(const Element& factor, Monomial t, const Sparse<R>& f) {
    if (t == Monoid::one) return add(factor, f.monomials, f.coefficients);
    shifted_.clear();
    for (const Monomial m : f.monomials) shifted_.push_back(monoid_.multiply(t, m));
    return monoid_.product_cost() * f.size() + add(factor, shifted_, f.coefficients);
  }

  // Removes the greatest non-zero term. False if the sum is zero.
  bool pop(Monomial& monomial, Element& coefficient) {
    while (!queue_.empty()) {
      const auto [greatest, slot] = queue_.pop();
      monomial = greatest;
      coefficient = cells_.take(slot);
      if (!ring_.is_zero(coefficient)) return true;
    }
    cells_.all_taken();
    return false;
  }

  // The whole sum, leaving zero.
  Sparse<R> take() {
    Sparse<R> sum;
    Monomial monomial = Monoid::one;
    for (Element c{}; pop(monomial, c);) sum.append(monomial, std::exchange(c, Element{}));
    return sum;
  }

 private:
  const R& ring_;
  Monoid& monoid_;
  MonomialQueue queue_;
  Cells<R> cells_;
  std::vector<Monomial> shifted_;
};

}  // namespace sigmoller
