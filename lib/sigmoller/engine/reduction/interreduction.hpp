// From a weak basis to the reduced strong basis, one element at a time.
#pragma once

#include <map>

#include "sigmoller/engine/reduction/reducer.hpp"

namespace sigmoller {

// Leading monomials are taken in increasing order, so each tail meets only finished elements.
template <Pid R>
class Interreduction {
 public:
  Interreduction(Workspace<R>& space, const std::vector<Shared<R>>& weak_basis)
      : space_(space), reducer_(std::make_unique<Reducer<R>>(space)), open_(Less{&space.monoid}) {
    for (const Shared<R>& g : weak_basis) open_[g->lm()].push_back(g);
  }

  // Does a little of the work, or returns false if none is left.
  bool advance() {
    if (open_.empty()) return false;
    const auto& [u, given] = *open_.begin();
    close_at(u, given);
    open_.erase(open_.begin());
    return true;
  }

  // Its sources are the basis, by increasing leading monomial, all labelled "below".
  std::unique_ptr<Reducer<R>> take() { return std::move(reducer_); }

 private:
  struct Less {
    const Monoid* monoid;
    bool operator()(Monomial a, Monomial b) const { return monoid->less(a, b); }
  };

  void close_at(Monomial u, const std::vector<Shared<R>>& given) {
    const R& ring = space_.ring;
    const std::vector<Shared<R>>& basis = reducer_->sources();
    std::vector<const Labelled<R>*> candidates;
    ElementOf<R> d{};
    const auto consider = [&](const Shared<R>& g) {
      candidates.push_back(g.get());
      if (!divides(ring, d, g->lc())) {
        space_.counter.charge(space_.gcd_cost(d, g->lc()));
        d = gcd(ring, d, g->lc());
      }
      return is_unit(ring, g->lc());
    };
    space_.counter.charge(cost::closure + cost::scan(basis.size()));
    if (reducer_->leads().find(u, 0, [&](std::uint32_t i) { return consider(basis[i]); })) return;
    const std::size_t finished = candidates.size();
    std::ranges::for_each(given, consider);
    space_.counter.charge(cost::closure_candidate * candidates.size());
    const auto reaches_gcd = [&](const auto* g) { return divides(ring, g->lc(), d); };
    if (std::ranges::any_of(std::span(candidates).first(finished), reaches_gcd)) return;

    std::ranges::stable_sort(candidates, {}, [&](const auto* g) { return ring.size(g->lc()); });
    BezoutChain<R> chain(space_);
    for (const auto* g : candidates) chain.add_leading(u, *g);
    const Shared<R> g = reducer_->reduce(StepKind::bound, chain.parts(), u).g;
    if (!is_unit(ring, d)) list_lcms(*g);
    reducer_->add(std::make_shared<Labelled<R>>(Labelled<R>{g->value, {}, g->step}));
  }

  // For a new element whose leading coefficient is no unit. One that is has no lcm to offer.
  void list_lcms(const Labelled<R>& g) {
    const R& ring = space_.ring;
    const std::size_t position = space_.position(g.lm());
    not_monic_.for_each_partner_list(position, [&](const std::vector<std::size_t>& others) {
      for (const std::size_t i : others) {
        const Labelled<R>& h = *reducer_->sources()[i];
        if (divides(ring, g.lc(), h.lc()) || divides(ring, h.lc(), g.lc())) continue;
        list(space_.monoid.lcm(g.lm(), h.lm()));
      }
    });
    not_monic_.at(position).push_back(reducer_->sources().size());
  }

  // Most lcms come many times, and the map is slow to say so.
  void list(Monomial lcm) {
    if (lcm >= listed_.size()) listed_.resize(2 * space_.monoid.size());
    if (!listed_[lcm]) open_[lcm];
    listed_[lcm] = true;
  }

  Workspace<R>& space_;
  std::unique_ptr<Reducer<R>> reducer_;
  // Monomials where the gcd of the leading coefficients may drop, with the elements that lead
  // there.
  std::map<Monomial, std::vector<Shared<R>>, Less> open_;
  std::vector<bool> listed_;
  ByPosition<std::size_t> not_monic_;  // places in the basis
};

}  // namespace sigmoller
