// The reduced echelon form of some rows over QQ, found all at once.
#pragma once

#include "sigmoller/engine/field/elimination/elimination.hpp"

namespace sigmoller::field {

// One row after another, the numbers grow with each row, although the last may be short again.
// Here no form but the last is ever held. The rows must be independent on `leads`, which increase,
// and have a row each. Nothing is found if those are not where the form leads.
Task joint_echelon(Space& space, const Matrix& matrix, const std::vector<NewRow>& rows,
                   std::span<const std::uint32_t> leads, std::vector<NewRow>& found);

}  // namespace sigmoller::field
