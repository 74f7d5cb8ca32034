// Random coefficient rings and orders, of every kind that the library has.
#pragma once

#include "dice.hpp"
#include "sigmoller/poly/polynomial.hpp"

namespace sigmoller::fuzz {

// 2^k - 1, 2^k or 2^k + 1, for a k at which some machine representation ends.
Integer word_boundary(Dice& dice);
Order random_order(Dice& dice, std::size_t variables);
PolynomialRing random_ring(Dice& dice, std::size_t variables);

}  // namespace sigmoller::fuzz
