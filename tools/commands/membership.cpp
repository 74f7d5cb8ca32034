// sigmoller reduce, member and equal: the questions that membership settles.
#include <algorithm>

#include "cli/output.hpp"
#include "cli/question.hpp"

namespace sigmoller::cli {
namespace {

int run_reduce(const Call& call) {
  Question question(call, Question::Formulas::always);
  if (const FormulaProblem* ideal = question.formulas()) {
    const std::vector<Formula> goals = question.goals();
    FormulaProblem forms{question.ring(), {}};
    for (SparsePolynomial& form : question.answerer().normal_forms(*ideal, goals)) {
      forms.generators.emplace_back(std::move(form));
    }
    return question.conclude(format_formulas(question.format(), forms, "normal_forms"));
  }
  const std::vector<Polynomial> asked = question.polynomials();
  const std::vector<Polynomial> forms = question.answerer().reduce(question.first(), asked);
  return question.conclude(question.list(forms, "normal_forms"));
}

std::vector<Membership> decide(Question& question, bool certifies_points) {
  if (question.first().basis && !certifies_points) {
    const std::vector<Polynomial> asked = question.polynomials();
    std::vector<Membership> found;
    for (const bool yes : question.answerer().member(question.first(), asked))
      found.emplace_back().member = yes;
    return found;
  }
  const std::vector<Formula> goals = question.goals();
  Answerer& answerer = question.answerer();
  answerer.certifies_points = certifies_points;
  if (const FormulaProblem* ideal = question.formulas()) return answerer.membership(*ideal, goals);
  return answerer.membership(to_formulas(question.problem()), goals);
}

int run_member(const Call& call) {
  Question question(call, Question::Formulas::always);
  const Format format = question.text_or_json();
  const std::vector<Membership> found = decide(question, call.has("point"));
  const bool all = std::ranges::all_of(found, &Membership::member);
  if (call.has("point"))
    return question.conclude(format_membership(format, question.ring(), found), all);
  std::vector<bool> members;
  members.reserve(found.size());
  for (const Membership& each : found) members.push_back(each.member);
  const int status = question.conclude(format_membership(format, members), all);
  for (std::size_t i = 0; i < found.size() && !call.has("quiet"); ++i) {
    if (const std::optional<Point>& point = found[i].point) {
      note("each generator vanishes, and polynomial " + std::to_string(i + 1) + " does not, " +
           describe(question.ring(), *point) + "\n");
    }
  }
  return status;
}

bool decide_equality(Question& question) {
  if (const FormulaProblem* first = question.formulas()) {
    if (const auto second = question.second_formulas())
      return question.answerer().equality(*first, *second);
  }
  question.expand_first();
  const GivenIdeal second = question.second();
  return question.answerer().equal(question.first(), second);
}

int run_equal(const Call& call) {
  Question question(call, Question::Formulas::always);
  const Format format = question.text_or_json();
  const bool same = decide_equality(question);
  return question.conclude(format_equality(format, same), same);
}

const Registration reduce_command{{
    .name = "reduce",
    .group = Group::questions,
    .operands = "FILE POLY...",
    .summary = "print the normal form of each polynomial",
    .example = "sigmoller reduce curves.ideal 'x^3*y' --check",
    .options = "@solve format output",
    .run = run_reduce,
    .details = "Two polynomials have the same normal form exactly when their difference is in the "
               "ideal. FILE may be a certificate from 'sigmoller gb', which saves computing the "
               "basis again. Put -- before a POLY that starts with a minus sign.",
}};

const Registration member_command{{
    .name = "member",
    .group = Group::questions,
    .operands = "FILE POLY...",
    .summary = "say whether each polynomial is in the ideal",
    .example = "sigmoller member curves.ideal 'x - y' --certificate answer.cert",
    .options = "@solve point format output",
    .run = run_member,
    .details = "Prints yes or no for each POLY. The exit status is 0 if all are members, else 1. "
               "It computes no more of a basis than it needs. Where it finds a point at which each "
               "generator vanishes and a POLY does not, it gives that on standard error. FILE may "
               "be a certificate from 'sigmoller gb', or a circuit in the AIGER format.",
}};

const Registration equal_command{{
    .name = "equal",
    .group = Group::questions,
    .operands = "FILE [FILE]",
    .summary = "say whether two ideals are equal",
    .example = "sigmoller equal curves.ideal basis.ideal --check",
    .options = "@solve format output",
    .run = run_equal,
    .details =
        "Prints yes with exit status 0, or no with status 1. The second ideal is read in the "
        "ring of the first, with variables matched by name.",
}};

}  // namespace
}  // namespace sigmoller::cli
