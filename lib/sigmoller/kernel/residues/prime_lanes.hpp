// Arithmetic modulo eight primes of 27 bits at once.
#pragma once

#include <gmpxx.h>

#include "sigmoller/kernel/residue_sums.hpp"

namespace sigmoller {

// One number modulo each of the primes, in Montgomery's form: times 2^32.
struct alignas(32) Residues {
  std::array<std::uint32_t, Lanes::count> at{};

  bool is_zero() const {
    std::uint32_t any = 0;
    for (const std::uint32_t a : at) any |= a;
    return any == 0;
  }
  bool has_zero() const {
    std::uint32_t wrapped = 0;
    for (const std::uint32_t a : at) wrapped |= a - 1;
    return wrapped >> 31 != 0;
  }
};

// Here a `Lanes` holds a sum of products of residues.
class PrimeLanes {
 public:
  // A sum that is zero or has just been folded takes so many products.
  static constexpr std::size_t max_products = 990;

  // The primes below 2^27 from the top, in groups of eight. Any thread may ask.
  static const PrimeLanes& group(std::size_t index);
  // The eight primes below the given odd number.
  explicit PrimeLanes(std::uint32_t above, Instructions instructions = Instructions::best);

  const std::array<std::uint32_t, Lanes::count>& primes() const { return p_.at; }
  const Residues& one() const { return one_; }

  Residues of(const mpz_class& a) const;
  Residues negate(const Residues& a) const;
  // If one factor is not in Montgomery's form, neither is the product.
  Residues multiply(const Residues& a, const Residues& b) const;
  // Zero stays zero.
  Residues inverse(const Residues& a) const;

  // The image of the first integer, and then those of the others divided by it.
  void monic_image(std::span<const mpz_class> integers, Residues* image) const;

  // sums[columns[i]] += factor * row[i]. If there are marks, those of the columns are set to 1.
  void add(Lanes* sums, const Residues& factor, std::span<const std::uint32_t> columns,
           const Residues* row, unsigned char* marks = nullptr) const;
  Residues reduce(const Lanes& sum) const;
  // Gives the negated sum, and the sum times the weight. False if those are zero.
  bool read(const Lanes& sum, const Residues& weight, Residues& negated, Residues& weighted) const;
  // Makes room in the sums for more products.
  void fold(std::span<Lanes> sums) const;

 private:
  struct Portable;
  struct Vectors;
  static constexpr std::size_t limbs_at_once = 8;

  Residues p_, one_;
  Residues negated_inverse_;                        // of p, modulo 2^32
  std::array<Residues, 2 * limbs_at_once> powers_;  // 2^64, 2^96, ...
  bool has_vectors_;
};

}  // namespace sigmoller
