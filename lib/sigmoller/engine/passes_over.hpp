// The passes over one ring.
#pragma once

#include "sigmoller/engine/moller_run.hpp"
#include "sigmoller/engine/paper_run.hpp"
#include "sigmoller/engine/passes.hpp"
#include "sigmoller/engine/signature_run.hpp"

namespace sigmoller {

template <Pid R>
class PassesOver final : public Passes {
 public:
  PassesOver(const R& ring, ProofLog log, const SolveOptions& options)
      : context_{ring, std::move(log), Meter(options), options} {}

  Meter& meter() override { return context_.meter; }
  RunPointer start(const PassPlan& plan, Generators generators) override {
    if (plan.kind == PassKind::plain) {
      return std::make_unique<MollerRun<R>>(context_, plan, std::move(generators));
    }
    return std::make_unique<SignatureRun<R>>(context_, plan, std::move(generators));
  }
  RunPointer start_paper(const Order& order, Generators generators) override {
    return std::make_unique<paper::PaperRun<R>>(context_, order, std::move(generators));
  }
  RunPointer start_interreduction(const Order& order, std::vector<Derived> weak_basis) override {
    return std::make_unique<InterreductionRun<R>>(context_, order, std::move(weak_basis));
  }

 private:
  Context<R> context_;
};

template <Pid R>
std::unique_ptr<Passes> make_passes(const R& ring, ProofLog log, const SolveOptions& options) {
  return std::make_unique<PassesOver<R>>(ring, std::move(log), options);
}

}  // namespace sigmoller
