#include "sigmoller/engine/field/elimination/echelon.hpp"

#include "sigmoller/engine/field/exact/joint_echelon.hpp"
#include "sigmoller/engine/field/journal/rows.hpp"

namespace sigmoller::field {
namespace {

void remove_pivots(Matrix& matrix, const std::vector<NewRow>& rows) {
  for (const NewRow& row : rows) matrix.pivots[row.columns[0]] = {};
}

std::size_t pivots_in_tail(const Matrix& matrix, std::span<const std::uint32_t> columns) {
  return std::ranges::count_if(
      columns.subspan(1), [&](auto column) { return matrix.pivots[column].source != nullptr; });
}

// New rows that are longer than this owe it to each other, and not to the matrix. The more of them
// each meets, the sooner it pays to solve for all at once.
std::size_t swollen_bits(const Matrix& matrix, const std::vector<NewRow>& images) {
  constexpr std::size_t fewest_meetings = 3, allowance = 4096;
  std::size_t bits = 0;
  for (const Row& row : matrix.rows) bits += row.source->bits;
  std::size_t meetings = 0;
  for (const NewRow& row : images) meetings += pivots_in_tail(matrix, row.columns);
  if (meetings < fewest_meetings * images.size()) return SIZE_MAX;
  return 3 * bits / (2 * images.size()) + allowance * images.size() / meetings;
}

}  // namespace

Task exact_echelon(Space& space, Matrix& matrix, const std::vector<NewRow>& images,
                   std::vector<NewRow>& found) {
  if (images.empty()) co_return;
  const Goal goal{.bits = swollen_bits(matrix, images)};
  remove_pivots(matrix, images);
  co_await journalled_echelon(space, matrix, goal, found);
  if (found.back().element->bits <= goal.bits) co_return;

  remove_pivots(matrix, found);
  found.clear();
  std::vector<std::uint32_t> leads;
  leads.reserve(images.size());
  for (const NewRow& row : images) leads.push_back(row.columns[0]);
  std::ranges::sort(leads);
  std::vector<NewRow> remainders;
  co_await journalled_remainders(space, matrix, matrix.rows, Lead::reduced, remainders);
  co_await joint_echelon(space, matrix, remainders, leads, found);
  for (const NewRow& row : found) matrix.pivots[row.columns[0]] = row.row();
  // The prime has hidden a leading term.
  if (found.empty()) co_await journalled_echelon(space, matrix, {}, found);
}

Task substitute_back(Space& space, Matrix& matrix, std::vector<NewRow>& found) {
  const std::size_t at_once = space.has_integers ? 1 : 4 * Lanes::count;
  for (std::size_t end = found.size(); end > 0;) {
    std::vector<Row> unreduced;
    std::vector<std::size_t> places;
    while (end > 0 && unreduced.size() < at_once) {
      const Row& row = matrix.pivots[found[--end].columns[0]];
      if (pivots_in_tail(matrix, row.columns) == 0) continue;
      unreduced.push_back(row);
      places.push_back(end);
    }
    std::vector<NewRow> reduced;
    co_await journalled_remainders(space, matrix, unreduced, Lead::kept, reduced);
    for (std::size_t k = 0; k < places.size(); ++k) {
      matrix.pivots[reduced[k].columns[0]] = reduced[k].row();
      found[places[k]] = std::move(reduced[k]);
    }
  }
}

}  // namespace sigmoller::field
