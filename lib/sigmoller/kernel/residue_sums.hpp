// Sums of products modulo a prime or a prime power below 2^60, reduced only when they are read.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>

namespace sigmoller {

using Residue = std::uint64_t;

class Prime {
 public:
  explicit Prime(std::uint64_t p) : p_(p), reciprocal_(UINT64_MAX / p) {}

  std::uint64_t value() const { return p_; }
  Residue reduce(std::uint64_t a) const {
    const std::uint64_t rest =
        a - static_cast<std::uint64_t>(__uint128_t(a) * reciprocal_ >> 64) * p_;
    return std::min(rest, rest - p_);
  }
  Residue negate(Residue a) const { return a == 0 ? 0 : p_ - a; }
  Residue multiply(Residue a, Residue b) const {
    return p_ >> 32 == 0 ? reduce(a * b) : static_cast<Residue>(__uint128_t(a) * b % p_);
  }
  Residue inverse(Residue a) const;
  // The greatest prime below this one, which is above 3.
  Prime previous() const;

 private:
  std::uint64_t p_, reciprocal_;
};

// One entry of each of eight rows. They share a cache line and a reducer's column numbers.
struct alignas(64) Lanes {
  static constexpr std::size_t count = 8;
  std::array<std::uint64_t, count> at{};
};

// Both give the same results.
enum class Instructions { portable, best };
// Whether that means AVX2 on this processor.
bool uses_vectors(Instructions instructions);

// Each sum stays congruent to the true one, and Prime::reduce reads it.
class ResidueSums {
 public:
  // No sum starts above the prime or takes more than `products` products.
  ResidueSums(const Prime& prime, std::size_t products, Instructions = Instructions::best);

  // sums[columns[i]] += factors * row[i], lane by lane.
  void add(Lanes* sums, const Lanes& factors, std::span<const std::uint32_t> columns,
           const Residue* row) const;
  // sums[i] += factor * row[i].
  void add(std::uint64_t* sums, Residue factor, std::span<const Residue> row) const;

  // Clears the sums, and gives their negated residues. False if all of those are zero.
  bool take_negated(Lanes& sums, Lanes& residues) const;
  // Whether some sum is not zero. If none is, it clears them.
  bool is_used(Lanes& sums) const;
  // The first place from this one on where a sum is not plainly zero, or the size.
  std::uint32_t next_used(std::span<const Lanes> sums, std::uint32_t place) const;

  // The time for one entry of eight lanes, in products of two words.
  std::uint64_t cost() const { return static_cast<std::uint64_t>(kind_); }

 private:
  // Sums that cannot overflow or may wrap round, sums that lose `fold_` on reaching 2^63, the same
  // with entries in two halves, and reduced sums. The values are their costs.
  enum class Kind { free = 1, folded = 2, halves = 3, wide = 10 };

  static Kind kind_for(std::uint64_t p, std::size_t products);
  void add_by_halves(Lanes* sums, const Lanes& factors, std::span<const std::uint32_t> columns,
                     const Residue* row) const;

  Prime prime_;
  std::uint64_t p_, fold_;
  Kind kind_;
  bool has_vectors_;
};

}  // namespace sigmoller
