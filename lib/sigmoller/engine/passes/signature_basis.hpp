// The S-labelled weak basis, the known syzygy signatures, and what is still to do at a signature.
#pragma once

#include <set>

#include "sigmoller/engine/passes/multipliers.hpp"
#include "sigmoller/engine/reduction/reducer.hpp"

namespace sigmoller {

// A sum with the signature coefficient * s whose leading term a regular reducer cancels.
template <Pid R>
struct Uncovered {
  std::vector<Multiple<R>> parts;
  ElementOf<R> coefficient;
};

// A signature's coefficient is kept modulo the syzygy signatures that divide it.
template <Pid R>
class SignatureBasis {
 public:
  using Element = ElementOf<R>;

  // The reducer's sources are the strong basis of the earlier generators.
  SignatureBasis(Workspace<R>& space, Reducer<R>& reducer)
      : space_(space), reducer_(reducer), queue_(Less{&space}) {
    for (const Shared<R>& g : reducer.sources()) {
      by_ratio_.at(space.position(g->lm())).push_back(Partner<R>::of(space.monoid, *g, next_id()));
      members_.push_back({g.get(), {}, {0}, {}});
    }
  }

  // The signature monomials that are still to be visited.
  bool has_next() const { return !queue_.empty(); }
  Signature next() const { return *queue_.begin(); }
  std::size_t queue_size() const { return queue_.size(); }
  void push(Signature s) { queue_.insert(s); }
  void pop() { queue_.erase(queue_.begin()); }

  void add_syzygy(Signature s, Element coefficient) {
    Component& component = at(s.index);
    component.syzygies.add(s.monomial);
    component.syzygy_coefficients.push_back(std::move(coefficient));
  }

  // Returns the number of pairs that were queued, and adds the work done to `work`.
  std::size_t add(const Shared<R>& g, Element coefficient, std::uint64_t& work) {
    const auto self = Partner<R>::of(space_.monoid, *g, next_id());
    SIGMOLLER_ASSERT(members_.empty() || !space_.less(g->label, members_.back().g->label),
                     "elements join by non-decreasing signature");
    Component& component = at(g->label.index);
    component.signatures.add(g->label.monomial);
    component.members.push_back(self.id);
    reducer_.add(g);
    Member member{g.get(), std::move(coefficient), ratio(*g), {}};
    std::size_t pairs = 0;
    const auto ratio_of = [&](const Partner<R>& h) -> const auto& { return members_[h.id].ratio; };
    const std::size_t position = space_.position(self.lm);
    by_ratio_.for_each_partner_list(position, [&](const std::vector<Partner<R>>& list) {
      // A pair's signature is on the side with the greater ratio. Equal ratios make it singular.
      const auto [lower, upper] = std::ranges::equal_range(list, member.ratio, {}, ratio_of);
      pairs += offer_to({upper, list.end()}, self, work);
      member.multipliers.offer_all(space_, self, {list.begin(), lower}, work);
    });
    std::vector<Partner<R>>& own = by_ratio_.at(position);
    own.insert(std::ranges::upper_bound(own, member.ratio, {}, ratio_of), self);
    for (const auto& t : member.multipliers.minimal()) push(space_.times(t.monomial, g->label));
    pairs += member.multipliers.minimal().size();
    members_.push_back(std::move(member));
    return pairs;
  }

  // The highest level at s that is not covered, if there is one.
  std::optional<Uncovered<R>> visit(Signature s) {
    const R& ring = space_.ring;
    const Component& component = at(s.index);
    space_.counter.charge(cost::signature_visit +
                          cost::scan(component.syzygies.size() + component.signatures.size()));
    Element z{};
    const bool all_syzygy = component.syzygies.find(s.monomial, 0, [&](std::uint32_t i) {
      z = gcd(ring, z, component.syzygy_coefficients[i]);
      return is_unit(ring, z);
    });
    if (all_syzygy) return std::nullopt;

    divisors_.clear();
    component.signatures.collect(s.monomial, 0, divisors_);
    for (std::uint32_t& i : divisors_) i = component.members[i];
    space_.counter.charge(cost::signature_divisor * divisors_.size());
    // The greater the ratio, the smaller the leading monomial of the multiple at s.
    std::ranges::sort(divisors_, [&](std::uint32_t i, std::uint32_t j) {
      return std::tie(members_[j].ratio, j) < std::tie(members_[i].ratio, i);
    });
    auto uncovered = highest_uncovered(s, z);
    if (uncovered && space_.kind == PassKind::schreyer && lower_by_koszul(s, z)) {
      add_syzygy(s, z);
      uncovered = highest_uncovered(s, z);
    }
    return uncovered;
  }

 private:
  struct Member {
    const Labelled<R>* g;
    Element coefficient;
    // Signature over leading monomial, as values of the order's forms, so that it compares quickly.
    std::vector<std::int64_t> ratio;
    Multipliers<R> multipliers;
  };
  // What belongs to one unit vector.
  struct Component {
    explicit Component(const Monoid& monoid) : signatures(monoid), syzygies(monoid) {}
    DivisorIndex signatures, syzygies;
    std::vector<std::uint32_t> members;
    std::vector<Element> syzygy_coefficients;
  };
  struct Less {
    const Workspace<R>* space;
    bool operator()(Signature a, Signature b) const { return space->less(a, b); }
  };

