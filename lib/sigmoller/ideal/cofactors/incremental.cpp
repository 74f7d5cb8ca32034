// The levels of cofactors, from one run of Möller's algorithm for each generator. The cofactors of
// its reductions to zero generate (ideal below) : generator, with the ideal below.
// Compiled alone, for its inner loops.
#include <algorithm>
#include <numeric>
#include <unordered_map>
#include <unordered_set>

#include "sigmoller/engine/relations.hpp"
#include "sigmoller/ideal/cofactors/levels.hpp"
#include "sigmoller/ring/integers.hpp"

namespace sigmoller {
namespace {

using Cofactor = Sparse<Integers>;

// Unless all syzygies are wanted, a step that the basis does not need is followed only from
// cofactors up to this length.
constexpr std::size_t longest_followed = 32;

// So that each step that is zero is seen to be.
class ValuedDerivation final : public Derivation {
 public:
  bool wants_values() const override { return true; }
};

// A strong basis of a part of (ideal below) : generator. Division by a list that is no basis
// lengthens cofactors, so new members wait until a new basis is worth its cost.
class GrowingQuotient {
 public:
  GrowingQuotient(Problem below, Arithmetic<Integers>& arithmetic, const SolveOptions& options)
      : divider(arithmetic, with_modulus(below.ring, below.generators)),
        basis_(std::move(below)),
        arithmetic_(arithmetic),
        options_(options) {}

  void offer(Cofactor member) { waiting_.push_back(std::move(member)); }
  // Spends about as much on bases as has gone into all else since the last.
  void grow_if_due() {
    if (!waiting_.empty() && arithmetic_.account->total() >= due_) grow();
  }
  void take_all() {
    while (!waiting_.empty()) grow();
  }

  // With the ideal below, these generate it.
  std::vector<Polynomial> generators(const Problem& below) const {
    const Divider<Integers> by_below(arithmetic_, with_modulus(below.ring, below.generators));
    std::vector<Polynomial> elements = basis_.generators;
    std::erase_if(elements, [&](const Polynomial& g) {
      return by_below.divide(arithmetic_.sparse(g)).is_zero();
    });
    return elements.size() < added_.size() ? elements : added_;
  }

  Divider<Integers> divider;

 private:
  // The least few are taken, as most of the others then follow.
  void grow() {
    const std::uint64_t start = arithmetic_.account->total();
    const Monoid& monoid = arithmetic_.monoid;
    std::ranges::stable_sort(waiting_, {}, [&](const Cofactor& h) {
      return std::pair(monoid.degree(h.leading_monomial()), h.size());
    });
    const std::size_t count = std::min(waiting_.size(), 4 + added_.size() / 4);
    for (const Cofactor& h : std::span(waiting_).first(count)) {
      basis_.generators.push_back(added_.emplace_back(arithmetic_.to_public(h)));
    }
    basis_.generators = arithmetic_.account->solve(basis_, options_).basis;
    divider = {arithmetic_, with_modulus(basis_.ring, basis_.generators)};
    for (Cofactor& h : waiting_) h = divider.divide(h);
    std::erase_if(waiting_, [](const Cofactor& h) { return h.is_zero(); });
    due_ = 2 * arithmetic_.account->total() - start;
  }

  Problem basis_;
  Arithmetic<Integers>& arithmetic_;
  const SolveOptions& options_;
  std::vector<Polynomial> added_;
  std::vector<Cofactor> waiting_;
  std::uint64_t due_ = 0;
};

class IncrementalCofactors final : public Levels<Integers> {
 public:
  IncrementalCofactors(const Problem& problem, const SolveOptions& options,
                       const std::shared_ptr<WorkAccount>& account)
      : Levels({}, problem, account),
        options_(options),
        wants_all_(options.all_syzygies),
        below_{problem.ring, {}} {
    options_.algorithm = Algorithm::moller;
    options_.all_syzygies = false;
    options_.leading_generators = 0;
    // The shortest first, which keeps the earlier bases small.
    std::vector<std::size_t> sequence(problem.generators.size());
    std::iota(sequence.begin(), sequence.end(), 0);
    std::ranges::stable_sort(sequence, {}, [&](std::size_t i) {
      return std::pair(i >= options.leading_generators, problem.generators[i].terms.size());
    });
    for (const std::size_t i : sequence) {
      if (!problem.generators[i].is_zero()) take_up(i, problem.generators[i]);
    }
    set_whole_basis(with_modulus(below_.ring, below_.generators));
  }

 private:
  using Cofactors = std::unordered_map<StepId, Cofactor>;

  void take_up(std::size_t index, const Polynomial& generator) {
    Problem stage = below_;
    stage.generators.push_back(generator);
    ValuedDerivation derivation;
    SolveOptions recorded = options_;
    recorded.proof = &derivation;
    std::vector<Polynomial> basis = arithmetic_.account->solve(stage, recorded).basis;

    GrowingQuotient quotient(below_, arithmetic_, options_);
    Cofactors cofactors = trace(derivation, quotient);
    if (wants_all_) quotient.take_all();
    add_level({{index, quotient.generators(below_), true},
               arithmetic_.sparse(generator),
               std::move(quotient.divider)},
              derivation.basis().values, [&](std::size_t k) -> const Cofactor& {
                return cofactors[derivation.basis().steps[k]];
              });
    below_.generators = std::move(basis);
  }

  // Those of the last input.
  Cofactors trace(const Derivation& derivation, GrowingQuotient& quotient) {
    std::unordered_set<StepId> needed, passed_over;
    const auto any = [](const Step&) { return true; };
    for (const auto* entry : derivation.ancestors(derivation.basis().steps, any)) {
      needed.insert(entry->step.id);
    }
    Cofactors cofactors;
    cofactors[static_cast<StepId>(derivation.problem().generators.size())].append(Monoid::one, 1);
    const auto is_dear = [&](const Summand& summand) {
      const auto part = cofactors.find(summand.step);
      return part == cofactors.end() ? passed_over.contains(summand.step)
                                     : part->second.size() > longest_followed;
    };
    for (const Derivation::Entry& entry : derivation.entries()) {
      const Step& step = entry.step;
      if (!wants_all_ && !needed.contains(step.id) && std::ranges::any_of(step.summands, is_dear)) {
        passed_over.insert(step.id);
        continue;
      }
      const Monoid& source = *derivation.pass(entry).monoid;
      for (const auto& [coefficient, m, used] : step.summands) {
        const auto part = cofactors.find(used);
        if (part == cofactors.end()) continue;
        arithmetic_.add(coefficient.as<Integer>(), arithmetic_.monoid.intern(source.exponents(m)),
                        part->second);
      }
      Cofactor cofactor = quotient.divider.divide_sum();
      if (!cofactor.is_zero() && step.value.empty()) {
        quotient.offer(std::move(cofactor));
      } else if (!cofactor.is_zero()) {
        cofactors.emplace(step.id, std::move(cofactor));
      }
      quotient.grow_if_due();
    }
    return cofactors;
  }

  SolveOptions options_;
  const bool wants_all_;
  Problem below_;  // with its basis for generators
};

}  // namespace

std::unique_ptr<StagedCofactors> build_incremental_cofactors(
    const Problem& problem, const SolveOptions& options,
    const std::shared_ptr<WorkAccount>& account) {
  return std::make_unique<IncrementalCofactors>(problem, options, account);
}

}  // namespace sigmoller
