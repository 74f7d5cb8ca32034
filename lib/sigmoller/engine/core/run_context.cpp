#include "sigmoller/engine/core/run_context.hpp"

#include <utility>

namespace sigmoller {

RivalContext::RivalContext(RunContext& parent)
    : parent_(parent),
      run_context_{WorkCounter(this, parent.counter.grain),
                   {parent.log.sink != nullptr ? static_cast<ProofSink*>(this) : nullptr,
                    parent.log.ring, parent.log.last_step},
                   parent.pool,
                   parent.options,
                   parent.positions},
      base_(parent.log.last_step),
      wants_values_(parent.log.sink != nullptr && parent.log.sink->wants_values()),
      wants_stages_(parent.log.sink != nullptr && parent.log.sink->wants_stages()),
      reads_monoid_early_(parent.log.sink != nullptr && parent.log.sink->reads_monoid_early()) {}

RivalContext::BufferedSteps RivalContext::take_buffered() {
  detached_poll_ = nullptr;
  const std::uint64_t work = run_context_.counter.work();
  buffered_.work = work - std::exchange(accounted_, work);
  buffered_.progress = run_context_.counter.progress;
  return std::exchange(buffered_, {});
}

void RivalContext::settle(BufferedSteps buffered) {
  for (auto& record : buffered.records) {
    std::visit([&](auto& held) { pass_on(std::move(held)); }, record);
  }
  parent_.counter.progress = buffered.progress;
  parent_.counter.charge(buffered.work);
}

void RivalContext::poll(const Progress& /*progress*/) {
  if (detached_poll_) return detached_poll_();
  BufferedSteps buffered = take_buffered();
  // Without work, this is a poll from a thread that waits. It must still reach the observer.
  if (buffered.work == 0) return parent_.counter.poll();
  settle(std::move(buffered));
}

void RivalContext::begin_pass(const Pass& pass) {
  if (!detached_poll_) return pass_on(pass);
  buffered_.records.emplace_back(pass);
}

void RivalContext::add(const Pass& pass, Step step) {
  std::pair record(pass.index, std::move(step));
  if (!detached_poll_) return pass_on(std::move(record));
  buffered_.records.emplace_back(std::move(record));
}

void RivalContext::stage(const Pass& pass, StepId unit, std::span<const Polynomial> basis,
                         std::span<const StepId> steps) {
  Stage record{pass.index, unit, {basis.begin(), basis.end()}, {steps.begin(), steps.end()}};
  if (!detached_poll_) return pass_on(std::move(record));
  buffered_.records.emplace_back(std::move(record));
}

void RivalContext::pass_on(Stage stage) {
  for (StepId& step : stage.steps) step = final_id(step);
  parent_.log.sink->stage(passes_[stage.pass], final_id(stage.generator), stage.basis, stage.steps);
}

void RivalContext::pass_on(const Pass& pass) {
  passes_.emplace_back(pass).index = parent_.log.passes++;
  parent_.log.sink->begin_pass(passes_.back());
}

void RivalContext::pass_on(std::pair<std::uint32_t, Step> record) {
  Step& step = record.second;
  step.id = ids_.emplace_back(parent_.log.next_step());
  step.label.unit = final_id(step.label.unit);
  for (Summand& summand : step.summands) summand.step = final_id(summand.step);
  parent_.log.sink->add(passes_[record.first], std::move(step));
}

}  // namespace sigmoller
