// The S-pairs of one element g that matter.
#pragma once

#include <array>
#include <bit>

#include "sigmoller/engine/reduction/journalled.hpp"

namespace sigmoller {

// An element as the pair loops see it. They visit every element for each new one, and this much
// settles most pairs.
template <Pid R>
struct Partner {
  std::uint64_t mask;  // of the leading monomial
  Monomial lm;
  std::uint32_t id;
  const Labelled<R>* g;

  static Partner of(const Monoid& monoid, const Labelled<R>& g, std::uint32_t id) {
    return {monoid.mask(g.lm()), g.lm(), id, &g};
  }
};

// The pair of g and h multiplies g by the term lcm(LT g, LT h) / LT g. A pair whose term is a
// multiple of another pair's follows from that one, so only the minimal terms are kept.
template <Pid R>
class Multipliers {
 public:
  struct Multiplier {
    std::uint64_t mask;  // bits that a partner must have for this to divide its term
    Monomial monomial;
    std::uint32_t partner;
    bool is_unit;
    bool mask_decides;  // whether those bits are also enough
    ElementOf<R> coefficient;
  };

  // In no fixed sequence: a run that is resumed has made fewer offers.
  const std::vector<Multiplier>& minimal() const { return minimal_; }

  // The monomial of the pair's term if that is new, and otherwise Monoid::none.
  Monomial offer(Workspace<R>& space, const Partner<R>& g, const Partner<R>& h,
                 std::uint64_t& work) {
    Monoid& monoid = space.monoid;
    std::optional<ElementOf<R>> k;
    const auto coefficient = [&]() -> const ElementOf<R>& {
      if (!k) work += space.gcd_cost(h.g->lc(), g.g->lc());
      return k ? *k : k.emplace(colon(space.ring, h.g->lc(), g.g->lc()));
    };
    work += cost::pair_offer(minimal_.size());
    for (auto known = minimal_.begin(); known != minimal_.end(); ++known) {
      if ((known->mask & ~h.mask) != 0) continue;
      work += monoid.product_cost() / 2;
      if (!known->mask_decides && !monoid.divides_colon(known->monomial, h.lm, g.lm)) continue;
      if (!known->is_unit && !divides(space.ring, known->coefficient, coefficient())) continue;
      // Those that often settle a pair drift to the front.
      if (known != minimal_.begin()) std::iter_swap(known, known - 1);
      return Monoid::none;
    }
    const Monomial t = monoid.colon(h.lm, g.lm);
    const std::uint64_t mask = monoid.colon_mask(h.lm, g.lm);
    coefficient();
    work += cost::products_per_pair_term * monoid.product_cost() + minimal_.size();
    std::erase_if(minimal_, [&](const Multiplier& known) {
      return (mask & ~known.mask) == 0 && monoid.divides(t, known.monomial) &&
             divides(space.ring, *k, known.coefficient);
    });
    // Terms with a unit coefficient are tried first, as they need no gcd.
    const bool unit = is_unit(space.ring, *k);
    const auto place =
        unit ? std::ranges::find(minimal_, false, &Multiplier::is_unit) : minimal_.end();
    minimal_.insert(place, {mask, t, h.id, unit, monoid.mask_decides(h.lm), std::move(*k)});
    return t;
  }

  // Offers the nearest partners first, so that few terms are kept only to be displaced.
  void offer_all(Workspace<R>& space, const Partner<R>& g, std::span<const Partner<R>> partners,
                 std::uint64_t& work) {
    const auto attempt = [&](std::size_t i) {
      return offer(space, g, partners[i], work) != Monoid::none;
    };
    journalled_attempts(space, partners.size(), attempt, [&](auto next) {
      std::vector<int> distances(partners.size());
      std::ranges::transform(partners, distances.begin(),
                             [&](const Partner<R>& h) { return std::popcount(h.mask & ~g.mask); });
      std::array<std::size_t, 66> start{};
      for (const int distance : distances) ++start[distance + 1];
      std::partial_sum(start.begin(), start.end(), start.begin());
      std::vector<std::size_t> sorted(partners.size());
      for (std::size_t i = partners.size(); i-- > 0;) sorted[start[distances[i]]++] = i;
      for (const std::size_t i : sorted) next(i);
    });
  }

 private:
  std::vector<Multiplier> minimal_;
};

}  // namespace sigmoller
