// The routes for fields, parameters and residues, against the general passes.
#include <gtest/gtest.h>

#include <random>

#include "sigmoller/engine/field/hilbert.hpp"
#include "sigmoller/engine/field/space.hpp"
#include "sigmoller/engine/solve.hpp"
#include "sigmoller/ideal/families.hpp"
#include "sigmoller/io/read.hpp"
#include "sigmoller/io/write.hpp"
#include "sigmoller/kernel/residues/prime_lanes.hpp"

namespace sigmoller {
namespace {

constexpr const char* long_field = "GF(170141183460469231731687303715884105727)";

Problem over(const std::string& coefficients, const Problem& problem, const std::string& order) {
  std::string text = to_string(problem);
  text.replace(text.find("ZZ"), 2, coefficients);
  text.replace(text.find("grevlex"), 7, order);
  return read_problem(text, "family");
}

// Returns the route of the default, which has no rival within this grain.
std::string route_that_agrees(const Problem& problem) {
  const Solution solution = solve(problem, {.grain = 1'000'000'000});
  const Solution general = solve(problem, {.algorithm = Algorithm::moller});
  EXPECT_EQ(to_string(Problem{problem.ring, solution.basis}),
            to_string(Problem{problem.ring, general.basis}));
  return solution.statistics.route;
}

std::string route_that_agrees(const std::string& text) {
  return route_that_agrees(read_problem("ring: " + text, "test"));
}

TEST(FieldRoutes, AgreeForEveryWidthOfPrime) {
  for (const char* field :
       {"GF(2)", "GF(32003)", "GF(2147483647)", "GF(4294967291)", "GF(1152921504606846883)",
        "GF(4611686018427387847)", long_field, "QQ"}) {
    EXPECT_EQ(route_that_agrees(over(field, families::cyclic(5), "grevlex")), "f4 grevlex");
    EXPECT_EQ(route_that_agrees(over(field, families::cyclic(4), "lex")),
              "f4 grevlex, then f4 homogenised lex, then inter-reduction lex");
    route_that_agrees(over(field, families::katsura(2), "lex"));
  }
  EXPECT_EQ(route_that_agrees(over("QQ", families::katsura(2), "lex")),
            "f4 grevlex, then fglm lex");
  EXPECT_EQ(route_that_agrees(over("ZZ/32003", families::katsura(4), "grevlex")),
            "over the field: f4 grevlex");
  EXPECT_EQ(route_that_agrees(over("ZZ/4611686018427387847", families::katsura(4), "grevlex")),
            "over the field: f4 grevlex");
}

TEST(FieldRoutes, TakeTheParameterAsAVariable) {
  for (const std::string field : {"QQ", "GF(7)", long_field}) {
    const std::string route =
        route_that_agrees(field + "[t][x, y]\nt*x^2 - y + 1\n(t^2 + 1)*y^2 - 2*x\nx*y - t/3\n");
    EXPECT_TRUE(route.starts_with("parameter as a variable: f4")) << route;
  }
}

// Each system differs from its image modulo the prime, in a row that vanishes, a leading
// coefficient, or the monomials that are independent in the new order.
TEST(FieldRoutes, AreNotMisledByTheGuidingPrime) {
  const Prime first(field::first_guide);
  const std::string p = std::to_string(first.value());
  for (const std::string& bad : {p, p + "*" + std::to_string(first.previous().value()),
                                 std::to_string(PrimeLanes::group(0).primes()[3]),
                                 std::to_string(PrimeLanes::group(1).primes()[0])}) {
    for (const char* system :
         {"x^2 - y\nx^2 - y + P*z\nz^2 - x*y\n", "x*y - 1\nx^2*y - x + P\n",
          "P*x^2 + y - 1\ny^2 - x*z\nz^2 - 3*x\n", "x^2 - 1\ny^2 - x - z\nz^2 - P*x - 1\n",
          "x^2 - 2*y\ny^2 - 3\nz^2 - P*x - y\n", "x^2 - y*z\nx*y - P*z^2 - y^2\n",
          "x*y - z^3\nx^2*y - x*z^3 + P*y^3 - P*x\n"}) {
      std::string text = system;
      for (std::size_t at = 0; (at = text.find('P')) != std::string::npos;)
        text.replace(at, 1, bad);
      route_that_agrees("QQ[x, y, z]\n" + text);
      route_that_agrees("QQ[x, y, z]\norder: lex\n" + text);
    }
  }
}

TEST(FieldRoutes, HomogeniseAtOnceOnlyARegularSequence) {
  EXPECT_EQ(route_that_agrees("QQ[t, x, y]\norder: lex\nx - t^3 - 2*t\ny - 3*t^4 + t^2\n"),
            "f4 homogenised at once lex, then inter-reduction lex");
  // With a common factor the series of a regular sequence is never reached.
  route_that_agrees("QQ[t, x, y]\norder: lex\n(x - t^2)*(t*y - 1)\n(y - 3*t^3)*(t*y - 1)\n");
  route_that_agrees("QQ[t, x, y]\n(x - t^2)*(t*y - 1)\n(y - 3*t^3)*(t*y - 1)\n");
}

TEST(FieldRoutes, LeaveTheShortCodesWhenAnExponentGrows) {
  std::string names = "x, y";
  for (int i = 0; i < 30; ++i) names += ", u" + std::to_string(i);
  route_that_agrees("GF(101)[" + names + "]\nx^7 - y^6*u0\nx*y^5 - u1^7\nu0^3*x - u1*y\n");
}

TEST(FieldRoutes, CancelEachCoefficientOverAParameterByItself) {
  route_that_agrees("QQ[t][x, y, z]\n(12*t + 18)*x + (8*t^2 + 4)*y + 9*t*z + 24*t + 5\n");
  route_that_agrees("QQ[t][x, y, z]\n6*x - 6*t*y + 2*z - 3\n");
}

// Over ZZ the general route has the head start, so the grain is small.
TEST(Differences, AgreeOverEveryRing) {
  for (const std::string ring : {"ZZ", "QQ", "GF(2)[t]", "ZZ_(3)", "ZZ[i]/(i^2 + 1)"}) {
    for (const char* order : {"grevlex", "lex"}) {
      const Problem problem = read_problem(
          "ring: " + ring + "[a, b, c, d, e]\norder: " + order +
              "\na^3*b - c^2*d\ne*d^2 - b^3*a\n-c^3*e + a*d\nb^2*e^2 - c*a^2\n-d^9*e\n",
          "test");
      const Solution solution = solve(problem, {.grain = 100});
      EXPECT_TRUE(solution.statistics.route.starts_with("differences"))
          << ring << ' ' << solution.statistics.route;
      EXPECT_EQ(
          to_string(Problem{problem.ring, solution.basis}),
          to_string(Problem{problem.ring, solve(problem, {.algorithm = Algorithm::moller}).basis}));
    }
  }
  // Over ZZ a sum and a difference give a multiple of 2.
  const Problem mixed = read_problem("ring: ZZ[x, y]\nx^5 + y^4\nx^5 - y^4\n", "test");
  EXPECT_FALSE(solve(mixed, {.grain = 1}).statistics.route.starts_with("differences"));
}

TEST(PrimePowers, AgreeOnMatrices) {
  for (const char* ring : {"ZZ/4", "ZZ/2^32", "ZZ/2^40", "ZZ/3^5", "ZZ/3^20", "ZZ/25"}) {
    for (const Problem& system : {families::katsura(4), families::noon(4)}) {
      EXPECT_EQ(route_that_agrees(over(ring, system, "grevlex")),
                "on residues: f4 grevlex, then inter-reduction grevlex");
    }
  }
}

// Leading coefficients of every valuation, so that new rows displace pivots.
TEST(PrimePowers, AgreeOnRandomMultiplesOfThePrime) {
  std::mt19937 random(1);
  for (int trial = 0; trial < 150; ++trial) {
    const std::string q = trial % 2 == 0 ? "2" : "3";
    std::string text = "ZZ/" + q + "^" + std::to_string(2 + random() % 4) + "[x, y, z]\n";
    for (int generator = 0; generator < 3; ++generator) {
      for (int term = 0; term < 8; ++term) {
        text +=
            " + " + std::to_string(1 + random() % 7) + "*" + q + "^" + std::to_string(random() % 3);
        for (int factor = 0; factor < 3; ++factor) (text += '*') += "xyz11"[random() % 5];
      }
      text += '\n';
    }
    route_that_agrees(text);
  }
}

TEST(Ladder, WinsWhereTheLeadingCoefficientsAreNilpotent) {
  for (const Problem& problem : {over("ZZ/2^32", families::katsura(7), "grevlex"),
                                 over("ZZ/10^9", families::noon(5), "grevlex")}) {
    const Solution solution = solve(problem, {.grain = 10'000});
    EXPECT_TRUE(solution.statistics.route.starts_with("ladder")) << solution.statistics.route;
  }
}

TEST(Hilbert, FindsTheNumeratorOfTheTwistedCubic) {
  field::Numerator sum;
  Task task = field::subtract_numerator({{2, 0}, {1, 1}, {0, 2}}, 1, sum);
  while (!task.is_done()) task.resume();
  EXPECT_EQ(sum, (field::Numerator{{1, -1}, {3, 3}, {4, -2}}));
}

TEST(ResidueSums, AgreeWithPlainArithmeticOnAnyInstructions) {
  using enum Instructions;
  constexpr std::size_t length = 11;
  constexpr std::size_t products = 200;
  std::mt19937_64 random(1);
  std::vector<std::uint32_t> columns(length);
  std::iota(columns.begin(), columns.end(), 0);
  for (const std::uint64_t p :
       {2UL, 32003UL, 2147483647UL, 2147483659UL, 4294967291UL, 1UL << 32, 1152921504606846883UL}) {
    for (const auto instructions : {portable, best}) {
      const Prime prime(p);
      const ResidueSums sums(prime, products, instructions);
      const auto draw = [&] { return random() % 2 == 0 ? p - 1 : random() % p; };
      std::vector<Lanes> lanes(length);
      std::vector<Lanes> expected(length);
      std::vector<std::uint64_t> dense(length);
      for (std::size_t round = 0; round < products; ++round) {
        Lanes factors;
        std::vector<Residue> row(length);
        std::ranges::generate(factors.at, draw);
        std::ranges::generate(row, draw);
        sums.add(lanes.data(), factors, columns, row.data());
        sums.add(dense.data(), factors.at[0], row);
        for (std::size_t i = 0; i < length * Lanes::count; ++i) {
          std::uint64_t& sum = expected[i % length].at[i / length];
          sum = (sum + __uint128_t(factors.at[i / length]) * row[i % length]) % p;
        }
      }
      for (std::size_t i = 0; i < length; ++i) {
        for (std::uint64_t& sum : lanes[i].at) sum = prime.reduce(sum);
        EXPECT_EQ(lanes[i].at, expected[i].at) << p;
        EXPECT_EQ(prime.reduce(dense[i]), expected[i].at[0]) << p;
      }
    }
  }
}

}  // namespace
}  // namespace sigmoller
