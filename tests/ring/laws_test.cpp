// The laws of the Pid concept, on every ring.
#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <array>
#include <cstdlib>
#include <functional>

#include "ring/sample_rings.hpp"

namespace sigmoller::testing {
namespace {

int between(int low, int end) {
  return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(low, end));
}

// Small values, values at the edges of the word representations, and values of several words.
Integer draw_integer() {
  Integer small = between(-12, 13);
  switch (between(0, 6)) {
    case 4:
      return small + Integer(NTL::power2_ZZ(between(53, 66)));
    case 5:
      return small * Integer(NTL::power_ZZ(between(2, 8), between(0, 70)));
    default:
      return small;
  }
}

Scalar draw(const AnyRing& ring) {
  std::vector<Integer> coefficients(between(1, 4));
  for (Integer& coefficient : coefficients) coefficient = draw_integer();
  const Scalar numerator = element(ring, coefficients);
  const Scalar denominator = ring.from_integer(between(1, 10));
  return ring.is_unit(denominator) ? exact_quotient(ring, numerator, denominator) : numerator;
}

class RingLaws : public ::testing::TestWithParam<std::size_t> {
 protected:
  using Law = std::function<void(const Scalar&, const Scalar&, const Scalar&)>;

  // Tries a law on random triples, and shrinks a counterexample. RC_PARAMS overrides the seed.
  void holds(const Law& law) const {
    setenv("RC_PARAMS", "seed=1 max_success=150", /*replace=*/0);
    EXPECT_TRUE(rc::check(ring.spec().to_string(), [&] {
      const std::array triple{draw(ring), draw(ring), draw(ring)};
      for (const Scalar& a : triple) RC_LOG() << ring.to_string(a) << '\n';
      law(triple[0], triple[1], triple[2]);
    }));
  }

  // Compares texts too, so that each element must have one form.
  bool same(const Scalar& a, const Scalar& b) const {
    return equal(ring, a, b) && ring.to_string(a) == ring.to_string(b);
  }
  Scalar plus(const Scalar& a, const Scalar& b) const { return ring.add(a, b); }
  Scalar times(const Scalar& a, const Scalar& b) const { return ring.multiply(a, b); }
  Scalar associate(const Scalar& a) const {
    return ring.is_zero(a) ? a : times(ring.normalising_unit(a), a);
  }
  // Minus one and, in most rings, some other unit.
  std::vector<Scalar> units_from(const Scalar& a) const {
    return {ring.from_integer(-1), ring.is_zero(a) ? one : ring.normalising_unit(a)};
  }

  const AnyRing& ring = sample_rings()[GetParam()];
  const Scalar zero{};
  const Scalar one = ring.from_integer(1);
};

TEST_P(RingLaws, CommutativeDomain) {
  holds([&](const Scalar& a, const Scalar& b, const Scalar& c) {
    RC_ASSERT(same(plus(a, b), plus(b, a)));
    RC_ASSERT(same(times(a, b), times(b, a)));
    RC_ASSERT(same(plus(plus(a, b), c), plus(a, plus(b, c))));
    RC_ASSERT(same(times(times(a, b), c), times(a, times(b, c))));
    RC_ASSERT(same(times(a, plus(b, c)), plus(times(a, b), times(a, c))));
    RC_ASSERT(same(plus(a, zero), a));
    RC_ASSERT(same(times(a, one), a));
    RC_ASSERT(same(plus(ring.subtract(a, b), b), a));
    RC_ASSERT(same(ring.subtract(a, a), zero));
    RC_ASSERT(ring.is_zero(times(a, b)) == (ring.is_zero(a) || ring.is_zero(b)));
    RC_ASSERT((ring.to_string(a) == ring.to_string(b)) == equal(ring, a, b));
  });
}

TEST_P(RingLaws, IntegersMapHomomorphically) {
  holds([&](const Scalar&, const Scalar&, const Scalar&) {
    const Integer m = draw_integer();
    const Integer n = draw_integer();
    RC_ASSERT(same(ring.from_integer(m + n), plus(ring.from_integer(m), ring.from_integer(n))));
    RC_ASSERT(same(ring.from_integer(m * n), times(ring.from_integer(m), ring.from_integer(n))));
  });
}

TEST_P(RingLaws, BezoutGeneratesTheIdeal) {
  holds([&](const Scalar& x, const Scalar& y, const Scalar& common) {
    const Scalar a = times(x, common);
    const Scalar b = times(y, common);
    const auto [g, u, v] = ring.bezout(a, b);
    RC_ASSERT(same(g, plus(times(u, a), times(v, b))));
    RC_ASSERT(divides(ring, g, a) && divides(ring, g, b));
    RC_ASSERT(same(g, associate(g)));
    RC_ASSERT(same(g, ring.gcd(b, a)));
    RC_ASSERT(same(g, associate(times(common, ring.gcd(x, y)))));
  });
}

TEST_P(RingLaws, ResidueDependsOnlyOnTheClassAndTheIdeal) {
  holds([&](const Scalar& a, const Scalar& d, const Scalar& k) {
    RC_PRE(!ring.is_zero(d));
    const auto [quotient, residue] = ring.divide(a, d);
    RC_ASSERT(same(a, plus(times(quotient, d), residue)));
    RC_ASSERT(same(ring.divide(plus(a, times(k, d)), d).residue, residue));
    for (const Scalar& unit : units_from(k)) {
      RC_ASSERT(same(ring.divide(a, times(unit, d)).residue, residue));
    }
    RC_ASSERT(ring.divides(d, a) == ring.is_zero(residue));
    RC_ASSERT(ring.divides(d, times(k, d)));
    RC_ASSERT(same(exact_quotient(ring, times(k, d), d), k));
  });
}

TEST_P(RingLaws, AssociatesShareOneChoice) {
  holds([&](const Scalar& a, const Scalar& b, const Scalar&) {
    RC_ASSERT(ring.is_unit(a) == divides(ring, a, one));
    RC_ASSERT(ring.is_unit(a) == same(associate(a), one));
    for (const Scalar& unit : units_from(b)) {
      RC_ASSERT(ring.is_unit(unit));
      RC_ASSERT(same(associate(times(unit, a)), associate(a)));
    }
  });
}

INSTANTIATE_TEST_SUITE_P(EveryRing, RingLaws,
                         ::testing::Range<std::size_t>(0, sample_rings().size()));

}  // namespace
}  // namespace sigmoller::testing
