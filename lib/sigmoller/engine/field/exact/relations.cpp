// Compiled alone, for its inner loops.
#include "sigmoller/engine/field/exact/relations.hpp"

#include <algorithm>
#include <numeric>
#include <optional>

#include "sigmoller/engine/field/costs.hpp"
#include "sigmoller/engine/field/exact/lane_system.hpp"
#include "sigmoller/kernel/residues/remainders.hpp"
#include "sigmoller/ring/gmp.hpp"
#include "sigmoller/ring/lcm.hpp"

namespace sigmoller::field {
namespace {

using Vectors = std::vector<FractionVector>;
using Numbers = std::vector<mpz_class>;

// One target's coefficients, known modulo more and more groups of primes.
class Unknowns {
 public:
  void add(std::vector<Residues> values) { values_.push_back(std::move(values)); }

  // Numerators, and then their common denominator, that agree with the values. They are a guess.
  std::optional<Numbers> as_fractions(const Remainders& remainders, std::uint64_t& work) {
    constexpr std::size_t margin = 24;
    const std::size_t bits = bits_of(remainders.modulus());
    const std::size_t count = values_[0].size();
    Numbers numerators(count);
    mpz_class common = 1;
    std::vector<Residues> weights(remainders.size());
    for (std::size_t g = 0; g < weights.size(); ++g) weights[g] = remainders.weight(g);
    std::vector<Residues> weighted(weights.size());
    Numbers scratch;
    for (std::size_t done = 0; done < count; ++done) {
      const std::size_t i = (hardest_ + done) % count;
      if (std::ranges::all_of(values_, [&](const auto& v) { return v[i].is_zero(); })) continue;
      for (std::size_t g = 0; g < weights.size(); ++g) {
        weighted[g] = remainders.group(g).multiply(values_[g][i], weights[g]);
      }
      mpz_class a;
      remainders.combine(weighted, a, scratch);
      work += Remainders::cost(remainders.size());
      if (bits_of(a) + 2 * margin >= bits) {
        work += cost::long_gcd(bits / 64);
        const mpz_class more = split_fraction(a, remainders.modulus(), (bits - margin) / 2);
        if (more == 0) {
          hardest_ = i;
          return std::nullopt;
        }
        for (mpz_class& other : numerators) other *= more;
        common *= more;
        for (std::size_t g = 0; g < weights.size(); ++g) {
          weights[g] = remainders.group(g).multiply(weights[g], remainders.group(g).of(more));
        }
      }
      numerators[i] = std::move(a);
    }
    numerators.push_back(common);
    return numerators;
  }

 private:
  // Leaves in `a` the numerator of a fraction with parts of so many bits, and returns its
  // denominator, or zero if there is none.
  static mpz_class split_fraction(mpz_class& a, const mpz_class& modulus, std::size_t bits) {
    if (a < 0) a += modulus;
    const NTL::ZZ bound = NTL::power2_ZZ(static_cast<long>(bits));
    NTL::ZZ numerator;
    NTL::ZZ denominator;
    if (NTL::ReconstructRational(numerator, denominator, from_mpz(a).to_zz(),
                                 from_mpz(modulus).to_zz(), bound, bound) == 0) {
      return 0;
    }
    a = to_mpz(Integer(numerator));
    return to_mpz(Integer(denominator));
  }

