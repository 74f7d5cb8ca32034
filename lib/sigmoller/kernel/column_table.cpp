// Compiled alone, for its inner loops.
#include "sigmoller/kernel/column_table.hpp"

#include <bit>
#include <utility>

namespace sigmoller {

ColumnTable::ColumnTable(Monoid& monoid)
    : monoid_(monoid),
      width_(
          std::min<std::size_t>(64 / std::max<std::size_t>((monoid.variables() + 1) / 2, 1), 26)) {
  clear();
}

std::vector<std::uint32_t> ColumnTable::insert(Monomial t, std::span<const Monomial> monomials) {
  encode_new_monomials();
  std::vector<std::uint32_t> columns(monomials.size());
  missing_.clear();
  find(t, Monoid::one, monomials, columns.data(), missing_);
  for (const std::uint32_t i : missing_) columns[i] = insert(t, monomials[i]);
  return columns;
}

std::uint32_t ColumnTable::insert(Monomial t, Monomial m) {
  if (width_ == 0) return column_of(monoid_.multiply(t, m));
  const Code code = codes_[t] + codes_[m];
  std::uint32_t& bucket = buckets_[bucket_of(code)];
  if (bucket != none) return bucket;
  const std::uint32_t column = bucket = column_of(monoid_.multiply(t, m));
  column_codes_.push_back(code);
  if (4 * size() > buckets_.size()) rehash(4 * buckets_.size());
  return column;
}

// Most products are known, and in their home bucket. Those are found without a branch, so that the
// processor can wait for many at once.
void ColumnTable::find(Monomial a, Monomial b, std::span<const Monomial> monomials,
                       std::uint32_t* __restrict columns,
                       std::vector<std::uint32_t>& missing) const {
  const auto count = static_cast<std::uint32_t>(monomials.size());
  if (width_ == 0 || column_codes_.empty()) {
    for (std::uint32_t i = 0; i < count; ++i) missing.push_back(i);
    return;
  }
  // A product whose home is empty is not in the last column either.
  const auto last = static_cast<std::uint32_t>(column_codes_.size() - 1);
  const Code factor = codes_[a] - codes_[b];
  const Code* codes = codes_.data();
  const Code* known = column_codes_.data();
  const std::uint32_t* buckets = buckets_.data();
  const int shift = shift_;
  for (std::uint32_t i = 0; i < count; ++i) {
    columns[i] = std::min(buckets[(factor.hash + codes[monomials[i]].hash) >> shift], last);
  }
  for (std::uint32_t first = 0; first < count; first += 64) {
    std::uint64_t away = 0;
    for (std::uint32_t i = std::min(count, first + 64); i-- > first;) {
      away = 2 * away + (known[columns[i]] == factor + codes[monomials[i]] ? 0 : 1);
    }
    for (; away != 0; away &= away - 1) {
      const std::uint32_t i = first + std::countr_zero(away);
      columns[i] = buckets[bucket_of(factor + codes[monomials[i]])];
      if (columns[i] == none) missing.push_back(i);
    }
  }
}

std::size_t ColumnTable::bucket_of(Code code) const {
  std::size_t at = home(code);
  while (buckets_[at] != none && column_codes_[buckets_[at]] != code) {
    at = (at + 1) & (buckets_.size() - 1);
  }
  return at;
}

void ColumnTable::clear() {
  for (const Monomial m : monomials_) columns_[m] = none;
  const std::size_t last_size = size();
  monomials_.clear();
  column_codes_.clear();
  rehash(std::bit_ceil(4 * last_size + 64));
}

// The exponents fill two words. Each leaves the top bit of its field clear, so a sum has no carry.
// An odd factor makes a hash of the first word, from which the second still gives it back.
void ColumnTable::encode_new_monomials() {
  while (width_ != 0 && codes_.size() < monoid_.size()) {
    std::uint64_t first = 0;
    std::uint64_t second = 0;
    Exponent all = 0;
    for (const Exponent e : monoid_.exponents(static_cast<Monomial>(codes_.size()))) {
      first = std::exchange(second, first << width_ | static_cast<std::uint32_t>(e));
      all |= e;
    }
    codes_.push_back({first * 0xdb4f0b9175ae2165 + second * 0xbbe0563303a4615f, second});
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

void ColumnTable::rehash(std::size_t buckets) {
  buckets_.assign(buckets, none);
  shift_ = 64 - std::countr_zero(buckets);
  for (std::uint32_t column = 0; column < column_codes_.size(); ++column) {
    buckets_[bucket_of(column_codes_[column])] = column;
  }
}

}  // namespace sigmoller
