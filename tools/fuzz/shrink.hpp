// Steps from a problem towards the least one that still shows a fault.
#pragma once

#include <vector>

#include "sigmoller/poly/polynomial.hpp"

namespace sigmoller::fuzz {

// Problems one step simpler, the boldest steps first. Every chain of such steps ends.
std::vector<Problem> smaller_problems(const Problem& problem);

}  // namespace sigmoller::fuzz
