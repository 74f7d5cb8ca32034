// The table of monomials. Each is interned once and then known by a 32-bit number.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "sigmoller/poly/order.hpp"

namespace sigmoller {

using Monomial = std::uint32_t;

// Not thread-safe. Operations that make a monomial throw LimitError when an exponent overflows.
class Monoid {
 public:
  static constexpr Monomial one = 0;
  static constexpr Monomial none = UINT32_MAX;

  explicit Monoid(Order order);

  const Order& order() const { return order_; }
  std::size_t variables() const { return variables_; }
  // How many monomials are interned. Their numbers are below this.
  std::size_t size() const { return facts_.size(); }

  Monomial intern(std::span<const Exponent> exponents);
  Monomial variable(std::size_t index);
  // Valid until the next monomial is made.
  std::span<const Exponent> exponents(Monomial m) const { return {data(m), variables_}; }
  std::int64_t degree(Monomial m) const { return facts_[m].degree; }

  Monomial multiply(Monomial a, Monomial b);
  std::vector<Monomial> multiply(Monomial t, std::span<const Monomial> monomials);
  // a/b, for b dividing a.
  Monomial quotient(Monomial a, Monomial b);
  Monomial lcm(Monomial a, Monomial b);
  // lcm(a, b)/b.
  Monomial colon(Monomial a, Monomial b);
  bool coprime(Monomial a, Monomial b) const;
  bool divides(Monomial a, Monomial b) const {
    if ((facts_[a].mask & ~facts_[b].mask) != 0) return false;
    Exponent negative = 0;
    for (std::size_t i = 0; i < variables_; ++i) negative |= data(b)[i] - data(a)[i];
    return negative >= 0;
  }
  // Whether t divides colon(a, b), without making that.
  bool divides_colon(Monomial t, Monomial a, Monomial b) const {
    Exponent negative = 0;
    for (std::size_t i = 0; i < variables_; ++i) {
      negative |= std::max(data(a)[i] - data(b)[i], 0) - data(t)[i];
    }
    return negative >= 0;
  }

  // A summary of the monomial's place in the order: a smaller key means a smaller monomial.
  std::uint64_t key(Monomial m) const { return facts_[m].key; }
  bool less(Monomial a, Monomial b) const {
    if (key(a) != key(b)) return key(a) < key(b);
    return a != b && order_.compare(data(a), data(b)) < 0;
  }
  // Compares a*b with c*d without making either.
  int compare_products(Monomial a, Monomial b, Monomial c, Monomial d) const;

  // A bit that is set for a divisor is set for all its multiples.
  std::uint64_t divisor_mask(const Exponent* exponents) const;
  std::uint64_t mask(Monomial m) const { return facts_[m].mask; }
  // The mask of the powers in a that are higher than in b.
  std::uint64_t colon_mask(Monomial a, Monomial b) const;
  // For each variable, the first bit that m's mask lacks. No divisor of m has one of these.
  std::uint64_t least_excess(Monomial m) const { return ~mask(m) & (mask(m) << 1 | first_bits_); }
  // Whether every monomial without those bits divides m.
  bool mask_decides(Monomial m) const { return (mask(m) & first_bits_ << (mask_width_ - 1)) == 0; }

  // What one operation on monomials costs, in word products.
  std::uint64_t product_cost() const { return 8 + variables_ / 4; }

 private:
  struct Facts {
    std::uint64_t key;
    std::uint64_t mask;
    std::int64_t degree;
  };
  struct Bucket {
    std::uint32_t hash = 0;
    Monomial monomial = none;
  };

  // The place in a key of one form of the order.
  struct Field {
    std::size_t end;  // of its weights
    std::int64_t offset, least, top;
    int shift;
  };

  void lay_out_key();
  const Exponent* data(Monomial m) const { return exponents_.data() + m * variables_; }
  Monomial intern_scratch();
  Monomial intern_scratch(std::uint32_t hash);
  Monomial append_scratch(std::uint32_t hash);
  std::size_t home(std::uint32_t hash) const;
  std::uint64_t order_key(const Exponent* exponents) const;
  void grow();

  Order order_;
  std::size_t variables_;
  Exponent mask_width_;  // bits for each variable
  std::uint64_t first_bits_;
  std::vector<Field> fields_;
  Order::Form field_weights_;
  std::vector<Exponent> exponents_;
  std::vector<Facts> facts_;
  // The hash is linear in the exponents, so that of a product is a sum.
  std::vector<std::uint32_t> hashes_;
  std::vector<std::uint32_t> hash_weights_;
  std::vector<Bucket> buckets_;
  mutable std::vector<Exponent> scratch_, other_scratch_;
};

}  // namespace sigmoller
