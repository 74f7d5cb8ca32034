// Modulo which primes of the coefficient ring does a system have a solution?
#pragma once

#include "sigmoller/ideal/ideal.hpp"

namespace sigmoller {

// Solutions are sought in the algebraic closure of the residue field. Primes are non-zero, so a
// field has none.
struct Primes {
  // If true, there is a solution over the closure of the field of fractions, and one modulo every
  // prime except those below. If false, there is one modulo those below and no others.
  bool all_but = false;
  // Chosen associates. An integer above 2^81 is only a probable prime.
  std::vector<Scalar> primes;
  // Factors that could not be split. All their prime divisors belong to the list as well.
  std::vector<Scalar> unsplit;
};

Primes primes(const Ideal& ideal, const Solver& solve = solver());

}  // namespace sigmoller
