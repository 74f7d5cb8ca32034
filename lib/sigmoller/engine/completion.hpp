// The lazy completion of a weak basis: for each monomial u, the gcd D(u) of the leading coefficients
// of its regular reducers, and a row, which is a polynomial with the leading term D(u)*u.
#pragma once

#include <deque>

#include "sigmoller/engine/bezout_chain.hpp"
#include "sigmoller/poly/divisor_index.hpp"

namespace sigmoller {
long knob(const char* name, long otherwise);

// multiplier * base, with its monomials worked out once.
template <Pid R>
struct Row {
  Shared<R> base;
  Monomial multiplier = Monoid::one;
  std::vector<Monomial> shifted;
  // When the tail was last reduced. Zero is never.
  std::uint32_t epoch = 0;

  std::span<const Monomial> tail_monomials() const {
    return std::span(multiplier == Monoid::one ? base->value.monomials : shifted).subspan(1);
  }
  std::span<const ElementOf<R>> tail_coefficients() const {
    return std::span(base->value.coefficients).subspan(1);
  }
};

template <Pid R>
class Completion {
 public:
  using Element = ElementOf<R>;

  struct Entry {
    Element modulus{};  // D(u)
    bool is_unit = false;
    std::uint32_t scanned = 0;  // sources that have been tried as divisors
    // Sources that would lower D(u) but are not regular yet, and the least label among them.
    std::vector<std::uint32_t> waiting;
    Signature earliest;
    // Sources that have lowered D(u) since the row was made.
    std::vector<std::uint32_t> missing;
    Row<R> row;
    std::uint64_t prepared = 0;  // a mark for the reducer

    bool has_row() const { return row.base && missing.empty(); }
  };

  explicit Completion(Workspace<R>& space) : space_(space), leads_(space.monoid), scratch_(space.ring, space.monoid) {}

  const std::vector<Shared<R>>& sources() const { return sources_; }
  const DivisorIndex& leads() const { return leads_; }
  // Changes whenever some D(u) may have changed.
  std::uint64_t version() const { return version_; }

  void add(Shared<R> g) {
    leads_.add(g->lm());
    sources_.push_back(std::move(g));
    ++version_;
  }
  // From now on the multiples with a label below s are regular. The bound must never decrease.
  void raise_bound(Signature s) {
    if (s != bound_) ++version_;
    bound_ = s;
  }
  bool is_regular(Signature label) const { return label.index == 0 || space_.less(label, bound_); }

  // The reference stays valid until forget_if_full().
  Entry& at(Monomial u) {
    if (entry_of_.size() <= u) entry_of_.resize(space_.monoid.size() * 3 / 2 + 1);
    if (entry_of_[u] == nullptr) entry_of_[u] = &entries_.emplace_back();
    Entry& entry = *entry_of_[u];
    if (!entry.is_unit) {
      const bool due = !entry.waiting.empty() && is_regular(entry.earliest);
      if (due || entry.scanned < leads_.size()) update(u, entry, due);
    }
    return entry;
  }

  // For D(u) other than zero.
  const Row<R>& row(Monomial u, Entry& entry) {
    if (!entry.has_row()) build_row(u, entry);
    return entry.row;
  }

  void set_row(Entry& entry, Shared<R> base, Monomial multiplier, std::uint32_t epoch) {
    Row<R> row{std::move(base), multiplier, {}, epoch};
    if (multiplier != Monoid::one) {
      row.shifted.reserve(row.base->value.size());
      for (const Monomial m : row.base->value.monomials) {
        row.shifted.push_back(space_.monoid.multiply(multiplier, m));
      }
    }
    cached_bytes_ += bytes(row) - bytes(entry.row);
    entry.row = std::move(row);
    entry.missing.clear();
    entry.modulus = entry.row.base->lc();
    space_.meter.charge(space_.monoid.product_cost() * (8 + entry.row.shifted.size()));
  }

