// The Chinese remainder theorem: an integer from its residues modulo groups of primes.
#pragma once

#include <vector>

#include "sigmoller/kernel/residues/prime_lanes.hpp"

namespace sigmoller {

class Remainders {
 public:
  explicit Remainders(std::vector<const PrimeLanes*> groups);

  std::size_t size() const { return groups_.size(); }
  const PrimeLanes& group(std::size_t i) const { return *groups_[i]; }
  const mpz_class& modulus() const { return nodes_.front().product; }

  // What the residues of group i are multiplied by for `combine`.
  const Residues& weight(std::size_t i) const { return weights_[i]; }
  // The least integer with these residues, if that is below a quarter of the modulus, and else one
  // below the modulus. `scratch` only spares allocations.
  void combine(std::span<const Residues> weighted, mpz_class& result,
               std::vector<mpz_class>& scratch) const;
  // The time for that, in products of two words.
  static std::uint64_t cost(std::size_t groups) { return 20 + 15 * groups + 5 * groups * groups; }

 private:
  // A range of groups. Its first half is the next node, unless it is a leaf.
  struct Node {
    std::size_t first, count, second_half = 0;
    mpz_class product = 1;
    // In a leaf, limb by limb: the product divided by each two primes, and the negated product.
    std::vector<mp_limb_t> cofactors{};
  };

  void add_node(std::size_t first, std::size_t count);
  void sum(std::size_t index, const Residues* weighted, mpz_class& result, mpz_class* scratch,
           double& turns) const;
  template <std::size_t Count>
  void leaf_sum(const Node& leaf, const Residues* weighted, mpz_class& result, double& turns) const;

  std::vector<const PrimeLanes*> groups_;
  std::vector<Node> nodes_;
  std::vector<Residues> weights_;
  std::vector<double> reciprocals_;  // of the product of each two primes
};

}  // namespace sigmoller
