// What the tests of this folder share.
#pragma once

#include <gtest/gtest.h>

#include <functional>

#include "ring/sample_rings.hpp"
#include "sigmoller/ideal/lift.hpp"
#include "sigmoller/io/read.hpp"
#include "sigmoller/io/write.hpp"

namespace sigmoller::testing {

// The second problem has the ring of the first, and one or two generators.
using Property = std::function<void(const Problem& first, const Problem& second)>;

inline void for_random_pairs(unsigned per_ring, const Property& property) {
  const std::vector<Order> orders{Order::grevlex(2), Order::lex(2), Order::weights({1, 2})};
  unsigned seed = 0;
  for (const AnyRing& coefficients : sample_rings()) {
    for (unsigned round = 0; round < per_ring && !::testing::Test::HasFailure(); ++round) {
      const Order& order = orders[++seed % orders.size()];
      Problem first = random_problem(coefficients, order, seed);
      Problem second = random_problem(coefficients, order, seed + 1000);
      second.generators.resize(1 + seed % 2);
      // Random ideals are mostly coprime. A shared factor makes their quotients worth a test.
      Polynomial& shared = second.generators[0];
      if (shared.terms.size() > 1) shared.terms.erase(shared.terms.begin());
      first.generators.resize(2);
      first.generators[0] = first.ring.multiply(first.generators[0], shared);
      SCOPED_TRACE(to_string(first) + "and\n" + to_string(second));
      property(first, second);
    }
  }
}

inline Problem problem(const std::string& ring, const std::string& generators) {
  return read_problem("ring: " + ring + "\n" + generators + "\n");
}

inline std::string text(const PolynomialRing& ring, const std::vector<Polynomial>& list) {
  std::string joined;
  for (const Polynomial& f : list) joined += (joined.empty() ? "" : ", ") + to_string(ring, f);
  return joined;
}

inline std::string text(const Problem& ideal) { return text(ideal.ring, ideal.generators); }

// Whether the cofactors multiply out to f, modulo n over ZZ/n.
inline bool multiplies_out(const Problem& ideal, const CofactorVector& cofactors, Polynomial f) {
  if (cofactors.size() != ideal.generators.size()) return false;
  for (std::size_t i = 0; i < cofactors.size(); ++i) {
    f = ideal.ring.subtract(f, ideal.ring.multiply(cofactors[i], ideal.generators[i]));
  }
  const AnyRing& scalars = ideal.ring.coefficients();
  return std::ranges::all_of(f.terms, [&](const Term& term) {
    return scalars.divides(scalars.from_integer(scalars.modulus()), term.coefficient);
  });
}

}  // namespace sigmoller::testing
