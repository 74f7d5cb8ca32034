// Passes one derivation on to two sinks.
#pragma once

#include "sigmoller/proof/sink.hpp"

namespace sigmoller {

class Tee final : public ProofSink {
 public:
  Tee(ProofSink& first, ProofSink& second) : first_(first), second_(second) {}

  bool wants_values() const override { return first_.wants_values() || second_.wants_values(); }
  bool reads_monoid_early() const override {
    return first_.reads_monoid_early() || second_.reads_monoid_early();
  }
  bool wants_stages() const override { return first_.wants_stages() || second_.wants_stages(); }
  void begin(const Problem& problem) override {
    first_.begin(problem);
    second_.begin(problem);
  }
  void begin_pass(const Pass& pass) override {
    first_.begin_pass(pass);
    second_.begin_pass(pass);
  }
  void add(const Pass& pass, Step step) override {
    first_.add(pass, step);
    second_.add(pass, std::move(step));
  }
  void stage(const Pass& pass, StepId unit, std::span<const Polynomial> basis,
             std::span<const StepId> steps) override {
    first_.stage(pass, unit, basis, steps);
    second_.stage(pass, unit, basis, steps);
  }
  void finish(std::span<const Polynomial> basis, std::span<const StepId> steps) override {
    first_.finish(basis, steps);
    second_.finish(basis, steps);
  }

 private:
  ProofSink& first_;
  ProofSink& second_;
};

}  // namespace sigmoller
