#include "reducer.hpp"

#include <numeric>
#include <queue>

namespace certify {

namespace {

// Whether a row for each monomial on the way from one to the other would be too many.
bool is_far(Monomial from, Monomial to) {
  long distance = 0;
  for (std::size_t v = 0; v < to->exponents.size(); ++v)
    distance += to->exponents[v] - from->exponents[v];
  return distance > 256;
}

}  // namespace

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
    tails_.emplace_back(Polynomial(g.begin() + 1, g.end()));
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

Reducer::Row& Reducer::find_row(std::uint32_t id) {
  if (id >= rows_.size()) rows_.resize(2UL * id + 1);
  const Monomial u = space_.monomials->at(id);
  const auto divisor = basis_.divisor(u);
  const std::lock_guard lock(basis_.rows_mutex_);
  auto& shared = basis_.rows_by_id_;
  if (id >= shared.size()) shared.resize(rows_.size());
  if (shared[id] == nullptr) {
    shared[id] = &basis_.rows_.emplace_back();
    shared[id]->key = space_.order.key(u->exponents);
    shared[id]->monomial = u;
    shared[id]->divisor = divisor;
  }
  return *(rows_[id] = shared[id]);
}

// The row of u is x times the row of u/x, reduced. Built so, its coefficients stay as small as
// those of a normal form. The rows that it needs are smaller, and are built first.
void Reducer::build(Row& wanted) {
  Monomials& monomials = *space_.monomials;
  for (std::vector<Row*> pending{&wanted}; !pending.empty();) {
    Row& target = *pending.back();
    if (target.tail != nullptr) {
      pending.pop_back();
      continue;
    }
    const Monomial lead = basis_.lead(*target.divisor);
    const Packed* tail = &basis_.tails_[*target.divisor];
    Monomial x = monomials.one();
    if (target.monomial != lead && is_far(lead, target.monomial)) {
      x = monomials.quotient(target.monomial, lead);
    } else if (target.monomial != lead) {
      std::size_t v = space_.names.size() - 1;
      while (target.monomial->exponents[v] == lead->exponents[v]) --v;
      x = monomials.power(v, 1);
      Row& below = row(monomials.quotient(target.monomial, x)->id);  // it has the same divisor
      tail = below.tail;
      if (tail == nullptr) {
        pending.push_back(&below);
        continue;
      }
    }
    const MonomialIds shifted = tail->shift(monomials, x);
    for (const std::uint32_t id : shifted) {
      if (row(id).divisor && row(id).tail == nullptr) pending.push_back(&row(id));
    }
    if (pending.back() != &target) continue;
    if (target.monomial == lead) {
      target.tail = tail;
      continue;
    }
    row_sum_.start(space_);
    row_sum_.add(1, *tail, shifted);
    Packed reduced(finish(row_sum_));  // meets only those monomials, and those of finished rows
    const std::lock_guard lock(basis_.rows_mutex_);
    if (target.tail == nullptr) target.tail = &basis_.row_tails_.emplace_back(std::move(reduced));
  }
}

Polynomial Reducer::finish(Accumulator& sum) {
  const Ring& ring = space_.ring;
  const auto less = [&](const Row* a, const Row* b) {
    return a->key != b->key ? a->key < b->key : space_.less(a->monomial, b->monomial);
  };
  std::priority_queue<Row*, std::vector<Row*>, decltype(less)> queue(less);
  Polynomial residues;
  for (std::size_t seen = 0;;) {
    for (; seen < sum.size(); ++seen) {
      if (Row& met = row(sum.id(seen)); met.divisor) queue.push(&met);
    }
    if (queue.empty()) break;
    Row& top = *queue.top();
    queue.pop();
    const Scalar c = sum.take(sum.slot(top.monomial->id));
    if (c.is(0)) continue;
    auto [quotient, residue] = ring.divide(c, basis_.coefficient(*top.divisor));
    if (!residue.is(0)) residues.push_back({top.monomial, std::move(residue)});
    if (quotient.is(0)) continue;
    if (top.tail == nullptr) build(top);
    sum.add(ring.negate(quotient), *top.tail);
  }
  Polynomial rest = sum.take_all();
  std::ranges::move(residues, std::back_inserter(rest));
  return rest;
}

Polynomial Reducer::reduce(const Polynomial& f) {
  sum_.start(space_);
  sum_.add(1, Packed(f));
  return finish(sum_);
}

Polynomial Reducer::reduce_pair(std::size_t i, std::size_t j) {
  Monomials& monomials = *space_.monomials;
  const Monomial lcm = monomials.lcm(basis_.lead(i), basis_.lead(j));
  const auto add_tail = [&](const Scalar& c, std::size_t k) {
    const Packed& tail = basis_.tails_[k];
    sum_.add(c, tail, tail.shift(monomials, monomials.quotient(lcm, basis_.lead(k))));
  };
  sum_.start(space_);
  add_tail(space_.ring.divide(basis_.coefficient(j), basis_.coefficient(i)).quotient, i);
  add_tail(-1, j);
  return finish(sum_);
}

}  // namespace certify
