// sigmoller audit: judges a basis that was computed elsewhere.
#include "sigmoller/ideal/audit.hpp"

#include "frame/question.hpp"
#include "sigmoller/io/write.hpp"

namespace sigmoller::cli {
namespace {

using Finding = Audit::Finding;

int run_audit(const Call& call) {
  Question question(call);
  const bool json = question.wants_json();
  const std::vector<Polynomial> list = question.second().problem.generators;
  question.state("audit", list);
  const Audit result = audit(question.ideal(question.first()), list);

  const bool yes = result.finding == Finding::strong_basis;
  const bool outside = result.finding == Finding::outside;
  if (yes || outside) {
    question.answer(yes ? "yes" : "outside " + std::to_string(result.first + 1));
  } else {
    question.answer("irreducible", {&result.witness, 1});
  }
  const std::string finding = result.to_string(list.size());
  const std::string witness = to_string(question.ring(), result.witness);
  if (json) {
    return question.conclude(std::string("{\"strong_basis\": ") + (yes ? "true" : "false") +
                                 ", \"finding\": " + json_string(finding) +
                                 ", \"witness\": " + (yes ? "null" : json_string(witness)) + "}\n",
                             yes);
  }
  if (yes) return question.conclude("yes: " + finding + '\n');
  return question.conclude(
      "no: " + finding + (outside ? "\nits normal form: " : "\nwitness: ") + witness + '\n', false);
}

const Registration audit_command{{
    .name = "audit",
    .group = Group::questions,
    .operands = "FILE BASIS",
    .summary = "judge whether a list from elsewhere is a strong basis of the ideal",
    .example = "sigmoller audit curves.ideal theirs.ideal --check",
    .options = "@solve format output",
    .run = run_audit,
    .details =
        "BASIS is a problem file, and need not be reduced. It is judged in the order of FILE. "
        "A no, with exit status 1, names an element outside the ideal, an input that does not "
        "reduce to zero, or an S- or G-pair that fails.",
}};

}  // namespace
}  // namespace sigmoller::cli
