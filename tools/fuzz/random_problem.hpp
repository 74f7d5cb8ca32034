// Random systems that favour the cases in which bases over a PID go wrong.
#pragma once

#include "dice.hpp"
#include "sigmoller/poly/polynomial.hpp"

namespace sigmoller::fuzz {

// Random elements of one polynomial ring. Its coefficients are built from a few factors, so that
// they often share some.
class Sampler {
 public:
  Sampler(Dice& dice, PolynomialRing ring);

  Scalar unit();
  Scalar coefficient();  // not zero
  Exponents monomial(int degree);
  // Up to so many terms, of at most that degree.
  Polynomial polynomial(int terms, int degree);

 private:
  Scalar factor();

  Dice& dice_;
  PolynomialRing ring_;
  std::vector<Scalar> factors_;
};

// Variables, generators, terms and degrees all grow with `size`, which is at least 1. At size 2 a
// system has up to 3 variables and 4 generators, and is solved in about a millisecond.
Problem random_problem(Dice& dice, int size);

}  // namespace sigmoller::fuzz
