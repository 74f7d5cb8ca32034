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
  explicit MatrixBuilder(Space& space)
      : monoid_(space.monoid), pool_(space.pool), grain_(space.grain), columns_(monoid_) {}

  void add_row(const Element& f, Monomial multiplier);
  // In place of the basis's own choice for that leading monomial.
  void add_pivot(const Element& f, Monomial multiplier);
  Task finish(const Basis& basis, Matrix& matrix);
  // In place of finish(), if the columns are known. It multiplies no row out.
  void outline(const Basis& basis, std::vector<Monomial> monomials, Matrix& matrix);

 private:
  // The products that one job has not found among the columns.
  struct alignas(64) Missing {
    std::vector<std::uint32_t> places;               // in their rows
    std::vector<std::pair<Row*, std::size_t>> rows;  // each with the end of its places
  };

  std::size_t batch_size() const;
  std::uint64_t multiply_out(std::span<Row> rows);
  std::uint64_t add_reducers(const Basis& basis, std::size_t& next);
  template <class Job>
  void look_up(std::size_t rows, Job job);
  void look_up(Row& row, Monomial a, Monomial b, Missing& missing) const;
  std::uint64_t insert_missing();
  void sort_columns(Matrix& matrix);

  Monoid& monoid_;
  WorkerPool& pool_;
  const std::uint64_t grain_;
  Matrix unsorted_;
  std::vector<Row> given_pivots_;
  ColumnTable columns_;
  std::vector<Missing> missing_;          // by job
  std::uint64_t rows_ = 0, entries_ = 0;  // that have been multiplied out for this matrix
};

// Multiplies out the rows of an outline.
Task fill_outline(Monoid& monoid, Matrix& matrix);

}  // namespace sigmoller::field
