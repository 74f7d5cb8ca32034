// Labelled polynomials, and what one pass needs to compute with them.
#pragma once

#include <memory>

#include "sigmoller/base/contract.hpp"
#include "sigmoller/engine/core/costs.hpp"
#include "sigmoller/engine/core/journal.hpp"
#include "sigmoller/engine/parallel/parallel_sum.hpp"
#include "sigmoller/proof/recorder.hpp"

namespace sigmoller {

// The module monomial monomial * e_index. In a Schreyer pass the monomial includes the weight of
// e_index. Index 0 means "below every signature still to come", whatever the monomial.
struct Signature {
  Monomial monomial = Monoid::one;
  std::uint32_t index = 0;
  bool operator==(const Signature&) const = default;
};

template <Pid R>
struct Labelled {
  Sparse<R> value;
  Signature label{};
  StepId step = 0;

  Monomial lm() const { return value.leading_monomial(); }
  const ElementOf<R>& lc() const { return value.leading_coefficient(); }
};

template <Pid R>
using Shared = std::shared_ptr<const Labelled<R>>;

// coefficient * monomial * g.
template <Pid R>
struct Multiple {
  ElementOf<R> coefficient;
  Monomial monomial;
  const Labelled<R>* g;
};

template <Pid R>
struct Context {
  const R& ring;
  const SolveOptions& options;
  RunContext& run_context;
};

struct PassPlan {
  PassKind kind;
  Order order;
  bool homogenised = false;
};

template <Pid R>
class Workspace {
 private:
  std::shared_ptr<Monoid> shared_monoid_;
  std::size_t variables_;
  Positions positions_;
  Accumulator<R> sum_, side_sum_;

 public:
  using Element = ElementOf<R>;

  Workspace(const Context<R>& context, const PassPlan& plan)
      : shared_monoid_(
            std::make_shared<Monoid>(plan.homogenised ? plan.order.homogenised() : plan.order)),
        variables_(plan.order.variables()),
        positions_(context.run_context.positions),
        sum_(context.ring, *shared_monoid_),
        side_sum_(context.ring, *shared_monoid_),
        kind(plan.kind),
        ring(context.ring),
        one(ring.from_integer(1)),
        monoid(*shared_monoid_),
        counter(context.run_context.counter),
        options(context.options),
        recorder(context.run_context.log,
                 {0, plan.kind, plan.homogenised, plan.order, shared_monoid_}),
        parallel_sum(ring, monoid, sum_, context.run_context.pool, counter.grain) {}

  bool less(Signature a, Signature b) const {
    if (a.index == b.index) return a.index != 0 && monoid.less(a.monomial, b.monomial);
    if (kind == PassKind::position || a.monomial == b.monomial || a.index == 0 || b.index == 0) {
      return a.index < b.index;
    }
    return monoid.less(a.monomial, b.monomial);
  }
  // Whether the multiple of g that leads at u has a label below s. This interns no monomial.
  bool is_multiple_below(const Labelled<R>& g, Monomial u, Signature s) const {
    const Signature a = g.label;
    if (a.index == 0 || s.index == 0 || (kind == PassKind::position && a.index != s.index)) {
      return a.index < s.index;
    }
    const int sign = monoid.compare_products(u, a.monomial, g.lm(), s.monomial);
    return sign != 0 ? sign < 0 : a.index < s.index;
  }
  Signature times(Monomial t, Signature s) {
    return s.index == 0 ? s : Signature{monoid.multiply(t, s.monomial), s.index};
  }

  std::size_t position(Monomial m) const { return positions_.of(monoid.exponents(m)); }

  // What a gcd or a Bézout relation costs. Over some rings it outweighs all else.
  std::uint64_t gcd_cost(const Element& a, const Element& b) const {
    const std::uint64_t words = 2 + (ring.size(a) + ring.size(b)) / 64;
    return cost::gcd + words * words * (1 + CoefficientSums<R>::term_cost / 8);
  }

