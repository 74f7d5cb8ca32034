// sigmoller eliminate, intersect, quotient and saturate.
#include "cli/question.hpp"

namespace sigmoller::cli {
namespace {

FormulaProblem first_ideal(const Question& question) {
  return question.formulas() != nullptr ? *question.formulas() : to_formulas(question.problem());
}

int conclude(Question& question, std::span<const SparsePolynomial> basis) {
  return question.conclude(
      format_polynomials(question.format(), question.ring(), basis, {"basis"}));
}

int run_eliminate(const Call& call) {
  Question question(call, Question::Formulas::in_many_variables);
  const std::vector<std::string> variables(call.operands().begin() + 1, call.operands().end());
  return conclude(question, question.answerer().elimination(first_ideal(question), variables));
}

template <IdealOperation operation>
int run_binary(const Call& call) {
  Question question(call, Question::Formulas::in_many_variables);
  std::optional<FormulaProblem> second;
  if (question.formulas() != nullptr) second = question.second_formulas();
  if (!second) second = to_formulas(question.second().problem);
  return conclude(question,
                  question.answerer().operation(operation, first_ideal(question), *second));
}

constexpr std::string_view options = "@solve format output";
constexpr std::string_view binary_options = "by @solve format output";

const Registration eliminate_command{{
    .name = "eliminate",
    .group = Group::operations,
    .operands = "FILE VAR...",
    .summary = "print the members of the ideal that are free of these variables",
    .example = "sigmoller eliminate curves.ideal x --check",
    .options = options,
    .run = run_eliminate,
    .details = "The result is a reduced strong basis, in the ring and order of FILE.",
}};

const Registration intersect_command{{
    .name = "intersect",
    .group = Group::operations,
    .operands = "FILE [FILE]",
    .summary = "print the intersection of two ideals",
    .example = "sigmoller intersect curves.ideal line.ideal --check",
    .options = binary_options,
    .run = run_binary<IdealOperation::intersect>,
    .details = "The result is a reduced strong basis, in the ring and order of the first FILE.",
}};

const Registration quotient_command{{
    .name = "quotient",
    .group = Group::operations,
    .operands = "FILE [FILE]",
    .summary = "print the quotient I : J of the first ideal by the second",
    .example = "sigmoller quotient curves.ideal line.ideal --check",
    .options = binary_options,
    .run = run_binary<IdealOperation::quotient>,
    .details = "I : J holds the polynomials f for which f*J lies in I.",
}};

const Registration saturate_command{{
    .name = "saturate",
    .group = Group::operations,
    .operands = "FILE [FILE]",
    .summary = "print the saturation of the first ideal by the second",
    .example = "sigmoller saturate curves.ideal two.ideal --check",
    .options = binary_options,
    .run = run_binary<IdealOperation::saturate>,
    .details =
        "It holds the polynomials f for which f*J^k lies in I for some k. If the second file "
        "holds a constant, this removes the torsion at that constant's primes.",
}};

}  // namespace
}  // namespace sigmoller::cli
