// Multiples of polynomials as the rows of a sparse matrix, with a reducer for every monomial that
// has one: the symbolic preprocessing of F4. Coefficients stay with the polynomials.
#pragma once

#include "sigmoller/engine/core/task.hpp"
#include "sigmoller/engine/field/basis.hpp"
#include "sigmoller/kernel/column_table.hpp"

namespace sigmoller::field {

// multiplier * source.
struct Row {
  const Element* source = nullptr;
  Monomial multiplier = Monoid::one;
  std::vector<std::uint32_t> columns{};  // of each term; none while the matrix is an outline

  std::span<const std::uint32_t> tail() const { return std::span(columns).subspan(1); }
};

struct Matrix {
  std::vector<Monomial> monomials;  // of the columns, decreasing
  std::vector<Row> pivots;          // the row that leads in each column, if it has a source
  std::vector<Row> rows;            // to be reduced
  std::uint64_t entries = 0;        // of the pivots
  std::size_t finished = 0;         // rows that an echelon form has dealt with
  bool is_outline = false;
};

// Makes one matrix after another.
class MatrixBuilder {
 public:
  explicit MatrixBuilder(Monoid& monoid) : monoid_(monoid), columns_(monoid) {}

  void add_row(const Element& f, Monomial multiplier);
  // In place of the basis's own choice for that leading monomial.
  void add_pivot(const Element& f, Monomial multiplier);
  Task finish(const Basis& basis, Matrix& matrix);
  // In place of finish(), if the columns are known. It multiplies no row out.
  void outline(const Basis& basis, std::vector<Monomial> monomials, Matrix& matrix);

 private:
  void multiply_out(Row& row);
  void place_pivot(Row row);
  std::uint64_t add_reducers(const Basis& basis, std::size_t& next);
  void sort_columns(Matrix& matrix);

  Monoid& monoid_;
  Matrix unsorted_;
  std::vector<Row> given_pivots_;
  ColumnTable columns_;
  std::uint64_t work_ = 0;
};

// Multiplies out the rows of an outline.
Task fill_outline(Monoid& monoid, Matrix& matrix);

}  // namespace sigmoller::field
