#include "labels/signature_basis.hpp"

#include "algebra/method.hpp"
#include "labels/gcd.hpp"

namespace certify {
namespace {

constexpr Rule unit_reached{"signature basis", "unit-reached"};
constexpr Rule pair_covered{"signature basis", "pair-covered"};

class Criterion {
 public:
  Criterion(const Space& space, const Pass& pass, const std::vector<WeakStep>& steps)
      : space_(space), ring_(space.ring), table_(*space.monomials) {
    for (const WeakStep& step : steps) {
      (step.lead ? sorted_ : syzygies_[step.unit]).push_back(&step);
    }
    // The ratio of an element is its signature's monomial over its leading monomial.
    const auto has_less_ratio = [&](const WeakStep* a, const WeakStep* b) {
      Pass::Label other = b->label;
      other.monomial = table_.product(other.monomial, a->lead->monomial);
      return pass.compare(b->lead->monomial, a->label, other) < 0;
    };
    std::ranges::stable_sort(sorted_, has_less_ratio);
    for (std::size_t i = 0; i < sorted_.size(); ++i) {
      const bool ties = i > 0 && !has_less_ratio(sorted_[i - 1], sorted_[i]);
      lower_.push_back(ties ? lower_.back() : i);
      lead_masks_.push_back(sorted_[i]->lead->monomial->mask);
      by_unit_[sorted_[i]->unit].emplace_back(sorted_[i]->label.monomial->mask, i);
    }
    for (auto& [unit, list] : by_unit_) std::ranges::reverse(list);  // the likeliest to cover first
  }

  std::size_t size() const { return sorted_.size(); }

  // The regular pairs in which element i has the greater signature are those with a lesser ratio.
  void check_pairs(std::size_t i) const {
    const WeakStep& g = *sorted_[i];
    for (const Pair& pair : minimal_pairs(i)) {
      const Scalar needed = ring_.multiply(pair.factor, g.coefficient);
      if (!is_covered(i, pair.lead, needed)) refuse(g, *pair.partner, needed);
    }
  }

 private:
  // It multiplies an element by factor * t. The mask has the partner's bits that the element lacks.
  struct Pair {
    std::uint64_t mask;
    Monomial lead;  // of the partner
    const WeakStep* partner;
    Scalar factor;
  };

  // A multiple of a covered term is covered, so the others need no test.
  std::vector<Pair> minimal_pairs(std::size_t i) const {
    const auto& [m, c] = *sorted_[i]->lead;
    std::vector<Pair> kept;
    for (std::size_t j = lower_[i]; j-- > 0;) {
      const WeakStep& h = *sorted_[j];
      const std::uint64_t mask = lead_masks_[j] & ~m->mask;
      std::optional<Scalar> known;
      const auto k = [&]() -> const Scalar& {
        return known ? *known : known.emplace(colon(ring_, h.lead->coefficient, c));
      };
      if (std::ranges::any_of(kept, [&](const Pair& other) {
            return (other.mask & ~mask) == 0 && divides_lcm(other.lead, m, h.lead->monomial) &&
                   (other.factor.is(1) || ring_.exact_quotient(k(), other.factor));
          })) {
        continue;
      }
      std::erase_if(kept, [&](const Pair& other) {
        return (mask & ~other.mask) == 0 && divides_lcm(h.lead->monomial, m, other.lead) &&
               ring_.exact_quotient(other.factor, k());
      });
      // Those with the factor 1 go first, as they need no arithmetic.
      kept.insert(k().is(1) ? kept.begin() : kept.end(), {mask, h.lead->monomial, &h, k()});
    }
    return kept;
  }

  Monomial signature(const WeakStep& g, Monomial partner) const {
    const Monomial m = g.lead->monomial;
    return table_.product(g.label.monomial, table_.quotient(table_.lcm(m, partner), m));
  }

  // Whether `needed` is in the ideal of the signature coefficients that are reached at the pair's
  // signature: by syzygies, and by multiples of elements that stay below the pair's lcm.
  bool is_covered(std::size_t i, Monomial partner, const Scalar& needed) const {
    const WeakStep& g = *sorted_[i];
    const Monomial s = signature(g, partner);
    Scalar reached;
    const auto suffices = [&](const Scalar& a) {
      if (ring_.exact_quotient(a, reached)) return false;  // which has been tried
      reached = gcd(ring_, reached, a);
      return ring_.exact_quotient(needed, reached).has_value();
    };
    if (const auto own = syzygies_.find(g.unit); own != syzygies_.end()) {
      for (const WeakStep* z : own->second) {
        if (divides(z->label.monomial, s) && suffices(z->coefficient)) return true;
      }
    }
    std::vector<std::size_t> divisors;
    for (const auto& [mask, l] : by_unit_.at(g.unit)) {
      if ((mask & ~s->mask) != 0 || !divides(sorted_[l]->label.monomial, s)) continue;
      if (lower_[l] > lower_[i] && suffices(sorted_[l]->coefficient)) return true;
      if (lower_[l] <= lower_[i]) divisors.push_back(l);
    }
    // The Koszul syzygy of l and an element j of lesser ratio has the signature LT(j) * s(l).
    for (const std::size_t l : divisors) {
      const Monomial t = table_.quotient(s, sorted_[l]->label.monomial);
      for (std::size_t j = 0; j < lower_[l]; ++j) {
        if ((lead_masks_[j] & ~t->mask) != 0) continue;
        const auto& [m, c] = *sorted_[j]->lead;
        if (divides(m, t) && suffices(ring_.multiply(c, sorted_[l]->coefficient))) return true;
      }
    }
    return false;
  }

  void refuse(const WeakStep& g, const WeakStep& h, const Scalar& coefficient) const {
    reject(pair_covered, std::max(g.line, h.line),
           "no element or syzygy covers the S-pair of steps " + std::to_string(g.number) + " and " +
               std::to_string(h.number) + ", whose signature is " +
               excerpt(space_.text(Term{signature(g, h.lead->monomial), coefficient})) +
               " times e" + std::to_string(g.unit));
  }

  const Space& space_;
  const Ring& ring_;
  Monomials& table_;
  std::vector<const WeakStep*> sorted_;  // the elements, by increasing ratio
  std::vector<std::size_t> lower_;       // for each, how many have a lesser ratio
  // For quick scans: the masks of the leading monomials, and of the signatures with their places.
  std::vector<std::uint64_t> lead_masks_;
  std::map<StepNumber, std::vector<std::pair<std::uint64_t, std::size_t>>> by_unit_;
  std::map<StepNumber, std::vector<const WeakStep*>> syzygies_;  // by unit
};

}  // namespace

void check_signature_basis(const Space& space, const Pass& pass,
                           const std::vector<StepNumber>& units,
                           const std::vector<WeakStep>& steps) {
  std::map<StepNumber, Scalar> reached;
  for (const WeakStep& step : steps) {
    if (step.label.monomial != space.monomials->one()) continue;
    reached[step.unit] = gcd(space.ring, reached[step.unit], step.coefficient);
  }
  for (const StepNumber unit : units) {
    if (space.ring.exact_quotient(1, reached[unit])) continue;
    reject(unit_reached, 0, "no weak step has the signature e" + std::to_string(unit));
  }
  const Criterion criterion(space, pass, steps);
  space.method->check_each("weak step", criterion.size(),
                           [&] { return [&](std::size_t i) { criterion.check_pairs(i); }; });
}

}  // namespace certify
