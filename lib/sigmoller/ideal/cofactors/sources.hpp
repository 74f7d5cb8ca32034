// The ways from a derivation to cofactors over the user's generators.
#pragma once

#include "sigmoller/ideal/lift.hpp"
#include "sigmoller/ideal/work_account.hpp"
#include "sigmoller/proof/derivation.hpp"

namespace sigmoller {

// Polynomials go in and come out in the order of the derivation's problem, which is a lowered one.
class CofactorSource {
 public:
  virtual ~CofactorSource() = default;
  virtual bool contains(const Polynomial& f) = 0;
  virtual std::optional<CofactorVector> lift(const Polynomial& f) = 0;
};

// Generators of all syzygies by Schreyer's theorem, and what shows that none is missing.
// docs/reference/answer-certificates.md states the criterion.
struct SchreyerSyzygies {
  // Multipliers, each with the index of what it multiplies.
  using Sum = std::map<std::size_t, Polynomial>;
  // A polynomial less the sum of elements is zero. The same on their cofactors gives the sum of
  // rows.
  struct Relation {
    Sum elements, rows;
  };

  std::vector<CofactorVector> rows;
  Order order;
  std::vector<Polynomial> elements{};
  std::vector<CofactorVector> cofactors{};
  std::vector<Relation> inputs{}, koszul{}, pairs{};
};

// Multiplies out the steps of any route. The cofactors can be very large. These two methods go on
// where the account has cut them short.
class TracedCofactors : public CofactorSource {
 public:
  // Comes before all else.
  virtual void expand() = 0;
  // Without `proves`, only the rows.
  virtual SchreyerSyzygies syzygies(bool proves) = 0;
};

// For a derivation of a problem in this ring, whose relations get no cofactors.
std::unique_ptr<TracedCofactors> trace_cofactors(const PolynomialRing& ring,
                                                 std::shared_ptr<const Derivation> derivation,
                                                 const std::shared_ptr<WorkAccount>& account);

// The derivation of Algorithm::signature, with the basis after each generator.
class StagedDerivation final : public Derivation {
 public:
  bool wants_stages() const override { return true; }
  void stage(const Pass&, StepId unit, std::span<const Polynomial> basis,
             std::span<const StepId> steps) override {
    stages[unit] = {{basis.begin(), basis.end()}, {steps.begin(), steps.end()}};
  }

  std::map<StepId, Basis> stages;
};

// The chain of ideals (f1), (f1, f2), ..., with the generators in the order of the run. Each
// cofactor is reduced modulo the ideal of the earlier generators and the other known syzygies.
class StagedCofactors : public CofactorSource {
 public:
  struct Stage {
    std::size_t generator;  // its index in the problem
    // With the earlier generators they generate (earlier generators) : this one, if the run was
    // asked for all syzygies.
    std::vector<Polynomial> annihilators;
    bool is_thinned = false;  // so that few of them follow from the others
  };

  virtual std::vector<Stage> stages() const = 0;
  // The syzygy whose last entry is h, for an h in that quotient at this stage.
  virtual CofactorVector syzygy(std::size_t stage, const Polynomial& h) = 0;
};

std::unique_ptr<StagedCofactors> build_staged_cofactors(
    const StagedDerivation& derivation, const std::shared_ptr<WorkAccount>& account);

// Stages with a run of Möller's algorithm each, for sparse problems modulo a prime power. There a
// run with signatures may never end, and cofactors stay short only modulo a strong basis of their
// stage's quotient, which is computed along the way.
// The problem is a lowered one. Of the options, all_syzygies and leading_generators count too.
std::unique_ptr<StagedCofactors> build_incremental_cofactors(
    const Problem& problem, const SolveOptions& options,
    const std::shared_ptr<WorkAccount>& account);

}  // namespace sigmoller
