#include "sigmoller/engine/ledger.hpp"

#include <utility>

namespace sigmoller {

Branch::Branch(Ledger& parent)
    : parent_(parent),
      ledger_{Meter(this, parent.meter.grain),
              {parent.log.sink != nullptr ? static_cast<ProofSink*>(this) : nullptr,
               parent.log.ring, parent.log.last_step},
              parent.crew},
      base_(parent.log.last_step),
      wants_values_(parent.log.sink != nullptr && parent.log.sink->wants_values()),
      reads_monoid_early_(parent.log.sink != nullptr && parent.log.sink->reads_monoid_early()) {}

Branch::Arrears Branch::take_arrears() {
  detached_poll_ = nullptr;
  const std::uint64_t work = ledger_.meter.work();
  arrears_.work = work - std::exchange(accounted_, work);
  arrears_.progress = ledger_.meter.progress;
  return std::exchange(arrears_, {});
}

void Branch::settle(Arrears arrears) {
  for (auto& record : arrears.records) {
    std::visit([&](auto& held) { pass_on(std::move(held)); }, record);
  }
  parent_.meter.progress = arrears.progress;
  parent_.meter.charge(arrears.work);
}

void Branch::poll(const Progress& /*progress*/) {
  if (detached_poll_) return detached_poll_();
  Arrears arrears = take_arrears();
  // Without work, this is a poll from a thread that waits. It must still reach the observer.
  if (arrears.work == 0) return parent_.meter.poll();
  settle(std::move(arrears));
}

void Branch::begin_pass(const Pass& pass) {
  if (!detached_poll_) return pass_on(pass);
  arrears_.records.emplace_back(pass);
}

void Branch::add(const Pass& pass, Step step) {
  std::pair record(pass.index, std::move(step));
  if (!detached_poll_) return pass_on(std::move(record));
  arrears_.records.emplace_back(std::move(record));
}

void Branch::pass_on(const Pass& pass) {
  passes_.emplace_back(pass).index = parent_.log.passes++;
  parent_.log.sink->begin_pass(passes_.back());
}

void Branch::pass_on(std::pair<std::uint32_t, Step> record) {
  Step& step = record.second;
  step.id = ids_.emplace_back(parent_.log.next_step());
  step.label.unit = final_id(step.label.unit);
  for (Summand& summand : step.summands) summand.step = final_id(summand.step);
  parent_.log.sink->add(passes_[record.first], std::move(step));
}

}  // namespace sigmoller
