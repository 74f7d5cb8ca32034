// Where a run accounts for what it does.
#pragma once

#include <deque>

#include "sigmoller/base/crew.hpp"
#include "sigmoller/engine/meter.hpp"
#include "sigmoller/proof/recorder.hpp"

namespace sigmoller {

struct Ledger {
  Meter meter;
  ProofLog log;
  Crew& crew;
};

// The ledger of one rival in a race. It passes its work and steps on to the parent, where the steps
// get their final numbers: at once, or, for a turn taken on another thread, when it is settled. So
// the parent sees the same in both cases.
class Branch final : private Observer, private ProofSink {
 public:
  explicit Branch(Ledger& parent);

  Ledger& ledger() { return ledger_; }
  // The parent's number for a step that has been passed on.
  StepId final_id(StepId id) const { return id <= base_ ? id : ids_[id - base_ - 1]; }

  // Until settle(), leaves the parent alone, and throws soon after `stop` is set.
  void detach(const std::atomic<bool>& stop) { stop_ = &stop; }
  void settle();

 private:
  void poll(const Progress& progress) override;
  void charge_parent();

  bool wants_values() const override { return wants_values_; }
  void begin_pass(const Pass& pass) override;
  void add(const Pass& pass, Step step) override;
  void begin(const Problem& /*problem*/) override {}
  void finish(std::span<const Polynomial> /*basis*/, std::span<const StepId> /*steps*/) override {}
  void pass_on(std::uint32_t pass, std::optional<Step> step);

  Ledger& parent_;
  Ledger ledger_;
  const StepId base_;
  const bool wants_values_;
  const std::atomic<bool>* stop_ = nullptr;
  std::uint64_t charged_ = 0;
  std::vector<StepId> ids_;
  std::deque<Pass> passes_;
  // A pass and one of its steps, or no step where it begins.
  std::vector<std::pair<std::uint32_t, std::optional<Step>>> held_;
};

}  // namespace sigmoller
