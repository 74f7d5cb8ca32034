#include "features.hpp"

#include <algorithm>

#include "naive.hpp"
#include "property.hpp"

namespace sigmoller::properties {
namespace {

// The names are in the order of the enumeration.
template <class Kind>
void count_kind(const std::string& prefix, Kind kind, const std::vector<std::string>& names) {
  for (std::size_t i = 0; i < names.size(); ++i) {
    count(prefix + names[i], static_cast<std::size_t>(kind) == i);
  }
}

bool is_constant(const Polynomial& f) {
  return std::ranges::all_of(f.leading_term().exponents, [](Exponent e) { return e == 0; });
}

bool has_content(const AnyRing& scalars, const Polynomial& f) {
  Scalar content;
  for (const Term& term : f.terms) content = scalars.gcd(content, term.coefficient);
  return !scalars.is_unit(content);
}

bool passes_a_word(const AnyRing& scalars, const Polynomial& f) {
  return std::ranges::any_of(f.terms, [&](auto& t) { return scalars.size(t.coefficient) >= 62; });
}

}  // namespace

void count_features(const Problem& problem) {
  const AnyRing& scalars = problem.ring.coefficients();
  count_kind("ring: ", scalars.spec().kind,
             {"ZZ", "ZZ/n", "GF(p)", "QQ", "GF(p)[t]", "QQ[t]", "ZZ_(p)", "quadratic"});
  count_kind("order: ", problem.ring.order().kind(),
             {"lex", "grlex", "grevlex", "weights", "blocks", "matrix"});
  std::vector<Term> leads;
  for (const Polynomial& f : problem.generators) {
    count("input: a zero", f.is_zero());
    if (f.is_zero()) continue;
    count("input: a constant", is_constant(f));
    count("input: a coefficient of 62 bits or more", passes_a_word(scalars, f));
    const Term& lead = f.leading_term();
    for (const Term& earlier : leads) {
      count("input: equal leading monomials", earlier.exponents == lead.exponents);
      count("input: leading coefficients with a shared factor",
            !scalars.is_unit(scalars.gcd(earlier.coefficient, lead.coefficient)));
    }
    leads.push_back(lead);
  }
}

void count_features_of_basis(const Problem& problem, const std::vector<Polynomial>& basis) {
  const AnyRing& scalars = problem.ring.coefficients();
  count("basis: 8 elements or more", basis.size() >= 8);
  for (const Polynomial& g : basis) {
    const Term& lead = g.leading_term();
    count("basis: the unit ideal", is_constant(g) && scalars.is_unit(lead.coefficient));
    count("basis: a constant that is no unit",
          is_constant(g) && !scalars.is_unit(lead.coefficient));
    // The content times the primitive part is in the ideal, and the primitive part is not.
    count("basis: torsion", !is_constant(g) && has_content(scalars, g));
    // Such an element is what a weak basis could do without.
    Scalar below;
    for (const Polynomial& other : basis) {
      if (&other != &g && naive::divides(other.leading_term().exponents, lead.exponents)) {
        below = scalars.gcd(below, other.leading_term().coefficient);
      }
    }
    count("basis: an element that only a strong basis needs",
          scalars.divides(below, lead.coefficient));
  }
}

}  // namespace sigmoller::properties
