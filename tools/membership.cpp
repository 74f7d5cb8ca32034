// sigmoller reduce, member and equal: the questions that a normal form settles.
#include "frame/question.hpp"

namespace sigmoller::cli {
namespace {

std::vector<Polynomial> normal_forms(Question& question, const std::string& name) {
  const std::vector<Polynomial> asked = question.polynomials();
  question.state(name, asked);
  return question.ideal(question.first()).reduce(asked);
}

int run_reduce(const Call& call) {
  Question question(call);
  const std::vector<Polynomial> forms = normal_forms(question, "reduce");
  for (const Polynomial& form : forms) question.answer("", {&form, 1});
  return question.conclude(question.list(forms, "normal_forms"));
}

int run_member(const Call& call) {
  Question question(call);
  const bool json = question.wants_json();
  std::string text;
  std::vector<std::string> flags;
  bool all = true;
  for (const Polynomial& form : normal_forms(question, "member")) {
    question.answer(form.is_zero() ? "yes" : "no");
    text += form.is_zero() ? "yes\n" : "no\n";
    flags.emplace_back(form.is_zero() ? "true" : "false");
    all = all && form.is_zero();
  }
  return question.conclude(json ? "{\"member\": " + bracketed(flags) + "}\n" : text, all);
}

int run_equal(const Call& call) {
  Question question(call);
  const bool json = question.wants_json();
  const Given second = question.second();
  question.state("equal", second.problem.generators);
  const Ideal first = question.ideal(question.first());
  const bool same = equal(first, question.ideal(second));
  question.answer(same ? "yes" : "no");
  if (json) return question.conclude(same ? "{\"equal\": true}\n" : "{\"equal\": false}\n", same);
  return question.conclude(same ? "yes\n" : "no\n", same);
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
    .options = "@solve format output",
    .run = run_member,
    .details = "Prints yes or no for each POLY. The exit status is 0 if all are members, else 1. "
               "FILE may be a certificate from 'sigmoller gb'.",
}};

const Registration equal_command{{
    .name = "equal",
    .group = Group::questions,
    .operands = "FILE FILE",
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
