// What the signatures promise: a signature basis, and no reduction to zero on a regular sequence.
#include <gtest/gtest.h>

#include <algorithm>

#include "fuzz/random_ring.hpp"
#include "naive.hpp"
#include "property.hpp"
#include "sigmoller/io/write.hpp"
#include "transcript.hpp"

namespace sigmoller::properties {
namespace {

// The value of a module element, and its signature.
struct Labelled {
  Polynomial value;
  Signature signature;

  const Exponents& lm() const { return value.leading_term().exponents; }
  // The signature of the multiple whose leading monomial is u.
  Signature signature_at(const Exponents& u) const {
    return {naive::product(signature.monomial, naive::quotient(u, lm())), signature.unit};
  }
};

std::vector<Labelled> steps_of_kind(const PassRecord& pass, StepKind kind) {
  std::vector<Labelled> found;
  for (const Step& step : pass.steps()) {
    if (step.kind != kind) continue;
    Polynomial value = pass.stated_value(step);
    if (!value.is_zero()) found.push_back({std::move(value), pass.signature(step)});
  }
  return found;
}

Labelled random_combination(fuzz::Dice& dice, const PolynomialRing& ring, const PassRecord& pass) {
  fuzz::Sampler sampler(dice, ring);
  std::optional<Labelled> sum;
  for (const Labelled& generator : steps_of_kind(pass, StepKind::generator)) {
    if (sum && dice.one_in(3)) continue;
    Polynomial cofactor;
    while (cofactor.is_zero()) cofactor = sampler.polynomial(2, 2);
    const Signature top{cofactor.leading_term().exponents, generator.signature.unit};
    if (!sum) sum = {{}, top};
    sum->value = ring.add(sum->value, ring.multiply(cofactor, generator.value));
    if (pass.compare(top, sum->signature) > 0) sum->signature = top;
  }
  return sum.value();
}

// Leading terms seldom cancel by chance, and these are the elements that need a basis.
Labelled s_pair(const PolynomialRing& ring, const PassRecord& pass, const Labelled& f,
                const Labelled& g) {
  const Exponents u = naive::lcm(f.lm(), g.lm());
  const Signature left = f.signature_at(u);
  const Signature right = g.signature_at(u);
  return {naive::s_polynomial(ring, f.value, g.value),
          pass.compare(left, right) > 0 ? left : right};
}

void require_reduction_to_zero(const PolynomialRing& ring, const PassRecord& pass,
                               const std::vector<Labelled>& weak_basis, Labelled f) {
  const AnyRing& scalars = ring.coefficients();
  for (int steps = 0; !f.value.is_zero(); ++steps) {
    if (steps == 300) throw fuzz::TooHard();
    naive::Polynomials allowed;
    for (const Labelled& g : weak_basis) {
      if (!naive::divides(g.lm(), f.lm())) continue;
      const int side = pass.compare(g.signature_at(f.lm()), f.signature);
      count("a reducer was barred by its signature", side > 0);
      count("a reducer had the element's own signature", side == 0);
      if (side <= 0) allowed.push_back(g.value);
    }
    const Polynomial reducer = naive::best_reducer(ring, allowed, f.lm());
    const Scalar& c = f.value.leading_term().coefficient;
    require(!reducer.is_zero() && scalars.divides(reducer.leading_term().coefficient, c),
            to_string(ring, f.value) + " reduces within its signature");
    const Scalar factor = exact_quotient(scalars, c, reducer.leading_term().coefficient);
    f.value = ring.subtract(f.value, ring.multiply(ring.constant(factor), reducer));
  }
}

TEST(Signatures, ModuleElementsReduceToZeroWithinTheirOwn) {
  const Plan plan{.algorithms = {Algorithm::signature, Algorithm::schreyer, Algorithm::paper}};
  for_all(plan, [](const Case& test, fuzz::Dice& dice) {
    const PolynomialRing& ring = test.problem.ring;
    Transcript transcript;
    const Solution solution = fuzz::solve_bounded(
        test.problem, {.algorithm = test.algorithm, .proof = &transcript, .all_syzygies = true});
    count("a sequence that is not regular", solution.statistics.reductions_to_zero > 0);
    for (const auto& [index, pass] : transcript.passes) {
      const std::vector<Labelled> weak_basis = steps_of_kind(pass, StepKind::weak);
      for (int i = 0; i < 4 && !weak_basis.empty(); ++i) {
        require_reduction_to_zero(ring, pass, weak_basis, random_combination(dice, ring, pass));
        const Labelled& f = dice.pick(weak_basis);
        const Labelled& g = dice.pick(weak_basis);
        require_reduction_to_zero(ring, pass, weak_basis, s_pair(ring, pass, f, g));
      }
    }
  });
}

// Whether, in the ring's order, the leading terms and the n of ZZ/n are pairwise coprime and
// generate a proper ideal. The generators are then a regular sequence, however they are arranged.
bool has_coprime_leading_terms(const Problem& problem, const Order& order) {
  const PolynomialRing ring = problem.ring.with_order(order);
  const AnyRing& scalars = ring.coefficients();
  Term product = ring.constant(scalars.from_integer(1)).leading_term();
  bool has_constant = false;
  for (const Polynomial& f : naive::with_modulus(problem)) {
    const Term lead = ring.collect(f.terms).leading_term();
    const Exponents exponents = naive::product(product.exponents, lead.exponents);
    if (exponents != naive::lcm(product.exponents, lead.exponents)) return false;
    if (exponents == product.exponents) {
      if (std::exchange(has_constant, true) || scalars.is_unit(lead.coefficient)) return false;
    }
    if (!scalars.is_unit(scalars.gcd(product.coefficient, lead.coefficient))) return false;
    product = {scalars.multiply(product.coefficient, lead.coefficient), exponents};
  }
  return true;
}

// The witness is lex with the variables reversed, which tells the engine nothing.
Order witness_order(std::size_t variables) {
  Order::Matrix rows = Order::lex(variables).to_matrix();
  std::ranges::reverse(rows);
  return Order::matrix(rows);
}

bool is_regular(const Problem& problem) {
  return has_coprime_leading_terms(problem, witness_order(problem.ring.variables().size()));
}

Problem triangular_system(fuzz::Dice& dice) {
  const std::size_t variables = dice.between(2, 4);
  Problem problem{fuzz::random_ring(dice, variables), {}};
  const PolynomialRing& ring = problem.ring;
  const Order witness = witness_order(variables);
  fuzz::Sampler sampler(dice, ring);
  for (std::size_t i = 0; i < variables; ++i) {
    if (dice.one_in(i == 0 ? 2 : 8)) continue;
    Term lead{dice.one_in(2) ? sampler.coefficient() : sampler.unit(), Exponents(variables)};
    lead.exponents[i] = dice.between(1, 2);
    Polynomial f = sampler.polynomial(8, 3);
    std::erase_if(f.terms,
                  [&](auto& t) { return witness.compare(t.exponents, lead.exponents) >= 0; });
    problem.generators.push_back(ring.add(f, Polynomial{{lead}}));
  }
  if (dice.one_in(4)) problem.generators.push_back(ring.constant(sampler.coefficient()));
  dice.shuffle(problem.generators);
  return problem;
}

TEST(Signatures, RegularSequencesCauseNoReductionToZero) {
  const Plan plan{.algorithms = {Algorithm::signature, Algorithm::paper},
                  .problem = triangular_system,
                  .admits = is_regular,
                  .impossible = {"input: a zero"}};
  for_all(plan, [](const Case& test, fuzz::Dice&) {
    const Statistics statistics = fuzz::solve_bounded(test.problem, test.options()).statistics;
    count("the input is no basis yet",
          !has_coprime_leading_terms(test.problem, test.problem.ring.order()));
    count("10 reductions or more", statistics.reductions >= 10);
    require(statistics.reductions_to_zero == 0, "no reduction gives zero");
  });
}

}  // namespace
}  // namespace sigmoller::properties
