#include "sigmoller/proof/labelled_bases.hpp"

#include "sigmoller/base/error.hpp"

namespace sigmoller {

void LabelledBases::begin(const Problem& problem) {
  *this = {};
  one_ = problem.ring.coefficients().from_integer(1);
}

void LabelledBases::begin_pass(const Pass& pass) {
  if (monoid_ || pass.kind == PassKind::plain || pass.homogenised) {
    throw InputError("labelled bases need the signature, schreyer or paper algorithm");
  }
  monoid_ = pass.monoid;
}

void LabelledBases::add(const Pass& /*pass*/, Step step) {
  bounds_[step.id] = {step.label.monomial, step.label.unit};
  if (step.kind != StepKind::weak || step.value.empty()) return;
  LabelledPolynomial& g = weak_.emplace_back();
  g.label = {term(std::move(step.label.coefficient), step.label.monomial), step.label.unit};
  for (auto& [coefficient, monomial] : step.value) {
    g.value.terms.push_back(term(std::move(coefficient), monomial));
  }
}

void LabelledBases::finish(std::span<const Polynomial> basis, std::span<const StepId> steps) {
  for (std::size_t i = 0; i < basis.size(); ++i) {
    const auto [monomial, unit] = bounds_.at(steps[i]);
    strong_.push_back({{term(one_, monomial), unit}, basis[i]});
  }
}

Term LabelledBases::term(Scalar coefficient, Monomial monomial) const {
  const auto exponents = monoid_->exponents(monomial);
  return {std::move(coefficient), {exponents.begin(), exponents.end()}};
}

}  // namespace sigmoller
