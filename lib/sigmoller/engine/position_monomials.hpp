// The lowered ideal of a submodule of rank r holds all monomials of degree r in s and t. They only
// say that pairs across positions vanish, so a run does without both, and they join its basis.
#pragma once

#include "sigmoller/engine/core/run_context.hpp"

namespace sigmoller {

// Removes the generators of that degree, sets the context's positions, and returns the monomials.
// It does nothing unless the generators are seen to be those of a submodule, perhaps with tags.
std::vector<Derived> take_position_monomials(const PolynomialRing& ring,
                                             std::vector<Derived>& generators,
                                             RunContext& run_context);

// The reduced strong basis of the lowered ideal, from that of the submodule.
std::vector<Derived> with_position_monomials(const PolynomialRing& ring, std::vector<Derived> basis,
                                             std::vector<Derived> monomials);

}  // namespace sigmoller
