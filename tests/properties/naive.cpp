#include "naive.hpp"

#include <algorithm>

#include "fuzz/bounded.hpp"

namespace sigmoller::naive {
namespace {

constexpr std::size_t max_elements = 24;
constexpr std::size_t max_terms = 40;
constexpr std::size_t max_bits = 1500;
constexpr std::size_t max_steps = 400;

const Exponents& lm(const Polynomial& f) { return f.leading_term().exponents; }
const Scalar& lc(const Polynomial& f) { return f.leading_term().coefficient; }

// The multiple of f by c and by the monomial that takes its leading monomial to u.
Polynomial shifted(const PolynomialRing& ring, const Scalar& c, const Polynomial& f,
                   const Exponents& u) {
  return ring.multiply(Term{c, quotient(u, lm(f))}, f);
}

Polynomial g_polynomial(const PolynomialRing& ring, const Polynomial& f, const Polynomial& g) {
  const Exponents u = lcm(lm(f), lm(g));
  const Bezout<Scalar> bezout = ring.coefficients().bezout(lc(f), lc(g));
  return ring.add(shifted(ring, bezout.u, f, u), shifted(ring, bezout.v, g, u));
}

bool strongly_divides(const AnyRing& scalars, const Polynomial& g, const Term& term) {
  return divides(lm(g), term.exponents) && scalars.divides(lc(g), term.coefficient);
}

Polynomial normalised(const PolynomialRing& ring, const Polynomial& f) {
  return shifted(ring, ring.coefficients().normalising_unit(lc(f)), f, lm(f));
}

void require_small(const PolynomialRing& ring, const Polynomial& f) {
  const auto is_large = [&](const Term& t) {
    return ring.coefficients().size(t.coefficient) > max_bits;
  };
  if (f.terms.size() > max_terms || std::ranges::any_of(f.terms, is_large)) throw fuzz::TooHard();
}

// Cancels leading terms, each by one element, for as long as that is possible.
Polynomial strongly_reduced(const PolynomialRing& ring, const Polynomials& basis, Polynomial f) {
  for (std::size_t steps = 0; !f.is_zero(); ++steps) {
    if (steps > max_steps) throw fuzz::TooHard();
    require_small(ring, f);
    const auto g = std::find_if(basis.rbegin(), basis.rend(), [&](const Polynomial& g) {
      return strongly_divides(ring.coefficients(), g, f.leading_term());
    });
    if (g == basis.rend()) break;
    const Scalar c = exact_quotient(ring.coefficients(), lc(f), lc(*g));
    f = ring.subtract(f, shifted(ring, c, *g, lm(f)));
  }
  return f;
}

Polynomial with_reduced_tail(const PolynomialRing& ring, const Polynomials& basis, Polynomial f) {
  const Polynomial head{{f.leading_term()}};
  f.terms.erase(f.terms.begin());
  return ring.add(head, normal_form(ring, basis, f));
}

}  // namespace

bool divides(const Exponents& a, const Exponents& b) {
  return std::ranges::equal(a, b, std::less_equal());
}

Exponents lcm(Exponents a, const Exponents& b) {
  for (std::size_t i = 0; i < a.size(); ++i) a[i] = std::max(a[i], b[i]);
  return a;
}

Exponents product(Exponents a, const Exponents& b) {
  for (std::size_t i = 0; i < a.size(); ++i) a[i] += b[i];
  return a;
}

Exponents quotient(Exponents a, const Exponents& b) {
  for (std::size_t i = 0; i < a.size(); ++i) a[i] -= b[i];
  return a;
}

Polynomial s_polynomial(const PolynomialRing& ring, const Polynomial& f, const Polynomial& g) {
  const AnyRing& scalars = ring.coefficients();
  const Exponents u = lcm(lm(f), lm(g));
  const Scalar d = scalars.gcd(lc(f), lc(g));
  return ring.subtract(shifted(ring, exact_quotient(scalars, lc(g), d), f, u),
                       shifted(ring, exact_quotient(scalars, lc(f), d), g, u));
}

Polynomials with_modulus(const Problem& problem) {
  const AnyRing& scalars = problem.ring.coefficients();
  Polynomials all = problem.generators;
  all.push_back(problem.ring.constant(scalars.from_integer(scalars.modulus())));
  std::erase_if(all, [](const Polynomial& f) { return f.is_zero(); });
  return all;
}

Polynomial best_reducer(const PolynomialRing& ring, const Polynomials& reducers,
                        const Exponents& u) {
  const AnyRing& scalars = ring.coefficients();
  Polynomial best;
  for (const Polynomial& g : reducers) {
    if (!divides(lm(g), u) || (!best.is_zero() && scalars.divides(lc(best), lc(g)))) continue;
    const bool alone = best.is_zero() || scalars.divides(lc(g), lc(best));
    best = alone ? shifted(ring, scalars.from_integer(1), g, u) : g_polynomial(ring, best, g);
  }
  return best;
}

Polynomial normal_form(const PolynomialRing& ring, const Polynomials& reducers, Polynomial f) {
  Polynomial rest;
  for (std::size_t steps = 0; !f.is_zero(); ++steps) {
    if (steps > max_steps) throw fuzz::TooHard();
    const Exponents u = lm(f);
    if (const Polynomial g = best_reducer(ring, reducers, u); !g.is_zero()) {
      f = ring.subtract(f, shifted(ring, ring.coefficients().divide(lc(f), lc(g)).quotient, g, u));
    }
    if (f.is_zero() || lm(f) != u) continue;
    rest.terms.push_back(f.leading_term());
    f.terms.erase(f.terms.begin());
  }
  return rest;
}

Polynomials strong_basis(const Problem& problem) {
  const PolynomialRing& ring = problem.ring;
  Polynomials basis;
  Polynomials waiting = with_modulus(problem);
  while (true) {
    std::erase_if(waiting, [](const Polynomial& f) { return f.is_zero(); });
    if (waiting.empty()) return basis;
    const auto least = std::ranges::min_element(waiting, [&](const auto& f, const auto& g) {
      return ring.order().compare(lm(f), lm(g)) < 0;
    });
    Polynomial f = strongly_reduced(ring, basis, *least);
    waiting.erase(least);
    if (f.is_zero()) continue;
    if (basis.size() == max_elements) throw fuzz::TooHard();
    f = with_reduced_tail(ring, basis, normalised(ring, f));
    require_small(ring, f);
    for (const Polynomial& g : basis) {
      waiting.push_back(g_polynomial(ring, f, g));
      waiting.push_back(s_polynomial(ring, f, g));
    }
    basis.push_back(std::move(f));
  }
}

Polynomials reduced_form(const PolynomialRing& ring, Polynomials basis) {
  const AnyRing& scalars = ring.coefficients();
  Polynomials minimal;
  while (!basis.empty()) {
    const Polynomial f = std::move(basis.back());
    basis.pop_back();
    const auto covers = [&](const Polynomial& g) {
      return strongly_divides(scalars, g, f.leading_term());
    };
    if (std::ranges::none_of(basis, covers) && std::ranges::none_of(minimal, covers)) {
      minimal.push_back(normalised(ring, f));
    }
  }
  std::ranges::sort(minimal, [&](const Polynomial& f, const Polynomial& g) {
    return ring.order().compare(lm(f), lm(g)) < 0;
  });
  for (Polynomial& f : minimal) f = with_reduced_tail(ring, minimal, f);
  const Polynomial modulus = ring.constant(scalars.from_integer(scalars.modulus()));
  std::erase_if(minimal, [&](const Polynomial& f) { return ring.equal(f, modulus); });
  return minimal;
}

}  // namespace sigmoller::naive
