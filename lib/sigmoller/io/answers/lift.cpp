// The answer to lift. Cofactors come from the derivation that decides membership, or from a Lifter,
// which needs a whole basis and reduces them as it goes. Whichever is ready first is taken, and the
// shorter if both are quick.
#include <algorithm>

#include "sigmoller/engine/options.hpp"
#include "sigmoller/ideal/sparse/operations.hpp"
#include "sigmoller/io/answers/answer_writer.hpp"
#include "sigmoller/io/answers/evidence_writer.hpp"
#include "sigmoller/io/answers/rivalry.hpp"
#include "sigmoller/poly/overflow.hpp"

namespace sigmoller {
namespace {

using Rows = std::vector<std::optional<SparseCofactors>>;

CofactorVector dense_row(const PolynomialRing& ring, std::size_t size, const SparseCofactors& row) {
  CofactorVector dense(size);
  for (const auto& [index, cofactor] : row) dense[index] = to_dense(ring, cofactor);
  return dense;
}

SparseCofactors sparse_row(const CofactorVector& row) {
  SparseCofactors sparse;
  for (std::size_t i = 0; i < row.size(); ++i) {
    if (!row[i].is_zero()) sparse.emplace_back(i, to_sparse(row[i]));
  }
  return sparse;
}

std::size_t count_terms(const SparseCofactors& row) {
  std::size_t terms = 0;
  for (const auto& entry : row) terms += entry.second.terms.size();
  return terms;
}

// Only a Lifter reduces cofactors by the relations, and it is for few variables.
bool needs_lifter(const PolynomialRing& ring) {
  return ring.rank() != 0 ||
         (ring.has_relations() && ring.variables().size() <= most_small_variables);
}

std::optional<SparseCofactors> without_relations(const PolynomialRing& ring,
                                                 std::optional<SparseCofactors> row) {
  if (!row) return row;
  const std::size_t relations = ring.relations().size();
  std::erase_if(*row, [&](const auto& entry) { return entry.first < relations; });
  for (auto& entry : *row) entry.first -= relations;
  return row;
}

class DerivedRows {
 public:
  DerivedRows(deduction::Statement& statement, const SolveOptions& options)
      : decider(statement, statement.generators, statement.goals, options, true),
        rows(statement.goals.size()),
        statement_(statement),
        allowance_(decider.allowance()),
        is_hopeless_(expansion_size(statement).is_hopeless()) {}

  // As a Rivalry::Turn. Without a rival, nothing is cut short.
  std::optional<std::uint64_t> take_turn(bool has_rival) {
    is_done_ = decider.take_turn(!has_rival);
    for (std::size_t i = 0; i < rows.size() && is_done_; ++i) {
      const auto& sum = decider.outcomes()[i].sum;
      if (!sum || rows[i]) continue;
      const bool is_bounded = has_rival || is_hopeless_;
      is_done_ = deduction::within(
          statement_.algebra, is_bounded ? 4 * allowance_ : UINT64_MAX,
          [&] { rows[i] = expand_sum(decider.steps(), statement_.goals[i], *sum); });
      if (!is_done_ && !has_rival) decider.require_hope(4 * allowance_);
    }
    if (is_done_) return std::nullopt;
    allowance_ = std::min(4 * allowance_, std::uint64_t{1} << 52);
    return 4 * deduction::engine_units * allowance_;
  }
  bool is_done() const { return is_done_; }

  deduction::Decider decider;
  Rows rows;

