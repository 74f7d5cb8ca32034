// The answers to reduce, member and equal. One that rests on whole bases is written in version 1.
#include <algorithm>

#include "sigmoller/base/error.hpp"
#include "sigmoller/ideal/sparse/operations.hpp"
#include "sigmoller/io/answers/answer_writer.hpp"
#include "sigmoller/io/answers/evidence_writer.hpp"
#include "sigmoller/io/answers/rivalry.hpp"
#include "sigmoller/io/results.hpp"
#include "sigmoller/io/write.hpp"

namespace sigmoller {
namespace {

using deduction::Decider;
using deduction::Statement;
using deduction::with_relations;

std::vector<Polynomial> expand_all(const PolynomialRing& ring, std::span<const Formula> formulas) {
  return expand(FormulaProblem{ring, {formulas.begin(), formulas.end()}}).generators;
}

std::optional<GivenIdeal> ideal_if_small(const Statement& statement,
                                         const FormulaProblem& problem) {
  auto generators = expand_if_small(statement, problem.generators);
  if (!generators) return std::nullopt;
  return Problem{problem.ring, std::move(*generators)};
}

// The basis gets a few times the work of the decider's turn.
std::uint64_t next_turn(const Decider& decider) {
  return 4 * deduction::engine_units * decider.allowance();
}

}  // namespace

std::string Claim::problem_text() const {
  if (generator_formulas.empty()) return to_string(problem);
  return to_string(FormulaProblem{problem.ring, generator_formulas});
}

std::string Claim::arguments_text() const {
  if (!argument_formulas.empty()) return to_string(FormulaProblem{problem.ring, argument_formulas});
  return arguments.empty() ? "" : to_string(Problem{problem.ring, arguments});
}

std::string Claim::basis_text() const {
  if (sparse_basis) return format_polynomials(Format::plain, problem.ring, *sparse_basis);
  return basis ? to_string(Problem{problem.ring, *basis}) : "";
}

bool Answerer::may_stop_early(const PolynomialRing& ring) const {
  return ring.rank() == 0 && options_.algorithm == Algorithm::automatic &&
         options_.proof == nullptr && cofactors_ == Cofactors::factored;
}

void Answerer::restate_claim(const Problem& problem, std::span<const Polynomial> arguments) {
  if (!certifies() || !claim_) return;
  claim_->problem = problem;
  claim_->arguments.assign(arguments.begin(), arguments.end());
}

std::vector<Polynomial> Answerer::reduce(const GivenIdeal& ideal,
                                         std::span<const Polynomial> polynomials) {
  AnswerWriter writer(*this, "reduce", ideal.problem, polynomials);
  std::vector<Polynomial> forms = writer.ideal(ideal).reduce(polynomials);
  for (const Polynomial& form : forms) writer.answer("", {&form, 1});
  writer.finish();
  return forms;
}

std::vector<SparsePolynomial> Answerer::normal_forms(const FormulaProblem& ideal,
                                                     std::span<const Formula> goals) {
  std::optional<GivenIdeal> whole;
  if (may_stop_early(ideal.ring)) {
    const FormulaProblem lowered = with_relations(ideal.ring, ideal.generators);
    Statement statement(lowered, goals, options_.observer);
    Decider decider(statement, statement.generators, statement.goals, options_, certifies());
    decider.stops_at_no = true;
    const auto turn = [&]() -> std::optional<std::uint64_t> {
      if (!decider.take_turn(false)) return next_turn(decider);
      return decider.first_outside() ? std::optional(UINT64_MAX) : std::nullopt;
    };
    if (expand_if_small(statement, goals)) whole = ideal_if_small(statement, ideal);
    if (!whole || !Rivalry(options_, turn).solve(*whole)) {
      decider.decide_all();
      if (!decider.first_outside()) {
        EvidenceWriter writer(*this, "reduce", statement);
        writer.evidence(decider);
        for (std::size_t i = 0; i < goals.size(); ++i) writer.line("answer 0");
        writer.finish(ideal, goals);
        return std::vector<SparsePolynomial>(goals.size());
      }
    }
  }
  if (takes_sparse_bases(ideal.ring)) return forms_by_sparse_basis(ideal, goals);
  if (!whole) whole.emplace(expand(ideal));
  std::vector<SparsePolynomial> forms;
  for (const Polynomial& f : reduce(*whole, expand_all(ideal.ring, goals))) {
    forms.push_back(to_sparse(f));
  }
  return forms;
}

std::vector<bool> Answerer::member_by_basis(const GivenIdeal& ideal,
                                            std::span<const Polynomial> list) {
  AnswerWriter writer(*this, "member", ideal.problem, list);
  std::vector<bool> members;
  for (const Polynomial& form : writer.ideal(ideal).reduce(list)) {
    writer.answer(form.is_zero() ? "yes" : "no");
    members.push_back(form.is_zero());
  }
  writer.finish();
  return members;
}

std::vector<bool> Answerer::member(const GivenIdeal& ideal,
                                   std::span<const Polynomial> polynomials) {
  if (ideal.basis || !may_stop_early(ideal.problem.ring))
    return member_by_basis(ideal, polynomials);
  const PolynomialRing& ring = ideal.problem.ring;
  std::vector<bool> members;
  for (const Membership& found : membership({ring, as_formulas(ring, ideal.problem.generators)},
                                            as_formulas(ring, polynomials))) {
    members.push_back(found.member);
  }
  restate_claim(ideal.problem, polynomials);
  return members;
}

std::vector<Membership> Answerer::membership(const FormulaProblem& ideal,
                                             std::span<const Formula> goals) {
  const FormulaProblem lowered = with_relations(ideal.ring, ideal.generators);
  Statement statement(lowered, goals, options_.observer);
  Decider decider(statement, statement.generators, statement.goals, options_, certifies());
  std::optional<GivenIdeal> whole;
  std::optional<std::vector<Polynomial>> dense_goals;
  if (!may_stop_early(ideal.ring)) {
    whole.emplace(expand(ideal));
    dense_goals = expand_all(ideal.ring, goals);
  } else if (!certifies_points) {
    dense_goals = expand_if_small(statement, goals);
    if (dense_goals) whole = ideal_if_small(statement, ideal);
    if (whole && !Rivalry(options_, [] { return std::nullopt; }).solve(*whole)) whole.reset();
  }

  std::vector<Membership> found;
  if (whole && dense_goals) {
    const std::vector<bool> members = member_by_basis(*whole, *dense_goals);
    for (std::size_t i = 0; i < members.size(); ++i) {
      if (members[i]) decider.outcomes()[i].sum.emplace();
    }
    if (may_stop_early(ideal.ring)) decider.find_points();
  } else {
    decider.decide_all();
    EvidenceWriter writer(*this, "member", statement);
    writer.evidence(decider);
    for (const auto& outcome : decider.outcomes()) {
      writer.line(outcome.sum ? "answer yes" : "answer no");
    }
    writer.finish(ideal, goals);
  }
  for (deduction::Outcome& outcome : decider.outcomes()) {
    found.emplace_back().member = outcome.sum.has_value();
    found.back().point = std::move(outcome.point);
  }
  return found;
}

bool Answerer::equal_by_bases(const GivenIdeal& first, const GivenIdeal& second) {
  if (!first.problem.ring.has_same_relations(second.problem.ring)) {
    return equal_by_bases(first, in_ring(second.problem, first.problem.ring));
  }
  AnswerWriter writer(*this, "equal", first.problem, second.problem.generators);
  const Ideal ideal = writer.ideal(first);
  const bool same = sigmoller::equal(ideal, writer.ideal(second));
  writer.answer(same ? "yes" : "no");
  writer.finish();
  return same;
}

bool Answerer::equal(const GivenIdeal& first, const GivenIdeal& second) {
  if (first.basis || second.basis || !may_stop_early(first.problem.ring)) {
    return equal_by_bases(first, second);
  }
  const PolynomialRing& ring = first.problem.ring;
  const std::vector<Polynomial> others = in_ring(second.problem, ring).generators;
  const bool same = equality({ring, as_formulas(ring, first.problem.generators)},
                             {ring, as_formulas(ring, others)});
  restate_claim(first.problem, others);
  return same;
}

bool Answerer::equality(const FormulaProblem& first, const FormulaProblem& second) {
  const PolynomialRing& ring = first.ring;
  if (second.ring.variables() != ring.variables() ||
      second.ring.coefficients().spec() != ring.coefficients().spec()) {
    throw InputError("the two ideals must have the same coefficients and the same variables");
  }
  // It is refused if it has relations that do not hold in the first ring.
  const FormulaProblem other = in_ring(second, ring);
  if (!may_stop_early(ring)) return equal_by_bases(expand(first), expand(other));

  const FormulaProblem lowered = with_relations(ring, first.generators),
                       other_lowered = with_relations(ring, other.generators);
  Statement statement(lowered, other_lowered.generators, options_.observer);
  Decider in_first(statement, statement.generators, statement.goals, options_, certifies());
  Decider in_second(statement, statement.goals, statement.generators, options_, certifies());
  in_first.stops_at_no = in_second.stops_at_no = true;
  const auto differ = [&] { return in_first.first_outside() || in_second.first_outside(); };
  const auto turn = [&](bool to_the_end) -> std::optional<std::uint64_t> {
    const bool first_done = in_first.take_turn(to_the_end && in_second.is_done());
    if (differ()) return std::nullopt;
    const bool second_done = in_second.take_turn(to_the_end && first_done);
    if (differ() || (first_done && second_done)) return std::nullopt;
    return next_turn(first_done ? in_second : in_first);
  };
  std::optional<GivenIdeal> left = ideal_if_small(statement, first),
                            right = ideal_if_small(statement, other);
  Rivalry rivalry(options_, [&] { return turn(false); });
  if (left && right && rivalry.solve(*left) && rivalry.solve(*right)) {
    return equal_by_bases(*left, *right);
  }
  while (!differ() && turn(true)) {
  }
  EvidenceWriter writer(*this, "equal", statement);
  if (!in_second.first_outside()) writer.evidence(in_first);
  writer.line("exchange");
  if (!differ() || in_second.first_outside()) writer.evidence(in_second);
  writer.line(differ() ? "answer no" : "answer yes");
  writer.finish(first, other.generators);
  return !differ();
}

}  // namespace sigmoller
