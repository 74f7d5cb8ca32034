// The rings that tests run over, and seeded random elements and systems over any of them.
#pragma once

#include <random>
#include <string>
#include <vector>

#include "../examples/own-ring/dyadic_rationals.hpp"
#include "sigmoller/poly/polynomial.hpp"

namespace sigmoller::testing {

using Kind = RingSpec::Kind;

inline AnyRing quadratic_ring(int b, int c) {
  return make_ring({.kind = Kind::quadratic, .parameter = "w", .b = b, .c = c});
}

// The nine rings, then three of them again on generators that are not the usual ones.
inline std::vector<AnyRing> quadratic_rings() {
  std::vector<AnyRing> rings{quadratic_ring(0, 1), quadratic_ring(0, 2)};
  for (const int c : {1, 2, 3, 5, 11, 17, 41}) rings.push_back(quadratic_ring(-1, c));
  rings.insert(rings.end(), {quadratic_ring(7, 13), quadratic_ring(-6, 10), quadratic_ring(3, 7)});
  return rings;
}

// Every kind of ring, with primes on both sides of each change of representation.
inline const std::vector<AnyRing>& sample_rings() {
  static const std::vector<AnyRing> rings = [] {
    std::vector<AnyRing> all = quadratic_rings();
    all.push_back(make_ring({}));
    all.push_back(make_ring({.kind = Kind::integers_modulo, .n = 12}));
    all.push_back(make_ring({.kind = Kind::rationals}));
    all.push_back(make_ring({.kind = Kind::rationals_parameter, .parameter = "t"}));
    for (const char* prime : {"2", "7", "1152921504606846883", "2305843009213693951",
                              "170141183460469231731687303715884105727"}) {
      const Integer p = Integer::parse(prime);
      all.push_back(make_ring({.kind = Kind::prime_field, .n = p}));
      all.push_back(make_ring({.kind = Kind::prime_field_parameter, .n = p, .parameter = "t"}));
      if (p < 10 || !p.is_small()) all.push_back(make_ring({.kind = Kind::localised, .n = p}));
    }
    all.push_back(DyadicRationals::any());
    return all;
  }();
  return rings;
}

// The sum of coefficients[k] * parameter^k. A ring without a parameter takes the first alone.
inline Scalar element(const AnyRing& ring, const std::vector<Integer>& coefficients) {
  const Scalar parameter = ring.parameter().value_or(Scalar());
  Scalar sum;
  for (std::size_t k = coefficients.size(); k-- > 0;) {
    sum = ring.add(ring.multiply(sum, parameter), ring.from_integer(coefficients[k]));
  }
  return sum;
}

// A few sparse generators in x and y, of degree at most 2 and with small coefficients.
inline Problem random_problem(const AnyRing& coefficients, const Order& order, unsigned seed) {
  std::mt19937 random(seed);
  const auto below = [&](unsigned bound) { return static_cast<int>(random() % bound); };
  Problem problem{{coefficients, {"x", "y"}, order}, {}};
  for (int count = 2 + below(2); count > 0; --count) {
    std::vector<Term> terms(2 + below(2));
    for (Term& term : terms) {
      const int x = below(3);
      term = {element(coefficients, {below(13) - 6, below(2) * (below(5) - 2)}), {x, below(3 - x)}};
    }
    problem.generators.push_back(problem.ring.collect(terms));
  }
  return problem;
}

// Equal lists have equal texts, which a failing test can show.
inline std::string text_of(const AnyRing& ring, const std::vector<Polynomial>& polynomials) {
  std::string text;
  for (const Polynomial& f : polynomials) {
    for (const Term& term : f.terms) {
      text += " (" + ring.to_string(term.coefficient) + ")";
      for (const Exponent exponent : term.exponents) text += "^" + std::to_string(exponent);
    }
    text += ";";
  }
  return text;
}

}  // namespace sigmoller::testing
