// The packed arithmetic and the lookups of the fast method.
#include <gtest/gtest.h>

#include <random>

#include "certify/fast/divisor_index.hpp"
#include "certify/fast/order_key.hpp"
#include "certify/fast/sums/accumulator.hpp"
#include "certify/fast/sums/dense.hpp"
#include "harness.hpp"

namespace certify::test {
namespace {

TEST(Orders, KeysNeverContradictTheOrder) {
  const Order order = order_of("matrix([1, 2], [1, -3])", 2);
  std::vector<Exponents> all;
  for (const int a : {0, 1, 41, 43, 125, 126, 127, 128, 300}) {
    for (const int b : {0, 1, 42, 43, 63, 64, 300}) all.push_back({a, b});
  }
  for (const Exponents& a : all) {
    for (const Exponents& b : all) {
      const int sign = order.sign([&](std::size_t v) { return a[v] - b[v]; });
      EXPECT_TRUE(order_key(order, a) >= order_key(order, b) || sign < 0);
    }
  }
}

// Sizes on both sides of each boundary: a digit, a word, and the longest number that is cut up.
TEST(Accumulator, AgreesWithGmp) {
  const Space space = space_of("ZZ[x]", fast_method(1));
  std::vector<mpz_class> values;
  for (const int bits : {0, 55, 56, 62, 63, 64, 112, 128, 384, 448, 2624, 2688, 2689}) {
    const mpz_class power = mpz_class(1) << bits;
    values.insert(values.end(), {power, -power, power - 1, 1 - power});
  }
  Polynomial f;
  for (const mpz_class& a : values)
    f.push_back({space.monomials->power(0, std::ssize(f)), Scalar(a)});
  const Packed packed(space.ring, f);
  Accumulator sum;
  for (const mpz_class& c : values) {
    sum.start(space);
    sum.add(-1, packed);
    sum.add(Scalar(c), packed);
    for (std::size_t i = 0; i < values.size(); ++i) {
      ASSERT_TRUE(sum.take(sum.slot(f[i].monomial->id)).integer() == (c - 1) * values[i])
          << c.get_str() << ", " << i;
    }
  }
}

TEST(Accumulator, CarriesBeforeACellOverflows) {
  const Space space = space_of("ZZ[x]", fast_method(1));
  const mpz_class large = (mpz_class(1) << 224) - 1;
  const Packed packed(space.ring, {{space.monomials->one(), Scalar(large)}});
  Accumulator sum;
  sum.start(space);
  for (int i = 0; i < 40000; ++i) sum.add(Scalar(large), packed);
  EXPECT_TRUE(sum.take(0).integer() == 40000 * large * large);
}

// The products fit words, and their sum soon does not.
TEST(Accumulator, LeavesWordsBeforeTheyOverflow) {
  const Space space = space_of("ZZ[x]", fast_method(1));
  for (const long c : {(1L << 30) - 1, -(1L << 30), 1L << 31, 1L << 32}) {
    const Packed f(space.ring, {{space.monomials->one(), -(1L << 30)}});
    Accumulator sum;
    sum.start(space);
    for (int i = 0; i < 20; ++i) sum.add(c, f);
    EXPECT_TRUE(sum.take(0).integer() == mpz_class(c) * -(1L << 30) * 20) << c;
    EXPECT_TRUE(sum.take(0).is(0));
  }
}

TEST(DenseSum, AgreesWithGmp) {
  constexpr std::int32_t most = std::numeric_limits<std::int32_t>::max();
  const DenseRow row{{most, -most, 0, 1, -7, most, most, most, -most}, most};
  DenseSum sum;
  mpz_class total;
  for (const int bits : {1, 27, 28, 29, 56, 57, 84, 85, 2688, 3}) {
    const mpz_class c = ((mpz_class(1) << bits) - 1) * (bits % 3 == 0 ? -1 : 1);
    for (int i = 0; i < 100; ++i) sum.add(Digits({}, Scalar(c)), row);
    total += 100 * c;
    for (std::size_t i = 0; i < row.entries.size(); ++i) {
      ASSERT_TRUE(sum.at({}, i).integer() == total * row.entries[i]) << bits << ", " << i;
    }
  }
}

TEST(Accumulator, MultipliesPolynomialsInTheParameter) {
  for (const std::string p : {"2", "32003", "2^55 - 55", "2^61 - 1"}) {
    const Space space = space_of("GF(" + p + ")[t][x]", fast_method(1));
    const std::array<const char*, 6> texts{"-1",          "t",       "(3*t - 7)^255",
                                           "(t + 5)^256", "t^9 + 1", "12"};
    for (const char* a : texts) {
      for (const char* b : texts) {
        const Polynomial f = plain_method()->multiply(space, read(space, a), read(space, b));
        EXPECT_EQ(space.text(space.multiply(read(space, a), read(space, b))), space.text(f));
      }
    }
  }
}

// The steps of the division need all, part and none of the leading coefficient, of either sign.
TEST(Ring, DividesPolynomialsOverTheRationals) {
  const Space space = space_of("QQ[t][x]", plain_method());
  const auto scalar = [&](const std::string& text) { return read(space, text).at(0).coefficient; };
  const Ring& ring = space.ring;
  const Scalar rest = scalar("t/11 - 4");
  for (const std::string d : {"12*t^2 - 5*t + 1", "-18*t^3/7 + 4*t", "t^2 + 10^30"}) {
    for (const std::string q : {"t^5/6 - t^4/9 + 3", "7*t^3 - 2", "-1/35"}) {
      const Scalar a = ring.add(ring.multiply(scalar(q), scalar(d)), rest);
      const auto [quotient, residue] = ring.divide(a, scalar(d));
      EXPECT_TRUE(ring.equal(quotient, scalar(q))) << q << " by " << d;
      EXPECT_TRUE(ring.equal(residue, rest));
    }
  }
}

// Enough of the largest products to overflow a word, unless the sums are reduced on the way.
TEST(ResidueSum, AgreesWithGmp) {
  for (const long p : {3L, 32003L, 4194301L, 4194319L, 2147483647L}) {
    const long most = p / 2, rounds = 300'000;
    const DenseRow row{{static_cast<std::int32_t>(most), 0}};
    const std::array<std::uint32_t, 1> place{5}, far{1000};
    ResidueSum sum(p);
    for (long i = 0; i < rounds; ++i) {
      sum.add(most, row);
      sum.add(-most, place, std::array{most}, 6);
      sum.add(most, far, std::array{most}, 1001);
    }
    sum.add(0, 1);
    sum.add(5, -1);
    sum.add(1000, 1);
    std::vector<std::uint32_t> columns;
    std::vector<long> entries;
    sum.take(columns, entries);
    mpz_class expected = (mpz_class(most) * most * rounds + 1) % p;
    if (expected > most) expected -= p;
    EXPECT_EQ(columns, (std::vector<std::uint32_t>{1000, 0, 5}));
    EXPECT_EQ(entries, (std::vector{expected.get_si(), expected.get_si(), -expected.get_si()}));
  }
}

TEST(SharedMonomials, ProductsAreExactAtTheEdgeOfAKey) {
  for (const std::size_t variables : {12, 31, 63, 64, 130}) {
    SharedMonomials table(variables);
    const auto make = [&](int first, int last) {
      Exponents exponents(variables);
      exponents[variables - 2] = first;
      exponents.back() = last;
      return table.make(exponents);
    };
    make(1, 0);
    for (const int a : {0, 1, 2, 7, 8, 511, 512, 1023}) {
      for (const int b : {0, 1, 2, 7, 8, 511, 512, 1023}) {
        EXPECT_EQ(table.product(make(0, a), make(0, b)), make(0, a + b));
      }
    }
  }
}

TEST(DivisorIndex, FindsWhatAScanFinds) {
  SharedMonomials table(4);
  std::mt19937 random(1);
  const auto draw = [&](unsigned most) {
    const auto exponent = [&] { return static_cast<int>(random() % most); };
    return table.make({exponent(), exponent(), 0, exponent()});
  };
  for (const unsigned most : {5, 200}) {
    for (const std::size_t size : {0, 1, 63, 64, 65, 300}) {
      std::vector<Monomial> list(size);
      std::ranges::generate(list, [&] { return draw(most); });
      const DivisorIndex index(list);
      for (int i = 0; i < 200; ++i) {
        const Monomial u = draw(most);
        const auto first = std::ranges::find_if(list, [&](Monomial m) { return divides(m, u); });
        ASSERT_EQ(index.first_divisor(u).value_or(size), first - list.begin());
      }
    }
  }
}

// In the next two, the first input has a long quotient, so that the reducer keeps rows.
TEST(Reducer, LeapsToHighPowers) {
  const std::string inputs = "1 input 0x" + std::string(199, 'f') +
                             "*y\n2 input y\n3 input x^5592405-1\n4 input x^16777215-1\n";
  EXPECT_EQ(run(header("ZZ[x, y]") + inputs + "basis 2 = y\nbasis 3 = x^5592405-1\nend\n").status,
            0);
}

TEST(Reducer, TakesLongChainsWithoutRecursion) {
  const std::string inputs =
      "1 input 0x" + std::string(199, 'f') + "*y\n2 input y\n3 input x-1\n4 input x^100000-1\n";
  EXPECT_EQ(run(header("ZZ[x, y]") + inputs + "basis 2 = y\nbasis 3 = x-1\nend\n").status, 0);
}

}  // namespace
}  // namespace certify::test
