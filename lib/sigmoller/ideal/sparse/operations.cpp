#include "sigmoller/ideal/sparse/operations.hpp"

#include <algorithm>
#include <unordered_set>

#include "sigmoller/ideal/sparse/completion.hpp"

namespace sigmoller::deduction {
namespace {

std::vector<Formula> formulas_of(SparseList list) {
  std::vector<Formula> formulas;
  formulas.reserve(list.size());
  for (SparsePolynomial& f : list) formulas.emplace_back(std::move(f));
  return formulas;
}

SparseList basis_with_relations(const PolynomialRing& ring, std::span<const Formula> generators,
                                const SparseSolver& solve) {
  return solve({ring.without_relations(), with_relations(ring, generators).generators});
}

// Division by a reduced strong basis, as a solver gives it.
class Division {
 public:
  Division(const PolynomialRing& ring, const SparseList& basis)
      : problem_{ring, formulas_of(basis)},
        statement_(problem_, {}, nullptr),
        steps_(statement_, statement_.generators, false),
        completion_(steps_, statistics_) {
    for (const TermList& g : statement_.generators) completion_.add_finished({g, 0}, 1);
    if (!steps_.value(0).empty()) completion_.add_finished({steps_.value(0), 0}, 1);
  }

  SparsePolynomial remainder(const SparsePolynomial& f) {
    return statement_.algebra.release(problem_.ring, completion_.remainder(terms_of(f)));
  }
  bool divides_leading_term(const SparsePolynomial& f) {
    const SparseTerm& lead = f.terms.front();
    return completion_.is_reducible(lead.coefficient, statement_.algebra.table.intern(lead.powers));
  }

 private:
  TermList terms_of(const SparsePolynomial& f) {
    TermList terms;
    for (const auto& [c, powers] : f.terms) {
      terms.push_back({c, statement_.algebra.table.intern(powers)});
    }
    return terms;
  }

  FormulaProblem problem_;
  Statement statement_;
  Steps steps_;
  Statistics statistics_;
  SparseCompletion completion_;
};

// The basis of what these generate, less what the relations stand in for. An elimination ideal need
// not hold the relations, so there only their members go.
SparseList raised_basis(const PolynomialRing& ring, std::vector<Formula> generators,
                        bool is_elimination, const SparseSolver& solve) {
  SparseList basis = solve({ring.without_relations(), std::move(generators)});
  if (!ring.has_relations()) return basis;
  Division relations(ring, basis_with_relations(ring, {}, solve));
  std::erase_if(basis, [&](const SparsePolynomial& g) {
    return is_elimination ? relations.remainder(g).is_zero() : relations.divides_leading_term(g);
  });
  return basis;
}

// A ring whose first variables are to be eliminated: new tags, or some of the given ring's.
class Auxiliary {
 public:
  Auxiliary(const PolynomialRing& base, std::size_t tags, std::span<const Variable> eliminated)
      : base_(base),
        first_kept_(static_cast<Variable>(tags + eliminated.size())),
        places_(base.variables().size(), none),
        problem{ring_for(tags, eliminated), {}} {}

  Formula tag(std::size_t index) const { return Formula::variable(problem.ring, index); }
  Formula one() const { return Formula::constant(base_.coefficients().from_integer(1)); }
  Formula embed(const Formula& f) const {
    SparsePolynomial moved = expand(base_, f);
    for (SparseTerm& term : moved.terms) {
      for (Power& power : term.powers) power.variable = places_[power.variable];
      std::ranges::sort(term.powers, {}, &Power::variable);
    }
    return Formula(std::move(moved));
  }

  // Of the basis, the elements without first variables, in the given ring. With `keeps_last_tag`,
  // that tag may occur once, and is taken off.
  std::vector<Formula> free_elements(const SparseSolver& solve, bool keeps_last_tag) const {
    SparseList basis = solve(problem);
    const auto is_lost = [&](const Power& p) {
      return p.variable < first_kept_ && !(keeps_last_tag && p == Power{first_kept_ - 1, 1});
    };
    std::erase_if(basis, [&](const SparsePolynomial& g) {
      return std::ranges::any_of(g.terms.front().powers, is_lost);
    });
    for (SparsePolynomial& g : basis) {
      for (SparseTerm& term : g.terms) {
        std::erase_if(term.powers, [&](const Power& p) { return p.variable < first_kept_; });
        for (Power& power : term.powers) power.variable = kept_[power.variable - first_kept_];
      }
    }
    return formulas_of(std::move(basis));
  }

 private:
  static constexpr Variable none = UINT32_MAX;