  std::uint32_t next_id() const { return static_cast<std::uint32_t>(members_.size()); }
  Component& at(std::uint32_t index) {
    return components_.try_emplace(index, space_.monoid).first->second;
  }

  // Queues those pairs with g whose signature is on the partner's side, and counts them.
  std::size_t offer_to(std::span<const Partner<R>> partners, const Partner<R>& g,
                       std::uint64_t& work) {
    std::size_t pairs = 0;
    const auto attempt = [&](std::size_t i) {
      const Partner<R>& h = partners[i];
      const Monomial t = members_[h.id].multipliers.offer(space_, h, g, work);
      if (t == Monoid::none) return false;
      push(space_.times(t, h.g->label));
      ++pairs;
      return true;
    };
    journalled_attempts(space_, partners.size(), attempt, [&](auto next) {
      for (std::size_t i = 0; i < partners.size(); ++i) next(i);
    });
    return pairs;
  }

  std::vector<std::int64_t> ratio(const Labelled<R>& g) const {
    const auto above = space_.monoid.exponents(g.label.monomial);
    const auto below = space_.monoid.exponents(g.lm());
    std::vector<std::int64_t> values;
    if (space_.kind == PassKind::position) values.push_back(g.label.index);
    for (const Order::Form& form : space_.monoid.order().forms()) {
      values.push_back(0);
      for (const auto& [x, weight] : form) values.back() += weight * (above[x] - below[x]);
    }
    values.push_back(g.label.index);
    return values;
  }

  // This decides which S-polynomial, if any, is still to be reduced at the signature monomial s.
  //
  // The members of the ideal with a signature c*s are combinations of the multiples t*g in
  // `divisors_`, up to syzygies, whose coefficients z generates, and up to smaller signatures.
  // Walking the multiples from the least leading monomial up, the gcd of their signature
  // coefficients and z falls. Each leading monomial u at which it falls is a level: a combination h
  // with the signature c*s and the leading term a*u, where `below` was the gcd before. So `below`
  // generates the coefficients that are already reached with a leading monomial under u.
  //
  // A regular reducer cancels the leading term of k*h exactly when D(u) divides k*a, and the least
  // such k is D(u) : a. That gives the signature k*c*s with a leading monomial under u. If `below`
  // divides k*c, the basis has such an element already, and the level is covered. Otherwise
  // reducing k*h gives a new element or a new syzygy. When every level is covered, all regular
  // S-pairs at s reduce to zero.
  //
  // The highest level goes first, as its result often covers the lower ones too.
  std::optional<Uncovered<R>> highest_uncovered(Signature s, const Element& z) {
    const R& ring = space_.ring;
    Monoid& monoid = space_.monoid;
    std::optional<Uncovered<R>> highest;
    BezoutChain<R> chain(space_, z);
    for (auto i = divisors_.begin(); i != divisors_.end() && !is_unit(ring, chain.gcd());) {
      const Element below = chain.gcd();
      Monomial u = Monoid::none;
      for (const auto& level = members_[*i].ratio;
           i != divisors_.end() && members_[*i].ratio == level; ++i) {
        const Member& member = members_[*i];
        if (chain.absorbs(member.coefficient)) continue;
        const Monomial t = monoid.quotient(s.monomial, member.g->label.monomial);
        chain.add(member.coefficient, t, *member.g);
        u = monoid.multiply(t, member.g->lm());
      }
      if (u == Monoid::none || ring.is_zero(reducer_.leading_gcd(u))) continue;
      Element a{};
      for (const auto& part : chain.parts()) {
        if (monoid.multiply(part.monomial, part.g->lm()) != u) continue;
        a = ring.add(a, ring.multiply(part.coefficient, part.g->lc()));
      }
      const Element k = colon(ring, reducer_.leading_gcd(u), a);
      Element coefficient = ring.multiply(k, chain.gcd());
      if (divides(ring, below, coefficient)) continue;
      highest = {chain.parts(), std::move(coefficient)};
      for (auto& part : highest->parts) part.coefficient = ring.multiply(k, part.coefficient);
    }
    return highest;
  }

  // The syzygy h*g - g*h has the signature LT(h) * s(g) when g has the greater ratio.
  bool lower_by_koszul(Signature s, Element& z) {
    const R& ring = space_.ring;
    bool lowered = false;
    for (const std::uint32_t i : divisors_) {
      const Member& member = members_[i];
      if (divides(ring, z, member.coefficient)) continue;
      const Monomial t = space_.monoid.quotient(s.monomial, member.g->label.monomial);
      space_.counter.charge(cost::koszul_search + cost::scan(members_.size()));
      reducer_.leads().find(t, 0, [&](std::uint32_t j) {
        if (members_[j].ratio >= member.ratio) return false;
        const Element c = ring.multiply(members_[j].g->lc(), member.coefficient);
        if (divides(ring, z, c)) return false;
        z = gcd(ring, z, c);
        lowered = true;
        return is_unit(ring, z);
      });
    }
    return lowered;
  }

  Workspace<R>& space_;
  Reducer<R>& reducer_;
  std::vector<Member> members_;  // numbered as the reducer's sources
  ByPosition<Partner<R>> by_ratio_;
  std::map<std::uint32_t, Component> components_;
  std::set<Signature, Less> queue_;
  std::vector<std::uint32_t> divisors_;
};

}  // namespace sigmoller
