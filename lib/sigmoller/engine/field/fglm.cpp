// FGLM. Monomials are visited by the new order. Each has a member of the ideal that equates it with
// its old normal form, so a relation between normal forms is a sum of those members. Over QQ a
// prime tells which monomials are independent, and the relations of the others are then solved
// exactly. Compiled alone, for its inner loops.
#include <map>

#include "sigmoller/engine/field/exact/relations.hpp"
#include "sigmoller/engine/field/journal/rows.hpp"
#include "sigmoller/engine/field/runs.hpp"
#include "sigmoller/engine/field/span.hpp"
#include "sigmoller/engine/field/staircase.hpp"
#include "sigmoller/engine/field/task_run.hpp"

namespace sigmoller::field {
namespace {

// The dense rows take about 16 * dimension^2 bytes.
constexpr std::size_t max_dimension = 8192;

std::optional<std::vector<Exponents>> standard_monomials(const std::vector<Derived>& basis) {
  if (basis.empty()) return std::nullopt;
  std::vector<Exponents> leads;
  leads.reserve(basis.size());
  for (const Derived& g : basis) leads.push_back(g.value.leading_term().exponents);
  return staircase(leads, max_dimension);
}

class Fglm final : public TaskRun {
 public:
  Fglm(RunContext& run_context, const Order& order, Scaling scaling, Generators basis)
      : TaskRun(run_context, Order::grevlex(order.variables()), false, scaling,
                "fglm " + order.to_string(), *basis),
        order_(order),
        given_(std::move(basis)),
        basis_(monoid_),
        builder_(space_),
        shifts_(order.variables()) {}

 private:
  struct Visited {
    Monomial monomial;
    // The monomial less its normal form. Null if it is its own.
    ElementPointer equation;
  };
  // What reduces a variable times some standard monomials.
  struct Shift {
    Matrix matrix;
    std::vector<std::uint32_t> columns;  // by place of the standard monomial
    unsigned uses = 0;
  };
  struct Origin {
    std::size_t parent, variable;
  };
  struct Earlier {
    const Fglm* run;
    bool operator()(Monomial a, Monomial b) const {
      return run->order_.compare(run->monoid_.exponents(a).data(),
                                 run->monoid_.exponents(b).data()) < 0;
    }
  };

  Task compute() override {
    for (const Derived& g : *given_) {
      basis_.add(space_.declare(g));
      co_yield space_.take_work();
    }
    const std::vector<Exponents> standard = *standard_monomials(*given_);
    for (const Exponents& m : standard) standard_.push_back(monoid_.intern(m));
    places_.resize(monoid_.size());
    for (std::uint32_t i = 0; i < standard_.size(); ++i) places_[standard_[i]] = i;

    for (bool is_done = false; !is_done;) {
      co_await walk(is_done);
      if (is_done && space_.is_rational) co_await solve_exactly(is_done);
      if (!is_done) space_.prime = space_.prime.previous();
    }
    for (const ElementPointer& g : found_) co_yield deliver(g);
    statistics_.weak_basis = statistics_.reductions_to_zero = found_.size();
    statistics_.reductions = found_.size() + stairs_.size();
  }

  // Finds the new standard and leading monomials, unless the prime divides a denominator.
  Task walk(bool& is_done) {
    is_done = false;
    stairs_.clear();
    leads_.clear();
    found_.clear();
    Span span(space_.prime, standard_.size());
    LongSpan long_span(space_.long_prime, standard_.size());
    DivisorIndex leads(monoid_);
    std::map<Monomial, Origin, Earlier> open(Earlier{this});
    for (Visited next{Monoid::one, nullptr};;) {
      if (space_.is_rational && next.equation && !space_.take_residues(*next.equation)) co_return;
      if (space_.long_prime != 0 ? is_dependent(long_span, next) : is_dependent(span, next)) {
        leads.add(next.monomial);
        leads_.push_back(next);
      } else {
        // Of the ways to a monomial, the last is by the least variable, whose matrix is smallest.
        for (std::size_t v = 0; v < shifts_.size(); ++v) {
          open[monoid_.multiply(monoid_.variable(v), next.monomial)] = {stairs_.size(), v};
        }
        stairs_.push_back(next);
      }
      space_.progress.basis_size = leads_.size();
      space_.progress.queue_size = standard_.size() - stairs_.size();
      co_yield span.take_work() + long_span.take_work() + space_.take_work() +
          20 * shifts_.size() * monoid_.product_cost();
      const auto any = [](std::uint32_t) { return true; };
      while (!open.empty() && leads.find(open.begin()->first, 0, any)) open.erase(open.begin());
      if (open.empty()) break;
      const auto node = open.extract(open.begin());
      next = {node.key(), nullptr};
      if (basis_.is_reducible(next.monomial)) co_await equate(node.mapped(), next);
    }
    is_done = stairs_.size() == standard_.size();
  }

  Task equate(Origin origin, Visited& next) {
    const Visited& parent = stairs_[origin.parent];
    const Monomial x = monoid_.variable(origin.variable);
    const std::span<const Monomial> support = parent.equation
                                                  ? std::span(parent.equation->monomials).subspan(1)
                                                  : std::span(&parent.monomial, 1);
    // A variable that is used often gets one matrix for all standard monomials.
    constexpr unsigned often = 3;
    Shift& shift = shifts_[origin.variable];
    if (++shift.uses <= often) {
      Element seeds;
      seeds.monomials.assign(support.begin(), support.end());
      if (shift.uses == often) seeds.monomials = standard_;
      builder_.add_row(seeds, x);
      co_await builder_.finish(basis_, shift.matrix);
      shift.columns.resize(standard_.size());
      for (std::size_t k = 0; k < seeds.monomials.size(); ++k) {
        shift.columns[places_[seeds.monomials[k]]] = shift.matrix.rows[0].columns[k];
      }
      shift.matrix.rows.clear();
    }
    std::vector<Row> rows(1);
    if (parent.equation) {
      rows[0] = {parent.equation.get(), x, {0}};
      for (const Monomial m : support) rows[0].columns.push_back(shift.columns[places_[m]]);
    } else {
      rows[0] = shift.matrix.pivots[shift.columns[places_[parent.monomial]]];
    }
    std::vector<NewRow> reduced;
    co_await journalled_remainders(space_, shift.matrix, rows, Lead::kept, reduced);
    next.equation = reduced[0].element;
  }

