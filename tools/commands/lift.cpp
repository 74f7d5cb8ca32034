// sigmoller lift and syzygies: vectors over the user's generators.
#include "cli/output.hpp"
#include "cli/question.hpp"

namespace sigmoller::cli {
namespace {

int conclude_one(Question& question, const std::string& text, bool member) {
  const int status = question.conclude(text, member);
  if (!member) note("the polynomial is not in the ideal, so it has no cofactors\n");
  return status;
}

// One row is a list of polynomials, which every format can hold.
int lift_one(Question& question, Format format, const Polynomial& f) {
  std::string text;
  const bool member = question.answerer().lift(
      question.first(), {&f, 1}, [&](const Polynomial&, const std::optional<CofactorVector>& row) {
        if (!row) return;
        text = format_problem(format, question.ring().entry_ring(), *row, {"cofactors"});
      });
  return conclude_one(question, text, member);
}

int lift_one(Question& question, const FormulaProblem& ideal, const Formula& f) {
  std::string text;
  const bool member = question.answerer().cofactors(
      ideal, {&f, 1}, [&](std::size_t, const std::optional<SparseCofactors>& row) {
        if (!row) return;
        FormulaProblem list{ideal.ring, std::vector<Formula>(ideal.generators.size())};
        for (const auto& [index, cofactor] : *row) list.generators[index] = Formula(cofactor);
        text = format_formulas(question.format(), list, "cofactors");
      });
  return conclude_one(question, text, member);
}

int lift_several(Question& question, const FormulaProblem& ideal, std::span<const Formula> goals) {
  CofactorTable table(question.text_or_json(), ideal.ring);
  const bool all = question.answerer().cofactors(
      ideal, goals, [&](std::size_t k, const std::optional<SparseCofactors>& row) {
        table.add_sparse(expand(ideal.ring, goals[k]), row, ideal.generators.size());
      });
  return question.conclude(table.to_string(), all);
}

int run_lift(const Call& call) {
  Question question(
      call, call.operands().size() > 1 ? Question::Formulas::always : Question::Formulas::never);
  if (const FormulaProblem* ideal = question.formulas()) {
    const std::vector<Formula> goals = question.goals();
    const bool is_one = goals.size() == 1 && call.text("format") != "json";
    return is_one ? lift_one(question, *ideal, goals[0]) : lift_several(question, *ideal, goals);
  }
  const std::vector<Polynomial> asked = question.polynomials();
  if (asked.size() == 1 && call.text("format") != "json") {
    return lift_one(question, parse_format(call.text("format", "text")), asked[0]);
  }

  CofactorTable table(question.text_or_json(), question.ring());
  const Answerer::RowSink add = std::bind_front(&CofactorTable::add, &table);
  bool all = true;
  if (asked.empty()) {
    question.answerer().matrix(question.first(), add);
  } else {
    all = question.answerer().lift(question.first(), asked, add);
  }
  return question.conclude(table.to_string(), all);
}

int run_syzygies(const Call& call) {
  Question question(call);
  const Format format = question.text_or_json();
  const Syzygies found = question.answerer().syzygies(question.problem());
  return question.conclude(format_syzygies(format, question.problem(), found));
}

const Registration lift_command{{
    .name = "lift",
    .group = Group::questions,
    .operands = "FILE [POLY...]",
    .summary = "write polynomials, or the whole basis, in terms of the generators",
    .example = "sigmoller lift curves.ideal 'x^2*y - 3*x' --check",
    .options = "@solve format output",
    .run = run_lift,
    .details = "Prints one cofactor for each generator, in the order of FILE, zeros included. With "
               "several POLYs a comment line heads the cofactors of each. With none, it lifts each "
               "element of the reduced basis, which gives the transformation matrix. The exit "
               "status is 1 if a POLY is not in the ideal.",
}};

const Registration syzygies_command{{
    .name = "syzygies",
    .group = Group::questions,
    .operands = "FILE",
    .summary = "print generators of the relations among the polynomials",
    .example = "sigmoller syzygies curves.ideal --check",
    .options = "@solve format output",
    .run = run_syzygies,
    .details =
        "Each line [q1, q2, ...] has q1*f1 + q2*f2 + ... = 0, for the polynomials f of FILE. "
        "Every such relation is a combination of these.",
}};

}  // namespace
}  // namespace sigmoller::cli
