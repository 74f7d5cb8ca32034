#include "sigmoller/proof/derivation.hpp"

#include <algorithm>
#include <stdexcept>
#include <unordered_set>

namespace sigmoller {

void Derivation::add(const Pass& pass, Step step) {
  entries_.push_back({std::move(step), pass.index});
}

void Derivation::finish(std::span<const Polynomial> basis, std::span<const StepId> steps) {
  basis_ = {{basis.begin(), basis.end()}, {steps.begin(), steps.end()}};
}

const Derivation::Entry* Derivation::find(StepId id) const {
  if (id <= problem_->generators.size()) return nullptr;
  const auto found =
      std::ranges::lower_bound(entries_, id, {}, [](const Entry& entry) { return entry.step.id; });
  if (found == entries_.end() || found->step.id != id) {
    throw std::logic_error("the derivation lacks step " + std::to_string(id));
  }
  return &*found;
}

std::vector<const Derivation::Entry*> Derivation::ancestors(
    std::span<const StepId> roots, const std::function<bool(const Step&)>& wanted) const {
  std::vector<const Entry*> found;
  std::unordered_set<StepId> seen;
  const auto reach = [&](StepId id) {
    const Entry* entry = seen.insert(id).second ? find(id) : nullptr;
    if (entry != nullptr && wanted(entry->step)) found.push_back(entry);
  };
  std::ranges::for_each(roots, reach);
  for (std::size_t next = 0; next < found.size();) {
    for (const Summand& summand : found[next++]->step.summands) reach(summand.step);
  }
  std::ranges::sort(found);
  return found;
}

}  // namespace sigmoller
