// The reduced basis depends on the ideal alone.
#include <gtest/gtest.h>

#include "naive.hpp"
#include "property.hpp"
#include "sigmoller/ideal/ideal.hpp"
#include "sigmoller/io/write.hpp"

namespace sigmoller::properties {
namespace {

using Change = void (*)(fuzz::Dice&, Problem&);

void expect_basis_unchanged_by(Change change) {
  for_all({}, [&](const Case& test, fuzz::Dice& dice) {
    Problem changed = test.problem;
    if (!changed.generators.empty()) change(dice, changed);
    count("the generators changed", to_string(changed) != to_string(test.problem));
    require_equal(changed.ring, basis_of(test, changed), basis_of(test, test.problem),
                  "these generators give the same basis:\n" + to_string(changed));
  });
}

TEST(Basis, IsUnchangedByPermuting) {
  expect_basis_unchanged_by([](fuzz::Dice& dice, Problem& p) { dice.shuffle(p.generators); });
}

TEST(Basis, IsUnchangedByRepeating) {
  expect_basis_unchanged_by([](fuzz::Dice& dice, Problem& p) {
    for (int i = dice.between(1, 3); i > 0; --i) p.generators.push_back(dice.pick(p.generators));
    dice.shuffle(p.generators);
  });
}

TEST(Basis, IsUnchangedByUnits) {
  expect_basis_unchanged_by([](fuzz::Dice& dice, Problem& p) {
    const AnyRing& scalars = p.ring.coefficients();
    const Scalar modulus = scalars.from_integer(scalars.modulus());
    fuzz::Sampler sampler(dice, p.ring);
    for (Polynomial& f : p.generators) {
      // Over ZZ/n, whatever is prime to n is a unit.
      Scalar unit = sampler.coefficient();
      if (!scalars.is_unit(scalars.gcd(unit, modulus))) unit = sampler.unit();
      f = p.ring.multiply(p.ring.constant(unit), f);
    }
  });
}

TEST(Basis, IsUnchangedByUnimodularMixing) {
  expect_basis_unchanged_by([](fuzz::Dice& dice, Problem& p) {
    fuzz::Sampler sampler(dice, p.ring);
    for (int round = 0; round < 3; ++round) {
      Polynomial& f = p.generators[dice.below(p.generators.size())];
      const Polynomial& g = dice.pick(p.generators);
      const Polynomial factor = sampler.polynomial(1, round == 0 ? 1 : 0);
      if (&f != &g) f = p.ring.add(f, p.ring.multiply(factor, g));
    }
  });
}

TEST(Basis, IsItsOwnBasis) {
  for_all({}, [](const Case& test, fuzz::Dice& dice) {
    const std::vector<Polynomial> basis = basis_of(test, test.problem);
    Problem again{test.problem.ring, basis};
    dice.shuffle(again.generators);
    require_equal(again.ring, basis_of(test, again), basis, "the basis is its own basis");
  });
}

TEST(Basis, ReducesMembersToZero) {
  for_all({}, [](const Case& test, fuzz::Dice& dice) {
    const PolynomialRing& ring = test.problem.ring;
    const std::vector<Polynomial> basis = basis_of(test, test.problem);
    fuzz::Sampler sampler(dice, ring);
    Polynomial member;
    for (const Polynomial& f : naive::with_modulus(test.problem)) {
      member = ring.add(member, ring.multiply(sampler.polynomial(2, 2), f));
    }
    const Polynomial other = sampler.polynomial(3, 3);
    const naive::Polynomials reducers = naive::with_modulus({ring, basis});
    const Polynomial rest = naive::normal_form(ring, reducers, other);
    count("the member is not zero", !member.is_zero());
    count("the other polynomial is no member", !rest.is_zero());
    require(naive::normal_form(ring, reducers, member).is_zero(),
            to_string(ring, member) + " reduces to zero");
    const Ideal ideal(test.problem, basis);
    require_equal(ring, {ideal.reduce(member), ideal.reduce(ring.add(other, member))}, {{}, rest},
                  "adding a member leaves the library's normal form alone");
  });
}

}  // namespace
}  // namespace sigmoller::properties
