// Compiled alone, for its inner loops.
#include "sigmoller/engine/field/elimination/row_order.hpp"

#include <random>

#include "sigmoller/engine/field/costs.hpp"

namespace sigmoller::field {

RowOrder::RowOrder(const Matrix& matrix, const Prime& prime, Goal goal)
    : matrix_(matrix),
      prime_(prime),
      goal_(goal),
      cost_(matrix.entries + cost::used_column * matrix.monomials.size()) {
  for (std::size_t i = matrix.finished; i < matrix.rows.size(); ++i) {
    likely_.push_back(i);
    cost_ += matrix.rows[i].columns.size();
  }
}

std::size_t RowOrder::take() {
  std::deque<std::size_t>& rows = likely_.empty() ? unlikely_ : likely_;
  const std::size_t place = rows.front();
  rows.pop_front();
  return place;
}

std::size_t RowOrder::first() const {
  const std::size_t end = matrix_.rows.size();
  return std::min(likely_.empty() ? end : likely_.front(),
                  unlikely_.empty() ? end : unlikely_.front());
}

Residue RowOrder::value(const Row& row, std::size_t first_term) const {
  const Residue* entries = row.source->residues.data();
  __uint128_t sum = 0;
  for (std::size_t i = first_term; i < row.columns.size(); ++i) {
    sum += __uint128_t{entries[i]} * form_[row.columns[i]];
    if (sum >> 127 != 0) sum %= prime_.value();
  }
  return sum >> 64 == 0 ? prime_.reduce(static_cast<std::uint64_t>(sum))
                        : static_cast<Residue>(sum % prime_.value());
}

std::uint64_t RowOrder::note_waste(std::uint64_t work) {
  waste_ += work;
  const bool may_end_early = goal_.is_guide || goal_.rows != SIZE_MAX;
  if (!may_end_early || waste_ < cost_ || likely_.size() < 2 * Lanes::count) return 0;
  waste_ = 0;
  std::minstd_rand sequence(likely_.size());
  form_.resize(matrix_.monomials.size());
  for (std::size_t column = form_.size(); column-- > 0;) {
    const Row& pivot = matrix_.pivots[column];
    form_[column] =
        pivot.source != nullptr ? prime_.negate(value(pivot, 1)) : prime_.reduce(sequence());
  }
  std::erase_if(likely_, [&](std::size_t i) {
    const bool is_zero = value(matrix_.rows[i], 0) == 0;
    if (is_zero && !goal_.is_guide) unlikely_.push_back(i);
    return is_zero;
  });
  std::ranges::sort(unlikely_);
  return cost_;
}

}  // namespace sigmoller::field
