// What a run reports to: the counter of its work, the log of its steps, and its other threads.
#pragma once

#include <deque>
#include <variant>

#include "sigmoller/base/worker_pool.hpp"
#include "sigmoller/engine/core/positions.hpp"
#include "sigmoller/engine/core/work_counter.hpp"
#include "sigmoller/proof/recorder.hpp"

namespace sigmoller {

// A member of the ideal, as it goes from one pass to the next.
struct Derived {
  Polynomial value;
  StepId step;
};

struct RunContext {
  WorkCounter counter;
  ProofLog log;
  WorkerPool& pool;
  const SolveOptions* options = nullptr;  // for the passes' journals
  // If they are used, the generators stand for a submodule, and its basis is none of their ideal.
  Positions positions{};
};

// The run_context of one rival in a race. It passes its work and steps on to the parent, where the
// steps get their final numbers: at once, or, for a turn taken ahead of time, when that is settled.
// So the parent sees the same in both cases.
class RivalContext final : private Observer, private ProofSink {
 public:
  // The arguments of ProofSink::stage.
  struct Stage {
    std::uint32_t pass;
    StepId generator;
    std::vector<Polynomial> basis;
    std::vector<StepId> steps;
  };
  // What has not been passed on.
  struct BufferedSteps {
    // A pass that begins, or a step with the index of its pass, or a stage.
    std::vector<std::variant<Pass, std::pair<std::uint32_t, Step>, Stage>> records;
    std::uint64_t work = 0;
    Progress progress;
  };

  explicit RivalContext(RunContext& parent);

  RunContext& run_context() { return run_context_; }
  // The parent's number for a step that has been passed on.
  StepId final_id(StepId id) const { return id <= base_ ? id : ids_[id - base_ - 1]; }

  // Until take_buffered(), leaves the parent alone, and calls `poll` in place of the parent's.
  void detach(std::function<void()> poll) { detached_poll_ = std::move(poll); }
  BufferedSteps take_buffered();
  // May be called while a later, detached turn is under way.
  void settle(BufferedSteps buffered);

 private:
  void poll(const Progress& progress) override;

  bool wants_values() const override { return wants_values_; }
  bool reads_monoid_early() const override { return reads_monoid_early_; }
  void begin_pass(const Pass& pass) override;
  void add(const Pass& pass, Step step) override;
  bool wants_stages() const override { return wants_stages_; }
  void stage(const Pass& pass, StepId unit, std::span<const Polynomial> basis,
             std::span<const StepId> steps) override;
  void begin(const Problem& /*problem*/) override {}
  void finish(std::span<const Polynomial> /*basis*/, std::span<const StepId> /*steps*/) override {}
  void pass_on(const Pass& pass);
  void pass_on(std::pair<std::uint32_t, Step> record);
  void pass_on(Stage stage);

  RunContext& parent_;
  RunContext run_context_;
  const StepId base_;
  const bool wants_values_, wants_stages_, reads_monoid_early_;
  // These belong to the thread that runs the rival,
  std::function<void()> detached_poll_;
  BufferedSteps buffered_;
  std::uint64_t accounted_ = 0;
  // and these to the one that runs the parent.
  std::vector<StepId> ids_;
  std::deque<Pass> passes_;
};

}  // namespace sigmoller
