// Arithmetic modulo groups of primes, against GMP.
#include <gtest/gtest.h>

#include "sigmoller/kernel/residues/remainders.hpp"

namespace sigmoller {
namespace {

void expect_image(const PrimeLanes& group, const Residues& found, const mpz_class& value) {
  const mpz_class shifted = value << 32;
  for (std::size_t i = 0; i < Lanes::count; ++i) {
    EXPECT_EQ(found.at[i], mpz_fdiv_ui(shifted.get_mpz_t(), group.primes()[i])) << value.get_str();
  }
}

TEST(PrimeLanes, AgreeWithGmpOnAnyInstructions) {
  gmp_randclass random(gmp_randinit_default);
  for (const Instructions instructions : {Instructions::portable, Instructions::best}) {
    for (const std::uint32_t above : {(1U << 27) + 1, (1U << 26) + 4097}) {
      const PrimeLanes group(above, instructions);
      for (unsigned bits = 0; bits < 1700; bits += 32) {
        const mpz_class a = bits % 3 == 0 ? mpz_class((mpz_class(1) << bits) - 1)
                                          : mpz_class(random.get_z_bits(bits));
        const mpz_class b = -random.get_z_bits(70);
        expect_image(group, group.of(a), a);
        expect_image(group, group.negate(group.of(a)), -a);
        expect_image(group, group.multiply(group.of(a), group.of(b)), a * b);
        expect_image(group, group.multiply(group.inverse(group.of(b)), group.of(b)), 1);
        const std::array<mpz_class, 3> row{b, a * b, -a * b};
        std::array<Residues, 3> image;
        group.monic_image(row, image.data());
        expect_image(group, image[0], b);
        expect_image(group, image[1], a);
        expect_image(group, image[2], -a);

        Lanes sum;
        const std::uint32_t column = 0;
        unsigned char mark = 0;
        group.add(&sum, image[1], {&column, 1}, &group.one(), &mark);
        EXPECT_EQ(mark, 1);
        EXPECT_EQ(group.read(sum, group.of(b), image[0], image[1]), a != 0);
        expect_image(group, image[0], -a);
        expect_image(group, image[1], a * b);
      }
      EXPECT_TRUE(group.of(group.primes()[5]).has_zero());
      EXPECT_FALSE(group.of(group.primes()[5]).is_zero());
      EXPECT_FALSE(group.one().has_zero());
      EXPECT_TRUE(group.inverse(Residues()).is_zero());
    }
  }
}

TEST(PrimeLanes, TakeTheLargestProductsBetweenFolds) {
  for (const Instructions instructions : {Instructions::portable, Instructions::best}) {
    const PrimeLanes group((1U << 27) + 1, instructions);
    Residues largest{group.primes()};
    for (std::uint32_t& a : largest.at) --a;
    Lanes sum;
    const std::uint32_t column = 0;
    for (std::size_t i = 1; i <= 3 * PrimeLanes::max_products; ++i) {
      group.add(&sum, largest, {&column, 1}, &largest);
      if (i % PrimeLanes::max_products != 0) continue;
      EXPECT_EQ(group.reduce(sum).at,
                group.multiply(group.multiply(largest, largest), group.of(i)).at);
      group.fold({&sum, 1});
    }
  }
}

TEST(Remainders, FindEveryIntegerBelowAQuarterOfTheModulus) {
  gmp_randclass random(gmp_randinit_default);
  std::vector<const PrimeLanes*> groups;
  std::vector<mpz_class> scratch;
  while (groups.size() < 40) {
    groups.push_back(&PrimeLanes::group(groups.size()));
    const Remainders remainders(groups);
    const mpz_class edge = remainders.modulus() / 4;
    for (const mpz_class& a : {mpz_class(0), mpz_class(-1), edge, mpz_class(-edge),
                               mpz_class(random.get_z_range(edge))}) {
      std::vector<Residues> weighted(groups.size());
      for (std::size_t g = 0; g < groups.size(); ++g) {
        weighted[g] = groups[g]->multiply(groups[g]->of(a), remainders.weight(g));
      }
      mpz_class found;
      remainders.combine(weighted, found, scratch);
      EXPECT_TRUE(found == a) << groups.size();
    }
  }
}

}  // namespace
}  // namespace sigmoller
