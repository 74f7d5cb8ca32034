// Division by a list of polynomials, with the quotients.
#pragma once

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "sigmoller/engine/core/costs.hpp"
#include "sigmoller/ideal/work_account.hpp"
#include "sigmoller/kernel/accumulator.hpp"
#include "sigmoller/kernel/divisor_index.hpp"

namespace sigmoller {

// A polynomial whose multiples are added many times.
template <Pid R>
struct Multiplicand {
  Multiplicand(const R& ring, Sparse<R> f)
      : value(std::move(f)), cost(ring, std::span(std::as_const(value.coefficients))) {}

  Sparse<R> value;
  ProductCost cost;
  // The monomials of each multiple that has come twice, and none for those that have come once.
  mutable std::unordered_map<Monomial, std::vector<Monomial>> multiples;
};

// A monoid and one sum in progress.
template <Pid R>
struct Arithmetic {
  Arithmetic(const R& coefficients, const Order& order, std::shared_ptr<WorkAccount> work = {})
      : ring(coefficients), monoid(order), sum(ring, monoid), account(std::move(work)) {}

  Sparse<R> sparse(const Polynomial& f) { return to_sparse<R>(monoid, f); }
  Polynomial to_public(const Sparse<R>& f) const {
    return to_polynomial(monoid, f, monoid.variables());
  }

  void add(const ElementOf<R>& c, Monomial t, const Sparse<R>& f) {
    if (!f.is_zero()) spend(sum.add(c, t, f));
  }
  void add(const ElementOf<R>& c, Monomial t, const Multiplicand<R>& f) {
    const Sparse<R>& value = f.value;
    if (value.size() < shortest_cached) return add(c, t, value);
    const std::vector<Monomial>* monomials = &value.monomials;
    if (t != Monoid::one) {
      const auto known = f.multiples.find(t);
      const bool is_new = known == f.multiples.end();
      if (is_new || known->second.empty()) {
        const std::size_t more = is_new ? shortest_cached : value.size();
        if (more > cache_room) return add(c, t, value);
        cache_room -= more;
        if (is_new) {
          f.multiples[t];
          return add(c, t, value);
        }
        known->second = monoid.multiply(t, value.monomials);
        spend(monoid.product_cost() * value.size());
      }
      monomials = &known->second;
    }
    sum.add(c, *monomials, value.coefficients);
    spend(f.cost.times(ring.size(c)));
  }
  // For one that is about to go.
  void release(const Multiplicand<R>& f) {
    for (const auto& multiple : f.multiples) cache_room += shortest_cached + multiple.second.size();
  }
  // Starts a new sum. An interrupted one may have left terms behind.
  void load(const Sparse<R>& f) {
    sum.take();
    add(ring.from_integer(1), Monoid::one, f);
  }
  void subtract_product(const Sparse<R>& f, const Sparse<R>& g) {
    if (f.size() > g.size()) return subtract_product(g, f);
    for (std::size_t i = 0; i < f.size(); ++i) {
      add(negate(ring, f.coefficients[i]), f.monomials[i], g);
    }
  }
  void spend(std::uint64_t work) {
    if (account) account->spend(work);
  }

  static constexpr std::size_t shortest_cached = 16;

  const R ring;
  Monoid monoid;
  Accumulator<R> sum;
  std::shared_ptr<WorkAccount> account;
  std::size_t cache_room = std::size_t{1} << 25;  // in monomials
};

// If the divisors are a strong basis, remainders are the canonical normal forms.
template <Pid R>
class Divider {
 public:
  // coefficient * monomial * the divisor with this index.
  struct Quotient {
    ElementOf<R> coefficient;
    Monomial monomial;
    std::uint32_t index;
  };

  Divider(Arithmetic<R>& arithmetic, std::span<const Polynomial> divisors)
      : arithmetic_(&arithmetic), index_(arithmetic.monoid) {
    for (const Polynomial& g : divisors) add(arithmetic.sparse(g));
  }

  // For a non-zero g.
  void add(Sparse<R> g) {
    if (g.leading_monomial() == Monoid::one) constant_ = size();
    index_.add(g.leading_monomial());
    ElementOf<R> lc = g.leading_coefficient();
    const Monomial lm = g.leading_monomial();
    g.monomials.erase(g.monomials.begin());
    g.coefficients.erase(g.coefficients.begin());
    divisors_.push_back({std::move(lc), lm, {arithmetic_->ring, std::move(g)}});
  }
  std::uint32_t size() const { return index_.size(); }

  // Empties the sum in progress, and returns its remainder. That may be reduced only at the top.
  Sparse<R> divide_sum(std::vector<Quotient>* quotients = nullptr, bool only_top = false) const {
    const R& ring = arithmetic_->ring;
    Sparse<R> remainder;
    Monomial m = Monoid::one;
    for (ElementOf<R> c{}; arithmetic_->sum.pop(m, c);) {
      arithmetic_->spend(cost::reduced_term + cost::scan(size()));
      const bool may_reduce = !only_top || remainder.is_zero();
      if (may_reduce && constant_ != none) shorten(c, m, quotients);
      if (const Divisor* g = may_reduce && !ring.is_zero(c) ? best_divisor(m) : nullptr) {
        auto [quotient, residue] = ring.divide(c, g->lc);
        c = std::move(residue);
        if (!ring.is_zero(quotient)) {
          const Monomial t = arithmetic_->monoid.quotient(m, g->lm);
          arithmetic_->add(negate(ring, quotient), t, g->tail);
          const auto index = static_cast<std::uint32_t>(g - divisors_.data());
          if (quotients != nullptr) quotients->push_back({std::move(quotient), t, index});
        }
      }
      if (!ring.is_zero(c)) remainder.append(m, std::exchange(c, ElementOf<R>{}));
    }
    return remainder;
  }

  Sparse<R> divide(const Sparse<R>& f, std::vector<Quotient>* quotients = nullptr) const {
    arithmetic_->load(f);
    return divide_sum(quotients);
  }

 private:
  struct Divisor {
    ElementOf<R> lc;
    Monomial lm;
    Multiplicand<R> tail;
  };

  // A constant such as the n of ZZ/n has no tail, so it bounds each quotient for free. Else these
  // would grow with the length of a chain of reductions.
  void shorten(ElementOf<R>& c, Monomial m, std::vector<Quotient>* quotients) const {
    constexpr std::size_t half_word = 31;
    const R& ring = arithmetic_->ring;
    const ElementOf<R>& n = divisors_[constant_].lc;
    if (ring.size(c) <= std::max(half_word, ring.size(n))) return;
    auto [quotient, residue] = ring.divide(c, n);
    c = std::move(residue);
    if (quotients != nullptr && !ring.is_zero(quotient)) {
      quotients->push_back({std::move(quotient), m, constant_});
    }
  }

  // In a strong basis one leading coefficient divides those of all the other candidates.
  const Divisor* best_divisor(Monomial m) const {
    const R& ring = arithmetic_->ring;
    const Divisor* best = nullptr;
    index_.find(m, 0, [&](std::uint32_t position) {
      const Divisor& g = divisors_[position];
      if (best == nullptr ||
          (divides(ring, g.lc, best->lc) &&
           (g.tail.value.size() < best->tail.value.size() || !divides(ring, best->lc, g.lc)))) {
        best = &g;
      }
      return false;
    });
    return best;
  }

  static constexpr std::uint32_t none = UINT32_MAX;

  Arithmetic<R>* arithmetic_;
  std::uint32_t constant_ = none;  // its index
  DivisorIndex index_;
  std::vector<Divisor> divisors_;
};

}  // namespace sigmoller
