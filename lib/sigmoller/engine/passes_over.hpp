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
  PassesOver(const R& ring, const SolveOptions& options) : ring_(ring), options_(options) {}

  RunPointer start(Ledger& ledger, const PassPlan& plan, Generators generators) override {
    if (plan.kind == PassKind::plain) {
      return std::make_unique<MollerRun<R>>(context(ledger), plan, std::move(generators));
    }
    return std::make_unique<SignatureRun<R>>(context(ledger), plan, std::move(generators));
  }
  RunPointer start_paper(Ledger& ledger, const Order& order, Generators generators) override {
    return std::make_unique<paper::PaperRun<R>>(context(ledger), order, std::move(generators));
  }
  RunPointer start_interreduction(Ledger& ledger, const Order& order,
                                  std::vector<Derived> weak_basis) override {
    return std::make_unique<InterreductionRun<R>>(context(ledger), order, std::move(weak_basis));
  }

 private:
  Context<R> context(Ledger& ledger) const { return {ring_, options_, ledger}; }

  const R& ring_;
  const SolveOptions& options_;
};

template <Pid R>
std::unique_ptr<Passes> make_passes(const R& ring, const SolveOptions& options) {
  return std::make_unique<PassesOver<R>>(ring, options);
}

}  // namespace sigmoller