  // Whether the normal form depends on those of the stairs. Modulo a prime that gives an element.
  bool is_dependent(Span& span, const Visited& m) {
    std::vector<Residue> v(standard_.size());
    if (!m.equation) v[places_[m.monomial]] = 1;
    for (std::size_t k = 1; m.equation && k < m.equation->monomials.size(); ++k) {
      v[places_[m.equation->monomials[k]]] = space_.prime.negate(m.equation->residues[k]);
    }
    const auto relation = span.insert(std::move(v));
    if (relation && !space_.is_rational) conclude_modular(m, *relation);
    return relation.has_value();
  }
  bool is_dependent(LongSpan& span, const Visited& m) {
    std::vector<mpz_class> v(standard_.size());
    if (!m.equation) v[places_[m.monomial]] = 1;
    for (std::size_t k = 1; m.equation && k < m.equation->monomials.size(); ++k) {
      v[places_[m.equation->monomials[k]]] = -m.equation->integers[k];
    }
    auto relation = span.insert(std::move(v));
    if (!relation) return false;
    relation->emplace_back(1);
    return conclude_exact(m, *relation);
  }

  FractionVector exact_normal_form(const Visited& m) const {
    if (!m.equation) return {{places_[m.monomial]}, {&one_, 1}, 1};
    const Element& f = *m.equation;
    FractionVector v{{}, std::span(f.integers).subspan(1), -f.integers[0]};
    for (const Monomial u : std::span(f.monomials).subspan(1)) v.places.push_back(places_[u]);
    return v;
  }

  void conclude_modular(const Visited& lead, const std::vector<Residue>& relation) {
    Element f;
    std::vector<Summand> summands;
    const auto add = [&](const Visited& m, Residue c) {
      if (c == 0) return;
      f.monomials.push_back(m.monomial);
      f.residues.push_back(c);
      if (m.equation) summands.push_back({space_.scalar(c), Monoid::one, m.equation->step});
    };
    add(lead, 1);
    for (std::size_t i = relation.size(); i-- > 0;) add(stairs_[i], relation[i]);
    found_.push_back(space_.conclude(std::move(f), std::move(summands)));
  }

  // The prime has misled the walk if a relation needs a monomial above its leading one.
  Task solve_exactly(bool& is_done) {
    std::vector<FractionVector> basis;
    std::vector<FractionVector> targets;
    basis.reserve(stairs_.size());
    targets.reserve(leads_.size());
    for (const Visited& m : stairs_) basis.push_back(exact_normal_form(m));
    for (const Visited& m : leads_) targets.push_back(exact_normal_form(m));
    std::vector<std::vector<mpz_class>> relations;
    co_await solve_relations(space_, basis, targets, relations);
    for (std::size_t k = 0; k < leads_.size() && is_done; ++k) {
      is_done = conclude_exact(leads_[k], relations[k]);
      co_yield space_.take_work();
    }
  }

  bool conclude_exact(const Visited& lead, const std::vector<mpz_class>& relation) {
    Element f;
    std::vector<Summand> summands;
    const auto add = [&](const Visited& m, const mpz_class& c) {
      if (c == 0) return;
      f.monomials.push_back(m.monomial);
      f.integers.push_back(c);
      if (!m.equation || !space_.recorder.active()) return;
      if (m.equation->integers[0] == 1) {
        summands.push_back({space_.scalar(c), Monoid::one, m.equation->step});
        return;
      }
      mpq_class factor(c, m.equation->integers[0]);
      factor.canonicalize();
      summands.push_back({Scalar::of(std::move(factor)), Monoid::one, m.equation->step});
    };
    add(lead, relation.back());
    for (std::size_t i = stairs_.size(); i-- > 0;) add(stairs_[i], relation[i]);
    if (f.monomials.size() > 1 && Earlier{this}(f.lm(), f.monomials[1])) return false;
    found_.push_back(space_.conclude(std::move(f), std::move(summands)));
    return true;
  }

  Monoid& monoid_ = space_.monoid;
  const Order order_;
  const mpz_class one_ = 1;
  Generators given_;
  Basis basis_;
  MatrixBuilder builder_;
  std::vector<Monomial> standard_;     // in the old order's sense
  std::vector<std::uint32_t> places_;  // among those, by monomial
  std::vector<Shift> shifts_;
  // The standard and the leading monomials of the new order, and its basis, all increasing.
  std::vector<Visited> stairs_, leads_;
  std::vector<ElementPointer> found_;
};

}  // namespace

bool suits_fglm(const std::vector<Derived>& basis) {
  const auto standard = standard_monomials(basis);
  return standard && !standard->empty();
}

RunPointer start_fglm(RunContext& run_context, const Order& order, Scaling scaling,
                      Generators grevlex_basis) {
  return std::make_unique<Fglm>(run_context, order, scaling, std::move(grevlex_basis));
}

}  // namespace sigmoller::field
