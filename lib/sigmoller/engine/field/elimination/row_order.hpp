// The sequence in which the rows of a matrix are reduced modulo a prime.
#pragma once

#include <deque>

#include "sigmoller/engine/field/elimination/elimination.hpp"

namespace sigmoller::field {

// The last new pivots often hide among many rows that vanish. A linear form that is zero on all
// pivots tells them apart for the price of a few rows. Where it is zero, a row most likely vanishes
// and waits until the others are done. Only a guide, which may err, leaves it out.
class RowOrder {
 public:
  RowOrder(const Matrix& matrix, const Prime& prime, Goal goal);

  std::size_t size() const { return likely_.size() + unlikely_.size(); }
  // Gives the place of the next row.
  std::size_t take();
  // All rows before this one have been taken or left out.
  std::size_t first() const;
  // Is told the work on rows that vanished, and sorts the rest once that would have paid for it.
  // Returns its own work.
  std::uint64_t note_waste(std::uint64_t work);

 private:
  Residue value(const Row& row, std::size_t first_term) const;

  const Matrix& matrix_;
  const Prime prime_;
  const Goal goal_;
  std::deque<std::size_t> likely_, unlikely_;  // both increase
  std::vector<Residue> form_;                  // by column
  std::uint64_t cost_, waste_ = 0;
};

}  // namespace sigmoller::field
