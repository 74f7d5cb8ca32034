// Systems on which the fuzzer once found a fault.
#include <gtest/gtest.h>

#include "fuzz/certified.hpp"
#include "sigmoller/io/read.hpp"

namespace sigmoller::fuzz {
namespace {

// Gcds and tests of divisibility must count as work, or the coefficients swell unseen by any limit
// on it.
TEST(Regression, WorkKeepsUpWithBezoutCoefficients) {
  struct Watcher final : Observer {
    void poll(const Progress& progress) override {
      bits = std::max(bits, progress.coefficient_bits);
      if (progress.work > usual_work) throw TooHard();
    }
    std::size_t bits = 0;
  } watcher;
  const Problem problem = read_problem(R"(ring: QQ[t][x, y]
order: lex
(-49*t + 98)*x^2 + (-7*t + 7)*x*y + (t^2 - 4*t + 4)*y^2
(49*t - 48)*x^2 + (-t + 2)*x + y
(t^3 - 4*t^2 + 5*t - 2)*x^2*y - 2*x*y + (t - 1)
)");
  EXPECT_THROW(solve(problem, {.algorithm = Algorithm::paper, .observer = &watcher}), TooHard);
  EXPECT_GT(watcher.bits, 0U);
  EXPECT_LT(watcher.bits, 10'000U);
}

// The checker must not walk down from a high power one degree at a time.
TEST(Regression, ExponentsNearTheLimitAreChecked) {
  const Problem problem = read_problem(R"(ring: QQ[x, y]
6*x^4000000*y - x^2000000*y
-6*x^4000000*y - 8*x^2000000*y^2
6*x^2000000*y^2 - 3
)");
  EXPECT_EQ(objection_to(solve_certified(problem, {}, Cofactors::factored), problem), "");
}

}  // namespace
}  // namespace sigmoller::fuzz
