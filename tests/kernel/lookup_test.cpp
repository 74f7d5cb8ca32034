// The divisor index and the heap against linear scans.
#include <gtest/gtest.h>

#include <random>
#include <set>

#include "sigmoller/kernel/divisor_index.hpp"
#include "sigmoller/kernel/monomial_queue.hpp"

namespace sigmoller {
namespace {

Monomial random_monomial(Monoid& monoid, std::mt19937& random, int powers) {
  Exponents exponents(monoid.variables());
  for (int i = 0; i < powers; ++i) {
    exponents[random() % exponents.size()] += random() % 8 == 0 ? 40 : 1;
  }
  return monoid.intern(exponents);
}

TEST(DivisorIndex, FindsExactlyTheDivisors) {
  std::mt19937 random(3);
  // Masks have many bits for a variable, or one, or share them.
  for (const int variables : {1, 2, 7, 32, 33, 64, 150}) {
    Monoid monoid(Order::grevlex(variables));
    DivisorIndex index(monoid);
    std::vector<Monomial> members;
    for (int i = 0; i < 200; ++i)
      index.add(members.emplace_back(random_monomial(monoid, random, 2)));
    for (std::uint32_t i = 0; i < 200; i += 7) index.remove(i);
    std::size_t hits = 0;
    for (std::uint32_t first = 0; first <= 200; ++first) {
      const Monomial m = random_monomial(monoid, random, 4 + variables / 2);
      std::vector<std::uint32_t> expected;
      for (std::uint32_t i = first; i < 200; ++i) {
        const bool divides = std::ranges::equal(monoid.exponents(members[i]), monoid.exponents(m),
                                                std::less_equal{});
        if (divides && i % 7 != 0) expected.push_back(i);
      }
      std::vector<std::uint32_t> found;
      index.collect(m, first, found);
      ASSERT_EQ(found, expected) << variables << " variables";
      hits += found.size();
    }
    EXPECT_GT(hits, 100U);
  }
}

// In 21 variables a mask has three bits for each, and one to spare.
TEST(DivisorIndex, TrustsAMaskOnlyBelowItsLastBit) {
  Monoid monoid(Order::grevlex(21));
  for (const std::size_t x : {0, 20}) {
    DivisorIndex index(monoid);
    Exponents exponents(21);
    for (; exponents[x] < 6; ++exponents[x]) index.add(monoid.intern(exponents));
    for (std::uint32_t e = 0; e < 6; ++e) {
      std::vector<std::uint32_t> found;
      index.collect(index[e], 0, found);
      EXPECT_EQ(found.size(), e + 1);
    }
  }
}

TEST(MonomialHeap, GivesUpTheGreatestFirst) {
  std::mt19937 random(4);
  Monoid monoid(Order::grevlex(30));
  const auto greater = [&](Monomial a, Monomial b) { return monoid.less(b, a); };
  std::set<Monomial, decltype(greater)> expected(greater);
  MonomialHeap heap(monoid);
  for (int step = 0; step < 2000 || !expected.empty(); ++step) {
    if (step < 2000 && (expected.empty() || random() % 5 < 3)) {
      const Monomial m = random_monomial(monoid, random, 4);
      if (expected.insert(m).second) heap.push(m);
      continue;
    }
    ASSERT_EQ(heap.top(), *expected.begin());
    ASSERT_EQ(heap.pop(), expected.extract(expected.begin()).value());
  }
  EXPECT_TRUE(heap.empty());
}

// Sums of every length draw on a stock that keeps growing, so old and new monomials are mixed.
TEST(MonomialQueue, GivesUpTheGreatestFirstWithAndWithoutRanks) {
  std::mt19937 random(5);
  Monoid monoid(Order::grevlex(30));
  const auto greater = [&](Monomial a, Monomial b) { return monoid.less(b, a); };
  std::set<Monomial, decltype(greater)> expected(greater);
  MonomialQueue queue(monoid);
  while (monoid.size() < 9000) random_monomial(monoid, random, 4);
  for (int sum = 0; sum < 150; ++sum) {
    for (int rows = 3; rows > 0 || !expected.empty(); --rows) {
      std::vector<Monomial> row;
      for (int i = 0; rows > 0 && i < 1 << sum % 11; ++i) {
        const Monomial m = random() % 50 == 0 ? random_monomial(monoid, random, 4)
                                              : static_cast<Monomial>(random() % monoid.size());
        if (expected.insert(m).second) row.push_back(m);
      }
      queue.push(row);
      ASSERT_EQ(queue.top(), *expected.begin());
      ASSERT_EQ(queue.pop(), expected.extract(expected.begin()).value());
    }
    ASSERT_TRUE(queue.empty());
  }
  // More than two words of the upper level.
  EXPECT_GT(queue.ranked(), 8192U);
}

}  // namespace
}  // namespace sigmoller