  PolynomialRing ring_for(std::size_t tags, std::span<const Variable> eliminated) {
    std::unordered_set<std::string_view> taken{base_.coefficients().spec().parameter};
    for (const std::string& name : base_.variables()) {
      if (name.starts_with("tag")) taken.insert(name);
    }
    std::vector<std::string> names;
    for (std::size_t number = 1; names.size() < tags; ++number) {
      std::string name = "tag" + std::to_string(number);
      if (!taken.contains(name)) names.push_back(std::move(name));
    }
    const auto list = [&](Variable x) {
      places_[x] = static_cast<Variable>(names.size());
      names.push_back(base_.variables()[x]);
    };
    std::ranges::for_each(eliminated, list);
    for (Variable x = 0; x < places_.size(); ++x) {
      if (places_[x] == none) kept_.push_back(x);
    }
    std::ranges::for_each(kept_, list);
    std::vector<Order> blocks;
    if (tags != 0) blocks.push_back(Order::grevlex(tags));
    if (!eliminated.empty()) blocks.push_back(restricted(base_.order(), eliminated));
    if (!kept_.empty() || blocks.empty()) blocks.push_back(restricted(base_.order(), kept_));
    return {base_.coefficients(), std::move(names),
            blocks.size() == 1 ? blocks[0] : Order::blocks(blocks)};
  }

  const PolynomialRing& base_;
  Variable first_kept_;
  std::vector<Variable> places_, kept_;

 public:
  FormulaProblem problem;
};

}  // namespace

FormulaProblem with_relations(const PolynomialRing& ring, std::span<const Formula> generators) {
  FormulaProblem whole{ring, {}};
  whole.generators.reserve(ring.relations().size() + generators.size());
  for (const Polynomial& q : ring.relations()) whole.generators.emplace_back(q);
  whole.generators.insert(whole.generators.end(), generators.begin(), generators.end());
  return whole;
}

SparseList sparse_basis_in_quotient(const FormulaProblem& ideal, const SparseSolver& solve) {
  return raised_basis(ideal.ring, with_relations(ideal.ring, ideal.generators).generators, false,
                      solve);
}

SparseList sparse_normal_forms(const FormulaProblem& ideal, std::span<const Formula> goals,
                               const SparseSolver& solve) {
  Division division(ideal.ring, basis_with_relations(ideal.ring, ideal.generators, solve));
  SparseList forms;
  for (const Formula& f : goals) forms.push_back(division.remainder(expand(ideal.ring, f)));
  return forms;
}

SparseList sparse_elimination(const FormulaProblem& ideal, std::span<const Variable> variables,
                              const SparseSolver& solve) {
  Auxiliary auxiliary(ideal.ring, 0, variables);
  for (const Formula& f : with_relations(ideal.ring, ideal.generators).generators) {
    auxiliary.problem.generators.push_back(auxiliary.embed(f));
  }
  return raised_basis(ideal.ring, auxiliary.free_elements(solve, false), true, solve);
}

// The auxiliary ideals are those of ideal/operations.cpp.
SparseList sparse_operation(IdealOperation operation, const FormulaProblem& first,
                            std::span<const Formula> second, const SparseSolver& solve) {
  using enum IdealOperation;
  const std::size_t tags = operation == intersect  ? 1
                           : operation == quotient ? 3
                                                   : std::max<std::size_t>(second.size(), 1);
  Auxiliary auxiliary(first.ring, tags, {});
  std::vector<Formula>& list = auxiliary.problem.generators;
  const Formula t = auxiliary.tag(0);
  for (const Formula& f : with_relations(first.ring, first.generators).generators) {
    list.push_back(operation == intersect ? t * auxiliary.embed(f) : auxiliary.embed(f));
  }
  if (operation == intersect) {
    for (const Formula& g : with_relations(first.ring, second).generators) {
      list.push_back((t - auxiliary.one()) * auxiliary.embed(g));
    }
  } else {
    Formula sum = operation == quotient ? auxiliary.tag(2) : -auxiliary.one();
    for (std::size_t j = 0; j < second.size(); ++j) {
      const Formula factor = operation == quotient
                                 ? t * auxiliary.tag(1).power(static_cast<Exponent>(j))
                                 : auxiliary.tag(j);
      sum = std::move(sum) + factor * auxiliary.embed(second[j]);
    }
    list.push_back(std::move(sum));
  }
  if (operation == quotient) {
    const Formula d = auxiliary.tag(2);
    list.insert(list.end(), {t * t, t * d, d * d});
  }
  return raised_basis(first.ring, auxiliary.free_elements(solve, operation == quotient), false,
                      solve);
}

}  // namespace sigmoller::deduction
