// Compiled alone, for its inner loops.
#include "sigmoller/engine/field/matrix.hpp"

#include "sigmoller/engine/field/costs.hpp"

namespace sigmoller::field {
namespace {

constexpr std::uint64_t most_batch_entries = 1 << 18;

}  // namespace

void MatrixBuilder::add_row(const Element& f, Monomial multiplier) {
  unsorted_.rows.push_back({&f, multiplier});
}

void MatrixBuilder::add_pivot(const Element& f, Monomial multiplier) {
  given_pivots_.push_back({&f, multiplier});
}

Task MatrixBuilder::finish(const Basis& basis, Matrix& matrix) {
  rows_ = entries_ = 0;
  for (std::span<Row> rows : {std::span(unsorted_.rows), std::span(given_pivots_)}) {
    while (!rows.empty()) {
      const std::span<Row> batch = rows.first(std::min(rows.size(), batch_size()));
      rows = rows.subspan(batch.size());
      co_yield multiply_out(batch);
    }
  }
  unsorted_.pivots.resize(columns_.size());
  for (Row& row : std::exchange(given_pivots_, {})) {
    const std::uint32_t lead = row.columns[0];
    unsorted_.pivots[lead] = std::move(row);
  }
  for (std::size_t next = 0; next < columns_.size();) co_yield add_reducers(basis, next);
  sort_columns(matrix);
}

void MatrixBuilder::outline(const Basis& basis, std::vector<Monomial> monomials, Matrix& matrix) {
  matrix = std::exchange(unsorted_, {});
  matrix.is_outline = true;
  matrix.monomials = std::move(monomials);
  matrix.pivots.resize(matrix.monomials.size());
  columns_.insert(Monoid::one, matrix.monomials);
  for (const Row& row : given_pivots_) {
    const auto lead = std::span(row.source->monomials).first(1);
    const std::uint32_t column = columns_.insert(row.multiplier, lead)[0];
    if (column >= matrix.pivots.size()) throw_foreign_journal();
    matrix.pivots[column] = row;
  }
  given_pivots_.clear();
  columns_.clear();
  for (std::size_t column = 0; column < matrix.pivots.size(); ++column) {
    Row& pivot = matrix.pivots[column];
    const Monomial m = matrix.monomials[column];
    if (const Element* g = pivot.source == nullptr ? basis.reducer(m) : nullptr) {
      pivot = {g, monoid_.quotient(m, g->lm())};
    }
    if (pivot.source != nullptr) matrix.entries += pivot.source->monomials.size();
  }
}

Task fill_outline(Monoid& monoid, Matrix& matrix) {
  ColumnTable columns(monoid);
  columns.insert(Monoid::one, matrix.monomials);
  for (std::vector<Row>* rows : {&matrix.rows, &matrix.pivots}) {
    for (Row& row : *rows) {
      if (row.source == nullptr || !row.columns.empty()) continue;
      row.columns = columns.insert(row.multiplier, row.source->monomials);
      if (columns.size() != matrix.monomials.size()) throw_foreign_journal();
      co_yield columns.cost() * row.columns.size();
    }
  }
  matrix.is_outline = false;
}

// The rows of a batch are looked up at the same time, and then their new products get columns. A
// batch is small beside what went before, so most of its products are known. Its size does not
// depend on the threads.
std::size_t MatrixBuilder::batch_size() const {
  return std::clamp<std::size_t>(rows_ / 16, 1, most_batch_entries * rows_ / (entries_ + 1) + 1);
}

template <class Job>
void MatrixBuilder::look_up(std::size_t rows, Job job) {
  const bool is_shared = rows * entries_ > rows_ * (grain_ / 1000);
  const std::size_t jobs = is_shared ? std::min<std::size_t>(rows, 8 * pool_.size()) : 1;
  if (missing_.size() < jobs) missing_.resize(jobs);
  columns_.encode_new_monomials();
  pool_.for_each(jobs, is_shared, [&](std::size_t k) {
    for (std::size_t i = k * rows / jobs; i < (k + 1) * rows / jobs; ++i) job(i, missing_[k]);
  });
}

void MatrixBuilder::look_up(Row& row, Monomial a, Monomial b, Missing& missing) const {
  row.columns.resize(row.source->monomials.size());
  columns_.find(a, b, row.source->monomials, row.columns.data(), missing.places);
  missing.rows.emplace_back(&row, missing.places.size());
}

std::uint64_t MatrixBuilder::insert_missing() {
  columns_.encode_new_monomials();
  std::uint64_t work = 0;
  for (Missing& missing : missing_) {
    std::size_t next = 0;
    for (const auto& [row, end] : missing.rows) {
      for (; next < end; ++next) {
        const std::uint32_t i = missing.places[next];
        row->columns[i] = columns_.insert(row->multiplier, row->source->monomials[i]);
      }
      ++rows_;
      entries_ += row->columns.size();
      work += columns_.cost() * (row->columns.size() + 16);
    }
    missing.rows.clear();
    missing.places.clear();
  }
  return work;
}

std::uint64_t MatrixBuilder::multiply_out(std::span<Row> rows) {
  look_up(rows.size(), [&](std::size_t i, Missing& missing) {
    look_up(rows[i], rows[i].multiplier, Monoid::one, missing);
  });
  return insert_missing();
}

std::uint64_t MatrixBuilder::add_reducers(const Basis& basis, std::size_t& next) {
  const std::size_t count = std::min(columns_.size() - next, batch_size() + 8);
  const std::size_t first = std::exchange(next, next + count);
  if (unsorted_.pivots.size() < next) unsorted_.pivots.resize(columns_.size());
  basis.make_room_for_choices();
  look_up(count, [&](std::size_t i, Missing& missing) {
    Row& row = unsorted_.pivots[first + i];
    if (row.source != nullptr) return;
    const Monomial m = columns_.monomial(first + i);
    row.source = basis.reducer(m);
    if (row.source != nullptr) look_up(row, m, row.source->lm(), missing);
  });
  for (const Missing& missing : missing_) {
    for (const auto& [row, end] : missing.rows) {
      row->multiplier =
          monoid_.quotient(columns_.monomial(row - unsorted_.pivots.data()), row->source->lm());
    }
  }
  return insert_missing() + count * (cost::new_column + basis.size() / 8);
}

void MatrixBuilder::sort_columns(Matrix& matrix) {
  matrix = std::exchange(unsorted_, {});
  std::vector<std::pair<std::uint64_t, std::uint32_t>> keyed(columns_.size());
  for (std::uint32_t i = 0; i < keyed.size(); ++i)
    keyed[i] = {monoid_.key(columns_.monomial(i)), i};
  std::ranges::sort(keyed, [&](const auto& a, const auto& b) {
    if (a.first != b.first) return a.first > b.first;
    return monoid_.less(columns_.monomial(b.second), columns_.monomial(a.second));
  });
  std::vector<std::uint32_t> sorted(keyed.size());
  matrix.monomials.resize(keyed.size());
  for (std::uint32_t column = 0; column < keyed.size(); ++column) {
    matrix.monomials[column] = columns_.monomial(keyed[column].second);
    sorted[keyed[column].second] = column;
  }
  columns_.clear();
  for (Row& row : std::exchange(matrix.pivots, std::vector<Row>(keyed.size()))) {
    if (row.source == nullptr) continue;
    matrix.entries += row.columns.size();
    const std::uint32_t lead = sorted[row.columns[0]];
    matrix.pivots[lead] = std::move(row);
  }
  constexpr std::size_t jobs = 16;
  pool_.for_each(jobs, entries_ > grain_ / 16, [&](std::size_t k) {
    for (std::vector<Row>* rows : {&matrix.rows, &matrix.pivots}) {
      for (std::size_t i = k * rows->size() / jobs; i < (k + 1) * rows->size() / jobs; ++i) {
        for (std::uint32_t& column : (*rows)[i].columns) column = sorted[column];
      }
    }
  });
}

}  // namespace sigmoller::field