  // Everything here can be made again from the sources, so memory is bounded by starting afresh.
  void forget_if_full() {
    if (cached_bytes_ + entries_.size() * sizeof(Entry) < cache_bytes) return;
    entries_.clear();
    entry_of_.clear();
    cached_bytes_ = 0;
  }

 private:
  static constexpr std::size_t cache_bytes = std::size_t{512} << 20;

  std::size_t bytes(const Row<R>& row) const {
    if (!row.base || row.multiplier != Monoid::one) return row.shifted.size() * sizeof(Monomial);
    std::size_t total = 0;
    for (const Element& c : row.base->value.coefficients) {
      const std::size_t bits = space_.ring.size(c);
      total += sizeof(Monomial) + sizeof(Element) + (bits > 62 ? 32 + bits / 8 : 0);
    }
    return total;
  }

  void update(Monomial u, Entry& entry, bool due) {
    const R& ring = space_.ring;
    candidates_.clear();
    if (due) candidates_.swap(entry.waiting);
    leads_.collect(u, entry.scanned, candidates_);
    const std::uint64_t cost = (leads_.size() - entry.scanned) / 8 + 24 * candidates_.size() + 8;
    entry.scanned = leads_.size();
    std::erase_if(candidates_, [&](std::uint32_t i) {
      const Labelled<R>& g = *sources_[i];
      if (divides(ring, entry.modulus, g.lc())) return true;
      if (g.label.index == 0) return false;
      const Signature label = space_.times(space_.monoid.quotient(u, g.lm()), g.label);
      if (is_regular(label)) return false;
      if (entry.waiting.empty() || space_.less(label, entry.earliest)) entry.earliest = label;
      entry.waiting.push_back(i);
      return true;
    });
    // Small leading coefficients reach the gcd in few steps, with small cofactors.
    static const long pref = knob("PREF", 0);
    std::ranges::sort(candidates_, {}, [&](std::uint32_t i) {
      long second = pref == 0 ? long(sources_[i]->value.size()) : pref == 1 ? -long(i) : pref == 2 ? long(i) : -space_.monoid.degree(sources_[i]->lm());
      return std::tuple(ring.size(sources_[i]->lc()), second, ~i);
    });
    for (const std::uint32_t i : candidates_) {
      const Element& a = sources_[i]->lc();
      if (divides(ring, entry.modulus, a)) continue;
      if (divides(ring, a, entry.modulus)) {
        cached_bytes_ -= bytes(entry.row);
        entry.row = {};
        entry.missing.clear();
        entry.modulus = a;
      } else {
        entry.modulus = gcd(ring, entry.modulus, a);
      }
      entry.missing.push_back(i);
    }
    entry.is_unit = is_unit(ring, entry.modulus);
    space_.meter.charge(cost);
  }

  void build_row(Monomial u, Entry& entry) {
    if (!entry.row.base && entry.missing.size() == 1) {
      const Shared<R>& g = sources_[entry.missing[0]];
      return set_row(entry, g, space_.monoid.quotient(u, g->lm()), 0);
    }
    BezoutChain<R> chain(space_);
    if (entry.row.base) chain.add_leading(u, *entry.row.base);
    for (const std::uint32_t i : entry.missing) chain.add_leading(u, *sources_[i]);
    // The workspace's own sum is in use by the reduction that asked for this row.
    scratch_.take();
    for (const auto& part : chain.parts()) {
      space_.meter.charge(scratch_.add(part.coefficient, part.monomial, part.g->value));
    }
    set_row(entry, space_.conclude(StepKind::bound, chain.parts(), scratch_.take()), Monoid::one, 0);
  }

  Workspace<R>& space_;
  std::vector<Shared<R>> sources_;
  DivisorIndex leads_;
  Signature bound_;
  std::uint64_t version_ = 1;
  std::deque<Entry> entries_;
  std::vector<Entry*> entry_of_;
  std::size_t cached_bytes_ = 0;
  std::vector<std::uint32_t> candidates_;
  Accumulator<R> scratch_;
};

}  // namespace sigmoller
