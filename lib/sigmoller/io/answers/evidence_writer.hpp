// Writes an answer file of version 2, whose evidence is derivations, points and partial bases.
// Version 4 adds relations, and parts.
#pragma once

#include "sigmoller/ideal/deduction/decider.hpp"
#include "sigmoller/io/answer.hpp"
#include "sigmoller/io/certificate/syntax.hpp"
#include "sigmoller/io/files/output_file.hpp"

namespace sigmoller {

// The file has a statement, then evidence, then answers, so calls come in that order. Without a
// destination nothing is written.
class EvidenceWriter {
 public:
  // The statement's generators begin with the ring's relations, and for `equal` so do its goals.
  EvidenceWriter(Answerer& owner, const std::string& question, deduction::Statement& statement,
                 bool has_parts = false);

  // Its answer is the next part.
  Answerer parts();
  void answer(const SparsePolynomial& f);
  // All that the decider has found out.
  void evidence(deduction::Decider& decider) { evidence(decider.steps(), decider.outcomes()); }
  void evidence(deduction::Steps& steps, const std::vector<deduction::Outcome>& outcomes);
  // The goal's cofactors over the generators.
  void cofactors(std::size_t goal, const SparseCofactors& row);
  // The points and the bases alone.
  void separations(const std::vector<deduction::Outcome>& outcomes);
  void line(std::string_view text);
  // With the basis, if that is the answer.
  void finish(const FormulaProblem& problem, std::span<const Formula> arguments,
              const std::vector<SparsePolynomial>* basis = nullptr);

 private:
  void derivation(deduction::Steps& steps, const std::vector<deduction::Outcome>& outcomes);
  void sum(const deduction::Combination& sum);
  void variable(Variable x, Bytes& out) const;
  void term(const Scalar& c, std::span<const Power> powers, bool continues);
  void polynomial(const TermList& f);
  void polynomial(const SparsePolynomial& f);
  void start(std::string_view word, std::size_t number);
  void end_line();

  Answerer& owner_;
  std::string question_;
  const deduction::Statement& statement_;
  std::optional<OutputFile> own_file_;
  OutputFile* file_;
  CoefficientPacker packer_;
  Bytes text_, coefficient_, monomial_;
};

}  // namespace sigmoller
