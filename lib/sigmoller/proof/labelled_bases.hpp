// The bases of a signature pass with their labels, gathered from its derivation.
#pragma once

#include <unordered_map>

#include "sigmoller/proof/sink.hpp"

namespace sigmoller {

// term * e_unit, where the unit is the number of an input, or 0 for the n of ZZ/n. A G-label has
// the coefficient 1.
struct ModuleTerm {
  Term term;
  StepId unit = 0;
};

struct LabelledPolynomial {
  ModuleTerm label;
  Polynomial value;
};

// For a run of one signature pass: Algorithm::signature, schreyer or paper. Throws InputError for
// any other.
class LabelledBases final : public ProofSink {
 public:
  // With signatures, which never decrease along the list.
  const std::vector<LabelledPolynomial>& weak() const { return weak_; }
  // The reduced strong basis, with G-labels. Over ZZ/n it may hold the constant n.
  const std::vector<LabelledPolynomial>& strong() const { return strong_; }

  void begin(const Problem& problem) override;
  void begin_pass(const Pass& pass) override;
  void add(const Pass& pass, Step step) override;
  void finish(std::span<const Polynomial> basis, std::span<const StepId> steps) override;

 private:
  Term term(Scalar coefficient, Monomial monomial) const;

  Scalar one_;
  std::shared_ptr<const Monoid> monoid_;
  std::unordered_map<StepId, std::pair<Monomial, StepId>> bounds_;
  std::vector<LabelledPolynomial> weak_, strong_;
};

}  // namespace sigmoller
