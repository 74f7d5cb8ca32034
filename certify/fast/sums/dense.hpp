// The reducer's rows share most of their monomials. Numbered as columns, these let a sum of rows
// run on the processor's vector unit.
#pragma once

#include "fast/sums/packed.hpp"

namespace certify {

struct DenseRow {
  std::vector<std::int32_t> entries;  // by column
  long largest = 0;                   // in absolute value
};

class DenseSum {
 public:
  void clear();
  void add(const Digits& c, const DenseRow& row);
  std::size_t size() const { return planes_.empty() ? 0 : planes_[0].size(); }
  Scalar at(const Ring& ring, std::size_t column) const;

 private:
  void carry();

  // Plane p counts in units of 2^(28 p), which is half a digit.
  std::vector<std::vector<long>> planes_;
  long bound_ = 0;  // on the absolute value of each entry of each plane
};

// A sum of rows modulo a prime below 2^31. All numbers that go in and come out are centred
// residues.
class ResidueSum {
 public:
  explicit ResidueSum(long prime) : prime_(prime) {}

  void add(std::uint32_t column, long c);
  void add(long c, const DenseRow& row);
  // Each column is below `width`.
  void add(long c, std::span<const std::uint32_t> columns, std::span<const long> entries,
           std::size_t width);
  // Appends the entries that are not zero, and leaves zero behind.
  void take(std::vector<std::uint32_t>& columns, std::vector<long>& entries);

 private:
  void widen(std::size_t width);
  void touch(std::uint32_t column);
  void count_row();
  long take(std::uint32_t column);
  // With a large prime a factor is split, so that no product is above 2^45.
  bool is_split() const { return prime_ > 1 << 22; }

  long prime_;
  std::vector<long> low_, high_;  // the second counts in units of 2^15
  std::size_t dense_ = 0;         // the columns below this, and those in touched_, may not be zero
  std::vector<std::uint32_t> touched_;  // its first touched_count_ entries
  std::size_t touched_count_ = 0;
  std::vector<std::uint16_t> is_touched_;  // not char, which could alias the other arrays
  std::size_t rows_ = 0;
};

}  // namespace certify