 private:
  deduction::Statement& statement_;
  std::uint64_t allowance_;
  bool is_hopeless_, is_done_ = false;
};

// Nothing if the derivation gives its rows first.
std::optional<Rows> lifted_rows(const Problem& problem, std::span<const Polynomial> goals,
                                const SolveOptions& options, DerivedRows& derived) {
  std::optional<std::uint64_t> first_wait = derived.take_turn(true);
  Rivalry rivalry(options, [&]() -> std::optional<std::uint64_t> {
    if (derived.is_done()) return std::nullopt;
    return first_wait ? std::exchange(first_wait, std::nullopt) : derived.take_turn(true);
  });
  try {
    // On one thread, so that its polls, and with them the winner, are always the same.
    SolveOptions rival = resources_of(options);
    rival.threads = 1;
    rival.observer = rivalry.observer();
    Lifter lifter(problem, rival);
    Rows rows(goals.size());
    for (std::size_t k = 0; k < goals.size(); ++k) {
      const std::optional<CofactorVector> row = lifter.lift(goals[k]);
      if (!row) continue;
      SparseCofactors& own = rows[k].emplace(sparse_row(*row));
      std::optional<SparseCofactors>& other = derived.rows[k];
      if (other && count_terms(*other) < count_terms(own)) own = *other;
    }
    return rows;
  } catch (const Rivalry::RivalWins&) {
    return std::nullopt;
  } catch (const ExponentOverflow&) {
    return std::nullopt;
  }
}

}  // namespace

bool Answerer::cofactors(const FormulaProblem& ideal, std::span<const Formula> goals,
                         const SparseRowSink& take) {
  if (!needs_lifter(ideal.ring)) return lift_formulas(ideal, goals, nullptr, take);
  std::size_t place = 0;
  const Problem asked = expand(FormulaProblem{ideal.ring, {goals.begin(), goals.end()}});
  return lift_by_basis(expand(ideal), asked.generators,
                       [&](const Polynomial&, const std::optional<CofactorVector>& row) {
                         take(place++, row ? std::optional(sparse_row(*row)) : std::nullopt);
                       });
}

bool Answerer::lift(const GivenIdeal& ideal, std::span<const Polynomial> polynomials,
                    const RowSink& take) {
  const auto& [ring, generators] = ideal.problem;
  if (needs_lifter(ring)) return lift_by_basis(ideal, polynomials, take);
  const auto take_dense = [&](std::size_t k, const std::optional<SparseCofactors>& row) {
    std::optional<CofactorVector> dense;
    if (row) dense = dense_row(ideal.problem.ring, ideal.problem.generators.size(), *row);
    take(polynomials[k], dense);
  };
  const bool all = lift_formulas({ring, as_formulas(ring, generators)},
                                 as_formulas(ring, polynomials), &ideal, take_dense);
  restate_claim(ideal.problem, polynomials);
  return all;
}

bool Answerer::lift_formulas(const FormulaProblem& ideal, std::span<const Formula> goals,
                             const GivenIdeal* given, const SparseRowSink& take) {
  const PolynomialRing& ring = ideal.ring;
  const FormulaProblem lowered = deduction::with_relations(ring, ideal.generators);
  deduction::Statement statement(lowered, goals, options_.observer);
  DerivedRows derived(statement, resources_of(options_));
  const auto dense_goals = expand_if_small(statement, goals);
  std::optional<GivenIdeal> own;
  if (given == nullptr && dense_goals) {
    if (auto generators = expand_if_small(statement, ideal.generators)) {
      given = &own.emplace(Problem{ring, std::move(*generators)});
    }
  }
  const bool is_small = given != nullptr && dense_goals;
  std::optional<Rows> lifted;
  if (is_small) lifted = lifted_rows(given->problem, *dense_goals, options_, derived);
  while (!lifted && !derived.is_done()) derived.take_turn(false);
  const Rows& rows = lifted ? *lifted : derived.rows;
  const bool all = std::ranges::all_of(rows, [](const auto& row) { return row.has_value(); });

  if (is_small && (lifted || all)) {
    AnswerWriter writer(*this, "lift", given->problem, *dense_goals);
    // Only a "no" needs a part, and parts come before answers.
    if (!all && certifies()) writer.ideal(*given);
    for (std::size_t k = 0; k < rows.size(); ++k) {
      const std::optional<SparseCofactors>& row = rows[k];
      if (row && certifies()) writer.answer("yes", dense_row(ring, ideal.generators.size(), *row));
      if (!row) writer.answer("no");
      take(k, row);
    }
    writer.finish();
    return all;
  }
  EvidenceWriter writer(*this, "lift", statement);
  for (std::size_t k = 0; k < rows.size(); ++k) {
    if (const auto& row = rows[k]) writer.cofactors(k, *row);
    take(k, without_relations(ring, rows[k]));
  }
  writer.separations(derived.decider.outcomes());
  for (const auto& row : rows) writer.line(row ? "answer yes" : "answer no");
  writer.finish(ideal, goals);
  return all;
}

}  // namespace sigmoller
