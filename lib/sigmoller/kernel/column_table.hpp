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

  // That insertion in parts. The last two need the first, whenever a monomial has been made since.
  void encode_new_monomials();
  // Any threads may call this at once. It sets the columns that are known of the monomials times
  // a/b, and appends the places of the others.
  void find(Monomial a, Monomial b, std::span<const Monomial> monomials, std::uint32_t* columns,
            std::vector<std::uint32_t>& missing) const;
  std::uint32_t insert(Monomial t, Monomial m);

 private:
  struct alignas(16) Code {
    std::uint64_t hash = 0, rest = 0;

    Code operator+(Code other) const { return {hash + other.hash, rest + other.rest}; }
    Code operator-(Code other) const { return {hash - other.hash, rest - other.rest}; }
    bool operator==(Code other) const { return ((hash ^ other.hash) | (rest ^ other.rest)) == 0; }
  };
  static constexpr std::uint32_t none = UINT32_MAX;

  std::uint32_t column_of(Monomial m);
  std::size_t home(Code code) const { return code.hash >> shift_; }
  // The bucket that has the code, or the empty one where it belongs.
  std::size_t bucket_of(Code code) const;
  void rehash(std::size_t buckets);

  Monoid& monoid_;
  std::size_t width_;  // of an exponent in a code, or 0 once one has been too large
  std::vector<Monomial> monomials_;
  std::vector<std::uint32_t> columns_;  // by monomial
  std::vector<Code> codes_;             // by monomial
  std::vector<Code> column_codes_;
  std::vector<std::uint32_t> buckets_;  // columns
  std::vector<std::uint32_t> missing_;
  int shift_ = 0;
};

}  // namespace sigmoller
