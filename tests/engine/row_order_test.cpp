// The sequence of rows after a linear form has sorted them.
#include "sigmoller/engine/field/elimination/row_order.hpp"

#include <gtest/gtest.h>

#include <numeric>

namespace sigmoller::field {
namespace {

// The pivots are x_i - x_(i+1), so a row vanishes just when its entries add up to zero.
class RowOrderTest : public ::testing::TestWithParam<std::uint64_t> {
 protected:
  static constexpr std::uint32_t rows = 40;
  const std::vector<std::size_t> survivors_{17, 38};

  RowOrderTest() {
    matrix_.monomials.resize(rows + 2);
    matrix_.pivots.resize(rows + 2);
    for (std::uint32_t i = 0; i <= rows; ++i) {
      matrix_.pivots[i] = {&difference_, Monoid::one, {i, i + 1}};
    }
    for (std::uint32_t i = 0; i < rows; ++i) {
      const bool survives = std::ranges::count(survivors_, i) != 0;
      matrix_.rows.push_back({survives ? &sum_ : &difference_, Monoid::one, {i, i + 2}});
    }
  }

  std::vector<std::size_t> sequence(Goal goal, std::uint64_t waste) const {
    RowOrder order(matrix_, prime_, goal);
    order.note_waste(waste);
    std::vector<std::size_t> places;
    while (order.size() > 0) places.push_back(order.take());
    EXPECT_EQ(order.first(), rows);
    return places;
  }
  static std::vector<std::size_t> all() {
    std::vector<std::size_t> places(rows);
    std::iota(places.begin(), places.end(), 0);
    return places;
  }

  const Prime prime_{GetParam()};
  const Element difference_{.monomials = {}, .residues = {1, GetParam() - 1}};
  const Element sum_{.monomials = {}, .residues = {1, 1}};
  Matrix matrix_;
};

TEST_P(RowOrderTest, PutsSurvivorsFirstAndLosesNoRow) {
  std::vector<std::size_t> places = sequence({.rows = 2}, 1'000'000);
  EXPECT_EQ(std::vector(places.begin(), places.begin() + 2), survivors_);
  std::ranges::sort(places);
  EXPECT_EQ(places, all());
}

TEST_P(RowOrderTest, LeavesRowsOutOnlyForAGuide) {
  EXPECT_EQ(sequence({.is_guide = true}, 1'000'000), survivors_);
}

TEST_P(RowOrderTest, KeepsTheSequenceWhereSortingWouldNotPay) {
  EXPECT_EQ(sequence({.rows = 2}, 1), all());
  EXPECT_EQ(sequence({}, 1'000'000), all());
}

// A checkpoint goes on from there.
TEST_P(RowOrderTest, CountsNoWaitingRowAsFinished) {
  RowOrder order(matrix_, prime_, {.rows = 2});
  order.note_waste(1'000'000);
  EXPECT_EQ(order.take(), survivors_[0]);
  EXPECT_EQ(order.first(), 0U);
}

INSTANTIATE_TEST_SUITE_P(Primes, RowOrderTest, ::testing::Values(32003, 1152921504606846883));

}  // namespace
}  // namespace sigmoller::field
