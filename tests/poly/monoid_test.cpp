// The table of monomials against plain exponent vectors.
#include "sigmoller/poly/monoid.hpp"

#include <gtest/gtest.h>

#include <algorithm>

#include "poly/sample_orders.hpp"
#include "sigmoller/base/error.hpp"

namespace sigmoller::testing {
namespace {

void expect_pair_agrees(Monoid& monoid, const Exponents& x, const Exponents& y) {
  const Monomial a = monoid.intern(x);
  const Monomial b = monoid.intern(y);
  Exponents lcm = x;
  for (std::size_t i = 0; i < x.size(); ++i) lcm[i] = std::max(x[i], y[i]);
  const Monomial product = monoid.multiply(a, b);
  ASSERT_EQ(a == b, x == y);
  ASSERT_EQ(product, monoid.intern(sum(x, y)));
  ASSERT_EQ(monoid.quotient(product, b), a);
  ASSERT_EQ(monoid.lcm(a, b), monoid.intern(lcm));
  ASSERT_EQ(monoid.multiply(monoid.colon(a, b), b), monoid.lcm(a, b));
  ASSERT_EQ(monoid.divides(a, b), lcm == y);
  ASSERT_TRUE(monoid.divides(a, product));
  ASSERT_EQ(monoid.coprime(a, b), lcm == sum(x, y));
  ASSERT_EQ(monoid.degree(product), monoid.degree(a) + monoid.degree(b));
  ASSERT_EQ(monoid.less(a, b), monoid.order().compare(x, y) < 0) << monoid.order().to_string();
  ASSERT_EQ(monoid.compare_products(a, a, a, b), monoid.order().compare(x, y));
}

TEST(Monoid, AgreesWithExponentVectors) {
  std::vector<Order> orders = sample_orders();
  for (const std::size_t variables : {0, 1, 2, 9, 70}) {
    orders.insert(orders.end(), {Order::lex(variables), Order::grevlex(variables)});
  }
  for (const Order& order : orders) {
    Monoid monoid(order);
    const auto samples = sample_exponents(order.variables(), 70);
    for (const Exponents& x : samples) {
      for (const Exponents& y : samples) ASSERT_NO_FATAL_FAILURE(expect_pair_agrees(monoid, x, y));
    }
  }
}

TEST(Monoid, VariablesThatShareAMaskBitStayApart) {
  Monoid monoid(Order::grevlex(130));
  EXPECT_TRUE(monoid.coprime(monoid.variable(1), monoid.variable(65)));
  EXPECT_FALSE(monoid.divides(monoid.variable(1), monoid.variable(129)));
}

TEST(Monoid, OverflowIsALimitAndLosesNothing) {
  Monoid monoid(Order::lex(2));
  const Monomial high = monoid.intern(Exponents{max_exponent, 0});
  EXPECT_THROW(monoid.multiply(high, monoid.variable(0)), LimitError);
  EXPECT_EQ(monoid.degree(monoid.multiply(high, monoid.variable(1))), max_exponent + 1);
  EXPECT_EQ(monoid.intern(Exponents{0, 0}), Monoid::one);
}

}  // namespace
}  // namespace sigmoller::testing
