// What the commands that answer a question share: their operands, and their ending.
#pragma once

#include "cli/session.hpp"
#include "sigmoller/io/read.hpp"
#include "sigmoller/io/results.hpp"

namespace sigmoller::cli {

// Make one, ask its answerer(), and conclude() with the result's text.
class Question {
 public:
  enum class Formulas : std::uint8_t { never, in_many_variables, always };

  // Reads the first operand.
  explicit Question(const Call& call, Formulas wanted = Formulas::never);

  // If they were wanted, and the file is in the plain form. Then first() has no generators until
  // expand_first().
  const FormulaProblem* formulas() const { return formulas_ ? &*formulas_ : nullptr; }
  void expand_first();
  // As polynomials() and second(). Nothing if the second ideal is not a file of polynomials.
  std::vector<Formula> goals();
  std::optional<FormulaProblem> second_formulas();

  const GivenIdeal& first() const { return first_; }
  const Problem& problem() const { return first_.problem; }
  const PolynomialRing& ring() const { return first_.problem.ring; }
  // From the second operand, --by or a second --ideal, in the ring of the first.
  GivenIdeal second();
  // The same, but of a session or a certificate it is the answer.
  std::vector<Polynomial> claimed_basis();
  // The operands after the first.
  std::vector<Polynomial> polynomials();

  Answerer& answerer();

  // A list of polynomials in the chosen format, under this key in JSON.
  std::string list(std::span<const Polynomial> polynomials, const std::string& key) const;
  Format format() const { return format_; }
  // For the results that are no list of polynomials. Any format but text and JSON is refused.
  Format text_or_json() const;
  // Checks if asked to, prints the result if there is one, and returns the exit status.
  int conclude(std::optional<std::string_view> result, bool yes = true);

 private:
  GivenIdeal load_first(Formulas wanted);
  Problem in_first_ring(const Problem& problem, const std::string& name) const;
  std::vector<Polynomial> read_polynomials(std::span<const std::string> texts);

  const Call* call_;
  Session session_;
  Format format_;
  std::unique_ptr<ProblemFile> file_;  // the first operand
  std::optional<FormulaProblem> formulas_;
  std::optional<std::string> second_bytes_;  // standard input can be read only once
  GivenIdeal first_;
  Answerer answerer_;
};

}  // namespace sigmoller::cli
