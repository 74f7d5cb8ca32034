// Compiled alone, for its inner loops.
#include "sigmoller/engine/field/matrix.hpp"

#include "sigmoller/engine/field/costs.hpp"

namespace sigmoller::field {

void MatrixBuilder::add_row(const Element& f, Monomial multiplier) {
  unsorted_.rows.push_back({&f, multiplier});
}

void MatrixBuilder::add_pivot(const Element& f, Monomial multiplier) {
  given_pivots_.push_back({&f, multiplier});
}

Task MatrixBuilder::finish(const Basis& basis, Matrix& matrix) {
  for (Row& row : unsorted_.rows) multiply_out(row);
  for (Row& row : given_pivots_) place_pivot(std::move(row));
  given_pivots_.clear();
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

void MatrixBuilder::multiply_out(Row& row) {
  work_ += columns_.cost() * (row.source->monomials.size() + 16);
  row.columns = columns_.insert(row.multiplier, row.source->monomials);
}

void MatrixBuilder::place_pivot(Row row) {
  multiply_out(row);
  unsorted_.entries += row.columns.size();
  unsorted_.pivots.resize(columns_.size());
  const std::uint32_t lead = row.columns[0];
  unsorted_.pivots[lead] = std::move(row);
}

std::uint64_t MatrixBuilder::add_reducers(const Basis& basis, std::size_t& next) {
  for (; next < columns_.size() && work_ < cost::pause; ++next) {
    if (next < unsorted_.pivots.size() && unsorted_.pivots[next].source != nullptr) continue;
    const Monomial m = columns_.monomial(next);
    if (const Element* g = basis.reducer(m)) place_pivot({g, monoid_.quotient(m, g->lm())});
    work_ += cost::new_column + basis.size() / 8;
  }
  return std::exchange(work_, 0);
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
  const auto renumber = [&](Row& row) {
    for (std::uint32_t& column : row.columns) column = sorted[column];
  };
  std::ranges::for_each(matrix.rows, renumber);
  for (Row& row : std::exchange(matrix.pivots, std::vector<Row>(keyed.size()))) {
    if (row.source == nullptr) continue;
    renumber(row);
    const std::uint32_t lead = row.columns[0];
    matrix.pivots[lead] = std::move(row);
  }
}

}  // namespace sigmoller::field
