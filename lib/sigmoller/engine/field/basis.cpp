// Compiled alone, for its inner loops.
#include "sigmoller/engine/field/basis.hpp"

namespace sigmoller::field {
namespace {

std::uint64_t rank_of(const Element& f) {
  return static_cast<std::uint64_t>(f.valuation) << 32 | f.monomials.size();
}

}  // namespace

void Basis::add(ElementPointer f) {
  const auto is_retired = [&](std::uint32_t i) {
    const bool is_redundant =
        monoid_->divides(f->lm(), leads_[i]) && f->valuation <= elements_[i]->valuation;
    if (!is_redundant) return false;
    leads_.remove(i);
    is_minimal_[i] = false;
    return true;
  };
  const std::size_t position = positions_.of(monoid_->exponents(f->lm()));
  std::size_t retired = 0;
  minimal_by_position_.for_each_partner_list(
      position, [&](auto& list) { retired += std::erase_if(list, is_retired); });
  if (retired > 0) std::erase_if(minimal_, [&](std::uint32_t i) { return !is_minimal_[i]; });
  minimal_by_position_.at(position).push_back(size());
  minimal_.push_back(size());
  is_minimal_.push_back(true);
  leads_.add(f->lm());
  ranks_.push_back(rank_of(*f));
  elements_.push_back(std::move(f));
}

void Basis::replace(std::uint32_t i, ElementPointer f) {
  ranks_[i] = rank_of(*f);
  elements_[i] = std::move(f);
}

void Basis::make_room_for_choices() const {
  if (choices_.size() < monoid_->size()) choices_.resize(2 * monoid_->size());
}

std::vector<std::uint32_t> Basis::partners(Monomial m) const {
  std::vector<std::uint32_t> found;
  minimal_by_position_.for_each_partner_list(
      positions_.of(monoid_->exponents(m)),
      [&](const auto& list) { found.insert(found.end(), list.begin(), list.end()); });
  return found;
}

const Element* Basis::reducer(Monomial m) const {
  if (m >= choices_.size()) make_room_for_choices();
  Choice& choice = choices_[m];
  if (choice.scanned < size()) {
    if (choice.best != none && !is_minimal_[choice.best]) choice = {};
    leads_.find(m, std::exchange(choice.scanned, size()), [&](std::uint32_t i) {
      if (choice.best == none || ranks_[i] < ranks_[choice.best]) choice.best = i;
      return false;
    });
  }
  return choice.best == none ? nullptr : elements_[choice.best].get();
}

std::vector<Colon> minimal_colons(const Monoid& monoid, const Basis& basis, const Element& f,
                                  std::uint64_t& work) {
  struct Candidate {
    std::int64_t degree;
    std::uint64_t support;
    std::uint32_t partner;
    bool is_coprime;
  };
  const std::size_t n = monoid.variables();
  const Exponent* own = monoid.exponents(f.lm()).data();
  const auto excess = [&](std::uint32_t i) {
    return std::max(basis[i]->valuation - f.valuation, 0);
  };
  // Most candidates are multiples of one that is a single variable.
  std::vector<std::size_t> variables;
  std::uint64_t excess_bits = 0;  // of masks, which tell that for most of them
  std::vector<Candidate> candidates;
  const std::vector<std::uint32_t> partners = basis.partners(f.lm());
  candidates.reserve(partners.size());
  for (const std::uint32_t i : partners) {
    const Monomial lm = basis.leads()[i];
    work += 6;
    if ((monoid.mask(lm) & excess_bits) != 0 && monoid.degree(lm) > 1) continue;
    const Exponent* other = monoid.exponents(lm).data();
    const auto exceeds = [&](std::size_t v) { return other[v] > own[v]; };
    if (std::ranges::any_of(variables, exceeds) && monoid.degree(lm) > 1) continue;
    Candidate next{excess(i), 0, i, false};
    std::size_t last = 0;
    for (std::size_t v = 0; v < n; ++v) {
      next.degree += std::max(other[v] - own[v], 0);
      next.support |= static_cast<std::uint64_t>(exceeds(v)) << v % 64;
      last = exceeds(v) ? v : last;
    }
    next.is_coprime = next.degree == monoid.degree(lm) + basis[i]->valuation;
    if (next.degree == 1 && excess(i) == 0) {
      variables.push_back(last);
      if (n <= 64) excess_bits |= monoid.mask(lm) & ~monoid.mask(f.lm());
    }
    candidates.push_back(next);
    work += 8 + n;
  }
  std::uint64_t singles = 0;
  for (const std::size_t v : variables) singles |= n <= 64 ? std::uint64_t{1} << v : 0;
  std::erase_if(candidates,
                [&](const Candidate& c) { return c.degree > 1 && (c.support & singles) != 0; });
  std::ranges::sort(candidates, {}, [](const Candidate& c) {
    return std::tuple(c.degree, !c.is_coprime, c.partner);
  });

  std::vector<Colon> colons;
  std::vector<std::uint64_t> supports;
  Exponents colon(n + 1);
  for (const Candidate& c : candidates) {
    const Exponent* other = monoid.exponents(basis[c.partner]->lm()).data();
    for (std::size_t v = 0; v < n; ++v) colon[v] = std::max(other[v] - own[v], 0);
    colon[n] = excess(c.partner);
    bool is_multiple = false;
    for (std::size_t k = 0; k < colons.size() && !is_multiple; ++k) {
      is_multiple = (supports[k] & ~c.support) == 0 &&
                    std::ranges::equal(colons[k].exponents, colon, std::less_equal());
    }
    work += 40 + n + colons.size();
    if (is_multiple) continue;
    colons.push_back({colon, c.partner, c.is_coprime});
    supports.push_back(c.support);
  }
  return colons;
}

bool follows_by_chain(const Monoid& monoid, const Basis& basis, const Pair& pair) {
  const auto lcm = monoid.exponents(pair.lcm);
  const Exponent valuation = std::max(basis[pair.i]->valuation, basis[pair.j]->valuation);
  const auto is_smaller = [&](std::uint32_t i, std::uint32_t k) {
    if (std::max(basis[i]->valuation, basis[k]->valuation) < valuation) return true;
    const auto a = monoid.exponents(basis[i]->lm());
    const auto b = monoid.exponents(basis[k]->lm());
    for (std::size_t v = 0; v < lcm.size(); ++v) {
      if (std::max(a[v], b[v]) < lcm[v]) return true;
    }
    return false;
  };
  return basis.leads().find(pair.lcm, pair.j + 1, [&](std::uint32_t k) {
    return basis[k]->valuation <= valuation && is_smaller(pair.i, k) && is_smaller(pair.j, k);
  });
}

}  // namespace sigmoller::field
