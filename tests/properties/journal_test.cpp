// A run that is stopped anywhere goes on from its journals to the same basis and a valid proof.
#include <gtest/gtest.h>

#include <map>
#include <mutex>

#include "fuzz/certified.hpp"
#include "property.hpp"
#include "sigmoller/engine/field/space.hpp"
#include "sigmoller/engine/journal_store.hpp"
#include "sigmoller/io/read.hpp"
#include "sigmoller/io/write.hpp"

namespace sigmoller::properties {
namespace {

class MemoryStore final : public JournalStore {
 public:
  void begin(const Problem& /*problem*/, const SolveOptions& /*options*/) override {}
  std::size_t open(std::string_view pass) override {
    const std::lock_guard lock(mutex_);
    const std::string key(pass);
    std::vector<std::string>& blocks = blocks_[{key, times_opened_[key]++}];
    opened_.push_back({&blocks, 0, blocks.size()});
    return opened_.size() - 1;
  }
  std::optional<std::string> next_block(std::size_t journal) override {
    const std::lock_guard lock(mutex_);
    Opened& opened = opened_[journal];
    if (opened.next == opened.end) return std::nullopt;
    ++blocks_read;
    return (*opened.blocks)[opened.next++];
  }
  void append(std::size_t journal, std::string_view block) override {
    const std::lock_guard lock(mutex_);
    ++blocks_written;
    opened_[journal].blocks->emplace_back(block);
  }

  void start_next_run() {
    opened_.clear();
    times_opened_.clear();
    blocks_read = blocks_written = 0;
  }
  // As a kill would, which leaves each pass some of its blocks.
  void lose_some(fuzz::Dice& dice) {
    for (auto& [key, blocks] : blocks_) blocks.resize(dice.below(blocks.size() + 1));
  }

  std::size_t blocks_read = 0, blocks_written = 0;

 private:
  struct Opened {
    std::vector<std::string>* blocks;
    std::size_t next, end;
  };

  std::mutex mutex_;
  std::map<std::pair<std::string, int>, std::vector<std::string>> blocks_;
  std::map<std::string, int> times_opened_;
  std::vector<Opened> opened_;
};

// A replay charges the recorded work, and may add a little.
constexpr std::uint64_t resumed_work = 20 * fuzz::usual_work;

void resume_from_anywhere(const Case& test, fuzz::Dice& dice, unsigned threads) {
  const fuzz::Certified plain =
      fuzz::solve_certified(test.problem, test.options(), Cofactors::factored);
  MemoryStore store;
  SolveOptions options = test.options();
  options.checkpoint = &store;
  options.threads = threads;
  const auto run = [&] {
    store.start_next_run();
    return fuzz::solve_certified(test.problem, options, Cofactors::factored, resumed_work);
  };
  require(run().certificate == plain.certificate, "keeping journals changes no step");
  for (int stops = 0; stops < 3; ++stops) {
    store.lose_some(dice);
    const fuzz::Certified resumed = run();
    count("goes on midway", store.blocks_read > 0 && store.blocks_written > 0);
    require_equal(test.problem.ring, resumed.basis, plain.basis, "the basis is the same");
    const std::string objection = fuzz::objection_to(resumed, test.problem);
    require(objection.empty(), objection);
  }
}

TEST(Journals, LeadToTheSameBasisAndAValidCertificate) {
  for_all({.cases = 200},
          [](const Case& test, fuzz::Dice& dice) { resume_from_anywhere(test, dice, 1); });
}

TEST(Journals, ServeRivalsOnSeveralThreads) {
  for_all({.cases = 60, .algorithms = {Algorithm::automatic}},
          [](const Case& test, fuzz::Dice& dice) { resume_from_anywhere(test, dice, 2); });
}

// Combinations with long factors of short linear forms. Row by row their numbers swell.
Problem mixed_forms(const std::string& coefficient_of_w, fuzz::Dice& dice) {
  constexpr int forms = 16;
  std::string text = "ring: QQ[x0, w";
  for (int i = 1; i < forms; ++i) text += ", x" + std::to_string(i);
  text += ", y, z]\n";
  for (int row = 0; row < forms; ++row) {
    for (int i = 0; i < forms; ++i) {
      const std::string number = std::to_string(i);
      text += " + (" + std::to_string(1000 + dice.below(9000)) + "^40 + 1)*(x" + number;
      text += i == 1 ? " + " + coefficient_of_w + "*w)" : " - y/2 + " + number + "*z)";
    }
    text += '\n';
  }
  return read_problem(text, "test");
}

// With the guiding prime at w, the joint form leads elsewhere than its image, and is given up.
TEST(Journals, ServeAnEchelonFormThatIsFoundAtOnce) {
  fuzz::Dice dice(1);
  std::vector<std::uint64_t> work;
  for (const std::uint64_t coefficient : {std::uint64_t{5}, field::first_guide}) {
    const Problem problem = mixed_forms(std::to_string(coefficient), dice);
    MemoryStore store;
    SolveOptions options{.grain = 1'000'000'000};
    work.push_back(solve(problem, options).statistics.work);
    options.checkpoint = &store;
    for (int run = 0; run < 3; ++run) {
      store.lose_some(dice);
      store.start_next_run();
      const fuzz::Certified answer =
          fuzz::solve_certified(problem, options, Cofactors::factored, UINT64_MAX);
      EXPECT_EQ(fuzz::objection_to(answer, problem), "");
      EXPECT_EQ(to_string(problem.ring, answer.basis.at(13)), "x2 - 1/2*y + 2*z");
    }
  }
  EXPECT_LT(10 * work[0], work[1]);
}

TEST(Journals, OfAFinishedPassLeaveNothingToReduce) {
  const Plan plan{.cases = 200,
                  .algorithms = {Algorithm::signature, Algorithm::schreyer, Algorithm::moller,
                                 Algorithm::paper}};
  for_all(plan, [](const Case& test, fuzz::Dice&) {
    MemoryStore store;
    SolveOptions options = test.options();
    options.checkpoint = &store;
    const Solution first = fuzz::solve_bounded(test.problem, options);
    const std::size_t written = store.blocks_written;
    store.start_next_run();
    const Solution second = fuzz::solve_bounded(test.problem, options, resumed_work);
    require_equal(test.problem.ring, second.basis, first.basis, "the basis is the same");
    require(store.blocks_read == written && store.blocks_written == 0, "all is replayed");
    count("has reductions", written > 0);
  });
}

}  // namespace
}  // namespace sigmoller::properties
