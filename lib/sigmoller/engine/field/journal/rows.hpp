// Eliminations whose rows are taken from the pass's journal as far as it goes, and then added to
// it.
#pragma once

#include <functional>

#include "sigmoller/engine/field/elimination.hpp"

namespace sigmoller::field {

// Finishes the builder's matrix. One that the journal knows stays an outline until the functions
// below have a row to reduce.
Task journalled_matrix(Space& space, MatrixBuilder& builder, const Basis& basis, Matrix& matrix);

// `echelon` starts one of the echelon forms on this matrix and this list, which starts empty.
Task journalled_echelon(Space& space, Matrix& matrix, std::vector<NewRow>& found,
                        const std::function<Task()>& echelon);

// Appends each row with all but its leading term reduced, to a list that starts empty.
Task reduce_tails(Space& space, Matrix& matrix, std::span<const Row> rows,
                  std::vector<NewRow>& reduced);

}  // namespace sigmoller::field
