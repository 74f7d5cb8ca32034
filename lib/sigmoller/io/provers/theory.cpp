#include "sigmoller/io/provers/theory.hpp"

#include <algorithm>
#include <limits>

#include "sigmoller/base/error.hpp"
#include "sigmoller/ideal/deduction/definitions.hpp"
#include "sigmoller/ring/gmp.hpp"

namespace sigmoller::provers {
namespace {

using RingKind = RingSpec::Kind;

PolynomialRing over_integers(const std::vector<std::string>& variables) {
  return {make_ring({}), variables, Order::lex(variables.size())};
}

Formula cofactor_formula(const Cofactor& q) {
  SparsePolynomial f;
  for (const auto& [c, powers] : q) f.terms.push_back({Scalar::of(from_mpz(c)), powers});
  return Formula(std::move(f));
}

// Over ZZ the other cofactors leave a multiple of w^2 + b*w + c. This is the quotient.
Cofactor quadratic_cofactor(const Theory& theory, const Theorem& theorem, const RingSpec& spec) {
  Formula rest = to_formula(theorem.goal.numerator);
  for (const auto& [i, q] : theorem.row) {
    rest = rest - cofactor_formula(q) * to_formula(theory.facts[i].numerator);
  }
  SparsePolynomial multiple =
      try_expand(over_integers(theory.variables), rest, std::numeric_limits<std::int64_t>::max())
          .value_or(SparsePolynomial());

  // In lex, the terms that differ only in the last variable are neighbours.
  const auto w = static_cast<std::uint32_t>(theory.variables.size() - 1);
  std::vector<std::pair<std::vector<Power>, std::vector<mpz_class>>> groups;
  for (auto& [c, powers] : multiple.terms) {
    std::size_t degree = 0;
    if (!powers.empty() && powers.back().variable == w) {
      degree = static_cast<std::size_t>(powers.back().exponent);
      powers.pop_back();
    }
    if (groups.empty() || groups.back().first != powers) groups.emplace_back(powers, degree + 1);
    groups.back().second[degree] = to_mpz(c.as<Integer>());
  }
  const mpz_class b = to_mpz(spec.b), c = to_mpz(spec.c);
  Cofactor quotient;
  for (auto& [powers, digits] : groups) {
    for (std::size_t k = digits.size() - 1; k >= 2; --k) {
      if (digits[k] == 0) continue;
      digits[k - 1] -= b * digits[k];
      digits[k - 2] -= c * digits[k];
      quotient.push_back({digits[k], powers});
      if (k > 2) quotient.back().powers.push_back({w, static_cast<Exponent>(k - 2)});
    }
  }
  return quotient;
}

// To cancel a number is to cancel its primes, so small primes are stated once each.
void choose_cancelled(Theorem& theorem) {
  constexpr unsigned long trial_bound = 1 << 16;
  mpz_class rest = theorem.multiplier;
  theorem.power = 1;
  for (mpz_class p = 2; p < trial_bound && rest != 1; ++p) {
    if (mpz_divisible_p(rest.get_mpz_t(), p.get_mpz_t()) == 0) continue;
    const std::size_t times = mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), p.get_mpz_t());
    theorem.power = std::max(theorem.power, times);
    theorem.cancelled *= p;
  }
  theorem.cancelled *= rest;
}

// Nothing if a coefficient is no integer.
std::optional<Cofactor> integral(const AnyRing& ring, const SparsePolynomial& f) {
  Cofactor q;
  for (const SparseTerm& term : f.terms) {
    for (const auto& [value, exponent] : parts_of(ring, term.coefficient)) {
      if (exponent > 0 || value.get_den() != 1) return std::nullopt;
      q.push_back({value.get_num(), term.powers});
    }
  }
  return q;
}

}  // namespace

Theory state_theory(const FormulaProblem& ideal, std::span<const Formula> goals) {
  const RingSpec& spec = ideal.ring.coefficients().spec();
  if (spec.kind == RingKind::custom) {
    throw InputError("theorems can be written only over the built-in rings");
  }
  Theory theory{spec.to_string(), ideal.ring.variables(), 0, {}, {}};
  if (!spec.parameter.empty()) theory.variables.push_back(spec.parameter);
  if (spec.kind != RingKind::localised) theory.modulus = to_mpz(spec.n);

  std::size_t symbols = 0;
  if (spec.kind == RingKind::quadratic) {
    const auto w = static_cast<std::uint32_t>(ideal.ring.variables().size());
    SparsePolynomial minimal{{{Scalar::of(Integer(1)), {{w, 2}}}}};
    if (spec.b != 0) minimal.terms.push_back({Scalar::of(spec.b), {{w, 1}}});
    minimal.terms.push_back({Scalar::of(spec.c), {}});
    theory.facts.push_back(
        clear_denominators(over_integers(theory.variables), Formula(minimal), symbols));
  }
  for (const Formula& f : ideal.generators) {
    theory.facts.push_back(clear_denominators(ideal.ring, f, symbols));
  }
  const std::size_t of_facts = symbols;
  for (const Formula& goal : goals) {
    if (!theory.theorems.empty()) symbols += of_facts;  // each theorem repeats them
    theory.theorems.push_back({clear_denominators(ideal.ring, goal, symbols)});
  }
  return theory;
}

