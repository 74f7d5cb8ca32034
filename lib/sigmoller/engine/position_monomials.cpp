#include "sigmoller/engine/position_monomials.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "sigmoller/kernel/sparse.hpp"

namespace sigmoller {
namespace {

// The name only tells where to look. No result depends on it.
std::optional<std::size_t> index_of_s(const PolynomialRing& ring) {
  const std::vector<std::string>& names = ring.variables();
  for (std::size_t x = 0; x + 1 < names.size(); ++x) {
    if (names[x].starts_with("position_s")) return x;
  }
  return std::nullopt;
}

Exponent degree_in_positions(const Term& term, std::size_t s) {
  return term.exponents[s] + term.exponents[s + 1];
}

// The r for which each generator is a form of degree 0, r - 1 or r in s and t, or else zero.
Exponent graded_rank(const std::vector<Derived>& generators, std::size_t s) {
  Exponent rank = 0;
  for (const Derived& f : generators) {
    rank = std::max(rank, degree_in_positions(f.value.leading_term(), s));
  }
  for (const Derived& f : generators) {
    const Exponent degree = degree_in_positions(f.value.leading_term(), s);
    const auto differs = [&](const Term& term) { return degree_in_positions(term, s) != degree; };
    if ((degree != 0 && degree < rank - 1) || std::ranges::any_of(f.value.terms, differs)) return 0;
  }
  return rank;
}

// A monomial as one of these generators, or as the difference of two, as in an intersection.
std::optional<std::vector<Summand>> sum_for(const PolynomialRing& ring, const Polynomial& monomial,
                                            std::span<const Derived* const> generators) {
  const auto times = [&](int sign, const Derived* f) {
    return Summand{ring.coefficients().from_integer(sign), Monoid::one, f->step};
  };
  for (const Derived* f : generators) {
    if (ring.equal(f->value, monomial)) return {{times(1, f)}};
  }
  if (generators.size() != 2) return std::nullopt;
  for (const std::size_t k : {0, 1}) {
    if (ring.equal(ring.subtract(generators[k]->value, generators[1 - k]->value), monomial)) {
      return {{times(1, generators[k]), times(-1, generators[1 - k])}};
    }
  }
  return std::nullopt;
}

void record(const PolynomialRing& ring, ProofLog& log, std::vector<Derived>& monomials,
            std::vector<std::vector<Summand>> sums) {
  const auto monoid = std::make_shared<Monoid>(ring.order());
  Recorder recorder(log, {0, PassKind::plain, false, ring.order(), monoid});
  for (std::size_t i = 0; i < monomials.size(); ++i) {
    const Term& term = monomials[i].value.leading_term();
    Recorder::Value value;
    if (recorder.needs_value(StepKind::plain)) {
      value.emplace().push_back({term.coefficient, monoid->intern(term.exponents)});
    }
    monomials[i].step = recorder.add(StepKind::plain, std::move(sums[i]), std::move(value));
  }
}

}  // namespace

std::vector<Derived> take_position_monomials(const PolynomialRing& ring,
                                             std::vector<Derived>& generators,
                                             RunContext& run_context) {
  const std::optional<std::size_t> found = index_of_s(ring);
  if (!found) return {};
  const std::size_t s = *found;
  const Exponent rank = graded_rank(generators, s);
  if (rank < 2 || std::cmp_greater_equal(rank, generators.size())) return {};
  const auto is_above_vectors = [&](const Derived& f) {
    return degree_in_positions(f.value.leading_term(), s) == rank;
  };
  std::vector<std::vector<const Derived*>> by_power(rank + 1);
  for (const Derived& f : generators) {
    if (is_above_vectors(f)) by_power[f.value.leading_term().exponents[s + 1]].push_back(&f);
  }

  std::vector<Derived> monomials;
  std::vector<std::vector<Summand>> sums;
  for (Exponent t = 0; t <= rank; ++t) {
    Polynomial monomial = ring.constant(ring.coefficients().from_integer(1));
    monomial.terms[0].exponents[s] = rank - t;
    monomial.terms[0].exponents[s + 1] = t;
    std::optional<std::vector<Summand>> sum = sum_for(ring, monomial, by_power[t]);
    if (!sum) return {};
    sums.push_back(std::move(*sum));
    monomials.push_back({std::move(monomial), 0});
  }
  if (run_context.log.sink != nullptr) record(ring, run_context.log, monomials, std::move(sums));
  std::erase_if(generators, is_above_vectors);
  run_context.positions = {s, static_cast<std::size_t>(rank)};
  return monomials;
}

std::vector<Derived> with_position_monomials(const PolynomialRing& ring, std::vector<Derived> basis,
                                             std::vector<Derived> monomials) {
  if (monomials.empty()) return basis;
  const std::size_t s = index_of_s(ring).value_or(0);
  // A unit times a position divides two of them, and a unit all.
  std::vector<bool> is_multiple(monomials.size());
  for (const Derived& g : basis) {
    const Term& lead = g.value.leading_term();
    const Exponent degree = degree_in_positions(lead, s);
    if (total_degree(lead.exponents) != degree || !ring.coefficients().is_unit(lead.coefficient)) {
      continue;
    }
    if (degree == 0) return basis;
    is_multiple[lead.exponents[s + 1]] = is_multiple[lead.exponents[s + 1] + 1] = true;
  }
  for (std::size_t t = 0; t < monomials.size(); ++t) {
    if (!is_multiple[t]) basis.push_back(std::move(monomials[t]));
  }
  std::ranges::sort(basis, [&](const Derived& f, const Derived& g) {
    return ring.order().compare(f.value.leading_term().exponents,
                                g.value.leading_term().exponents) < 0;
  });
  return basis;
}

}  // namespace sigmoller
