// A dense row of long integers, held by its residues modulo as many primes as its size needs.
// Adding a multiple of a pivot then takes time linear in that size, and scaling takes none.
#pragma once

#include <atomic>

#include "sigmoller/engine/field/matrix.hpp"
#include "sigmoller/kernel/residues/remainders.hpp"

namespace sigmoller::field {

// An element's images modulo each group of primes, made when a thread first asks for one.
class Images {
 public:
  static constexpr std::size_t max_groups = 128;

  Images() = default;
  Images(const Images&) = delete;
  Images& operator=(const Images&) = delete;
  ~Images();

  // The leading coefficient, and then the others divided by it.
  const Residues* get(const Element& f, std::size_t index, const PrimeLanes& group) {
    const Residues* known = images_[index].load(std::memory_order_acquire);
    return known != nullptr ? known : make(f, index, group);
  }

 private:
  const Residues* make(const Element& f, std::size_t index, const PrimeLanes& group);

  std::array<std::atomic<const Residues*>, max_groups> images_{};
};

// The cells hold the row before any scaling, so they stand for fractions, and pivots are monic.
// The caller knows a bound on the scaled entries, and asks for room before it is needed.
class ResidueCells {
 public:
  // How many groups of primes hold integers of so many bits.
  static std::size_t groups_for(std::size_t bits);
  bool holds(std::size_t bits) const { return least_groups(bits) <= groups_; }

  // All cells must be clear. The row has no room yet.
  void load(const Row& row, bool keeps_lead, std::size_t columns);
  // False, with nothing changed, if a prime divides the leading coefficient of the row or a pivot.
  bool widen(std::size_t groups);
  bool accepts(const Row& pivot) const;

  void read(std::uint32_t column, mpz_class& entry);
  // For an entry that is zero, or when the row is done with.
  void clear(std::uint32_t column);
  void scale(const mpz_class& factor);
  // Subtracts the multiple of the pivot that clears its column, which was the last one read. This
  // and the next set the marks of the pivot's tail.
  void cancel(const Row& pivot, unsigned char* marks);
  // Subtracts a multiple of a monic pivot's tail, and clears its column. No widening may follow.
  void subtract(const mpz_class& factor, const Row& pivot, unsigned char* marks);

  std::uint64_t take_work() { return std::exchange(work_, 0); }

 private:
  // A column was cleared, by this pivot if there is one.
  struct Event {
    const Row* pivot;
    std::uint32_t column;
  };

  // Each of the first groups has a product of more than 215 bits.
  static std::size_t least_groups(std::size_t bits) { return (bits + 3) / 215 + 1; }

  void replay(std::size_t index, const PrimeLanes& group);
  void add(std::size_t index, const PrimeLanes& group, const Residues& factor, const Row& pivot,
           std::size_t earlier, unsigned char* marks = nullptr);

  const Row* row_ = nullptr;
  bool keeps_lead_ = false;
  std::size_t columns_ = 0, groups_ = 0, pivots_ = 0;
  std::vector<Event> history_;
  mpz_class scale_;
  const Remainders* remainders_ = nullptr;
  std::vector<std::vector<Lanes>> cells_;  // by group
  std::vector<Residues> weights_, weighted_;
  std::vector<Residues> negated_;  // of the last entry read, in the groups that there were then
  std::size_t groups_read_ = 0;
  std::vector<mpz_class> scratch_;
  std::uint64_t work_ = 0;
};

}  // namespace sigmoller::field
