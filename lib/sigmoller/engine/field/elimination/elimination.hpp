// Gaussian elimination on a matrix of multiples: eight rows at a time modulo a word-size prime, and
// else on rows of integers.
#pragma once

#include "sigmoller/engine/field/matrix.hpp"

namespace sigmoller::field {

// A reduced row, and the column of each term.
struct NewRow {
  ElementPointer element;
  std::vector<std::uint32_t> columns;
  std::size_t origin = 0;  // its place among the rows that were to be reduced

  Row row() const { return {element.get(), Monoid::one, columns}; }
};

// When an echelon form ends early.
struct Goal {
  std::size_t rows = SIZE_MAX;  // with so many new ones
  std::size_t bits = SIZE_MAX;  // with one that has a longer integer
  bool is_guide = false;        // over QQ: it works on the residues, and records nothing

  bool is_reached(const std::vector<NewRow>& found) const {
    return found.size() >= rows || (!found.empty() && found.back().element->bits > bits);
  }
};

// Reduces the matrix's rows in turn. Each that is not zero becomes a pivot. They start at
// `matrix.finished`, and at each pause `found` has the new rows of at least those before it.
Task modular_echelon(Space& space, Matrix& matrix, Goal goal, std::vector<NewRow>& found);
Task integer_echelon(Space& space, Matrix& matrix, Goal goal, std::vector<NewRow>& found);

// A leading term that is kept needs no column. Otherwise no row may reduce to zero.
enum class Lead : std::uint8_t { kept, reduced };
// Appends each row, reduced by the matrix's pivots and not by the others.
Task modular_remainders(Space& space, const Matrix& matrix, std::span<const Row> rows, Lead lead,
                        std::vector<NewRow>& reduced);
Task integer_remainders(Space& space, const Matrix& matrix, std::span<const Row> rows, Lead lead,
                        std::vector<NewRow>& reduced);

}  // namespace sigmoller::field
