// Regular reduction: every coefficient goes to its canonical residue modulo D(u).
#pragma once

#include "sigmoller/engine/completion.hpp"

namespace sigmoller {

template <Pid R>
struct Reduced {
  Shared<R> g;        // its value may be zero
  ElementOf<R> unit;  // by which the sum was multiplied to normalise its leading coefficient
};

template <Pid R>
class Reducer {
 public:
  using Element = ElementOf<R>;
  using Parts = std::vector<Multiple<R>>;

  explicit Reducer(Workspace<R>& space) : space_(space), completion_(space) {}

  const std::vector<Shared<R>>& sources() const { return completion_.sources(); }
  const DivisorIndex& leads() const { return completion_.leads(); }
  void add(const Shared<R>& g) {
    if (g->lm() == Monoid::one) constant_ = g;
    completion_.add(g);
  }
  // Only multiples with a label below s reduce. The bound must never decrease.
  void raise_bound(Signature s) { completion_.raise_bound(s); }
  // D(u), and the G-polynomial that has the leading term D(u)*u.
  const Element& modulus(Monomial u) { return completion_.at(u).modulus; }
  const Row<R>& row(Monomial u) { return completion_.row(u, completion_.at(u)); }

  // Reduces the sum of the parts, except for its term at `kept`, and records it as a step.
  Reduced<R> reduce(StepKind kind, Parts parts, Monomial kept = Monoid::none) {
    completion_.forget_if_full();
    if (epoch_ > 0) {
      for (const auto& part : parts) {
        for (const Monomial m : part.g->value.monomials) {
          const Monomial u = space_.monoid.multiply(part.monomial, m);
          if (u != kept) prepare(u);
        }
      }
    }
    space_.load(parts);
    plain_work_ = work_ = 0;
    const std::size_t given = parts.size();
    Sparse<R> value = drain(parts, kept);
    weigh_swell(parts.size() - given);
    Element unit = space_.one;
    if (!value.is_zero()) unit = space_.ring.normalising_unit(value.leading_coefficient());
    if (!equal(space_.ring, unit, space_.one)) {
      for (Element& c : value.coefficients) c = space_.ring.multiply(unit, c);
      if (space_.recorder.active()) {
        for (auto& part : parts) part.coefficient = space_.ring.multiply(unit, part.coefficient);
      }
    }
    return {space_.conclude(kind, parts, std::move(value)), std::move(unit)};
  }

 private:
  using Entry = typename Completion<R>::Entry;
  static constexpr std::uint64_t term_cost = 40;

  // Reduces the workspace's sum, and appends what it adds to the parts.
  Sparse<R> drain(Parts& parts, Monomial kept) {
    const R& ring = space_.ring;
    Sparse<R> rest;
    Monomial u = Monoid::one;
    for (Element c{}; space_.sum.pop(u, c);) {
      std::uint64_t cost = term_cost;
      if (u != kept) {
        Entry& entry = completion_.at(u);
        if (!ring.is_zero(entry.modulus)) {
          if (constant_) reduce_by_constant(u, c, parts);
          auto [quotient, residue] = ring.divide(c, entry.modulus);
          c = std::move(residue);
          if (!ring.is_zero(quotient)) {
            const Row<R>& row = completion_.row(u, entry);
            parts.push_back({negate(ring, quotient), row.multiplier, row.base.get()});
            cost += space_.sum.add(parts.back().coefficient, row.tail_monomials(),
                                   row.tail_coefficients());
            plain_work_ += row.base->value.size();
          }
        }
      }
      if (!ring.is_zero(c)) rest.append(u, std::move(c));
      plain_work_ += term_cost;
      work_ += cost;
      space_.meter.charge(cost);
    }
    return rest;
  }

  // A constant of the ideal has no tail, so it bounds the quotients for free.
  void reduce_by_constant(Monomial u, Element& c, Parts& parts) {
    const R& ring = space_.ring;
    if (ring.size(c) <= std::max<std::size_t>(ring.size(constant_->lc()), 60)) return;
    if (!completion_.is_regular(space_.times(u, constant_->label))) return;
    auto [quotient, residue] = ring.divide(c, constant_->lc());
    parts.push_back({negate(ring, quotient), u, constant_.get()});
    c = std::move(residue);
  }

