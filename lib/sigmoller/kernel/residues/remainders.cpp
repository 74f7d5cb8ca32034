// Compiled alone, for its inner loops.
#include "sigmoller/kernel/residues/remainders.hpp"

#include <algorithm>
#include <bit>

namespace sigmoller {
namespace {

constexpr std::size_t groups_in_leaf = 4, pairs = Lanes::count / 2;

// The limbs that hold the product of so many groups, with room for a sum and its sign.
constexpr std::size_t leaf_length(std::size_t groups) { return (216 * groups + 7) / 64 + 1; }

mp_limb_t pair_product(const PrimeLanes& group, std::size_t i) {
  return mp_limb_t{group.primes()[i]} * group.primes()[i + 1];
}

}  // namespace

Remainders::Remainders(std::vector<const PrimeLanes*> groups) : groups_(std::move(groups)) {
  add_node(0, size());
  mpz_class own;
  mpz_class others;
  for (const PrimeLanes* group : groups_) {
    // The sum of own / p is own / p modulo each prime p.
    own = 1;
    others = 0;
    for (const std::uint32_t p : group->primes()) {
      others = others * p + own;
      own *= p;
    }
    const Residues within = group->of(others);
    mpz_divexact(others.get_mpz_t(), modulus().get_mpz_t(), own.get_mpz_t());
    Residues plain_one;
    plain_one.at.fill(1);
    weights_.push_back(
        group->multiply(group->inverse(group->multiply(within, group->of(others))), plain_one));
    for (std::size_t i = 0; i < Lanes::count; i += 2) {
      reciprocals_.push_back(1 / static_cast<double>(pair_product(*group, i)));
    }
  }
}

void Remainders::add_node(std::size_t first, std::size_t count) {
  const std::size_t index = nodes_.size();
  nodes_.push_back({first, count});
  if (count > groups_in_leaf) {
    add_node(first, count / 2);
    nodes_[index].second_half = nodes_.size();
    add_node(first + count / 2, count - count / 2);
    nodes_[index].product = nodes_[index + 1].product * nodes_[nodes_[index].second_half].product;
    return;
  }
  Node& leaf = nodes_[index];
  const auto own = std::span(groups_).subspan(first, count);
  for (const PrimeLanes* group : own) {
    for (std::size_t i = 0; i < Lanes::count; i += 2) leaf.product *= pair_product(*group, i);
  }
  const std::size_t length = leaf_length(count), width = count * pairs + 1;
  leaf.cofactors.resize(length * width);
  mpz_class cofactor;
  for (std::size_t i = 0; i < width; ++i) {
    if (i + 1 < width) {
      mpz_divexact_ui(cofactor.get_mpz_t(), leaf.product.get_mpz_t(),
                      pair_product(*own[i / pairs], 2 * (i % pairs)));
    } else {
      cofactor = (mpz_class(1) << 64 * length) - leaf.product;
    }
    for (std::size_t k = 0; k < length; ++k) {
      leaf.cofactors[k * width + i] = mpz_getlimbn(cofactor.get_mpz_t(), static_cast<mp_size_t>(k));
    }
  }
}

// Each factor is below 2^55, so a column of seventeen products fits two words. A leaf that is the
// whole tree takes the modulus off in the same pass, in two's complement.
template <std::size_t Count>
void Remainders::leaf_sum(const Node& leaf, const Residues* weighted, mpz_class& result,
                          double& turns) const {
  constexpr std::size_t length = leaf_length(Count), width = Count * pairs + 1;
  std::array<mp_limb_t, width> factors;
  for (std::size_t g = 0; g < Count; ++g) {
    const auto& p = groups_[leaf.first + g]->primes();
    const auto& y = weighted[leaf.first + g].at;
    std::array<double, pairs> parts;
    for (std::size_t i = 0; i < pairs; ++i) {
      const mp_limb_t factor =
          mp_limb_t{y[2 * i]} * p[2 * i + 1] + mp_limb_t{y[2 * i + 1]} * p[2 * i];
      factors[g * pairs + i] = factor;
      parts[i] = static_cast<double>(static_cast<std::int64_t>(factor)) *
                 reciprocals_[(leaf.first + g) * pairs + i];
    }
    turns += (parts[0] + parts[1]) + (parts[2] + parts[3]);
  }
  factors.back() = nodes_.size() == 1 ? static_cast<std::int64_t>(turns) : 0;
  std::array<mp_limb_t, length> sum;
  __uint128_t carry = 0;
  const mp_limb_t* cofactor = leaf.cofactors.data();
  for (mp_limb_t& limb : sum) {
    __uint128_t column = 0;
#pragma GCC unroll 17
    for (const mp_limb_t factor : factors) column += __uint128_t{factor} * *cofactor++;
    carry += column;
    limb = static_cast<mp_limb_t>(carry);
    carry >>= 64;
  }
  const mp_limb_t is_negative = sum.back() >> 63;
  mp_limb_t* limbs = mpz_limbs_write(result.get_mpz_t(), length);
  mp_size_t size = 0;
  carry = is_negative;
  for (std::size_t k = 0; k < length; ++k) {
    carry += sum[k] ^ -is_negative;
    limbs[k] = static_cast<mp_limb_t>(carry);
    carry >>= 64;
    size = limbs[k] != 0 ? static_cast<mp_size_t>(k) + 1 : size;
  }
  mpz_limbs_finish(result.get_mpz_t(), size * (1 - 2 * static_cast<mp_size_t>(is_negative)));
}

// The sum of y * product / p over the node's primes p and their weighted residues y. The sum of
// y / p is added to `turns`.
void Remainders::sum(std::size_t index, const Residues* weighted, mpz_class& result,
                     mpz_class* scratch, double& turns) const {
  const Node& node = nodes_[index];
  static_assert(groups_in_leaf == 4);
  if (node.count == 1) return leaf_sum<1>(node, weighted, result, turns);
  if (node.count == 2) return leaf_sum<2>(node, weighted, result, turns);
  if (node.count == 3) return leaf_sum<3>(node, weighted, result, turns);
  if (node.count == 4) return leaf_sum<4>(node, weighted, result, turns);
  sum(index + 1, weighted, *scratch, scratch + 1, turns);
  mpz_mul(result.get_mpz_t(), scratch->get_mpz_t(), nodes_[node.second_half].product.get_mpz_t());
  sum(node.second_half, weighted, *scratch, scratch + 1, turns);
  mpz_addmul(result.get_mpz_t(), scratch->get_mpz_t(), nodes_[index + 1].product.get_mpz_t());
}

// The sum over the modulus is the sum of y / p. For a small integer it is less than a quarter away
// from an integer, which is far more than the error of rounding.
void Remainders::combine(std::span<const Residues> weighted, mpz_class& result,
                         std::vector<mpz_class>& scratch) const {
  if (scratch.size() < std::bit_width(size())) scratch.resize(std::bit_width(size()));
  double turns = 0.5;
  sum(0, weighted.data(), result, scratch.data(), turns);
  if (nodes_.size() == 1) return;
  mpz_submul_ui(result.get_mpz_t(), modulus().get_mpz_t(), static_cast<unsigned long>(turns));
}

}  // namespace sigmoller
