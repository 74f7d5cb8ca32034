// Möller's algorithm without signatures. It wastes reductions to zero, but may use an element of
// low degree as soon as it is found, which is what ideals with large degree falls need.
#pragma once

#include <queue>

#include "sigmoller/engine/passes/multipliers.hpp"
#include "sigmoller/engine/passes/run.hpp"

namespace sigmoller {

template <Pid R>
class MollerRun final : public PassRun<R> {
 public:
  MollerRun(const Context<R>& context, const PassPlan& plan, Generators generators)
      : PassRun<R>(context, plan, "moller", *generators),
        generators_(std::move(generators)),
        reducer_(std::make_unique<Reducer<R>>(space_)),
        queue_(Later{&space_.monoid}) {}

 private:
  using Element = ElementOf<R>;
  using PassRun<R>::space_;
  using PassRun<R>::statistics_;

  // The S-pair of the elements i < j, or else a polynomial to reduce.
  struct Task {
    std::int64_t sugar;
    Monomial monomial;
    std::uint64_t serial;  // the same for all pairs of one element
    std::uint32_t i = 0, j = 0;
    Shared<R> polynomial{};
  };
  struct Later {
    const Monoid* monoid;
    bool operator()(const Task& a, const Task& b) const {
      if (a.sugar != b.sugar) return a.sugar > b.sugar;
      if (a.monomial != b.monomial) return monoid->less(b.monomial, a.monomial);
      return std::tie(a.serial, a.i) > std::tie(b.serial, b.i);
    }
  };

  bool extend() override {
    if (declared_ < generators_->size()) {
      const Derived& f = (*generators_)[declared_];
      push(space_.declare(f, 0), total_degree(f.value));
      space_.counter.progress.generator = ++declared_;
      space_.counter.progress.generators = generators_->size();
      return true;
    }
    if (queue_.empty() || queue_.top().sugar > space_.options.degree_limit) return false;
    const Task task = queue_.top();
    if (!task.polynomial && follows_by_chain(task)) {
      queue_.pop();
      return true;
    }
    std::vector<Multiple<R>> sum = parts(task);
    Shared<R> f, g, rest;
    const auto reduce = [&] {
      f = reducer_->reduce(StepKind::weak, std::move(sum)).g;
      std::tie(g, rest) = lower_leading_coefficient(f);
    };
    journalled(space_, sum, reduce, f, g, rest);
    if (!g) g = f;
    queue_.pop();
    this->count(*f, active_count_, queue_.size());
    if (rest && !rest->value.is_zero()) push(rest, task.sugar);
    if (!g->value.is_zero()) insert(g, task.sugar);
    return true;
  }

  const Labelled<R>& element(std::uint32_t i) const { return *reducer_->sources()[i]; }

  std::vector<Multiple<R>> parts(const Task& task) {
    if (task.polynomial) return {{space_.one, Monoid::one, task.polynomial.get()}};
    const R& ring = space_.ring;
    const Labelled<R>& f = element(task.i);
    const Labelled<R>& g = element(task.j);
    return {{colon(ring, g.lc(), f.lc()), space_.monoid.quotient(task.monomial, f.lm()), &f},
            {negate(ring, colon(ring, f.lc(), g.lc())),
             space_.monoid.quotient(task.monomial, g.lm()), &g}};
  }

  // Trades f for its G-polynomial with the row at LM(f), and a rest that leads lower. Both are null
  // if that would gain nothing.
  std::pair<Shared<R>, Shared<R>> lower_leading_coefficient(const Shared<R>& f) {
    const R& ring = space_.ring;
    if (f->value.is_zero() || divides(ring, f->lc(), reducer_->leading_gcd(f->lm()))) return {};
    const Shared<R> row = reducer_->row(f->lm()).base;
    BezoutChain<R> chain(space_);
    chain.add_leading(f->lm(), *row);
    chain.add_leading(f->lm(), *f);
    Shared<R> g = reducer_->reduce(StepKind::weak, chain.parts(), f->lm()).g;
    const Element q = negate(ring, exact_quotient(ring, f->lc(), g->lc()));
    const std::vector<Multiple<R>> rest{{space_.one, Monoid::one, f.get()},
                                        {q, Monoid::one, g.get()}};
    return {g, space_.combine(StepKind::bound, rest)};
  }

  void push(const Shared<R>& f, std::int64_t sugar) {
    queue_.push({sugar, f->lm(), serial_++, 0, 0, f});
  }

