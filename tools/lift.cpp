// sigmoller lift and syzygies: vectors over the user's generators.
#include "frame/output.hpp"
#include "frame/question.hpp"
#include "sigmoller/io/write.hpp"

namespace sigmoller::cli {
namespace {

std::string json_result(const PolynomialRing& ring, std::span<const Polynomial> polynomials,
                        const std::string& key, const std::string& member,
                        const std::vector<std::string>& rows) {
  return format_problem(Format::json, ring, polynomials, {key, {{member, bracketed(rows)}}});
}

int lift_one(Question& question, const Polynomial& f) {
  const auto row = Lifter(question.problem(), question.session().options()).lift(f);
  if (row) {
    question.answer("yes", *row);
    return question.conclude(question.list(*row, "cofactors"));
  }
  if (question.session().certifies()) question.ideal(question.first());
  question.answer("no");
  const int status = question.conclude("", false);
  note("the polynomial is not in the ideal, so it has no cofactors\n");
  return status;
}

int run_lift(const Call& call) {
  Question question(call);
  const PolynomialRing& ring = question.ring();
  std::vector<Polynomial> asked = question.polynomials();
  const bool matrix = asked.empty();
  question.state(matrix ? "matrix" : "lift", asked);
  if (asked.size() == 1 && call.text("format") != "json") return lift_one(question, asked[0]);

  const bool json = question.wants_json();
  if (matrix) asked = question.ideal(question.first()).basis();
  Lifter lifter(question.problem(), question.session().options());
  // A matrix is far smaller as text, so no row is kept as polynomials. Only a "no" needs a part in
  // the certificate, and parts come before answers.
  const bool all = std::ranges::all_of(asked, [&](const auto& f) { return lifter.contains(f); });
  if (!all && !matrix && question.session().certifies()) question.ideal(question.first());
  std::string text = json ? "" : question.list({}, "");
  std::vector<std::string> rows;
  for (const Polynomial& f : asked) {
    const std::optional<CofactorVector> row = lifter.lift(f);
    row ? question.answer(matrix ? "" : "yes", *row) : question.answer("no");
    if (json) {
      rows.push_back(row ? bracketed(ring, *row, true) : "null");
    } else if (row) {
      text += "# cofactors of " + to_string(ring, f) + '\n';
      for (const Polynomial& q : *row) text.append(to_string(ring, q)) += '\n';
    } else {
      text += "# not in the ideal: " + to_string(ring, f) + '\n';
    }
  }
  if (json) text = json_result(ring, asked, "polynomials", "cofactors", rows);
  return question.conclude(text, all);
}

// The parts that show that no syzygy is missing.
void certify_generation(Question& question, const Syzygies& found) {
  const Problem& problem = question.problem();
  Problem earlier{problem.ring, {}};
  for (auto place = found.sequence.begin(); place != found.sequence.end(); ++place) {
    quotient(earlier, {problem.ring, {problem.generators[*place]}}, question.solver());
    Problem entries{problem.ring, {}};
    for (const CofactorVector& row : found.rows) {
      const auto is_zero_at = [&](std::size_t i) { return row[i].is_zero(); };
      if (!is_zero_at(*place) && std::all_of(place + 1, found.sequence.end(), is_zero_at)) {
        entries.generators.push_back(row[*place]);
      }
    }
    question.solver()(entries);
    earlier.generators.push_back(problem.generators[*place]);
  }
}

int run_syzygies(const Call& call) {
  Question question(call);
  const bool json = question.wants_json();
  question.state("syzygies");
  const Syzygies found = syzygies(question.problem(), question.session().options());
  if (question.session().certifies()) certify_generation(question, found);
  std::string sequence = "sequence";
  for (const std::size_t i : found.sequence) sequence += ' ' + std::to_string(i + 1);
  question.answer(sequence);
  std::vector<std::string> rows;
  for (const CofactorVector& row : found.rows) {
    question.answer("", row);
    rows.push_back(bracketed(question.ring(), row, json));
  }
  if (json) {
    return question.conclude(json_result(question.ring(), question.problem().generators,
                                         "generators", "syzygies", rows));
  }
  std::string text = question.list({}, "");
  for (const std::string& row : rows) text.append(row) += '\n';
  return question.conclude(text);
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