  void weigh_swell(std::size_t rows) {
    static const long rent = knob("RENT", 100);
    static const long trace = knob("TRACE", 0);
    if (trace) fprintf(stderr, "src %zu epoch %u rows %zu plain %lu work %lu total %lu\n", sources().size(), epoch_, rows, plain_work_, work_, space_.meter.work());
    if (work_ > plain_work_) swell_ += work_ - plain_work_;
    if (swell_ > rows * plain_work_ * rent / 1000 + 100000) {
      swell_ = 0;
      ++epoch_;
    }
  }

  struct Frame {
    Monomial u;
    Entry* entry;
    Monomial parent = Monoid::none;
    bool started = false;
    std::size_t next = 0;
  };

  std::uint64_t mark() const { return completion_.version() + epoch_; }

  bool enter(Monomial u) {
    Entry& entry = completion_.at(u);
    if (entry.prepared == mark() || space_.ring.is_zero(entry.modulus)) return false;
    stack_.push_back({u, &entry});
    return true;
  }

  Monomial choose_parent(Monomial u, const Entry& entry) {
    static const long use = knob("PARENT", 1);
    if (!use || (entry.has_row() && entry.row.epoch > 0)) return Monoid::none;
    Monoid& monoid = space_.monoid;
    Monomial best = Monoid::none;
    for (std::size_t i = monoid.variables(); i-- > 0;) {
      if (monoid.exponents(u)[i] == 0) continue;
      const Monomial x = monoid.variable(i);
      const Monomial v = monoid.quotient(u, x);
      const Entry& parent = completion_.at(v);
      if (!divides(space_.ring, parent.modulus, entry.modulus) || !divides(space_.ring, entry.modulus, parent.modulus)) continue;
      if (parent.has_row() && parent.row.epoch > 0) {
        if (!completion_.is_regular(space_.times(x, parent.row.base->label))) continue;
        if (use == 1) return v;
      }
      if (best == Monoid::none) best = v;
    }
    return best;
  }

  // Reduces the tails of the row at u and of all rows that it leads to, from the least one up.
  void prepare(Monomial top) {
    stack_.clear();
    enter(top);
    while (!stack_.empty()) {
      Frame& frame = stack_.back();
      Entry& entry = *frame.entry;
      if (!frame.started) {
        frame.started = true;
        frame.parent = choose_parent(frame.u, entry);
        if (frame.parent != Monoid::none && enter(frame.parent)) continue;
      }
      if (frame.parent != Monoid::none) {
        const Shared<R>& base = row(frame.parent).base;
        const Monomial t = space_.monoid.quotient(frame.u, base->lm());
        frame.parent = Monoid::none;
        if (completion_.is_regular(space_.times(t, base->label))) completion_.set_row(entry, base, t, 0);
      }
      const Row<R>& row = completion_.row(frame.u, entry);
      const auto tail = row.tail_monomials();
      bool descended = false;
      for (std::size_t i = frame.next; i < tail.size() && !descended; ++i) {
        stack_.back().next = i + 1;
        descended = enter(tail[i]);
      }
      if (descended) continue;
      space_.meter.charge(2 * tail.size());
      if (row.epoch != epoch_) {
        Parts parts{{space_.one, row.multiplier, row.base.get()}};
        space_.sum.take();
        space_.meter.charge(space_.sum.add(space_.one, tail, row.tail_coefficients()));
        space_.sum.add(space_.one, std::span(&frame.u, 1), std::span(&entry.modulus, 1));
        Sparse<R> value = drain(parts, frame.u);
        completion_.set_row(entry, space_.conclude(StepKind::bound, parts, std::move(value)),
                            Monoid::one, epoch_);
      }
      entry.prepared = mark();
      stack_.pop_back();
    }
  }

  Workspace<R>& space_;
  Completion<R> completion_;
  Shared<R> constant_;
  std::uint32_t epoch_ = knob("EPOCH", 0);
  std::uint64_t swell_ = 0, work_ = 0, plain_work_ = 0;
  std::vector<Frame> stack_;
};

}  // namespace sigmoller
