// sigmoller prove: memberships as theorems for Lean or Coq.
#include "sigmoller/io/prove.hpp"

#include "cli/output.hpp"
#include "cli/question.hpp"

namespace sigmoller::cli {
namespace {

ProofLanguage prover_of(const Call& call) {
  const std::string out = call.text("output", "");
  const char* implied = out.ends_with(".v") ? "coq" : out.ends_with(".json") ? "json" : "lean";
  return parse_prover(call.text("prover", implied));
}

int run_prove(const Call& call) {
  const ProveOptions options{prover_of(call), call.text("name", "goal")};
  Question question(call, Question::Formulas::always);
  const FormulaProblem* written = question.formulas();
  const FormulaProblem ideal = written ? *written : to_formulas(question.problem());
  const std::vector<Formula> goals =
      written ? question.goals()
              : to_formulas({question.ring(), question.polynomials()}).generators;
  const ProverFile file = prove(question.answerer(), ideal, goals, options);
  if (file.non_members.empty()) return question.conclude(file.text);
  for (const std::size_t i : file.non_members) {
    note("polynomial " + std::to_string(i + 1) + " is not in the ideal, so nothing was written\n");
  }
  return question.conclude(std::nullopt, false);
}

const Registration prove_command{{
    .name = "prove",
    .group = Group::questions,
    .operands = "FILE POLY...",
    .summary = "write a proof for Lean or Coq that the equations imply each POLY = 0",
    .example = "sigmoller prove curves.ideal 'x^2*y - 3*x' --format lean -o Curves.lean",
    .options = "@solve prover name output",
    .run = run_prove,
    .details = "Writes one file, with a theorem for each POLY: in every commutative ring, if the "
               "polynomials of FILE are zero then so is POLY. Lean 4 needs only its core to check "
               "it, and Coq only its standard library. If a POLY is not in the ideal, nothing is "
               "written and the exit status is 1.",
}};

}  // namespace
}  // namespace sigmoller::cli
