// A script's questions about ideals, each passed to the prover.
#include <algorithm>

#include "sigmoller/ideal/division.hpp"
#include "sigmoller/io/readers/scripts/evaluator/ideals.hpp"
#include "sigmoller/poly/monomial_table.hpp"

namespace sigmoller::script {
void Ideals::require_computing() const {
  if (mode_ == Mode::reading)
    throw Refusal{offset, "this needs a basis", Refusal::Kind::needs_computing};
}

void Ideals::ask(const std::function<void(Answerer&)>& question) {
  require_computing();
  spend(1000);
  if (mode_ == Mode::computing) {
    notice(offset,
           "the ideal depends on this computation, which a certificate of its basis does not "
           "cover; 'sigmoller run' certifies every step");
  }
  if (prover_.ask) return prover_.ask(question);
  Answerer answerer;
  question(answerer);
}

FormulaProblem Ideals::formulas(const IdealPtr& ideal) {
  require_computing();
  // With the relations among the generators, membership need not wait for a whole basis.
  const PolynomialRing& ring = library_ring(ideal->ring);
  FormulaProblem result{ring.rank() > 0 ? ring : ring.without_relations(), {}};
  for (const Poly& f : spanning(ideal)) result.generators.push_back(to_library(f));
  if (ring.rank() > 0) return result;
  for (const Poly& f : ideal->ring->relations) result.generators.push_back(to_library(f));
  return result;
}

// As problem(), in any number of variables.
FormulaProblem Ideals::formula_problem(const IdealPtr& ideal) {
  const PolynomialRing& ring = library_ring(ideal->ring);
  if (ring.variables().size() <= most_dense_variables) return to_formulas(problem(ideal));
  FormulaProblem result{ring, {}};
  for (const Poly& f : spanning(ideal)) result.generators.push_back(to_library(f));
  return result;
}

std::vector<SparsePolynomial> Ideals::solved(const FormulaProblem& problem) {
  std::vector<SparsePolynomial> basis;
  if (problem.ring.variables().size() > most_dense_variables && problem.ring.rank() == 0) {
    ask([&](Answerer& answerer) { basis = answerer.basis(problem).basis; });
    return basis;
  }
  const Problem given = expand(problem);
  for (const Polynomial& g : prover_.solve ? prover_.solve(given) : solver()(given))
    basis.push_back(to_sparse(g));
  return basis;
}

std::vector<Poly> Ideals::from_basis(Ring* ring, std::vector<SparsePolynomial> basis) {
  const Order& order = library_ring(ring).order();
  std::ranges::stable_sort(basis, [&](const SparsePolynomial& f, const SparsePolynomial& g) {
    return compare(order, f.terms[0].powers, g.terms[0].powers) > 0;
  });
  std::vector<Poly> result;
  result.reserve(basis.size());
  for (SparsePolynomial& f : basis) {
    // What the engine found may be looked at, however large it is.
    grant(64 * f.terms.size() * (1 + std::min(ring->count, most_dense_variables) / 16));
    result.push_back(from_library(ring, std::move(f)));
  }
  return result;
}

const std::vector<Poly>& Ideals::reduced_basis(const IdealPtr& ideal) {
  if (ideal->source != nullptr) return reduced_basis(ideal->source);
  require_computing();
  spanning(ideal);
  if (ideal->is_reduced && !ideal->basis) ideal->basis = ideal->generators;
  if (!ideal->basis) {
    spend(1000);
    ideal->basis = from_basis(ideal->ring, solved(formula_problem(ideal)));
  }
  return *ideal->basis;
}

bool Ideals::contains(const IdealPtr& given, const std::vector<Poly>& polynomials) {
  note_use(given);
  const IdealPtr& ideal = given->source != nullptr ? given->source : given;
  if (polynomials.empty() || polynomials == std::vector{ideal->last_member}) return true;
  const FormulaProblem question = formulas(ideal);
  std::vector<Formula> goals;
  goals.reserve(polynomials.size());
  for (const Poly& f : polynomials) goals.push_back(to_library(convert(f, ideal->ring)));
  bool all = false;
  ask([&](Answerer& answerer) {
    all = std::ranges::all_of(answerer.membership(question, goals), &Membership::member);
  });
  if (all) ideal->last_member = polynomials[0];
  return all;
}

bool Ideals::is_relation(const Poly& f) { return contains(ideal(f->ring, {}), {f}); }

bool Ideals::same_ideal(const IdealPtr& first, const IdealPtr& second) {
  note_use(first);
  Ring* ring = common_ring(first->ring, second->ring);
  const FormulaProblem a = formulas(moved_to(first, ring)), b = formulas(moved_to(second, ring));
  bool same = false;
  ask([&](Answerer& answerer) { same = answerer.equality(a, b); });
  return same;
}

Poly Ideals::normal_form(const Poly& given, const IdealPtr& of) {
  note_use(of);
  const IdealPtr ideal = of->source != nullptr ? of->source : of;
  const Poly f = convert(given, ideal->ring);
  settled(f);
  Poly result = constant(ideal->ring, 0);
  result->sample.reset();
  result->pending = std::make_unique<Element::Pending>();
  result->pending->is_zero = [this, f, ideal] { return contains(ideal, {f}); };
  result->pending->value = [this, f, ideal] {
    if (f == ideal->last_member) return constant(ideal->ring, 0);
    const FormulaProblem question = formulas(ideal);
    const std::vector goals{to_library(f)};
    SparsePolynomial form;
    ask([&](Answerer& answerer) { form = answerer.normal_forms(question, goals).at(0); });
    grant(64 * form.terms.size());
    return from_library(ideal->ring, std::move(form));
  };
  return result;
}

bool Ideals::is_basis(const IdealPtr& ideal) {
  if (ideal->source != nullptr) return true;
  note_use(ideal);
  require_one_level(ideal->ring);
  const AnyRing& coefficients = library_ring(ideal->ring).coefficients();
  std::vector<Polynomial> given;
  for (const Poly& f : std::vector(generators(ideal))) {
    if (!is_zero(f)) given.push_back(to_polynomial(from_terms(f->ring, terms(f))));
  }
  return std::ranges::all_of(reduced_basis(ideal), [&](const Poly& f) {
    const Term lead = to_polynomial(f).leading_term();
    return std::ranges::any_of(
        given, [&](const Polynomial& g) { return divides(coefficients, g.leading_term(), lead); });
  });
}

Poly Ideals::remainder(const Poly& given, const IdealPtr& divisors) {
  Poly result = normal_form(given, divisors);
  if (divisors->source != nullptr) return result;
  const Poly f = convert(given, divisors->ring);
  const Element::Pending by_basis = *result->pending;
  const std::size_t place = offset;
  const auto value = [this, f, divisors, by_basis, place] {
    library_ring(f->ring);
    if (f->ring->count == f->ring->names.size() && f->ring->entries == nullptr &&
        !divisors->computed_at) {
      if (const auto division = divide(f, generators(divisors))) {
        // The prover vouches for what was subtracted.
        if (!contains(divisors, {subtract(f, division->second)}))
          throw Error("a division went wrong");
        return division->second;
      }
    }
    if (!divisors->computed_at && f->ring->entries == nullptr && is_basis(divisors))
      return by_basis.value();
    throw Refusal{place,
                  "the divisors are no standard basis, so the remainder depends on choices that " +
                      system_name() + " makes; divide by their basis"};
  };
  result->pending->value = value;
  // Only a member can leave no remainder, but it need not.
  result->pending->is_zero = [this, by_basis, value, place] {
    if (!by_basis.is_zero()) return false;
    if (may_defer) throw Refusal{place, "", Refusal::Kind::undetermined};
    return is_zero(value());
  };
  return result;
}

Poly Ideals::canonical(const Poly& f) {
  if (f->ring->relations.empty() ||
      (f->ring->cover == nullptr && !library_ring(f->ring).has_relations()))
    return f;
  return normal_form(f, ideal(f->ring, {}));
}

}  // namespace sigmoller::script
