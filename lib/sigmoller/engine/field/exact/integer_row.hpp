// One row under reduction, over QQ or modulo a prime that is longer than a word.
#pragma once

#include "sigmoller/engine/field/elimination/elimination.hpp"
#include "sigmoller/engine/field/exact/residue_cells.hpp"

namespace sigmoller::field {

// Over QQ it is scaled only when a pivot's leading coefficient does not divide its entry, and then
// by as little as will do. Its entries are held by their residues while that is quicker, and else
// as they are. The steps are the same either way.
class IntegerRow {
 public:
  explicit IntegerRow(Space& space) : space_(space) {}

  // The last row must have been taken.
  void load(const Matrix& matrix, const Row& row, bool keeps_lead);
  bool is_reduced() const { return next_ == columns_; }
  // Clears columns that have a pivot until about `budget` is spent.
  void reduce(std::uint64_t budget);
  // For pivots that have come since.
  void start_again() { next_ = first_; }
  // Reads the entries of a reduced row. Like `reduce`, it leaves the space alone.
  void collect();
  // After `collect`. The element is null for a row that is zero.
  NewRow take();
  // In place of those two.
  void discard();
  std::uint64_t take_work() { return std::exchange(work_, 0) + residues_.take_work(); }

 private:
  // The row became scale * row - quotient * multiplier * step.
  struct Use {
    mpz_class scale, quotient;  // a scale of 1 is held as 0, which needs no memory
    Monomial multiplier;
    StepId step;
  };

  // The first column from this one on that may not be zero, or the number of columns.
  std::uint32_t next_marked(std::uint32_t column) const;
  void mark(std::span<const std::uint32_t> columns);
  // Moves the entry to `entry_`, modulo the prime if there is one. Residues stay in their cells.
  void read(std::uint32_t column);
  void eliminate(const Row& pivot);
  bool divide(const mpz_class& lead);
  bool divide_by_word(mp_limb_t lead);
  bool make_room(const Element& pivot);
  void leave_residues();
  void scale_integers();
  std::vector<Summand> summands() const;

  Space& space_;
  const Matrix* matrix_ = nullptr;
  const Row* row_ = nullptr;
  std::uint32_t columns_ = 0;
  std::uint32_t first_ = 0;  // all columns before it are zero
  std::uint32_t next_ = 0;   // the columns before it are done
  std::vector<unsigned char> marks_;
  bool uses_residues_ = false;
  ResidueCells residues_;
  std::vector<mpz_class> integers_;

  mpz_class lead_;        // zero unless it is kept
  std::size_t bits_ = 0;  // no product that went into an entry is longer, at the present scale
  std::size_t rows_added_ = 0, entries_added_ = 0;
  std::vector<Use> used_;
  mpz_class entry_, quotient_, rest_, scale_;
  Element result_;
  std::vector<std::uint32_t> result_columns_;
  std::uint64_t work_ = 0;
};

}  // namespace sigmoller::field
