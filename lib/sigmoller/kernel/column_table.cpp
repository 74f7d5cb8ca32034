// Compiled alone, for its inner loops.
#include "sigmoller/kernel/column_table.hpp"

#include <bit>
#include <numeric>

namespace sigmoller {

ColumnTable::ColumnTable(Monoid& monoid)
    : monoid_(monoid),
      width_(std::min<std::size_t>(128 / std::max<std::size_t>(monoid.variables(), 1), 26)) {
  clear();
}

std::vector<std::uint32_t> ColumnTable::insert(Monomial t, std::span<const Monomial> monomials) {
  encode_new_monomials();
  if (width_ == 0) {
    std::vector<std::uint32_t> result = monoid_.multiply(t, monomials);
    for (std::uint32_t& entry : result) entry = column_of(entry);
    return result;
  }
  if (const std::size_t most = size() + monomials.size(); 3 * most > buckets_.size()) {
    rehash(std::bit_ceil(6 * most));
  }
  std::vector<std::uint32_t> result(monomials.size());
  const Code factor = codes_[t];
  const std::size_t mask = buckets_.size() - 1;
  for (const std::uint32_t i : look_up(factor, monomials, result.data())) {
    const Code code = factor + codes_[monomials[i]];
    std::size_t at = home(code);
    while (buckets_[at] != none && column_codes_[buckets_[at]] != code) at = (at + 1) & mask;
    if (buckets_[at] == none) {
      buckets_[at] = column_of(monoid_.multiply(t, monomials[i]));
      column_codes_.push_back(code);
    }
    result[i] = buckets_[at];
  }
  return result;
}

// Most products are known, and in their home bucket. Those are found without a branch, so that the
// processor can wait for many at once. Returns the places of the others.
std::span<const std::uint32_t> ColumnTable::look_up(Code factor,
                                                    std::span<const Monomial> monomials,
                                                    std::uint32_t* __restrict columns) {
  if (missed_.size() < monomials.size()) missed_.resize(2 * monomials.size());
  std::uint32_t* __restrict missed = missed_.data();
  if (column_codes_.empty()) {
    std::iota(missed, missed + monomials.size(), 0);
    return {missed, monomials.size()};
  }
  // A product whose home is empty is not in the last column either.
  const auto last = static_cast<std::uint32_t>(column_codes_.size() - 1);
  const Code* codes = codes_.data();
  const Code* known = column_codes_.data();
  const std::uint32_t* buckets = buckets_.data();
  const int shift = shift_;
  std::size_t count = 0;
  for (std::uint32_t i = 0; i < monomials.size(); ++i) {
    const Code code = factor + codes[monomials[i]];
    const std::uint32_t column = std::min(buckets[hash(code) >> shift], last);
    columns[i] = column;
    missed[count] = i;
    count += known[column] != code ? 1 : 0;
  }
  return {missed, count};
}

void ColumnTable::clear() {
  for (const Monomial m : monomials_) columns_[m] = none;
  const std::size_t last_size = size();
  monomials_.clear();
  column_codes_.clear();
  rehash(std::bit_ceil(4 * last_size + 64));
}

// Each exponent leaves the top bit of its field clear, so a sum of two codes has no carry.
void ColumnTable::encode_new_monomials() {
  while (width_ != 0 && codes_.size() < monoid_.size()) {
    Code code = 0;
    Exponent all = 0;
    for (const Exponent e : monoid_.exponents(static_cast<Monomial>(codes_.size()))) {
      code = code << width_ | static_cast<std::uint32_t>(e);
      all |= e;
    }
    codes_.push_back(code);
    if (all >> (width_ - 1) != 0) width_ = 0;
  }
}

std::uint32_t ColumnTable::column_of(Monomial m) {
  if (m >= columns_.size()) columns_.resize(2 * monoid_.size(), none);
  if (columns_[m] == none) {
    columns_[m] = static_cast<std::uint32_t>(size());
    monomials_.push_back(m);
  }
  return columns_[m];
}

std::uint64_t ColumnTable::hash(Code code) {
  const std::uint64_t mixed = static_cast<std::uint64_t>(code) * 0x9e3779b97f4a7c15U +
                              static_cast<std::uint64_t>(code >> 64) * 0xc2b2ae3d27d4eb4fU;
  return (mixed ^ mixed >> 32) * 0x9e3779b97f4a7c15U;
}

void ColumnTable::rehash(std::size_t buckets) {
  buckets_.assign(buckets, none);
  shift_ = 64 - std::countr_zero(buckets);
  for (std::uint32_t column = 0; column < column_codes_.size(); ++column) {
    std::size_t at = home(column_codes_[column]);
    while (buckets_[at] != none) at = (at + 1) & (buckets - 1);
    buckets_[at] = column;
  }
}

}  // namespace sigmoller
