// The interesting cases that every property must meet.
#pragma once

#include <vector>

#include "sigmoller/poly/polynomial.hpp"

namespace sigmoller::properties {

void count_features(const Problem& problem);
void count_features_of_basis(const Problem& problem, const std::vector<Polynomial>& basis);

}  // namespace sigmoller::properties
