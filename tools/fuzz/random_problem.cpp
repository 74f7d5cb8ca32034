#include "random_problem.hpp"

#include <utility>

#include "random_ring.hpp"

namespace sigmoller::fuzz {

Sampler::Sampler(Dice& dice, PolynomialRing ring) : dice_(dice), ring_(std::move(ring)) {
  const AnyRing& scalars = ring_.coefficients();
  while (factors_.size() < 3) {
    if (Scalar next = factor(); !scalars.is_zero(next)) factors_.push_back(std::move(next));
  }
  if (dice_.one_in(6)) {
    const Scalar large = scalars.from_integer(word_boundary(dice_));
    if (!scalars.is_zero(large)) factors_[0] = large;
  }
}

Scalar Sampler::factor() {
  const AnyRing& scalars = ring_.coefficients();
  const std::optional<Scalar> parameter = scalars.parameter();
  if (!parameter || dice_.one_in(3)) return scalars.from_integer(dice_.pick({2, 2, 3, 3, 5, 7}));
  return scalars.add(*parameter, scalars.from_integer(dice_.between(-2, 2)));
}

Scalar Sampler::unit() {
  const AnyRing& scalars = ring_.coefficients();
  Scalar sign = scalars.from_integer(dice_.pick({1, -1}));
  if (!dice_.one_in(3)) return sign;
  // This reaches fractions and roots of unity, in the rings that have them.
  const Scalar any = factor();
  return scalars.is_zero(any) ? sign : scalars.multiply(sign, scalars.normalising_unit(any));
}

Scalar Sampler::coefficient() {
  const AnyRing& scalars = ring_.coefficients();
  Scalar product = unit();
  for (int count = dice_.pick({0, 1, 1, 2, 2, 3}); count > 0; --count) {
    product = scalars.multiply(product, dice_.pick(factors_));
  }
  if (!dice_.one_in(6)) return product;
  const Scalar sum = scalars.add(product, unit());
  return scalars.is_zero(sum) ? product : sum;
}

Exponents Sampler::monomial(int degree) {
  Exponents exponents(ring_.variables().size());
  for (; degree > 0; --degree) ++exponents[dice_.below(exponents.size())];
  return exponents;
}

Polynomial Sampler::polynomial(int terms, int degree) {
  std::vector<Term> sum;
  for (int count = dice_.between(1, terms); count > 0; --count) {
    // The greater of two rolls, so that few polynomials are constants.
    const int roll = dice_.between(0, degree);
    sum.push_back({coefficient(), monomial(std::max(roll, dice_.between(0, degree)))});
  }
  return ring_.collect(std::move(sum));
}

namespace {

class ProblemBuilder {
 public:
  ProblemBuilder(Dice& dice, int size, const PolynomialRing& ring)
      : dice_(dice), sampler_(dice, ring), ring_(ring), size_(size), homogeneous_(dice.one_in(6)) {}

  std::vector<Polynomial> generators() {
    const int count = dice_.one_in(20) ? dice_.between(0, 1) : dice_.between(2, size_ + 2);
    for (int i = 0; i < count; ++i) so_far_.push_back(next());
    if (dice_.one_in(12)) {
      const Polynomial common = sampler_.polynomial(2, 1);
      for (Polynomial& f : so_far_) f = ring_.multiply(common, f);
    }
    dice_.shuffle(so_far_);
    return so_far_;
  }

 private:
  Polynomial next() {
    if (so_far_.empty()) return plain();
    switch (dice_.below(20)) {
      case 0:
        return ring_.constant(sampler_.coefficient());
      case 1:
        return dice_.one_in(2) ? Polynomial{} : dice_.pick(so_far_);
      case 2:
        return member();
      case 3: {  // A member but for a small rest, which makes the degree fall.
        const Polynomial rest = sampler_.polynomial(2, 1);
        return ring_.add(member(), rest);
      }
      case 4:
      case 5: {  // Content, which makes torsion.
        const Polynomial content = ring_.constant(sampler_.coefficient());
        return ring_.multiply(content, plain());
      }
      case 6:
      case 7:
      case 8:
        return with_leading_monomial_of(dice_.pick(so_far_));
      default:
        return plain();
    }
  }

  Polynomial plain() {
    const int degree = dice_.between(std::min(size_, 2), size_ + 1);
    if (!homogeneous_) return sampler_.polynomial(size_ + 2, degree);
    std::vector<Term> terms;
    for (int count = dice_.between(1, size_ + 2); count > 0; --count) {
      terms.push_back({sampler_.coefficient(), sampler_.monomial(degree)});
    }
    return ring_.collect(std::move(terms));
  }

  Polynomial member() {
    Polynomial sum;
    for (int i = 0; i < 2; ++i) {
      const Polynomial cofactor = sampler_.polynomial(1, 1);
      sum = ring_.add(sum, ring_.multiply(cofactor, dice_.pick(so_far_)));
    }
    return sum;
  }

  Polynomial with_leading_monomial_of(const Polynomial& model) {
    Polynomial f = plain();
    if (model.is_zero()) return f;
    const Exponents& top = model.leading_term().exponents;
    std::erase_if(f.terms,
                  [&](const Term& t) { return ring_.order().compare(t.exponents, top) >= 0; });
    f.terms.insert(f.terms.begin(), Term{sampler_.coefficient(), top});
    return f;
  }

  Dice& dice_;
  Sampler sampler_;
  const PolynomialRing& ring_;
  int size_;
  bool homogeneous_;
  std::vector<Polynomial> so_far_;
};

// These have a route of their own.
void replace_by_differences(Dice& dice, Problem& problem) {
  const AnyRing& scalars = problem.ring.coefficients();
  for (Polynomial& f : problem.generators) {
    if (f.terms.size() > 2) f.terms.erase(f.terms.begin() + 2, f.terms.end());
    int sign = dice.pick({1, -1});
    for (Term& term : f.terms) term.coefficient = scalars.from_integer(std::exchange(sign, -sign));
  }
}

// Large exponents meet the ends of packed representations, while the system stays as easy.
void stretch_variable(Dice& dice, Problem& problem) {
  const std::size_t variable = dice.below(problem.ring.variables().size());
  const Exponent scale = dice.pick({16, 64, 128, 255, 256, 16384, 65536});
  for (Polynomial& f : problem.generators) {
    for (Term& term : f.terms) term.exponents[variable] *= scale;
    f = problem.ring.collect(std::move(f.terms));
  }
}

}  // namespace

Problem random_problem(Dice& dice, int size) {
  const int variables = dice.one_in(10) ? 1 : dice.between(2, size + 1);
  Problem problem{random_ring(dice, variables), {}};
  problem.generators = ProblemBuilder(dice, size, problem.ring).generators();
  if (dice.one_in(30)) stretch_variable(dice, problem);
  if (dice.one_in(20)) replace_by_differences(dice, problem);
  return problem;
}

}  // namespace sigmoller::fuzz
