#include "reducer.hpp"

#include <numeric>
#include <queue>

namespace certify {

Basis::Basis(const Space& space, std::vector<Polynomial> elements_, std::vector<std::size_t> lines)
    : space(space),
      elements(std::move(elements_)),
      lines(std::move(lines)),
      preference(elements.size()) {
  std::map<std::string, std::size_t> class_of;
  std::vector<Scalar> distinct;
  for (Polynomial& g : elements) {
    g = space.sorted(std::move(g));
    leads_.push_back(g[0].monomial);
    const auto [found, added] =
        class_of.emplace(space.ring.text(g[0].coefficient), distinct.size());
    if (added) distinct.push_back(g[0].coefficient);
    classes_.push_back(found->second);
  }
  std::vector<std::size_t> divisor_count(distinct.size());
  for (const Scalar& d : distinct) {
    divides_.emplace_back();
    for (std::size_t k = 0; k < distinct.size(); ++k) {
      divides_.back().push_back(space.ring.divide(distinct[k], d).residue.is(0));
      if (divides_.back().back()) ++divisor_count[k];
    }
  }
  std::iota(preference.begin(), preference.end(), 0);
  std::ranges::stable_sort(preference, {}, [&](auto i) { return divisor_count[classes_[i]]; });
  for (const std::size_t i : preference) masks_.push_back(leads_[i]->mask);
}

std::optional<std::size_t> Basis::divisor(Monomial u) const {
  const std::uint64_t absent = ~u->mask;
  for (std::size_t k = 0; k < masks_.size(); ++k) {
    if ((masks_[k] & absent) == 0 && divides(leads_[preference[k]], u)) return preference[k];
  }
  return std::nullopt;
}

Reducer::Row& Reducer::row(Monomial u) {
  if (u->id >= rows_.size()) rows_.resize(2UL * u->id + 1);
  if (rows_[u->id] == nullptr) {
    const auto divisor = basis_.divisor(u);
    const std::lock_guard lock(basis_.rows_mutex_);
    const auto [found, added] = basis_.rows_.try_emplace(u);
    if (added) found->second.divisor = divisor;
    rows_[u->id] = &found->second;
  }
  return *rows_[u->id];
}

// The row of u is x times the row of u/x, reduced. Built so, its coefficients stay as small as
// those of a normal form. The rows that it needs are smaller and are built first, without
// recursion.
void Reducer::build(Monomial u) {
  Monomials& monomials = *space_.monomials;
  for (std::vector<Monomial> pending{u}; !pending.empty();) {
    const Monomial top = pending.back();
    Row& target = row(top);
    if (target.ready) {
      pending.pop_back();
      continue;
    }
    const Polynomial& g = basis_.elements[*target.divisor];
    Polynomial own_tail;
    const Polynomial* tail = &own_tail;
    Monomial x = monomials.one();
    if (top == g[0].monomial) {
      own_tail.assign(g.begin() + 1, g.end());
    } else {
      std::size_t v = space_.names.size() - 1;
      while (top->exponents[v] == g[0].monomial->exponents[v]) --v;
      x = monomials.power(v, 1);
      const Monomial below = monomials.quotient(top, x);  // it has the same divisor
      if (!row(below).ready) {
        pending.push_back(below);
        continue;
      }
      tail = &row(below).tail;
    }
    const std::vector<Monomial> shifted = shift(monomials, x, *tail);
    for (const Monomial m : shifted) {
      if (row(m).divisor && !row(m).ready) pending.push_back(m);
    }
    if (pending.back() != top) continue;
    const std::lock_guard lock(target.building);
    if (target.ready) continue;
    row_sum_.clear();
    row_sum_.add(1, *tail, shifted);
    target.tail = finish(row_sum_);  // meets only the monomials above, and those of finished tails
    target.ready = true;
  }
}

Polynomial Reducer::finish(Accumulator& sum) {
  const Ring& ring = space_.ring;
  const auto less = [&](Monomial a, Monomial b) { return space_.less(a, b); };
  std::priority_queue<Monomial, std::vector<Monomial>, decltype(less)> queue(less);
  Polynomial residues;
  for (std::size_t seen = 0;;) {
    for (; seen < sum.size(); ++seen) {
      if (row(sum.monomial(seen)).divisor) queue.push(sum.monomial(seen));
    }
    if (queue.empty()) break;
    const Monomial u = queue.top();
    queue.pop();
    const Scalar c = sum.take(sum.slot(u), ring);
    if (c.is(0)) continue;
    const Row& reducer = row(u);
    auto [quotient, residue] = ring.divide(c, basis_.coefficient(*reducer.divisor));
    if (!residue.is(0)) residues.push_back({u, std::move(residue)});
    if (quotient.is(0)) continue;
    if (!reducer.ready) build(u);
    sum.add(ring.negate(quotient), reducer.tail);
  }
  Polynomial rest = sum.take_all(ring);
  rest.reserve(rest.size() + residues.size());
  std::ranges::move(residues, std::back_inserter(rest));
  return rest;
}

Polynomial Reducer::reduce(const Polynomial& f) {
  sum_.clear();
  sum_.add(1, f);
  return finish(sum_);
}

Polynomial Reducer::reduce_pair(std::size_t i, std::size_t j) {
  Monomials& monomials = *space_.monomials;
  const Monomial lcm = monomials.lcm(basis_.lead(i), basis_.lead(j));
  const auto add = [&](const Scalar& c, const Polynomial& g) {
    sum_.add(c, g, shift(monomials, monomials.quotient(lcm, g[0].monomial), g));
  };
  sum_.clear();
  add(space_.ring.divide(basis_.coefficient(j), basis_.coefficient(i)).quotient,
      basis_.elements[i]);
  add(-1, basis_.elements[j]);
  return finish(sum_);
}

}  // namespace certify
