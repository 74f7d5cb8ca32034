#include "fast/sums/dense.hpp"

#include <algorithm>
#include <utility>

namespace certify {
namespace {

constexpr int half_bits = digit_bits / 2;
constexpr long half = 1L << half_bits;
constexpr long split = 1 << 15;

[[gnu::always_inline]] inline void add_multiple(long* sum, std::int32_t c,
                                                std::span<const std::int32_t> row) {
  for (std::size_t i = 0; i < row.size(); ++i) sum[i] += static_cast<long>(c) * row[i];
}

// The same loop, compiled for wider vectors and chosen at run time.
#ifdef __x86_64__
[[gnu::target("avx2")]] void add_wide(long* sum, std::int32_t c,
                                      std::span<const std::int32_t> row) {
  add_multiple(sum, c, row);
}
#endif

void add_fastest(long* sum, std::int32_t c, std::span<const std::int32_t> row) {
#ifdef __x86_64__
  if (__builtin_cpu_supports("avx2")) return add_wide(sum, c, row);
#endif
  add_multiple(sum, c, row);
}

}  // namespace

void DenseSum::clear() {
  planes_.clear();
  bound_ = 0;
}

// Moves each entry's high part one plane up, which leaves every entry below 2^35.
void DenseSum::carry() {
  const auto is_large = [](long entry) { return std::labs(entry) >= half; };
  if (std::ranges::any_of(planes_.back(), is_large)) planes_.emplace_back(size());
  for (std::size_t p = planes_.size() - 1; p-- > 0;) {
    for (std::size_t i = 0; i < planes_[p].size(); ++i) {
      planes_[p + 1][i] += planes_[p][i] / half;
      planes_[p][i] %= half;
    }
  }
  bound_ = 1L << 35;
}

void DenseSum::add(const Digits& c, const DenseRow& row) {
  const long top = std::labs(c.at[c.size - 1]);
  const long growth = row.largest * (c.size == 1 ? std::min(top, half) : half);  // below 2^59
  if (bound_ + growth > 1L << 62) carry();
  bound_ += growth;
  const std::size_t count = 2 * c.size - (top < half ? 1 : 0);
  if (count > planes_.size() || row.entries.size() > size()) {
    const std::size_t columns = std::max(size(), row.entries.size());
    planes_.resize(std::max(count, planes_.size()));
    for (auto& plane : planes_) plane.resize(columns);
  }
  for (std::size_t p = 0; p < count; ++p) {
    const long digit = p % 2 == 0 ? c.at[p / 2] % half : c.at[p / 2] / half;
    add_fastest(planes_[p].data(), static_cast<std::int32_t>(digit), row.entries);
  }
}

Scalar DenseSum::at(const Ring& ring, std::size_t column) const {
  std::array<Cell, 2 * Digits::most> cells;
  for (std::size_t p = 0; p < planes_.size(); ++p) {
    const Cell entry = planes_[p][column];
    cells.at(p / 2) = p % 2 == 0 ? entry : cells[p / 2] + entry * half;
  }
  return join_digits(ring, {cells.data(), (planes_.size() + 1) / 2});
}

void ResidueSum::widen(std::size_t width) {
  if (width <= low_.size()) return;
  low_.resize(2 * width);
  high_.resize(low_.size());
  is_touched_.resize(low_.size());
  touched_.resize(low_.size() + 1);
}

// Without a branch, which could not be predicted.
inline void ResidueSum::touch(std::uint32_t column) {
  touched_[touched_count_] = column;
  touched_count_ += 1 - std::exchange(is_touched_[column], 1);
}

void ResidueSum::count_row() {
  if (++rows_ % (1 << 16) != 0) return;
  for (long& sum : low_) sum %= prime_;
  for (long& sum : high_) sum %= prime_;
}

void ResidueSum::add(std::uint32_t column, long c) {
  count_row();
  widen(column + 1UL);
  touch(column);
  low_[column] += c;
}

void ResidueSum::add(long c, const DenseRow& row) {
  count_row();
  if (row.entries.size() > dense_) {
    widen(row.entries.size());
    dense_ = row.entries.size();
  }
  add_fastest(low_.data(), static_cast<std::int32_t>(is_split() ? c % split : c), row.entries);
  if (is_split()) add_fastest(high_.data(), static_cast<std::int32_t>(c / split), row.entries);
}

void ResidueSum::add(long c, std::span<const std::uint32_t> columns, std::span<const long> entries,
                     std::size_t width) {
  count_row();
  widen(width);
  const long low = is_split() ? c % split : c, high = is_split() ? c / split : 0;
  for (std::size_t i = 0; i < columns.size(); ++i) low_[columns[i]] += low * entries[i];
  for (std::size_t i = 0; high != 0 && i < columns.size(); ++i) {
    high_[columns[i]] += high * entries[i];
  }
  if (width <= dense_) return;
  // A scan of all columns costs less than a list, if they are not many more.
  if (width <= 16 * columns.size()) {
    dense_ = width;
    return;
  }
  for (const std::uint32_t column : columns) touch(column);
}

long ResidueSum::take(std::uint32_t column) {
  long sum = std::exchange(low_[column], 0);
  if (is_split()) sum += std::exchange(high_[column], 0) % prime_ * split;
  sum %= prime_;
  sum += sum < 0 ? prime_ : 0;
  return sum > prime_ / 2 ? sum - prime_ : sum;
}

void ResidueSum::take(std::vector<std::uint32_t>& columns, std::vector<long>& entries) {
  for (const std::uint32_t column : std::span(touched_).first(touched_count_)) {
    is_touched_[column] = 0;
  }
  // The list becomes that of the columns that may not be zero.
  const auto is_dense = [&](std::uint32_t column) { return column < dense_; };
  std::size_t count =
      touched_count_ -
      std::ranges::remove_if(std::span(touched_).first(touched_count_), is_dense).size();
  for (std::uint32_t column = 0; column < dense_; ++column) {
    touched_[count] = column;
    count += (low_[column] | high_[column]) != 0 ? 1 : 0;
  }
  columns.reserve(columns.size() + count);
  entries.reserve(entries.size() + count);
  for (const std::uint32_t column : std::span(touched_).first(count)) {
    const long c = take(column);
    if (c == 0) continue;
    columns.push_back(column);
    entries.push_back(c);
  }
  touched_count_ = dense_ = rows_ = 0;
}

}  // namespace certify
