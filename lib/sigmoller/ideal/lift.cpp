#include "sigmoller/ideal/lift.hpp"

#include "sigmoller/base/error.hpp"
#include "sigmoller/ideal/cofactors/routes.hpp"
#include "sigmoller/ideal/division.hpp"

namespace sigmoller {

struct Lifter::State {
  PolynomialRing ring;
  std::unique_ptr<CofactorSource> source;
};

Lifter::Lifter(const Problem& problem, const SolveOptions& options)
    : state_(std::make_unique<State>(State{problem.ring, quickest_cofactors(problem, options)})) {}

Lifter::Lifter(Lifter&&) noexcept = default;
Lifter& Lifter::operator=(Lifter&&) noexcept = default;
Lifter::~Lifter() = default;

bool Lifter::contains(const Polynomial& f) {
  require_in_ring(state_->ring, {&f, 1});
  return state_->source->contains(f);
}

std::optional<CofactorVector> Lifter::lift(const Polynomial& f) {
  require_in_ring(state_->ring, {&f, 1});
  std::optional<CofactorVector> row = state_->source->lift(f);
  if (row) row = raised_row(state_->ring, std::move(*row));
  return row;
}

std::vector<CofactorVector> transformation_matrix(const Ideal& ideal, const SolveOptions& options) {
  Lifter lifter(ideal.problem(), options);
  std::vector<CofactorVector> rows;
  for (const Polynomial& g : ideal.basis()) {
    std::optional<CofactorVector> row = lifter.lift(g);
    if (!row) throw InputError("the basis given with the ideal has an element outside it");
    rows.push_back(std::move(*row));
  }
  return rows;
}

Syzygies syzygies(const Problem& problem, const SolveOptions& options) {
  return triangular_syzygies(problem, options);
}

std::vector<CofactorVector> syzygy_generators(const Problem& problem, const SolveOptions& options) {
  auto either = quickest_syzygies(problem, options, false);
  if (auto* staged = std::get_if<StagedSyzygies>(&either)) return std::move(staged->syzygies.rows);
  return std::get<SchreyerSyzygies>(std::move(either)).rows;
}

}  // namespace sigmoller
