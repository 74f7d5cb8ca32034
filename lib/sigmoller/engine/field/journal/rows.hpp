// Eliminations whose rows are taken from the pass's journal as far as it goes, and then added to
// it.
#pragma once

#include "sigmoller/engine/field/elimination/elimination.hpp"

namespace sigmoller::field {

// Finishes the builder's matrix. One that the journal knows stays an outline until the functions
// below have a row to reduce.
Task journalled_matrix(Space& space, MatrixBuilder& builder, const Basis& basis, Matrix& matrix);

// An echelon form of all the matrix's rows, into a list that starts empty.
Task journalled_echelon(Space& space, Matrix& matrix, Goal goal, std::vector<NewRow>& found);

// Appends each row, reduced by the matrix's pivots, to a list that starts empty.
Task journalled_remainders(Space& space, Matrix& matrix, std::span<const Row> rows, Lead lead,
                           std::vector<NewRow>& reduced);

}  // namespace sigmoller::field
