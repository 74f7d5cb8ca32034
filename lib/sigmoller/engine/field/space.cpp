// Compiled alone, for its inner loops.
#include "sigmoller/engine/field/space.hpp"

#include "sigmoller/engine/core/workspace.hpp"
#include "sigmoller/engine/field/costs.hpp"
#include "sigmoller/engine/field/exact/residue_cells.hpp"
#include "sigmoller/ring/builtin/big_field.hpp"
#include "sigmoller/ring/builtin/rationals.hpp"
#include "sigmoller/ring/builtin/word_field.hpp"
#include "sigmoller/ring/lcm.hpp"

namespace sigmoller::field {
namespace {

// A divisor of the first number that holds all it has in common with any one of the others. That is
// mostly short, and a product costs far less than a long gcd.
mpz_class cancellable_part(const std::vector<mpz_class>& integers) {
  if (mpz_size(integers[0].get_mpz_t()) <= 2) return integers[0];
  mpz_class product = 1;
  for (std::size_t i = 1; i < integers.size() && product != 0; ++i) {
    product *= integers[i];
    product %= integers[0];
  }
  return gcd(product, integers[0]);
}

}  // namespace

void prepare_as_pivot(Element& f) {
  for (const mpz_class& a : f.integers) f.bits = std::max(f.bits, bits_of(a));
  f.images = std::make_shared<Images>();
}

bool is_supported(const AnyRing& ring) {
  return ring.target<WordField>() != nullptr || ring.target<BigField>() != nullptr ||
         ring.target<Rationals>() != nullptr;
}

Space::Space(RunContext& run_context, const Order& order, bool homogenised)
    : shared_monoid_(std::make_shared<Monoid>(homogenised ? order.homogenised() : order)),
      variables_(order.variables()),
      is_rational(run_context.log.ring.target<Rationals>() != nullptr),
      long_prime(run_context.log.ring.target<BigField>() != nullptr
                     ? to_mpz(run_context.log.ring.spec().n)
                     : 0),
      has_integers(is_rational || long_prime != 0),
      prime(has_integers ? first_guide
                         : run_context.log.ring.target<WordField>()->characteristic()),
      monoid(*shared_monoid_),
      recorder(run_context.log, {0, PassKind::plain, homogenised, order, shared_monoid_}),
      progress(run_context.counter.progress),
      pool(run_context.pool),
      grain(run_context.counter.grain) {}

Scalar Space::scalar(mpz_class a) const {
  if (!is_rational) {
    mpz_mod(a.get_mpz_t(), a.get_mpz_t(), long_prime.get_mpz_t());
    return Scalar::of(from_mpz(a));
  }
  // A fraction that is moved allocates again.
  Scalar result;
  result.in_place<mpq_class>().get_num().swap(a);
  return result;
}

ElementPointer Space::declare(const Derived& f) {
  work_ += cost::products_per_interned_term * monoid.product_cost() * f.value.terms.size();
  Element g;
  std::vector<Summand> summands;
  if (is_rational) {
    Sparse<Rationals> sparse = to_sparse<Rationals>(monoid, f.value);
    mpz_class common = 1;
    for (const mpq_class& c : sparse.coefficients) make_multiple(common, c.get_den());
    for (const mpq_class& c : sparse.coefficients) {
      g.integers.emplace_back(common / c.get_den() * c.get_num());
    }
    g.monomials = std::move(sparse.monomials);
    summands.push_back({scalar(common), Monoid::one, f.step});
  } else if (has_integers) {
    Sparse<BigField> sparse = to_sparse<BigField>(monoid, f.value);
    for (const Integer& c : sparse.coefficients) g.integers.push_back(to_mpz(c));
    g.monomials = std::move(sparse.monomials);
    summands.push_back({scalar(mpz_class(1)), Monoid::one, f.step});
  } else {
    Sparse<WordField> sparse = to_sparse<WordField>(monoid, f.value);
    g.residues.assign(sparse.coefficients.begin(), sparse.coefficients.end());
    g.monomials = std::move(sparse.monomials);
    summands.push_back({scalar(Residue{1}), Monoid::one, f.step});
  }
  return conclude(std::move(g), std::move(summands));
}

Polynomial Space::polynomial(const Element& f, bool as_monic) const {
  Polynomial result;
  result.terms.reserve(f.monomials.size());
  const bool has_fractions = is_rational && as_monic && f.integers[0] != 1;
  const mpz_class common = has_fractions ? cancellable_part(f.integers) : 1;
  mpz_class factor;
  for (std::size_t i = 0; i < f.monomials.size(); ++i) {
    const auto exponents = monoid.exponents(f.monomials[i]).first(variables_);
    Term& term = result.terms.emplace_back();
    term.exponents.assign(exponents.begin(), exponents.end());
    if (has_fractions) {
      factor = gcd(f.integers[i], i == 0 ? f.integers[0] : common);
      auto& c = term.coefficient.in_place<mpq_class>();
      mpz_divexact(c.get_num_mpz_t(), f.integers[i].get_mpz_t(), factor.get_mpz_t());
      mpz_divexact(c.get_den_mpz_t(), f.integers[0].get_mpz_t(), factor.get_mpz_t());
    } else {
      term.coefficient = has_integers ? scalar(f.integers[i]) : scalar(f.residues[i]);
    }
  }
  return result;
}

std::uint64_t Space::polynomial_cost(const Element& f, bool as_monic) const {
  const std::size_t words = is_rational && as_monic ? words_of(f.integers[0]) : 0;
  return f.monomials.size() *
         (cost::products_per_interned_term * monoid.product_cost() +
          (words > 0 ? cost::long_gcd(1) + 3 * cost::long_product(words, words) : 0));
}

StepId Space::monic_step(const Element& f) {
  if (!is_rational || !recorder.active() || f.integers[0] == 1) return f.step;
  const mpq_class factor(1, f.integers[0]);
  return record(StepKind::plain, {{Scalar::of(factor), Monoid::one, f.step}}, f, factor);
}

void Space::make_monic(Element& f, std::vector<Summand>& summands) {
  if (!has_integers) {
    work_ += 4 * f.residues.size();
    Residue lead = f.residues[0];
    for (; base != 0 && lead % base == 0; lead /= base) ++f.valuation;
    const Residue unit = prime.inverse(lead);
    if (unit == 1) return;
    for (Residue& c : f.residues) c = prime.multiply(c, unit);
    for (Summand& summand : summands) {
      long& c = summand.coefficient.in_place<long>();
      c = static_cast<long>(prime.multiply(c, unit));
    }
  } else if (f.integers[0] != 1) {
    work_ += 4 * f.integers.size() * cost::long_product(words_of(long_prime), words_of(long_prime));
    mpz_class unit;
    mpz_invert(unit.get_mpz_t(), f.integers[0].get_mpz_t(), long_prime.get_mpz_t());
    for (mpz_class& c : f.integers) (c *= unit) %= long_prime;
    for (Summand& summand : summands) {
      summand.coefficient = scalar(mpz_class(to_mpz(summand.coefficient.as<Integer>()) * unit));
    }
  }
}

ElementPointer Space::conclude(Element f, std::vector<Summand> summands,
                               const mpz_class* multiple) {
  if (is_rational) {
    mpz_class content = remove_content(f.integers);
    if (multiple != nullptr) content *= *multiple;
    if (content != 1 && recorder.active()) {
      // A step of its own keeps fractions out of the long sum.
      const StepId sum = record(StepKind::plain, std::move(summands), f, content);
      summands = {{Scalar::of(mpq_class(1 / mpq_class(content))), Monoid::one, sum}};
    }
  } else {
    make_monic(f, summands);
  }
  if (recorder.active()) f.step = record(StepKind::weak, std::move(summands), f);
  if (has_integers) prepare_as_pivot(f);
  return std::make_shared<Element>(std::move(f));
}

ElementPointer Space::annihilated(const Element& f) {
  const Residue factor = prime.value() / f.residues[0];
  Element g;
  for (std::size_t i = 1; i < f.monomials.size(); ++i) {
    const Residue c = prime.multiply(f.residues[i], factor);
    if (c == 0) continue;
    g.monomials.push_back(f.monomials[i]);
    g.residues.push_back(c);
  }
  if (g.monomials.empty()) return nullptr;
  return conclude(std::move(g), {{scalar(factor), Monoid::one, f.step}});
}

bool Space::take_residues(Element& f) const {
  const auto residue = [&](const mpz_class& a) {
    return mpz_fdiv_ui(a.get_mpz_t(), prime.value());
  };
  const Residue lead = residue(f.integers[0]);
  if (lead == 0) return false;
  const Residue unit = prime.inverse(lead);
  f.residues.clear();
  for (const mpz_class& a : f.integers) f.residues.push_back(prime.multiply(residue(a), unit));
  return true;
}

// The first entries nearly always give the content, so most of the others need only one division.
mpz_class Space::remove_content(std::vector<mpz_class>& integers) {
  mpz_class content = abs(integers[0]);
  mpz_class quotient;
  mpz_class rest;
  for (std::size_t i = integers.size(); i-- > 0 && content != 1;) {
    mpz_tdiv_qr(quotient.get_mpz_t(), rest.get_mpz_t(), integers[i].get_mpz_t(),
                content.get_mpz_t());
    const std::size_t words = mpz_size(content.get_mpz_t());
    work_ += 3 * cost::long_product(words, mpz_size(quotient.get_mpz_t()));
    if (rest != 0) {
      const mpz_class smaller = gcd(content, rest);
      const mpz_class lost = content / smaller;
      for (std::size_t k = i + 1; k < integers.size(); ++k) integers[k] *= lost;
      content = smaller;
      mpz_divexact(quotient.get_mpz_t(), integers[i].get_mpz_t(), content.get_mpz_t());
      work_ += cost::long_gcd(words);
    }
    integers[i] = quotient;
  }
  if (integers[0] > 0) return content;
  for (mpz_class& a : integers) a = -a;
  return -content;
}

// The step has the value factor * f.
StepId Space::record(StepKind kind, std::vector<Summand> summands, const Element& f,
                     const mpq_class& factor) {
  if (summands.size() == 1 && summands[0].monomial == Monoid::one) {
    const Scalar& c = summands[0].coefficient;
    if (is_rational    ? c.as<mpq_class>() == 1
        : has_integers ? c.as<Integer>() == 1
                       : c.as<long>() == 1) {
      return summands[0].step;
    }
  }
  Recorder::Value value;
  if (recorder.needs_value(kind)) {
    value.emplace().reserve(f.monomials.size());
    for (std::size_t i = 0; i < f.monomials.size(); ++i) {
      value->push_back({!has_integers ? scalar(f.residues[i])
                        : factor == 1 ? scalar(f.integers[i])
                                      : Scalar::of(mpq_class(factor * f.integers[i])),
                        f.monomials[i]});
    }
  }
  return recorder.add(kind, std::move(summands), std::move(value));
}

}  // namespace sigmoller::field
