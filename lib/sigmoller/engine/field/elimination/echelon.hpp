// From the eliminations to the reduced echelon form of a matrix.
#pragma once

#include "sigmoller/engine/field/elimination/elimination.hpp"

namespace sigmoller::field {

// Over QQ: an echelon form of rows that are independent modulo the prime. `images` is their form
// there, whose rows cease to be pivots.
Task exact_echelon(Space& space, Matrix& matrix, const std::vector<NewRow>& images,
                   std::vector<NewRow>& found);

// Reduces the tails of new pivots, which go by decreasing leading monomial, by each other.
Task substitute_back(Space& space, Matrix& matrix, std::vector<NewRow>& found);

}  // namespace sigmoller::field
