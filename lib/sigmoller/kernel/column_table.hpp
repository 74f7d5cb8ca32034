// Numbers the monomials of a matrix as they turn up among products.
#pragma once

#include "sigmoller/poly/monoid.hpp"

namespace sigmoller {

// While all exponents fit, a monomial has a code of 128 bits, and the code of a product is a sum.
// The monoid then sees each product once, and not once for each entry.
class ColumnTable {
 public:
  explicit ColumnTable(Monoid& monoid);

  std::size_t size() const { return monomials_.size(); }
  Monomial monomial(std::size_t column) const { return monomials_[column]; }
  // The column of t times each of the monomials.
  std::vector<std::uint32_t> insert(Monomial t, std::span<const Monomial> monomials);
  void clear();
  // For one product.
  std::uint64_t cost() const { return width_ == 0 ? monoid_.product_cost() : 4; }

 private:
  using Code = __uint128_t;
  static constexpr std::uint32_t none = UINT32_MAX;

  void encode_new_monomials();
  std::uint32_t column_of(Monomial m);
  std::span<const std::uint32_t> look_up(Code factor, std::span<const Monomial> monomials,
                                         std::uint32_t* columns);
  static std::uint64_t hash(Code code);
  std::size_t home(Code code) const { return hash(code) >> shift_; }
  void rehash(std::size_t buckets);

  Monoid& monoid_;
  std::size_t width_;  // of an exponent in a code, or 0 once one has been too large
  std::vector<Monomial> monomials_;
  std::vector<std::uint32_t> columns_;  // by monomial
  std::vector<Code> codes_;             // by monomial
  std::vector<Code> column_codes_;
  std::vector<std::uint32_t> buckets_;  // columns
  std::vector<std::uint32_t> missed_;
  int shift_ = 0;
};

}  // namespace sigmoller
