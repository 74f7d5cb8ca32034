// Elimination on rows of integers: over QQ, and modulo a prime that is longer than a word.
#include "sigmoller/engine/field/costs.hpp"
#include "sigmoller/engine/field/exact/integer_row.hpp"

namespace sigmoller::field {
namespace {

using Round = std::span<const std::shared_ptr<IntegerRow>>;

// Rows that are reduced at the same time. How many there are depends on the matrix alone, so
// threads change no step.
Round next_round(Space& space, const Matrix& matrix, std::size_t rows) {
  constexpr std::size_t most = 8;
  const std::size_t count = matrix.entries > space.grain / 100 ? std::min(most, rows) : 1;
  while (space.integer_rows.size() < count) {
    space.integer_rows.push_back(std::make_shared<IntegerRow>(space));
  }
  return {space.integer_rows.data(), count};
}

Task reduce_all(Space& space, Round round) {
  const std::uint64_t budget = round.size() > 1 ? space.grain : cost::pause;
  while (!std::ranges::all_of(round, &IntegerRow::is_reduced)) {
    space.pool.for_each(round.size(), true, [&](std::size_t i) { round[i]->reduce(budget); });
    for (const auto& row : round) co_yield row->take_work();
  }
}

}  // namespace

Task integer_echelon(Space& space, Matrix& matrix, Goal goal, std::vector<NewRow>& found) {
  for (std::size_t& next = matrix.finished; next < matrix.rows.size() && !goal.is_reached(found);) {
    const Round round =
        next_round(space, matrix, std::min(matrix.rows.size() - next, goal.rows - found.size()));
    for (std::size_t i = 0; i < round.size(); ++i) {
      round[i]->load(matrix, matrix.rows[next + i], false);
    }
    co_await reduce_all(space, round);
    const std::size_t known = found.size();
    for (const auto& sum : round) {
      if (goal.is_reached(found)) {
        sum->discard();
        continue;
      }
      if (found.size() > known) sum->start_again();
      co_await reduce_all(space, {&sum, 1});
      sum->collect();
      NewRow row = sum->take();
      row.origin = next++;
      if (row.element) {
        matrix.pivots[row.columns[0]] = row.row();
        found.push_back(std::move(row));
      }
      co_yield sum->take_work() + space.take_work();
    }
  }
}

Task integer_remainders(Space& space, const Matrix& matrix, std::span<const Row> rows, Lead lead,
                        std::vector<NewRow>& reduced) {
  while (!rows.empty()) {
    const Round round = next_round(space, matrix, rows.size());
    for (std::size_t i = 0; i < round.size(); ++i) {
      round[i]->load(matrix, rows[i], lead == Lead::kept);
    }
    rows = rows.subspan(round.size());
    co_await reduce_all(space, round);
    for (const auto& sum : round) {
      sum->collect();
      reduced.push_back(sum->take());
      co_yield sum->take_work() + space.take_work();
    }
  }
}

}  // namespace sigmoller::field
