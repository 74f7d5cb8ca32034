#include "property.hpp"

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <cstdlib>
#include <iomanip>
#include <map>

#include "features.hpp"
#include "fuzz/shrink.hpp"
#include "sigmoller/engine/options.hpp"
#include "sigmoller/io/write.hpp"

namespace sigmoller::properties {

// RapidCheck finds this by the argument's namespace.
void showValue(const Case& test, std::ostream& out) {
  out << "# --algorithm " << name_of(test.algorithm) << "; grain " << test.grain
      << "; further choices from seed " << test.seed << "\n"
      << to_string(test.problem);
}

namespace {

using Census = std::map<std::string, int>;

// What the running case has counted. It joins the census only if the case is not discarded.
std::map<std::string, bool> labels;

rc::Gen<Case> cases(const Plan& plan) {
  const auto make = [&plan](std::uint64_t seed) {
    fuzz::Dice dice(seed);
    Problem problem = plan.problem(dice);
    while (!plan.admits(problem)) problem = plan.problem(dice);
    const std::uint64_t grain = dice.one_in(4) ? SolveOptions().grain : fuzz::small_grain(dice);
    return Case{std::move(problem), dice.pick(plan.algorithms), grain, dice.next()};
  };
  const auto shrink = [&plan](const Case& test) {
    std::vector<Case> smaller;
    for (Problem& problem : fuzz::smaller_problems(test.problem)) {
      if (plan.admits(problem))
        smaller.push_back({std::move(problem), test.algorithm, test.grain, test.seed});
    }
    return rc::seq::fromContainer(std::move(smaller));
  };
  const auto seeds = rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<std::uint64_t>());
  return rc::gen::shrink(rc::gen::map(rc::gen::noShrink(seeds), make), shrink);
}

rc::detail::TestParams parameters(const Plan& plan) {
  // Without a seed RapidCheck would draw one.
  setenv("RC_PARAMS", "seed=1", 0);
  rc::detail::TestParams chosen = rc::detail::configuration().testParams;
  chosen.maxSuccess = static_cast<int>(std::int64_t{chosen.maxSuccess} * plan.cases / 100);
  return chosen;
}

void report(const Plan& plan, const Census& census, int passed, int discarded) {
  std::cout << passed << " cases passed, and " << discarded << " were discarded as too hard\n";
  EXPECT_LE(discarded, plan.most_discarded * (passed + discarded));
  for (const auto& [label, times] : census) {
    if (std::ranges::count(plan.impossible, label) != 0) continue;
    std::cout << std::setw(8) << times << "  " << label << "\n";
    EXPECT_GT(times, 0) << "no case had: " << label;
  }
}

}  // namespace

void for_all(const Plan& plan, const Property& property) {
  Census census;
  int discarded = 0;
  const rc::Gen<Case> generator = cases(plan);
  const auto run = [&] {
    const Case test = *generator;
    labels.clear();
    fuzz::Dice dice(test.seed);
    try {
      property(test, dice);
    } catch (const fuzz::TooHard&) {
      ++discarded;
      RC_DISCARD("too hard");
    }
    count_features(test.problem);
    for (const Algorithm algorithm : plan.algorithms) {
      count("algorithm: " + name_of(algorithm), algorithm == test.algorithm);
    }
    for (const auto& [label, occurred] : labels) census[label] += occurred ? 1 : 0;
  };
  const rc::detail::TestParams chosen = parameters(plan);
  const auto result = rc::detail::checkTestable(run, rc::detail::TestMetadata(), chosen);
  if (!result.is<rc::detail::SuccessResult>()) {
    std::ostringstream message;
    rc::detail::printResultMessage(result, message);
    FAIL() << "With RC_PARAMS=seed=" << chosen.seed << ": " << message.str();
  }
  report(plan, census, chosen.maxSuccess, discarded);
}

void count(const std::string& label, bool occurred) { labels[label] |= occurred; }

void require(bool holds, const std::string& claim) {
  if (!holds) RC_FAIL("This does not hold: " + claim);
}

void require_equal(const PolynomialRing& ring, const std::vector<Polynomial>& found,
                   const std::vector<Polynomial>& expected, const std::string& claim) {
  const std::string found_text = to_string(Problem{ring, found});
  const std::string expected_text = to_string(Problem{ring, expected});
  require(found_text == expected_text,
          claim + "\nFound:\n" + found_text + "Expected:\n" + expected_text);
}

std::vector<Polynomial> basis_of(const Case& test, const Problem& problem) {
  std::vector<Polynomial> basis = fuzz::solve_bounded(problem, test.options()).basis;
  count_features_of_basis(problem, basis);
  return basis;
}

}  // namespace sigmoller::properties
