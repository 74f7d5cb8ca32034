// Where a run accounts for what it does.
#pragma once

#include <deque>
#include <variant>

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
// get their final numbers: at once, or, for a turn taken ahead of time, when that is settled. So
// the parent sees the same in both cases.
class Branch final : private Observer, private ProofSink {
 public:
  // What has not been passed on.
  struct Arrears {
    // A pass that begins, or a step with the index of its pass.
    std::vector<std::variant<Pass, std::pair<std::uint32_t, Step>>> records;
    std::uint64_t work = 0;
    Progress progress;
  };

  explicit Branch(Ledger& parent);

  Ledger& ledger() { return ledger_; }
  // The parent's number for a step that has been passed on.
  StepId final_id(StepId id) const { return id <= base_ ? id : ids_[id - base_ - 1]; }

  // Until take_arrears(), leaves the parent alone, and calls `poll` in place of the parent's.
  void detach(std::function<void()> poll) { detached_poll_ = std::move(poll); }
  Arrears take_arrears();
  // May be called while a later, detached turn is under way.
  void settle(Arrears arrears);

 private:
  void poll(const Progress& progress) override;

  bool wants_values() const override { return wants_values_; }
  bool reads_monoid_early() const override { return reads_monoid_early_; }
  void begin_pass(const Pass& pass) override;
  void add(const Pass& pass, Step step) override;
  void begin(const Problem& /*problem*/) override {}
  void finish(std::span<const Polynomial> /*basis*/, std::span<const StepId> /*steps*/) override {}
  void pass_on(const Pass& pass);
  void pass_on(std::pair<std::uint32_t, Step> record);

  Ledger& parent_;
  Ledger ledger_;
  const StepId base_;
  const bool wants_values_, reads_monoid_early_;
  // These belong to the thread that runs the rival,
  std::function<void()> detached_poll_;
  Arrears arrears_;
  std::uint64_t accounted_ = 0;
  // and these to the one that runs the parent.
  std::vector<StepId> ids_;
  std::deque<Pass> passes_;
};

}  // namespace sigmoller
