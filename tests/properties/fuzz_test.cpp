// The fuzzer finds planted faults of every kind, and shrinks them.
#include <gtest/gtest.h>

#include <algorithm>
#include <csignal>

#include "fuzz/campaign.hpp"
#include "sigmoller/io/write.hpp"

namespace sigmoller::fuzz {
namespace {

using Kind = Finding::Kind;

bool has_a_cube(const Problem& problem) {
  return std::ranges::any_of(problem.generators, [](const Polynomial& f) {
    return !f.is_zero() && std::ranges::max(f.leading_term().exponents) >= 3;
  });
}

// An engine whose Schreyer route goes wrong on inputs with a cube in a leading monomial.
Campaign planted(const std::function<void(Certified&)>& go_wrong) {
  const auto engine = [=](const Problem& problem, const Attempt& attempt) {
    Certified answer = bounded_engine(problem, attempt);
    if (attempt.algorithm == Algorithm::schreyer && has_a_cube(problem)) go_wrong(answer);
    return answer;
  };
  return {.seconds = 1000, .systems = 100, .engine = engine};
}

void expect_shrunk(const Campaign& campaign, Kind kind, const std::string& detail) {
  Tally tally;
  const std::optional<Fault> fault = run_campaign(campaign, tally);
  ASSERT_TRUE(fault);
  EXPECT_EQ(fault->number, tally.systems);
  EXPECT_EQ(fault->finding.kind, kind);
  EXPECT_NE(fault->finding.detail.find(detail), std::string::npos) << fault->finding.detail;
  const Problem& shrunk = fault->shrunk;
  ASSERT_EQ(shrunk.generators.size(), 1U) << to_string(shrunk);
  EXPECT_EQ(to_string(shrunk.ring, shrunk.generators[0]), shrunk.ring.variables().at(0) + "^3");
}

TEST(Fuzzer, FindsALostElement) {
  const auto lose = [](Certified& answer) { answer.basis.clear(); };
  expect_shrunk(planted(lose), Kind::disagreement, "--algorithm schreyer");
}

TEST(Fuzzer, FindsABadCertificate) {
  const auto cut = [](Certified& answer) {
    answer.certificate.resize(answer.certificate.size() / 2);
  };
  expect_shrunk(planted(cut), Kind::rejection, "--algorithm schreyer");
}

TEST(Fuzzer, FindsAnException) {
  const auto fail = [](Certified&) { throw std::logic_error("planted"); };
  expect_shrunk(planted(fail), Kind::error, "planted");
}

TEST(Fuzzer, SurvivesACrash) {
  expect_shrunk(planted([](Certified&) { std::raise(SIGKILL); }), Kind::crash,
                "schreyer, or its check, crashed");
}

TEST(Fuzzer, SurvivesAHang) {
  Campaign campaign = planted([](Certified&) {
    for (volatile bool spinning = true; spinning;) {
    }
  });
  campaign.hang_seconds = 1;
  campaign.shrink_seconds = 0;
  Tally tally;
  const std::optional<Fault> fault = run_campaign(campaign, tally);
  ASSERT_TRUE(fault);
  EXPECT_EQ(fault->finding.kind, Kind::hang);
  EXPECT_TRUE(has_a_cube(fault->shrunk));
}

TEST(Fuzzer, CountsAHardSystemAndGoesOn) {
  std::vector<std::uint64_t> numbers;
  const Campaign campaign{
      .seconds = 1000,
      .systems = 3,
      .engine = [](const Problem&, const Attempt&) -> Certified { throw TooHard(); },
      .on_too_hard = [&](const Problem&, std::uint64_t number) { numbers.push_back(number); }};
  Tally tally;
  EXPECT_FALSE(run_campaign(campaign, tally));
  EXPECT_EQ(numbers, (std::vector<std::uint64_t>{1, 2, 3}));
  EXPECT_EQ(tally.too_hard, 3U);
  EXPECT_EQ(tally.compared, 0U);
}

}  // namespace
}  // namespace sigmoller::fuzz
