// A derivation kept in memory, so that it can be read after the run.
#pragma once

#include <functional>
#include <map>
#include <optional>

#include "sigmoller/proof/sink.hpp"

namespace sigmoller {

// Serves one run.
class Derivation : public ProofSink {
 public:
  struct Entry {
    Step step;
    std::uint32_t pass;
  };
  // A reduced strong basis, and the step of each element.
  struct Basis {
    std::vector<Polynomial> values;
    std::vector<StepId> steps;
  };

  bool reads_monoid_early() const override { return false; }
  void begin(const Problem& problem) override { problem_ = problem; }
  void begin_pass(const Pass& pass) override { passes_.emplace(pass.index, pass); }
  void add(const Pass& pass, Step step) override;
  void finish(std::span<const Polynomial> basis, std::span<const StepId> steps) override;

  const Problem& problem() const { return *problem_; }
  const Basis& basis() const { return basis_; }
  const std::vector<Entry>& entries() const { return entries_; }
  const Pass& pass(const Entry& entry) const { return passes_.at(entry.pass); }
  // Null for an input.
  const Entry* find(StepId id) const;

  // The roots and the steps that they depend on, in increasing order. Inputs are left out, and so
  // is a step that is not `wanted`, with all that is reached only through it.
  std::vector<const Entry*> ancestors(std::span<const StepId> roots,
                                      const std::function<bool(const Step&)>& wanted) const;

 private:
  std::optional<Problem> problem_;
  std::map<std::uint32_t, Pass> passes_;
  std::vector<Entry> entries_;
  Basis basis_;
};

}  // namespace sigmoller
