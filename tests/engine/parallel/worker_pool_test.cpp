// The pool, and a sum that is shared with it.
#include "sigmoller/base/worker_pool.hpp"

#include <gtest/gtest.h>

#include <random>

#include "sigmoller/engine/parallel/parallel_sum.hpp"
#include "sigmoller/ring/integers.hpp"

namespace sigmoller {
namespace {

// Returns once a thread has been recruited and is done. It then stands by for a while.
std::thread::id visit(WorkerPool& pool) {
  std::atomic<bool> done = false;
  std::thread::id visitor;
  const WorkerPool::Task task = [&] {
    visitor = std::this_thread::get_id();
    done = true;
  };
  while (!pool.recruit(task)) std::this_thread::yield();
  while (!done) std::this_thread::yield();
  return visitor;
}

TEST(WorkerPool, OneThreadHasNobodyToRecruit) {
  WorkerPool pool(1);
  EXPECT_FALSE(pool.recruit([] {}));
}

TEST(WorkerPool, RecruitsComeBackAfterASleep) {
  WorkerPool pool(2);
  const std::thread::id first = visit(pool);
  EXPECT_NE(first, std::this_thread::get_id());
  std::this_thread::sleep_for(std::chrono::milliseconds(30));
  EXPECT_EQ(visit(pool), first);
}

struct Jobs final : WorkerPool::Source {
  Jobs(std::vector<double> leads, std::vector<double>& done)
      : leads(std::move(leads)), done(done) {}
  std::optional<double> lead() override {
    return leads.empty() ? std::nullopt : std::optional(leads.back());
  }
  void work(WorkerPool::Lock& /*lock*/) noexcept override {
    done.push_back(leads.back());
    leads.pop_back();
  }

  std::vector<double> leads;
  std::vector<double>& done;
};

// The first job waits for another thread to start one.
TEST(WorkerPool, SharesJobsAndPassesOnTheirFailure) {
  WorkerPool pool(2);
  std::vector<std::atomic<int>> calls(100);
  pool.for_each(10, true, [&](std::size_t i) {
    while (i == 0 && calls[10] == 0) std::this_thread::yield();
    pool.for_each(10, true, [&](std::size_t k) { ++calls[10 * i + k]; });
  });
  EXPECT_TRUE(std::ranges::all_of(calls, [](const auto& count) { return count == 1; }));

  const std::thread::id caller = std::this_thread::get_id();
  std::atomic<bool> has_thrown = false;
  const auto fails_elsewhere = [&](std::size_t) {
    if (std::this_thread::get_id() != caller) {
      has_thrown = true;
      throw std::range_error("a job");
    }
    while (!has_thrown) std::this_thread::yield();
  };
  EXPECT_THROW(pool.for_each(2, true, fails_elsewhere), std::range_error);
}

TEST(WorkerPool, TakesTheMostUrgentJobFirst) {
  std::vector<double> done;
  Jobs first({5, 4, 1}, done), second({3, 2}, done);
  WorkerPool pool(2);
  WorkerPool::Lock lock = pool.lock();
  pool.add(first, lock);
  pool.add(second, lock);
  while (done.size() < 5) pool.wait_for_news(lock);
  EXPECT_EQ(done, (std::vector<double>{1, 2, 3, 4, 5}));
}

class ParallelSumTest : public ::testing::TestWithParam<unsigned> {
 protected:
  // With `below`, all monomials are less than that one, as in the tail of a reducer.
  const Sparse<Integers>& random_row(std::optional<Monomial> below = {}) {
    std::vector<Monomial> monomials;
    for (int i = 0; i < 60; ++i) {
      Exponents exponents(monoid.variables());
      for (int k = 0; k < 4; ++k) {
        if (random() % 2 == 0) ++exponents[random() % exponents.size()];
      }
      const Monomial m = monoid.intern(exponents);
      if (!below || monoid.less(m, *below)) monomials.push_back(m);
    }
    std::ranges::sort(monomials, [&](Monomial a, Monomial b) { return monoid.less(b, a); });
    monomials.erase(std::unique(monomials.begin(), monomials.end()), monomials.end());
    Sparse<Integers>& row = rows.emplace_back();
    for (const Monomial m : monomials) row.append(m, random() % 2 == 0 ? 1 : -1);
    return row;
  }
  void add_to_both(const Integer& factor, const Sparse<Integers>& row) {
    reference.add(factor, row.monomials, row.coefficients);
    shared.add(factor, row.monomials, row.coefficients, 1000);
  }
  void reduce_both() {
    if (pool.size() > 1) visit(pool);
    for (int i = 0; i < 20; ++i) add_to_both(1, random_row());
    Monomial expected = Monoid::one, found = Monoid::one;
    Integer c, d;
    while (reference.pop(expected, c)) {
      ASSERT_TRUE(shared.pop(found, d));
      ASSERT_EQ(found, expected);
      ASSERT_EQ(d, c);
      add_to_both(c, random_row(expected));
    }
    EXPECT_FALSE(shared.pop(found, d));
  }

  std::mt19937 random{5};
  std::deque<Sparse<Integers>> rows;
  const Integers ring{};
  // The keys of the monomials cannot tell all of so many variables apart.
  Monoid monoid{Order::grevlex(24)};
  Accumulator<Integers> reference{ring, monoid}, near{ring, monoid};
  WorkerPool pool{GetParam()};
  ParallelSum<Integers> shared{ring, monoid, near, pool, 1'000'000};
};

TEST_P(ParallelSumTest, GivesTheTermsOfAnUnsharedSum) {
  for (int round = 0; round < 2; ++round) ASSERT_NO_FATAL_FAILURE(reduce_both());
}

TEST_P(ParallelSumTest, AnAbandonedSumLeavesNothingBehind) {
  if (pool.size() > 1) visit(pool);
  for (int i = 0; i < 50; ++i) add_to_both(3, random_row());
  shared.abandon();
  near.take();
  reference.take();
  reduce_both();
}

INSTANTIATE_TEST_SUITE_P(Threads, ParallelSumTest, ::testing::Values(1, 2, 4));

}  // namespace
}  // namespace sigmoller