// A lemma's identity has neither a multiplier nor a multiple of a quadratic ring's polynomial.
std::vector<Formula> add_lemmas(Theory& theory, const FormulaProblem& ideal) {
  const AnyRing& ring = ideal.ring.coefficients();
  if (ring.spec().kind == RingKind::quadratic) return {};
  std::vector<Formula> generators;
  std::vector<Lemma> lemmas;
  std::size_t symbols = 0;
  for (const auto& [value, row] : deduction::derive_rules(ideal)) {
    ClearedFormula cleared =
        clear_denominators(ideal.ring, generators.emplace_back(value), symbols);
    std::optional<Cofactor> terms = integral(ring, value);
    if (!terms) return {};
    Lemma& lemma = lemmas.emplace_back(Lemma{std::move(cleared.numerator), std::move(*terms), {}});
    for (const auto& [i, cofactor] : row) {
      std::optional<Cofactor> q = integral(ring, cofactor);
      if (!q || (i < theory.facts.size() && theory.facts[i].denominator != 1)) return {};
      lemma.row.emplace_back(i, std::move(*q));
    }
  }
  theory.lemmas = std::move(lemmas);
  return generators;
}

void drop_unused_lemmas(Theory& theory) {
  for (const Theorem& theorem : theory.theorems) {
    if (!theorem.row.empty() && theorem.row.back().first >= theory.facts.size()) return;
  }
  theory.lemmas.clear();
}

Theorem with_evidence(const Theory& theory, const ClearedFormula& goal, const PolynomialRing& ring,
                      const SparseCofactors& row) {
  const RingSpec& spec = ring.coefficients().spec();
  const std::size_t first = spec.kind == RingKind::quadratic ? 1 : 0;
  const auto parameter = static_cast<std::uint32_t>(ring.variables().size());
  Theorem theorem{goal};

  // The cofactors are of the formulas before their denominators were cleared.
  std::vector<mpz_class> denominators;
  for (const auto& [generator, cofactor] : row) {
    const std::size_t i = first + generator;
    const mpz_class cleared = i < theory.facts.size() ? theory.facts[i].denominator : 1;
    Cofactor& q = theorem.row.emplace_back(i, Cofactor()).second;
    for (const SparseTerm& term : cofactor.terms) {
      for (const auto& [value, exponent] : parts_of(ring.coefficients(), term.coefficient)) {
        const mpq_class c = value * goal.denominator / cleared;
        q.push_back({c.get_num(), term.powers});
        if (exponent > 0) q.back().powers.push_back({parameter, exponent});
        denominators.push_back(c.get_den());
        theorem.multiplier = lcm(theorem.multiplier, c.get_den());
      }
    }
  }
  auto denominator = denominators.begin();
  for (auto& [i, q] : theorem.row) {
    for (IntegerTerm& term : q) term.coefficient *= theorem.multiplier / *denominator++;
  }
  choose_cancelled(theorem);
  if (first == 1) {
    Cofactor q = quadratic_cofactor(theory, theorem, spec);
    if (!q.empty()) theorem.row.emplace(theorem.row.begin(), 0, std::move(q));
  }
  return theorem;
}

std::vector<std::size_t> known_lengths(const Theory& theory) {
  std::vector<std::size_t> lengths;
  lengths.reserve(theory.facts.size() + theory.lemmas.size());
  for (const ClearedFormula& f : theory.facts) {
    const Expression& e = f.numerator;
    lengths.push_back(e.kind == Expression::Kind::sum ? e.operands.size() : 1);
  }
  for (const Lemma& lemma : theory.lemmas) lengths.push_back(lemma.terms.size());
  return lengths;
}

std::size_t count_products(const Row& row, std::span<const std::size_t> lengths) {
  std::size_t products = 0;
  for (const auto& [i, q] : row) products += q.size() * lengths[i];
  return products;
}

std::optional<Cofactor> expanded(const Theory& theory, const Expression& e) {
  const PolynomialRing ring = over_integers(theory.variables);
  const std::optional<SparsePolynomial> f = try_expand(ring, to_formula(e));
  return f ? integral(ring.coefficients(), *f) : std::nullopt;
}

}  // namespace sigmoller::provers
