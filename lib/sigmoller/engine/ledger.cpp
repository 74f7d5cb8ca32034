#include "sigmoller/engine/ledger.hpp"

#include <utility>

#include "sigmoller/base/error.hpp"

namespace sigmoller {

Branch::Branch(Ledger& parent)
    : parent_(parent),
      ledger_{Meter(this, parent.meter.grain),
              {parent.log.sink != nullptr ? static_cast<ProofSink*>(this) : nullptr,
               parent.log.ring, parent.log.last_step},
              parent.crew},
      base_(parent.log.last_step),
      wants_values_(parent.log.sink != nullptr && parent.log.sink->wants_values()) {}

void Branch::settle() {
  stop_ = nullptr;
  for (auto& [pass, step] : std::exchange(held_, {})) pass_on(pass, std::move(step));
  charge_parent();
}

void Branch::poll(const Progress& progress) {
  if (stop_ == nullptr) {
    parent_.meter.progress = progress;
    charge_parent();
  } else if (*stop_) {
    throw Error("another route has finished");
  }
}

void Branch::charge_parent() {
  const std::uint64_t work = ledger_.meter.work();
  parent_.meter.charge(work - std::exchange(charged_, work));
}

void Branch::begin_pass(const Pass& pass) {
  passes_.push_back(pass);
  pass_on(pass.index, std::nullopt);
}

void Branch::add(const Pass& pass, Step step) { pass_on(pass.index, std::move(step)); }

void Branch::pass_on(std::uint32_t pass, std::optional<Step> step) {
  if (stop_ != nullptr) {
    held_.emplace_back(pass, std::move(step));
  } else if (!step) {
    passes_[pass].index = parent_.log.passes++;
    parent_.log.sink->begin_pass(passes_[pass]);
  } else {
    step->id = ids_.emplace_back(parent_.log.next_step());
    step->label.unit = final_id(step->label.unit);
    for (Summand& summand : step->summands) summand.step = final_id(summand.step);
    parent_.log.sink->add(passes_[pass], std::move(*step));
  }
}

}  // namespace sigmoller
