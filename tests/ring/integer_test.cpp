// Integer against NTL::ZZ, on the values where its representation changes.
#include "sigmoller/ring/integer.hpp"

#include <gtest/gtest.h>

#include <sstream>
#include <vector>

#include "sigmoller/base/error.hpp"
#include "sigmoller/ring/gmp.hpp"

namespace sigmoller {
namespace {

std::vector<NTL::ZZ> edge_values() {
  std::vector<NTL::ZZ> values;
  for (const long bits : {0, 31, 32, 61, 62, 63, 64, 124, 127, 128, 300}) {
    for (const long offset : {-1, 0, 1}) {
      values.push_back(NTL::power2_ZZ(bits) + offset);
      values.push_back(-values.back());
    }
  }
  return values;
}

void expect_value(const Integer& actual, const NTL::ZZ& expected) {
  EXPECT_TRUE(NTL::compare(actual.to_zz(), expected) == 0) << actual.to_string();
  EXPECT_EQ(actual.is_small(), NTL::NumBits(expected) <= 62) << actual.to_string();
}

TEST(Integer, ArithmeticAndComparison) {
  const std::vector<NTL::ZZ> values = edge_values();
  for (const NTL::ZZ& x : values) {
    for (const NTL::ZZ& y : values) {
      const Integer a(x);
      const Integer b(y);
      expect_value(a + b, x + y);
      expect_value(a - b, x - y);
      expect_value(a * b, x * y);
      EXPECT_EQ(a == b, NTL::compare(x, y) == 0);
      EXPECT_EQ(a < b, NTL::compare(x, y) < 0);
    }
  }
}

TEST(Integer, Conversions) {
  for (const NTL::ZZ& x : edge_values()) {
    std::ostringstream text;
    text << x;
    const Integer a(x);
    EXPECT_EQ(a.to_string(), text.str());
    EXPECT_EQ(a.sign(), NTL::sign(x));
    EXPECT_EQ(static_cast<long>(a.bit_length()), NTL::NumBits(x));
    expect_value(Integer::parse(text.str()), x);
    expect_value(from_mpz(to_mpz(a)), x);
  }
  expect_value(INT64_MIN, -NTL::power2_ZZ(63));
  expect_value(Integer::from_wide(-(Wide{1} << 126)), -NTL::power2_ZZ(126));
  expect_value(Integer::parse("-0000000000000000000000000007"), NTL::ZZ(-7));
  expect_value(Integer::parse("0000000000000000000000000000"), NTL::ZZ(0));
}

TEST(Integer, CopiesAreIndependent) {
  const NTL::ZZ big = NTL::power2_ZZ(200);
  Integer a(big);
  Integer b = a;
  a = 5;
  expect_value(b, big);
  a = std::move(b);
  b = a;
  expect_value(a + b, big * 2);
}

TEST(Integer, ParseRefusesJunk) {
  for (const char* text : {"", "-", "+1", "1 ", "12a", "--1", "0x10", "1.0"}) {
    EXPECT_THROW(Integer::parse(text), InputError) << text;
  }
}

}  // namespace
}  // namespace sigmoller
