// Systems on which the fuzzer once found a fault.
#include <gtest/gtest.h>

#include "fuzz/certified.hpp"
#include "sigmoller/io/read.hpp"

namespace sigmoller::fuzz {
namespace {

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
