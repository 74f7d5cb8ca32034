// The S-pairs of one element g that matter.
#pragma once

#include "sigmoller/engine/workspace.hpp"

namespace sigmoller {

// The pair of g and h multiplies g by the term lcm(LT g, LT h) / LT g. A pair whose term is a multiple
// of another pair's follows from that one, so only the minimal terms are kept.
template <Pid R>
class Multipliers {
 public:
  struct Multiplier {
    ElementOf<R> coefficient;
    Monomial monomial;
    std::uint32_t partner;
    bool is_unit;
  };

  const std::vector<Multiplier>& minimal() const { return minimal_; }

  // Says whether the pair's term is new. It is then the last of minimal().
  bool offer(Workspace<R>& space, const Labelled<R>& g, const Labelled<R>& h,
             std::uint32_t partner) {
    Monoid& monoid = space.monoid;
    std::optional<ElementOf<R>> k;
    const std::uint64_t mask = monoid.mask(h.lm());
    for (const Multiplier& known : minimal_) {
      if ((monoid.mask(known.monomial) & ~mask) != 0) continue;
      if (!monoid.divides_colon(known.monomial, h.lm(), g.lm())) continue;
      if (known.is_unit) return false;
      if (!k) k = colon(space.ring, h.lc(), g.lc());
      if (divides(space.ring, known.coefficient, *k)) return false;
    }
    if (!k) k = colon(space.ring, h.lc(), g.lc());
    const Monomial t = monoid.colon(h.lm(), g.lm());
    std::erase_if(minimal_, [&](const Multiplier& known) {
      return monoid.divides(t, known.monomial) && divides(space.ring, *k, known.coefficient);
    });
    minimal_.push_back({*k, t, partner, is_unit(space.ring, *k)});
    return true;
  }

  // What an offer costs, roughly.
  std::uint64_t cost(const Monoid& monoid) const {
    return 3 * monoid.product_cost() + minimal_.size();
  }

 private:
  std::vector<Multiplier> minimal_;
};

}  // namespace sigmoller
