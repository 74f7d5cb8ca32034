// Cofactors and syzygies of sparse ideals modulo a prime power, by a run for each generator.
#include <gtest/gtest.h>

#include <random>

#include "sigmoller/ideal/cofactors/sources.hpp"
#include "sigmoller/io/read.hpp"
#include "sigmoller/io/write.hpp"

namespace sigmoller {
namespace {

Problem sparse_problem(unsigned seed) {
  std::mt19937 dice(seed);
  std::string text = seed % 3 == 0 ? "ring: ZZ/72[x, y, z]\n" : "ring: ZZ/2^30[x, y, z]\n";
  for (int i = 0; i < 3; ++i) {
    for (unsigned k = 1 + dice() % 2; k > 0; --k) {
      const unsigned odd = 1 + 2 * (dice() % 50);
      text += std::to_string(odd << dice() % 3 * (seed % 3 == 0 ? 1 : 10));
      for (const char* name : {"*x^", "*y^", "*z^"}) text += name + std::to_string(dice() % 3);
      text += k > 1 ? " + " : "\n";
    }
  }
  return read_problem(text);
}

TEST(IncrementalCofactors, LiftTheBasisAndFindEachQuotient) {
  for (unsigned seed = 1; seed <= 30; ++seed) {
    const Problem problem = sparse_problem(seed);
    SCOPED_TRACE(to_string(problem));
    const PolynomialRing& ring = problem.ring;
    const Ideal zero(Problem{ring, {}});
    const auto multiplies_out = [&](const CofactorVector& row, Polynomial f) {
      for (std::size_t i = 0; i < row.size(); ++i) {
        f = ring.subtract(f, ring.multiply(row[i], problem.generators[i]));
      }
      return zero.contains(f);
    };
    const bool wants_syzygies = seed % 2 == 0;
    const auto levels = build_incremental_cofactors(problem, {.all_syzygies = wants_syzygies},
                                                    std::make_shared<WorkAccount>(nullptr));
    for (const Polynomial& g : solve(problem).basis) {
      const std::optional<CofactorVector> row = levels->lift(g);
      EXPECT_TRUE(row && multiplies_out(*row, g));
    }
    if (!wants_syzygies) continue;
    Problem below{ring, {}};
    for (const StagedCofactors::Stage& stage : levels->stages()) {
      const Polynomial& f = problem.generators[stage.generator];
      Problem found = below;
      for (const Polynomial& h : stage.annihilators) {
        EXPECT_TRUE(multiplies_out(levels->syzygy(below.generators.size(), h), {}));
        found.generators.push_back(h);
      }
      EXPECT_TRUE(equal(Ideal(found), Ideal(quotient(below, {ring, {f}}))));
      below.generators.push_back(f);
    }
  }
}

}  // namespace
}  // namespace sigmoller
