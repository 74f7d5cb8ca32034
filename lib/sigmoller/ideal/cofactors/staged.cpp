// The levels of cofactors, from one run with position-first signatures.
// Compiled alone, for its inner loops.
#include <stdexcept>
#include <unordered_map>

#include "sigmoller/ideal/cofactors/levels.hpp"
#include "sigmoller/kernel/fastest_ring.hpp"

namespace sigmoller {
namespace {

template <Pid R>
class StagedCofactorsOver final : public Levels<R> {
 public:
  StagedCofactorsOver(const R& ring, const StagedDerivation& derivation,
                      const std::shared_ptr<WorkAccount>& account)
      : Levels<R>(ring, derivation.problem(), account) {
    std::vector<StepId> units;
    std::map<StepId, std::vector<StepId>> zeros;
    for (const auto& [step, pass] : derivation.entries()) {
      if (step.kind == StepKind::generator) units.push_back(step.label.unit);
      if (step.kind == StepKind::weak && step.value.empty()) {
        zeros[step.label.unit].push_back(step.id);
      }
    }
    const Derivation::Basis none;
    const Derivation::Basis* below = &none;
    for (const StepId unit : units) {
      const auto stage = derivation.stages.find(unit);
      const Derivation::Basis* own = stage == derivation.stages.end() ? below : &stage->second;
      if (unit == units.back()) own = &derivation.basis();
      if (unit == 0 && this->level_count() != 0)
        throw std::logic_error("the modulus must come first");
      if (unit != 0) trace_level(derivation, unit, *below, *own, zeros[unit]);
      below = own;
    }
    this->set_whole_basis(derivation.basis().values);
  }

 private:
  using Levels<R>::arithmetic_;

  void trace_level(const Derivation& derivation, StepId unit, const Derivation::Basis& below,
                   const Derivation::Basis& own, const std::vector<StepId>& zeros) {
    typename Levels<R>::Level level{{unit - 1, {}},
                                    arithmetic_.sparse(derivation.problem().generators[unit - 1]),
                                    {arithmetic_, below.values}};
    std::vector<StepId> roots = own.steps;
    roots.insert(roots.end(), zeros.begin(), zeros.end());
    // A step labelled by an earlier generator does not involve this one.
    const auto involves_unit = [&](const Step& step) { return step.label.unit == unit; };
    std::unordered_map<StepId, Sparse<R>> cofactors;
    cofactors[unit].append(Monoid::one, arithmetic_.ring.from_integer(1));
    for (const Derivation::Entry* entry : derivation.ancestors(roots, involves_unit)) {
      const Monoid& source = *derivation.pass(*entry).monoid;
      for (const auto& [coefficient, m, step] : entry->step.summands) {
        const auto part = cofactors.find(step);
        if (part == cofactors.end()) continue;
        arithmetic_.add(from_scalar<R>(coefficient), arithmetic_.monoid.intern(source.exponents(m)),
                        part->second);
      }
      Sparse<R> cofactor = level.relations.divide_sum();
      if (cofactor.is_zero()) continue;
      if (std::ranges::binary_search(zeros, entry->step.id)) {
        level.stage.annihilators.push_back(arithmetic_.to_public(cofactor));
        level.relations.add(std::move(cofactor));
      } else {
        cofactors.emplace(entry->step.id, std::move(cofactor));
      }
    }
    this->add_level(std::move(level), own.values,
                    [&](std::size_t k) -> const Sparse<R>& { return cofactors[own.steps[k]]; });
  }
};

}  // namespace

std::unique_ptr<StagedCofactors> build_staged_cofactors(
    const StagedDerivation& derivation, const std::shared_ptr<WorkAccount>& account) {
  return with_fastest_ring(derivation.problem().ring.coefficients(),
                           [&]<Pid R>(const R& ring) -> std::unique_ptr<StagedCofactors> {
                             return std::make_unique<StagedCofactorsOver<R>>(ring, derivation,
                                                                             account);
                           });
}

}  // namespace sigmoller
