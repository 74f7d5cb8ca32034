#include "fast/row_reducer.hpp"

#include <queue>

#include "fast/sums/scaled.hpp"

namespace certify {

namespace {

constexpr std::size_t most_kept_products = 1 << 24;

// Whether a row for each monomial on the way from one to the other would be too many.
bool is_far(Monomial from, Monomial to) {
  long distance = 0;
  for (std::size_t v = 0; v < to->exponents.size(); ++v)
    distance += to->exponents[v] - from->exponents[v];
  return distance > 256;
}

}  // namespace

RowReducer::Row& RowReducer::find_row(std::uint32_t id) {
  if (id >= rows_.size()) rows_.resize(2UL * id + 1);
  const Monomial u = table_of(space_).at(id);
  const auto divisor = basis_.divisor(u);
  const std::lock_guard lock(basis_.rows_mutex_);
  auto& shared = basis_.rows_by_id_;
  if (id >= shared.size()) shared.resize(rows_.size());
  if (shared[id] == nullptr) {
    shared[id] = &basis_.rows_.emplace_back();
    shared[id]->key = order_key(space_.order, u->exponents);
    shared[id]->monomial = u;
    shared[id]->divisor = divisor;
  }
  return *(rows_[id] = shared[id]);
}

MonomialIds RowReducer::times_variable(const MonomialIds& ids, std::size_t variable) {
  if (kept_products_ > most_kept_products) {
    products_.clear();
    kept_products_ = 0;
  }
  products_.resize(space_.names.size());
  SharedMonomials& table = table_of(space_);
  const Monomial x = table.power(variable, 1);
  MonomialIds& known = products_[variable];
  MonomialIds shifted = ids;
  for (std::uint32_t& id : shifted) {
    if (id >= known.size()) {
      kept_products_ += 2UL * id + 1 - known.size();
      known.resize(2UL * id + 1);
    }
    if (known[id] == 0) known[id] = table.product(x, table.at(id))->id;
    id = known[id];
  }
  return shifted;
}

// The row of u is x times the row of u/x, reduced. Built so, its coefficients stay as small as
// those of a normal form. The rows that it needs are smaller, and are built first.
void RowReducer::build(Row& wanted) {
  SharedMonomials& monomials = table_of(space_);
  std::size_t detours = 0;
  for (std::vector<Row*> pending{&wanted}; !pending.empty();) {
    Row& target = *pending.back();
    if (target.tail != nullptr) {
      pending.pop_back();
      continue;
    }
    const Monomial lead = basis_.lead(*target.divisor);
    const Packed* tail = &basis_.tails_[*target.divisor];
    const mpz_class* denominator = &basis_.denominators_[*target.divisor];
    MonomialIds shifted;
    if (target.monomial == lead || is_far(lead, target.monomial)) {
      shifted = tail->shift(monomials, monomials.quotient(target.monomial, lead));
    } else {
      std::size_t v = space_.names.size() - 1;
      while (target.monomial->exponents[v] == lead->exponents[v]) --v;
      // It has the same divisor.
      Row& below = row(monomials.quotient(target.monomial, monomials.power(v, 1))->id);
      if (below.tail == nullptr) {
        pending.push_back(&below);
        continue;
      }
      tail = &below.tail.load()->whole;
      denominator = &below.tail.load()->denominator;
      shifted = times_variable(tail->monomials, v);
    }
    const std::size_t waiting = pending.size();
    for (const std::uint32_t id : shifted) {
      if (has_use(id)) continue;
      if (row(id).divisor && row(id).tail == nullptr) pending.push_back(&row(id));
    }
    if (pending.size() > waiting) continue;
    // If another thread is at this row, try a few others before waiting for it.
    std::unique_lock lock(target.building, std::try_to_lock);
    if (!lock && ++detours % 16 != 0) {
      std::swap(pending.back(), pending[detours * 7919 % pending.size()]);
      continue;
    }
    if (!lock) lock.lock();
    if (target.tail != nullptr) continue;
    if (basis_.small_prime_ != 0) {
      PackedBasis::Tail reduced = combine_residues(shifted, tail->low);
      const std::lock_guard storing(basis_.rows_mutex_);
      target.tail = &basis_.row_tails_.emplace_back(std::move(reduced));
      continue;
    }
    row_sum_.sparse.start(space_);
    row_sum_.sparse.add(1, *tail, shifted);
    mpz_class common = *denominator;
    // This meets only those monomials, and those of finished rows.
    const Polynomial reduced = finish(row_sum_, common);
    store(target, reduced, common);
  }
}

std::uint32_t RowReducer::column_of(Row& at) {
  if (at.column != UINT32_MAX) return at.column;
  const std::lock_guard lock(basis_.rows_mutex_);
  if (at.column == UINT32_MAX) {
    at.column = basis_.columns_.size();
    basis_.columns_.push_back(at.monomial->id);
  }
  return at.column;
}

void RowReducer::store(Row& target, const Polynomial& tail, const mpz_class& denominator) {
  std::size_t columns = 0;
  for (const Term& term : tail)
    columns = std::max(columns, column_of(row(term.monomial->id)) + 1UL);
  std::unique_lock lock(basis_.rows_mutex_);
  PackedBasis::Tail& stored = basis_.row_tails_.emplace_back();
  lock.unlock();
  stored.denominator = denominator;
  stored.whole = Packed(space_.ring, tail);
  Polynomial rest;
  // Otherwise a sparse sum is faster.
  if (tail.size() >= 192 && columns <= 5 * tail.size() && !has_parameter_digits(space_.ring)) {
    std::vector<std::int32_t> entries(columns);
    for (const Term& term : tail) {
      const Scalar& c = term.coefficient;
      if (c.is_word() && std::labs(c.word()) < 1L << 31) {
        entries[row(term.monomial->id).column] = static_cast<std::int32_t>(c.word());
        stored.small.largest = std::max(stored.small.largest, std::labs(c.word()));
      } else {
        rest.push_back(term);
      }
    }
    if (2 * rest.size() < tail.size()) {
      stored.small.entries = std::move(entries);
      stored.rest = Packed(space_.ring, rest);
    }
  }
  target.tail = &stored;
}

void RowReducer::add(Sum& sum, const Scalar& c, const PackedBasis::Tail& tail) {
  if (tail.small.entries.empty()) return sum.sparse.add(c, tail.whole);
  const Digits digits(space_.ring, c);
  if (digits.size == 0) return sum.sparse.add(c, tail.whole);
  if (tail.small.entries.size() > sum.dense.size()) {
    const std::lock_guard lock(basis_.rows_mutex_);
    for (std::size_t i = sum.dense.size(); i < tail.small.entries.size(); ++i) {
      sum.sparse.slot(basis_.columns_[i]);
    }
  }
  sum.dense.add(digits, tail.small);
  if (!tail.rest.monomials.empty()) sum.sparse.add(c, tail.rest);
}

// Called once for each monomial, when nothing more can be added to it.
Scalar RowReducer::take(Sum& sum, const Row& at) const {
  Scalar c = sum.sparse.take(sum.sparse.slot(at.monomial->id));
  const std::size_t column = at.column;
  return column < sum.dense.size() ? space_.ring.add(c, sum.dense.at(space_.ring, column)) : c;
}

// By monic elements no row has a reducible monomial in its tail. So the normal form is one linear
// combination of rows, and one common denominator makes it a sum of integers.
Polynomial RowReducer::finish_monic(Sum& sum, mpz_class& denominator) {
  Polynomial rest;
  std::vector<std::pair<const PackedBasis::Tail*, Scalar>> parts;
  mpz_class common = 1;
  for (Term& term : sum.sparse.take_all()) {
    const std::uint32_t id = term.monomial->id;
    if (!has_use(id)) find_use(id);
    const PackedBasis::Tail* tail = uses_[id].tail;
    if (tail == nullptr) {
      rest.push_back(std::move(term));
      continue;
    }
    parts.emplace_back(tail, space_.ring.negate(term.coefficient));
    const mpz_class& own = tail->denominator;
    if (own == 1 || own == common) continue;
    if (mpz_divisible_p(common.get_mpz_t(), own.get_mpz_t()) == 0) common = lcm(common, own);
  }
  if (parts.empty()) return rest;
  sum.sparse.start(space_);
  sum.dense.clear();
  sum.sparse.add(Scalar(common), Packed(space_.ring, rest));
  for (const auto& [tail, c] : parts) {
    add(sum, common == tail->denominator ? c : cleared(c, common / tail->denominator), *tail);
  }
  rest = sum.dense.size() == 0 ? sum.sparse.take_all() : Polynomial();
  for (std::size_t slot = 0; sum.dense.size() != 0 && slot < sum.sparse.size(); ++slot) {
    const Row& met = row(sum.sparse.id(slot));
    if (Scalar c = take(sum, met); !c.is(0)) rest.push_back({met.monomial, std::move(c)});
  }
  denominator *= common;
  cancel_content(rest, denominator);
  return rest;
}

void RowReducer::find_use(std::uint32_t id) {
  Row& met = row(id);
  if (met.divisor && met.tail == nullptr) build(met);
  if (id >= uses_.size()) uses_.resize(2UL * id + 1);
  uses_[id] = met.divisor ? Use{.tail = met.tail} : Use{.column = column_of(met)};
}

PackedBasis::Tail RowReducer::combine_residues(const MonomialIds& ids,
                                               std::span<const long> residues) {
  for (const std::uint32_t id : ids) {
    if (!has_use(id)) find_use(id);
  }
  for (std::size_t i = 0; i < ids.size(); ++i) {
    const auto& [tail, column] = uses_[ids[i]];
    if (tail == nullptr) {
      residues_.add(column, residues[i]);
    } else if (tail->small.entries.empty()) {
      residues_.add(-residues[i], tail->columns, tail->whole.low, tail->width);
    } else {
      residues_.add(-residues[i], tail->small);
    }
  }
  PackedBasis::Tail sum;
  residues_.take(sum.columns, sum.whole.low);
  const std::size_t size = sum.columns.size();
  const std::size_t width = sum.width = size == 0 ? 0 : std::ranges::max(sum.columns) + 1;
  if (width > columns_.size()) {
    const std::lock_guard lock(basis_.rows_mutex_);
    columns_.insert(columns_.end(), basis_.columns_.begin() + std::ssize(columns_),
                    basis_.columns_.end());
  }
  sum.whole.monomials.resize(size);
  for (std::size_t i = 0; i < size; ++i) sum.whole.monomials[i] = columns_[sum.columns[i]];
  if (width > 6 * size) return sum;
  sum.small.entries.resize(width);
  for (std::size_t i = 0; i < size; ++i) {
    sum.small.entries[sum.columns[i]] = static_cast<std::int32_t>(sum.whole.low[i]);
  }
  sum.columns = MonomialIds();
  return sum;
}

Polynomial RowReducer::finish(Sum& sum, mpz_class& denominator) {
  if (basis_.is_monic_) return finish_monic(sum, denominator);
  const Ring& ring = space_.ring;
  const auto less = [&](const Row* a, const Row* b) {
    return a->key != b->key ? a->key < b->key : space_.less(a->monomial, b->monomial);
  };
  std::priority_queue<Row*, std::vector<Row*>, decltype(less)> queue(less);
  Polynomial rest;
  sum.dense.clear();
  for (std::size_t seen = 0;;) {
    for (; seen < sum.sparse.size(); ++seen) {
      if (Row& met = row(sum.sparse.id(seen)); met.divisor) queue.push(&met);
    }
    if (queue.empty()) break;
    Row& top = *queue.top();
    queue.pop();
    const Scalar c = take(sum, top);
    if (c.is(0)) continue;
    auto [quotient, residue] = ring.divide(c, basis_.coefficient(*top.divisor));
    if (!residue.is(0)) rest.push_back({top.monomial, std::move(residue)});
    if (quotient.is(0)) continue;
    if (top.tail == nullptr) build(top);
    add(sum, ring.negate(quotient), *top.tail);
  }
  for (std::size_t slot = 0; slot < sum.sparse.size(); ++slot) {
    const Row& met = row(sum.sparse.id(slot));
    if (met.divisor) continue;
    if (Scalar c = take(sum, met); !c.is(0)) rest.push_back({met.monomial, std::move(c)});
  }
  return rest;
}

Polynomial RowReducer::reduce(const Polynomial& f) {
  if (auto rest = direct_.reduce(f)) return std::move(*rest);
  if (basis_.small_prime_ != 0) {
    const Packed packed(space_.ring, f);
    return combine_residues(packed.monomials, packed.low).whole.terms(space_);
  }
  Polynomial scaled = f;
  mpz_class denominator = basis_.is_rational_ ? clear_denominators(scaled) : 1;
  sum_.sparse.start(space_);
  sum_.sparse.add(1, Packed(space_.ring, scaled));
  scaled = finish(sum_, denominator);
  return divided(space_.ring, std::move(scaled), denominator);
}

Polynomial RowReducer::reduce_pair(std::size_t i, std::size_t j) {
  if (auto rest = direct_.reduce_pair(i, j)) return std::move(*rest);
  if (basis_.small_prime_ != 0) {
    SharedMonomials& table = table_of(space_);
    const Monomial u = table.lcm(basis_.lead(i), basis_.lead(j));
    MonomialIds ids = basis_.tails_[j].shift(table, table.quotient(u, basis_.lead(j)));
    std::vector<long> residues = basis_.tails_[j].low;
    ids.push_back(u->id);
    residues.push_back(1);
    return combine_residues(ids, residues).whole.terms(space_);
  }
  sum_.sparse.start(space_);
  basis_.add_multiple(sum_.sparse, table_of(space_), i, j);
  mpz_class denominator = basis_.denominators_[j];
  Polynomial rest = finish(sum_, denominator);
  return divided(space_.ring, std::move(rest), denominator);
}

}  // namespace certify
