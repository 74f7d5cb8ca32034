#include "sigmoller/ideal/ideal.hpp"

#include <algorithm>
#include <unordered_map>

#include "sigmoller/base/error.hpp"
#include "sigmoller/engine/relations.hpp"
#include "sigmoller/ideal/division.hpp"

namespace sigmoller {

Solver solver(const SolveOptions& options) {
  return [options](const Problem& problem) { return solve(problem, options).basis; };
}

Ideal::Ideal(Problem problem, const Solver& solve) : problem_(std::move(problem)) {
  require_in_ring(ring(), problem_.generators);
  basis_ = solve(problem_);
}

Ideal::Ideal(Problem problem, std::vector<Polynomial> basis)
    : problem_(std::move(problem)), basis_(std::move(basis)) {
  require_in_ring(ring(), problem_.generators);
  require_in_ring(ring(), basis_);
  if (std::ranges::any_of(basis_, &Polynomial::is_zero)) {
    throw InputError("a reduced basis cannot hold zero");
  }
}

Polynomial Ideal::reduce(const Polynomial& f) const { return reduce(std::span(&f, 1))[0]; }

std::vector<Polynomial> Ideal::reduce(std::span<const Polynomial> polynomials) const {
  require_in_ring(ring(), polynomials);
  return normal_forms(ring(), basis_, polynomials);
}

std::optional<std::size_t> Ideal::first_outside(std::span<const Polynomial> polynomials) const {
  const std::vector<Polynomial> forms = reduce(polynomials);
  const auto outside = std::ranges::find_if_not(forms, &Polynomial::is_zero);
  if (outside == forms.end()) return std::nullopt;
  return outside - forms.begin();
}

Problem in_ring(const Problem& problem, const PolynomialRing& ring) {
  const PolynomialRing& source = problem.ring;
  require_in_ring(source, problem.generators);
  const auto mismatch = [&](const std::string& reason) {
    return InputError("an ideal of " + source.to_string() + " cannot be read in " +
                      ring.to_string() + ": " + reason);
  };
  if (source.coefficients().spec() != ring.coefficients().spec()) {
    throw mismatch("the coefficients must be the same");
  }
  if (source.rank() != ring.rank()) throw mismatch("the ranks must be the same");
  if (ring.rank() != 0) {
    Problem result{ring, {}};
    in_ring({source.entry_ring(), {}},
            ring.entry_ring());  // the rings must fit, even if no vector is given
    for (const Polynomial& f : problem.generators) {
      const Problem entries = in_ring({source.entry_ring(), source.entries(f)}, ring.entry_ring());
      result.generators.push_back(ring.vector(entries.generators));
    }
    return result;
  }
  if (source.has_relations() && !source.has_same_relations(ring)) {
    const Problem relations = in_ring(lowered({source, {}}), ring);
    if (Ideal({ring, {}}, std::vector<Polynomial>()).first_outside(relations.generators)) {
      throw mismatch("its relations do not hold there");
    }
  }
  std::unordered_map<std::string_view, std::size_t> by_name;
  for (const std::string& name : ring.variables()) by_name.emplace(name, by_name.size());
  std::vector<std::size_t> places;
  for (const std::string& name : source.variables()) {
    const auto found = by_name.find(name);
    places.push_back(found == by_name.end() ? by_name.size() : found->second);
  }
  Problem result{ring, problem.generators};
  for (Polynomial& f : result.generators) {
    for (Term& term : f.terms) {
      Exponents moved(ring.variables().size());
      for (std::size_t i = 0; i < places.size(); ++i) {
        if (term.exponents[i] == 0) continue;
        if (places[i] == moved.size()) {
          throw mismatch("it uses the variable '" + source.variables()[i] + "'");
        }
        moved[places[i]] = term.exponents[i];
      }
      term.exponents = std::move(moved);
    }
    f = ring.collect(std::move(f.terms));
  }
  return result;
}

bool equal(const Ideal& first, const Ideal& second) {
  const PolynomialRing& ring = first.ring();
  if (first.first_outside(in_ring(second.problem(), ring).generators)) return false;
  const std::vector<Polynomial>& generators = first.problem().generators;
  if (second.ring().variables() != ring.variables() || !ring.has_same_relations(second.ring())) {
    return !Ideal(in_ring(second.problem(), ring)).first_outside(generators);
  }
  return !second.first_outside(in_ring(first.problem(), second.ring()).generators);
}

}  // namespace sigmoller
