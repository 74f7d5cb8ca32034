// Answers to questions about ideals, each with an answer file for the checker.
#pragma once

#include <functional>
#include <optional>

#include "sigmoller/ideal/audit.hpp"
#include "sigmoller/ideal/lift.hpp"
#include "sigmoller/ideal/membership.hpp"
#include "sigmoller/ideal/primes.hpp"
#include "sigmoller/ideal/structure.hpp"
#include "sigmoller/io/certify.hpp"

namespace sigmoller {

// An ideal as a question receives it. One from a stored certificate brings its basis along.
struct GivenIdeal {
  // Implicit, so that a question can be asked of a problem as it is.
  GivenIdeal(Problem problem) : problem(std::move(problem)) {}

  Problem problem;
  std::optional<std::vector<Polynomial>> basis;
  std::string certificate;  // the bytes of the file that proves the basis
  std::string name;         // of that file, for messages
};

// From the bytes of a certificate of a basis, which may be compressed. Nothing is verified here.
GivenIdeal read_stored_ideal(std::string bytes, const std::string& name = "<certificate>");

// What an answer file speaks of. A caller ties it to the checker's --question, --problem,
// --arguments and --basis.
struct Claim {
  std::string question;
  Problem problem;
  std::vector<Polynomial> arguments{};
  std::optional<std::vector<Polynomial>> basis{};  // if the answer is one
  // In a file of version 2 these stand for the generators and the arguments, which may be left
  // empty.
  std::vector<Formula> generator_formulas{}, argument_formulas{};
  std::optional<std::vector<SparsePolynomial>> sparse_basis{};

  // The files for --problem and --arguments. The second is empty if there are no arguments.
  std::string problem_text() const;
  std::string arguments_text() const;
  // That for --basis, which is empty if the answer is none.
  std::string basis_text() const;
};

// As a Solution, in any number of variables.
struct SparseSolution {
  std::vector<SparsePolynomial> basis;
  Statistics statistics;
};

class AnswerWriter;

// Each method answers one question. Second ideals and polynomials are in the ring of the first.
class Answerer {
 public:
  // Is told of each polynomial, and of its cofactors if it is a member.
  using RowSink = std::function<void(const Polynomial&, const std::optional<CofactorVector>&)>;
  // Likewise, with the polynomial's place in the list.
  using SparseRowSink = std::function<void(std::size_t, const std::optional<SparseCofactors>&)>;

  // Writes no certificate.
  explicit Answerer(SolveOptions options = {}) : options_(std::move(options)) {}
  // Each answer's file replaces the one at `path`, once it is complete.
  explicit Answerer(std::string path, SolveOptions options = {},
                    Cofactors cofactors = Cofactors::factored);
  // For the project's own programs: appends to the file, and leaves commit() to the caller.
  Answerer(OutputFile& file, SolveOptions options, Cofactors cofactors)
      : options_(std::move(options)), cofactors_(cofactors), file_(&file) {}

  std::vector<Polynomial> reduce(const GivenIdeal& ideal, std::span<const Polynomial> polynomials);
  std::vector<bool> member(const GivenIdeal& ideal, std::span<const Polynomial> polynomials);
  bool equal(const GivenIdeal& first, const GivenIdeal& second);
  Audit audit(const GivenIdeal& ideal, std::span<const Polynomial> list);
  Primes primes(const GivenIdeal& ideal);

  // Rows are handed over one by one, as all of them together may not fit in memory. Returns
  // whether every polynomial is a member.
  bool lift(const GivenIdeal& ideal, std::span<const Polynomial> polynomials, const RowSink& take);
  // Lifts each element of the reduced strong basis.
  void matrix(const GivenIdeal& ideal, const RowSink& take);
  // The rows are those of syzygy_generators(). The sequence is empty unless they are triangular.
  Syzygies syzygies(const Problem& problem);
  Structure structure(const Problem& problem, const std::optional<GradedPart>& part = {});

  Problem eliminate(const Problem& ideal, const std::vector<std::string>& variables);
  Problem intersect(const Problem& first, const Problem& second);
  Problem quotient(const Problem& first, const Problem& second);
  Problem saturate(const Problem& first, const Problem& second);

  // As member, reduce, equal and lift, for problems of any number of variables whose products need
  // not be multiplied out. One ideal includes another if each generator of that is a member.
  std::vector<Membership> membership(const FormulaProblem& ideal, std::span<const Formula> goals);
  std::vector<SparsePolynomial> normal_forms(const FormulaProblem& ideal,
                                             std::span<const Formula> goals);
  bool equality(const FormulaProblem& first, const FormulaProblem& second);
  bool cofactors(const FormulaProblem& ideal, std::span<const Formula> goals,
                 const SparseRowSink& take);

  // The reduced strong basis, at a cost that does not depend on the number of variables. Neither it
  // nor the next two are for submodules.
  SparseSolution basis(const FormulaProblem& ideal);
  // As eliminate, and as intersect, quotient and saturate. Beyond most_dense_variables these, and
  // normal_forms(), rest on such bases.
  std::vector<SparsePolynomial> elimination(const FormulaProblem& ideal,
                                            const std::vector<std::string>& variables);
  std::vector<SparsePolynomial> operation(IdealOperation operation, const FormulaProblem& first,
                                          const FormulaProblem& second);

  const SolveOptions& options() const { return options_; }
  // Of the last answer that was certified.
  const std::optional<Claim>& claim() const { return claim_; }
  // Called with true when a basis is known and only the writing of its part remains, and with
  // false when the computation goes on.
  std::function<void(bool)> on_writing;
  // Whether membership() certifies the points that it finds even where it has the whole basis, and
  // a file of version 1 would prove the "no".
  bool certifies_points = false;

 private:
  friend class AnswerWriter;
  friend class EvidenceWriter;

  bool certifies() const { return file_ != nullptr || !path_.empty(); }
  // False for a submodule, and if the options ask for a particular run or a particular
  // form of its certificate.
  bool may_stop_early(const PolynomialRing& ring) const;
  bool takes_sparse_bases(const PolynomialRing& ring) const;
  std::vector<SparsePolynomial> forms_by_sparse_basis(const FormulaProblem& ideal,
                                                      std::span<const Formula> goals);
  std::vector<bool> member_by_basis(const GivenIdeal& ideal, std::span<const Polynomial> list);
  bool equal_by_bases(const GivenIdeal& first, const GivenIdeal& second);
  bool lift_by_basis(const GivenIdeal& ideal, std::span<const Polynomial> polynomials,
                     const RowSink& take);
  bool lift_formulas(const FormulaProblem& ideal, std::span<const Formula> goals,
                     const GivenIdeal* given, const SparseRowSink& take);
  void restate_claim(const Problem& problem, std::span<const Polynomial> arguments);

  SolveOptions options_;
  Cofactors cofactors_ = Cofactors::factored;
  std::string path_;
  OutputFile* file_ = nullptr;
  std::optional<Claim> claim_;
};

}  // namespace sigmoller
