// The answers that are vectors over the user's generators: lift, matrix and syzygies.
#include <algorithm>

#include "sigmoller/base/error.hpp"
#include "sigmoller/engine/relations.hpp"
#include "sigmoller/ideal/cofactors/routes.hpp"
#include "sigmoller/io/answers/answer_writer.hpp"

namespace sigmoller {
namespace {

// The parts that show that no syzygy is missing.
void certify_generation(AnswerWriter& writer, const Problem& problem,
                        const StagedSyzygies& staged) {
  const Syzygies& found = staged.syzygies;
  const PolynomialRing& ring = problem.ring;
  const Polynomial one = ring.constant(ring.coefficients().from_integer(1));
  Problem earlier = lowered({staged.ring, {}});
  for (auto place = found.sequence.begin(); place != found.sequence.end(); ++place) {
    const Polynomial generator = staged.ring.collect(problem.generators[*place].terms);
    quotient(earlier, {earlier.ring, {generator}}, writer.solver());
    Problem entries{ring, {}};
    for (const CofactorVector& row : found.rows) {
      const auto is_zero_at = [&](std::size_t i) { return row[i].is_zero(); };
      if (!is_zero_at(*place) && std::all_of(place + 1, found.sequence.end(), is_zero_at)) {
        entries.generators.push_back(ring.scale(row[*place], one));
      }
    }
    writer.solver()(lowered(std::move(entries)));
    earlier.generators.push_back(generator);
  }
}

void write_relations(AnswerWriter& writer, const std::string& kind,
                     const std::vector<SchreyerSyzygies::Relation>& relations) {
  const auto words = [&](const SchreyerSyzygies::Sum& sum) {
    std::string text;
    for (const auto& [k, f] : sum) text += ' ' + std::to_string(k + 1) + ' ' + writer.word(f);
    return text;
  };
  for (const auto& [elements, rows] : relations) {
    writer.answer(kind + words(elements) + " =" + words(rows));
  }
}

void write_schreyer(AnswerWriter& writer, const SchreyerSyzygies& found) {
  writer.answer("order " + found.order.to_string());
  for (const CofactorVector& row : found.rows) writer.answer("row", row);
  for (std::size_t k = 0; k < found.elements.size(); ++k) {
    writer.answer("element " + writer.word(found.elements[k]), found.cofactors[k]);
  }
  write_relations(writer, "input", found.inputs);
  write_relations(writer, "koszul", found.koszul);
  write_relations(writer, "pair", found.pairs);
}

}  // namespace

bool Answerer::lift_by_basis(const GivenIdeal& ideal, std::span<const Polynomial> polynomials,
                             const RowSink& take) {
  AnswerWriter writer(*this, "lift", ideal.problem, polynomials);
  Lifter lifter(ideal.problem, options_);
  // Only a "no" needs a part, and parts come before answers.
  const bool all =
      std::ranges::all_of(polynomials, [&](const Polynomial& f) { return lifter.contains(f); });
  if (!all && writer.certifies()) writer.ideal(ideal);
  for (const Polynomial& f : polynomials) {
    const std::optional<CofactorVector> row = lifter.lift(f);
    row ? writer.answer("yes", *row) : writer.answer("no");
    take(f, row);
  }
  writer.finish();
  return all;
}

void Answerer::matrix(const GivenIdeal& ideal, const RowSink& take) {
  AnswerWriter writer(*this, "matrix", ideal.problem);
  const std::vector<Polynomial> basis = writer.ideal(ideal).basis();
  Lifter lifter(ideal.problem, options_);
  for (const Polynomial& g : basis) {
    const std::optional<CofactorVector> row = lifter.lift(g);
    if (!row) throw InputError("the basis given with the ideal has an element outside it");
    writer.answer("", *row);
    take(g, row);
  }
  writer.answer_is_basis(basis);
  writer.finish();
}

Syzygies Answerer::syzygies(const Problem& problem) {
  auto either = quickest_syzygies(problem, options_, certifies());
  auto* const schreyer = std::get_if<SchreyerSyzygies>(&either);
  AnswerWriter writer(*this, "syzygies", problem, {}, schreyer != nullptr);
  if (schreyer != nullptr) {
    if (writer.certifies()) write_schreyer(writer, *schreyer);
    writer.finish();
    return {std::move(schreyer->rows), {}};
  }
  auto& staged = std::get<StagedSyzygies>(either);
  if (writer.certifies()) certify_generation(writer, problem, staged);
  Syzygies found = std::move(staged.syzygies);
  std::string sequence = "sequence";
  for (const std::size_t i : found.sequence) sequence += ' ' + std::to_string(i + 1);
  writer.answer(sequence);
  for (const CofactorVector& row : found.rows) writer.answer("", row);
  writer.finish();
  return found;
}

}  // namespace sigmoller
