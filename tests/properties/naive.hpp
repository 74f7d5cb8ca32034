// Buchberger's algorithm over a PID as the textbooks give it: every S- and G-polynomial, and no
// criterion. It shares only the arithmetic of polynomials with the engine.
#pragma once

#include <vector>

#include "sigmoller/poly/polynomial.hpp"

namespace sigmoller::naive {

using Polynomials = std::vector<Polynomial>;

bool divides(const Exponents& a, const Exponents& b);
Exponents lcm(Exponents a, const Exponents& b);
Exponents product(Exponents a, const Exponents& b);
Exponents quotient(Exponents a, const Exponents& b);
Polynomial s_polynomial(const PolynomialRing& ring, const Polynomial& f, const Polynomial& g);

// The generators, and n over ZZ/n.
Polynomials with_modulus(const Problem& problem);

// A combination of monomial multiples of the reducers whose leading monomial is u, and whose
// leading coefficient is the gcd of all that are possible. Zero if no leading monomial divides u.
Polynomial best_reducer(const PolynomialRing& ring, const Polynomials& reducers,
                        const Exponents& u);

// Brings each coefficient to its residue. By a strong basis, this is the canonical normal form.
Polynomial normal_form(const PolynomialRing& ring, const Polynomials& reducers, Polynomial f);

// Throws fuzz::TooHard rather than work for long.
Polynomials strong_basis(const Problem& problem);

// A strong basis as the engine would print it. Nothing is completed, so a weak basis stays weak.
Polynomials reduced_form(const PolynomialRing& ring, Polynomials basis);

}  // namespace sigmoller::naive