  std::vector<std::vector<Residues>> values_;  // by group
  std::size_t hardest_ = 0;                    // where the last try failed
};

// The relation holds modulo the modulus. If its integer form is too small to wrap round, that is
// the proof, and otherwise it is multiplied out.
bool is_relation(const Vectors& basis, const FractionVector& target, const Numbers& c,
                 const mpz_class& basis_denominator, const mpz_class& modulus,
                 std::uint64_t& work) {
  const mpz_class common = lcm(basis_denominator, target.denominator);
  const auto vector = [&](std::size_t i) -> const FractionVector& {
    return i < basis.size() ? basis[i] : target;
  };
  std::size_t size = 0;
  for (std::size_t i = 0; i < c.size(); ++i) {
    const std::size_t factor = bits_of(c[i]) + bits_of(common) + 1 - bits_of(vector(i).denominator);
    for (const mpz_class& a : vector(i).numerators) size = std::max(size, factor + bits_of(a));
    work += 4 * vector(i).places.size();
  }
  if (size + bits_of(c.size()) < bits_of(modulus)) return true;
  Numbers sums(basis.size());
  for (std::size_t i = 0; i < c.size(); ++i) {
    if (c[i] == 0) continue;
    const FractionVector& v = vector(i);
    const mpz_class factor = common / v.denominator * c[i];
    for (std::size_t k = 0; k < v.places.size(); ++k) {
      mpz_addmul(sums[v.places[k]].get_mpz_t(), factor.get_mpz_t(), v.numerators[k].get_mpz_t());
      work += cost::long_product(bits_of(factor) / 64, bits_of(v.numerators[k]) / 64);
    }
  }
  return std::ranges::all_of(sums, [](const mpz_class& sum) { return sum == 0; });
}

void put_solution(Journal& journal, std::size_t group, const LaneSystem::Solution& solution) {
  Encoder& out = journal.begin_outcome(group);
  out.number(solution.coefficients.size());
  for (const std::vector<Residues>& relation : solution.coefficients) {
    for (const Residues& c : relation) {
      for (const std::uint32_t residue : c.at) out.number(residue);
    }
  }
  journal.end_record();
}

LaneSystem::Solution get_solution(Journal& journal, std::size_t group, std::size_t targets,
                                  std::size_t dimension) {
  Decoder& in = journal.replay(group);
  LaneSystem::Solution solution{{in.count(), std::vector<Residues>(dimension)}};
  if (!solution.coefficients.empty() && solution.coefficients.size() != targets) {
    throw_foreign_journal();
  }
  for (std::vector<Residues>& relation : solution.coefficients) {
    for (Residues& c : relation) {
      for (std::uint32_t& residue : c.at) residue = static_cast<std::uint32_t>(in.number());
    }
  }
  return solution;
}

}  // namespace

Task solve_relations(Space& space, const Vectors& basis, const Vectors& targets,
                     std::vector<Numbers>& relations) {
  mpz_class basis_denominator = 1;
  for (const FractionVector& v : basis) make_multiple(basis_denominator, v.denominator);
  const LaneSystem system(basis, targets);
  Journal* journal = space.journal.get();
  relations.assign(targets.size(), {});
  std::vector<Unknowns> unknowns(targets.size());
  std::vector<std::size_t> open(targets.size());
  std::iota(open.begin(), open.end(), 0);
  std::vector<const PrimeLanes*> groups;
  for (std::size_t tried = 0, goal = 1; !open.empty();) {
    const bool is_recorded = journal != nullptr && journal->has_record();
    // How many groups are solved at once does not depend on the threads.
    std::vector<LaneSystem::Solution> solutions(
        std::min<std::size_t>(goal - groups.size(), is_recorded ? 1 : 4));
    if (is_recorded) {
      co_yield journal->work_ahead();
      solutions[0] = get_solution(*journal, tried, open.size(), basis.size());
    } else {
      space.pool.for_each(solutions.size(), system.is_large(), [&](std::size_t i) {
        solutions[i] = system.solve(PrimeLanes::group(tried + i), open);
      });
    }
    for (LaneSystem::Solution& solution : solutions) {
      co_yield solution.work;
      if (journal != nullptr && !is_recorded) put_solution(*journal, tried, solution);
      const PrimeLanes& group = PrimeLanes::group(tried++);
      if (solution.coefficients.empty()) continue;
      groups.push_back(&group);
      for (std::size_t k = 0; k < open.size(); ++k) {
        unknowns[open[k]].add(std::move(solution.coefficients[k]));
      }
    }
    if (groups.size() < goal) continue;
    goal += 1 + goal / 6;
    const Remainders remainders(groups);
    const auto attempt = [&](std::size_t k, std::uint64_t& work) {
      std::optional<Numbers> c = unknowns[k].as_fractions(remainders, work);
      if (c && is_relation(basis, targets[k], *c, basis_denominator, remainders.modulus(), work)) {
        relations[k] = std::move(*c);
        unknowns[k] = {};
      }
    };
    // The others tend to need as many primes as one that fails.
    for (std::size_t next = 0; next < open.size();) {
      std::vector<std::uint64_t> work(std::min<std::size_t>(next == 0 ? 1 : 2, open.size() - next));
      space.pool.for_each(work.size(), system.is_large(),
                          [&](std::size_t i) { attempt(open[next + i], work[i]); });
      next += work.size();
      co_yield std::accumulate(work.begin(), work.end(), std::uint64_t{0});
      if (relations[open[next - 1]].empty()) break;
    }
    std::erase_if(open, [&](std::size_t k) { return !relations[k].empty(); });
  }
}

}  // namespace sigmoller::field