  // Makes a non-zero f the generator e_index. Indices must be declared in increasing order.
  Shared<R> declare(const Derived& f, std::uint32_t index) {
    Labelled<R> g{to_sparse<R>(monoid, f.value)};
    SIGMOLLER_ASSERT(!g.value.is_zero() && is_well_formed(ring, monoid, g.value),
                     "a generator has terms, all non-zero and distinct");
    counter.charge(cost::products_per_interned_term * monoid.product_cost() * g.value.size());
    g.label = {kind == PassKind::schreyer ? g.lm() : Monoid::one, index};
    if (recorder.active()) {
      g.step = recorder.generator(f.step, g.lm(), stated(StepKind::generator, g.value));
    }
    return std::make_shared<Labelled<R>>(std::move(g));
  }
  Derived release(const Labelled<R>& g) const {
    return {to_polynomial(monoid, g.value, variables_), g.step};
  }

  // Starts a new sum.
  Accumulator<R>& load(std::span<const Multiple<R>> parts) { return load(sum_, parts); }
  // The greatest label among the parts.
  Signature top(std::span<const Multiple<R>> parts) {
    Signature greatest;
    for (const auto& part : parts) {
      const Signature label = times(part.monomial, part.g->label);
      if (less(greatest, label)) greatest = label;
    }
    return greatest;
  }
  // Records g, which is the sum of the parts. This uses up their coefficients.
  Shared<R> conclude(StepKind step_kind, std::span<Multiple<R>> parts, Labelled<R> g) {
    SIGMOLLER_ASSERT(is_well_formed(ring, monoid, g.value), "terms are non-zero and sorted");
    if (recorder.active()) g.step = record(step_kind, parts, g.value);
    return std::make_shared<Labelled<R>>(std::move(g));
  }
  // The sum of the parts, not reduced. It leaves a loaded sum alone.
  Shared<R> combine(StepKind step_kind, std::vector<Multiple<R>> parts) {
    return conclude(step_kind, parts, {load(side_sum_, parts).take(), top(parts)});
  }

  const PassKind kind;
  const R& ring;
  const Element one;
  Monoid& monoid;
  WorkCounter& counter;
  const SolveOptions& options;
  Recorder recorder;
  std::unique_ptr<Journal> journal;  // null without a checkpoint
  // The loaded sum again, for work on several threads.
  ParallelSum<R> parallel_sum;

 private:
  Accumulator<R>& load(Accumulator<R>& sum, std::span<const Multiple<R>> parts) {
    sum.take();  // what an interrupted sum has left
    for (const auto& part : parts) {
      counter.charge(sum.add(part.coefficient, part.monomial, part.g->value));
    }
    return sum;
  }

  Recorder::Value stated(StepKind step_kind, const Sparse<R>& value) const {
    if (!recorder.needs_value(step_kind)) return std::nullopt;
    std::vector<ValueTerm> terms;
    terms.reserve(value.size());
    for (std::size_t i = 0; i < value.size(); ++i) {
      terms.push_back({to_scalar<R>(value.coefficients[i]), value.monomials[i]});
    }
    return terms;
  }

  StepId record(StepKind step_kind, std::span<Multiple<R>> parts, const Sparse<R>& value) {
    const bool is_copy = parts.size() == 1 && parts[0].monomial == Monoid::one &&
                         equal(ring, parts[0].coefficient, one);
    if (is_copy && step_kind == StepKind::bound) return parts[0].g->step;
    std::vector<Summand> summands;
    summands.reserve(parts.size());
    for (auto& part : parts) {
      if (ring.is_zero(part.coefficient)) continue;
      summands.push_back({to_scalar<R>(std::move(part.coefficient)), part.monomial, part.g->step});
    }
    return recorder.add(step_kind, std::move(summands), stated(step_kind, value));
  }
};

}  // namespace sigmoller
