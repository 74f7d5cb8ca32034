#include "sigmoller/engine/field/exact/joint_echelon.hpp"

#include "sigmoller/engine/field/costs.hpp"
#include "sigmoller/engine/field/exact/relations.hpp"
#include "sigmoller/ring/lcm.hpp"

namespace sigmoller::field {

// The entries of a row or column that are not zero.
struct SparseLine {
  std::vector<std::uint32_t> places;
  std::vector<mpz_class> entries;

  void append(std::size_t place, const mpz_class& entry) {
    places.push_back(static_cast<std::uint32_t>(place));
    entries.push_back(entry);
  }
  FractionVector vector() const { return {places, entries, 1}; }
};

namespace {

using Relations = std::vector<std::vector<mpz_class>>;

bool leads_first(const NewRow& row) { return std::ranges::is_sorted(row.columns); }

// Each other column is a combination of the leading ones, and the reduced form lists just those.
Task rows_of_relations(const Matrix& matrix, std::span<const std::uint32_t> leads,
                       std::span<const std::uint32_t> others, const Relations& relations,
                       std::vector<NewRow>& form) {
  mpz_class common = 1;
  for (const auto& relation : relations) make_multiple(common, relation.back());
  std::vector<mpz_class> factors;
  factors.reserve(relations.size());
  for (const auto& relation : relations) factors.emplace_back(-common / relation.back());
  for (std::size_t i = 0; i < leads.size(); ++i) {
    NewRow& row = form.emplace_back(NewRow{std::make_shared<Element>(), {leads[i]}});
    Element& f = *row.element;
    f.integers.push_back(common);
    for (std::size_t k = 0; k < others.size(); ++k) {
      if (sgn(relations[k][i]) == 0) continue;
      row.columns.push_back(others[k]);
      f.integers.emplace_back(relations[k][i] * factors[k]);
    }
    for (const std::uint32_t column : row.columns) f.monomials.push_back(matrix.monomials[column]);
    co_yield f.integers.size() * cost::long_product(words_of(common), words_of(common) / 2);
  }
}

// The rows and the form span one space, so their leading columns tell how one gives the other.
Task derive(Space& space, const std::vector<NewRow>& rows, std::span<const std::uint32_t> leads,
            const std::vector<NewRow>& form, Relations& relations) {
  std::vector<SparseLine> square(rows.size());
  std::vector<FractionVector> basis;
  std::vector<FractionVector> targets;
  for (std::uint32_t i = 0; i < rows.size(); ++i) {
    for (std::size_t k = 0; k < rows[i].columns.size(); ++k) {
      const auto lead = std::ranges::lower_bound(leads, rows[i].columns[k]);
      if (lead == leads.end() || *lead != rows[i].columns[k]) continue;
      square[i].append(lead - leads.begin(), rows[i].element->integers[k]);
    }
    basis.push_back(square[i].vector());
    targets.push_back({{i}, std::span(form[i].element->integers).first(1), -1});
  }
  co_await solve_relations(space, basis, targets, relations);
}

}  // namespace

Task joint_echelon(Space& space, const Matrix& matrix, const std::vector<NewRow>& rows,
                   std::span<const std::uint32_t> leads, std::vector<NewRow>& found) {
  std::vector<SparseLine> columns(matrix.monomials.size());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const Element& f = *rows[i].element;
    for (std::size_t k = 0; k < f.integers.size(); ++k) {
      columns[rows[i].columns[k]].append(i, f.integers[k]);
    }
    co_yield f.integers.size() * cost::long_product(1, f.bits / 64);
  }
  std::vector<FractionVector> basis;
  std::vector<FractionVector> targets;
  std::vector<std::uint32_t> others;
  for (std::uint32_t column = 0; column < columns.size(); ++column) {
    if (std::ranges::binary_search(leads, column)) {
      basis.push_back(columns[column].vector());
    } else if (!columns[column].places.empty()) {
      targets.push_back(columns[column].vector());
      others.push_back(column);
    }
  }
  Relations relations;
  co_await solve_relations(space, basis, targets, relations);
  std::vector<NewRow> form;
  co_await rows_of_relations(matrix, leads, others, relations, form);
  if (!std::ranges::all_of(form, leads_first)) co_return;

  if (space.recorder.active()) co_await derive(space, rows, leads, form, relations);
  for (std::size_t i = 0; i < form.size(); ++i) {
    std::vector<Summand> summands;
    for (std::size_t k = 0; space.recorder.active() && k < rows.size(); ++k) {
      if (sgn(relations[i][k]) == 0) continue;
      summands.push_back(
          {space.scalar(std::move(relations[i][k])), Monoid::one, rows[k].element->step});
    }
    const mpz_class* multiple = space.recorder.active() ? &relations[i].back() : nullptr;
    form[i].element = space.conclude(std::move(*form[i].element), std::move(summands), multiple);
    co_yield space.take_work();
  }
  found = std::move(form);
}

}  // namespace sigmoller::field