  // The update of Gebauer and Möller, with terms in place of monomials.
  void insert(const Shared<R>& g, std::int64_t sugar) {
    const R& ring = space_.ring;
    Monoid& monoid = space_.monoid;
    const auto j = static_cast<std::uint32_t>(excess_.size());
    const auto self = Partner<R>::of(monoid, *g, j);
    excess_.push_back(std::max<std::int64_t>(sugar - monoid.degree(g->lm()), 0));
    this->note_if_unit_constant(g);
    std::uint64_t work = 0;
    Multipliers<R> multipliers;
    multipliers.offer_all(space_, self, without_coprime(self, work), work);
    for (const auto& t : multipliers.minimal()) {
      // The coprime criterion: the pair follows from the syzygy h*g - g*h.
      const auto is_koszul = [&](auto h) { return divides(ring, element(h).lc(), t.coefficient); };
      work += cost::coprime_test + cost::scan(j);
      if (reducer_->leads().find(t.monomial, 0, is_koszul)) continue;
      const Monomial lcm = monoid.multiply(t.monomial, g->lm());
      const std::int64_t excess = std::max(excess_[t.partner], excess_[j]);
      queue_.push({monoid.degree(lcm) + excess, lcm, serial_, t.partner, j});
      ++statistics_.pairs;
    }
    ++serial_;
    reducer_->add(g);
    const auto is_retired = [&](const Partner<R>& h) {
      const bool redundant = (self.mask & ~h.mask) == 0 && monoid.divides(self.lm, h.lm) &&
                             divides(ring, g->lc(), h.g->lc());
      if (redundant) reducer_->retire(h.id);
      return redundant;
    };
    const std::size_t position = space_.position(self.lm);
    active_.for_each_partner_list(
        position, [&](auto& list) { active_count_ -= std::erase_if(list, is_retired); });
    active_.at(position).push_back(self);
    ++active_count_;
    space_.counter.charge(work);
  }

  std::vector<Partner<R>> partners_at(std::size_t position) {
    std::vector<Partner<R>> partners;
    active_.for_each_partner_list(position, [&](const auto& list) {
      partners.insert(partners.end(), list.begin(), list.end());
    });
    return partners;
  }

  // In many variables nearly all pairs are coprime, and it pays to set the obvious cases aside
  // early.
  std::vector<Partner<R>> without_coprime(const Partner<R>& g, std::uint64_t& work) {
    std::vector<Partner<R>> partners = partners_at(space_.position(g.lm));
    if (!is_unit(space_.ring, g.g->lc())) return partners;
    std::erase_if(partners, [&](const Partner<R>& h) {
      work += (g.mask & h.mask) == 0 ? cost::mask_test : space_.monoid.product_cost();
      return space_.monoid.coprime(g.lm, h.lm);
    });
    return partners;
  }

  // Whether a later element divides the pair's lcm, and has a smaller lcm with each of the two.
  bool follows_by_chain(const Task& pair) {
    const R& ring = space_.ring;
    const auto lcm = [&](const Element& a, const Element& b) {
      return ring.multiply(a, colon(ring, b, a));
    };
    const Element c = lcm(element(pair.i).lc(), element(pair.j).lc());
    const auto is_smaller = [&](const Labelled<R>& f, const Labelled<R>& g) {
      return space_.monoid.lcm(f.lm(), g.lm()) != pair.monomial ||
             !divides(ring, c, lcm(f.lc(), g.lc()));
    };
    space_.counter.charge(cost::chain_test + cost::scan(excess_.size() - pair.j));
    return reducer_->leads().find(pair.monomial, pair.j + 1, [&](std::uint32_t k) {
      return divides(ring, element(k).lc(), c) && is_smaller(element(pair.i), element(k)) &&
             is_smaller(element(pair.j), element(k));
    });
  }

  std::vector<Shared<R>> take_weak_basis() override {
    std::vector<Shared<R>> weak_basis;
    weak_basis.reserve(active_count_);
    for (const Partner<R>& h : partners_at(0)) weak_basis.push_back(reducer_->sources()[h.id]);
    reducer_.reset();
    return weak_basis;
  }

  Generators generators_;
  std::size_t declared_ = 0;
  std::unique_ptr<Reducer<R>> reducer_;
  std::vector<std::int64_t> excess_;  // of each element's sugar over its leading degree
  ByPosition<Partner<R>> active_;     // elements whose leading term no later one divides
  std::size_t active_count_ = 0;
  std::priority_queue<Task, std::vector<Task>, Later> queue_;
  std::uint64_t serial_ = 0;
};

}  // namespace sigmoller
