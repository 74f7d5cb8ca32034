#include "transcript.hpp"

#include "naive.hpp"

namespace sigmoller::properties {
namespace {

PolynomialRing ring_of(const PolynomialRing& ring, const Pass& pass) {
  if (!pass.homogenised) return ring.with_order(pass.order);
  std::vector<std::string> variables = ring.variables();
  variables.emplace_back("homogenising");
  return {ring.coefficients(), variables, pass.order.homogenised()};
}

}  // namespace

PassRecord::PassRecord(const PolynomialRing& problem_ring, Pass pass)
    : pass_(std::move(pass)),
      problem_ring_(problem_ring),
      cofactor_ring_(ring_of(problem_ring, pass_)) {}

void PassRecord::add(Step step) {
  if (step.kind == StepKind::generator) {
    units_.emplace(step.label.unit, Unit{units_.size(), exponents(step.weight)});
  }
  steps_.push_back(std::move(step));
}

Exponents PassRecord::exponents(Monomial m) const {
  const auto span = pass_.monoid->exponents(m);
  return {span.begin(), span.end()};
}

Signature PassRecord::signature(const Step& step) const {
  return {exponents(step.label.monomial), step.label.unit};
}

int PassRecord::compare(const Signature& a, const Signature& b) const {
  const Order& order = cofactor_ring_.order();
  const Unit& i = units_.at(a.unit);
  const Unit& j = units_.at(b.unit);
  if (a.unit == b.unit) return order.compare(a.monomial, b.monomial);
  const int by_weight =
      order.compare(naive::product(a.monomial, i.weight), naive::product(b.monomial, j.weight));
  if (pass_.kind == PassKind::schreyer && by_weight != 0) return by_weight;
  return i.rank < j.rank ? -1 : 1;
}

Polynomial PassRecord::dehomogenised(std::vector<Term> terms) const {
  for (Term& term : terms) term.exponents.resize(problem_ring_.variables().size());
  return problem_ring_.collect(std::move(terms));
}

Polynomial PassRecord::stated_value(const Step& step) const {
  std::vector<Term> terms;
  terms.reserve(step.value.size());
  for (const auto& [c, monomial] : step.value) terms.push_back({c, exponents(monomial)});
  return dehomogenised(std::move(terms));
}

void Transcript::begin(const Problem& problem) {
  ring = &problem.ring;
  inputs[0] = ring->constant(ring->coefficients().from_integer(ring->coefficients().modulus()));
  for (StepId i = 0; i < problem.generators.size(); ++i) inputs[i + 1] = problem.generators[i];
}

void Transcript::begin_pass(const Pass& pass) { passes.try_emplace(pass.index, *ring, pass); }

void Transcript::add(const Pass& pass, Step step) { passes.at(pass.index).add(std::move(step)); }

void Transcript::finish(std::span<const Polynomial> polynomials, std::span<const StepId> steps) {
  basis.assign(polynomials.begin(), polynomials.end());
  basis_steps.assign(steps.begin(), steps.end());
}

}  // namespace sigmoller::properties
