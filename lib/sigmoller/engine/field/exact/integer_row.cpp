// Compiled alone, for its inner loops.
#include "sigmoller/engine/field/exact/integer_row.hpp"

#include <bit>
#include <cstring>

#include "sigmoller/engine/field/costs.hpp"

namespace sigmoller::field {

void IntegerRow::load(const Matrix& matrix, const Row& row, bool keeps_lead) {
  matrix_ = &matrix;
  row_ = &row;
  const Element& f = *row.source;
  const std::size_t skipped = keeps_lead ? 1 : 0;
  const auto columns = std::span(row.columns).subspan(skipped);
  columns_ = static_cast<std::uint32_t>(matrix.monomials.size());
  if (marks_.size() < columns_) marks_.resize(columns_);
  mark(columns);
  first_ = next_ = columns.empty() ? columns_ : std::ranges::min(columns);
  lead_ = keeps_lead ? f.integers[0] : 0;
  used_.clear();
  rows_added_ = 1;
  entries_added_ = columns.size();
  // Modulo a prime the bound is known from the start.
  bits_ = space_.is_rational ? f.bits : 2 * bits_of(space_.long_prime) + 32;
  work_ += 2 * columns.size();

  // Going to residues and back takes as long as a few pivots.
  constexpr std::ptrdiff_t few = 3;
  const auto has_pivot = [&](std::uint32_t c) { return matrix.pivots[c].source != nullptr; };
  residues_.load(row, keeps_lead, columns_);
  uses_residues_ = std::ranges::count_if(columns, has_pivot) > few && make_room(f);
  if (uses_residues_) return;
  if (integers_.size() < columns_) integers_.resize(columns_);
  for (std::size_t i = 0; i < columns.size(); ++i) integers_[columns[i]] = f.integers[i + skipped];
  work_ += columns.size() * cost::long_product(1, f.bits / 64);
}

void IntegerRow::mark(std::span<const std::uint32_t> columns) {
  unsigned char* marks = marks_.data();
  for (const std::uint32_t column : columns) marks[column] = 1;
}

std::uint32_t IntegerRow::next_marked(std::uint32_t column) const {
  constexpr std::uint32_t near = 4;
  for (const std::uint32_t end = std::min(column + near, columns_); column < end; ++column) {
    if (marks_[column] != 0) return column;
  }
  if (column == columns_) return column;
  const auto* found = std::memchr(marks_.data() + column, 1, columns_ - column);
  return found == nullptr ? columns_ : static_cast<const unsigned char*>(found) - marks_.data();
}

void IntegerRow::reduce(std::uint64_t budget) {
  for (next_ = next_marked(next_); !is_reduced() && work_ <= budget;
       next_ = next_marked(next_ + 1)) {
    work_ += cost::empty_column;
    const Row& pivot = matrix_->pivots[next_];
    if (pivot.source == nullptr) continue;
    read(next_);
    marks_[next_] = 0;
    if (sgn(entry_) != 0) {
      eliminate(pivot);
    } else if (uses_residues_) {
      residues_.clear(next_);
    }
    work_ += residues_.take_work();
  }
}

void IntegerRow::read(std::uint32_t column) {
  if (uses_residues_) {
    residues_.read(column, entry_);
  } else {
    entry_.swap(integers_[column]);
    integers_[column] = 0;
  }
  if (space_.is_rational) return;
  mpz_mod(entry_.get_mpz_t(), entry_.get_mpz_t(), space_.long_prime.get_mpz_t());
  work_ += 3 * cost::long_product(words_of(entry_), words_of(entry_));
}

// Sets the least scale and the quotient for `entry_`, and returns whether the scale is not 1.
bool IntegerRow::divide(const mpz_class& lead) {
  if (words_of(lead) == 1) return divide_by_word(mpz_getlimbn(lead.get_mpz_t(), 0));
  mpz_tdiv_qr(quotient_.get_mpz_t(), rest_.get_mpz_t(), entry_.get_mpz_t(), lead.get_mpz_t());
  work_ += 2 * cost::long_product(words_of(quotient_), words_of(lead));
  if (sgn(rest_) == 0) return false;
  mpz_gcd(rest_.get_mpz_t(), rest_.get_mpz_t(), lead.get_mpz_t());
  mpz_divexact(scale_.get_mpz_t(), lead.get_mpz_t(), rest_.get_mpz_t());
  mpz_divexact(quotient_.get_mpz_t(), entry_.get_mpz_t(), rest_.get_mpz_t());
  work_ += cost::long_gcd(std::min(words_of(lead), words_of(scale_) + 1));
  return true;
}

bool IntegerRow::divide_by_word(mp_limb_t lead) {
  if (lead == 1) {
    quotient_.swap(entry_);
    return false;
  }
  const mp_limb_t rest = mpz_tdiv_q_ui(quotient_.get_mpz_t(), entry_.get_mpz_t(), lead);
  work_ += 2 * cost::long_product(words_of(quotient_), 1);
  if (rest == 0) return false;
  const mp_limb_t common = mpn_gcd_1(&lead, 1, rest);
  scale_ = lead / common;
  mpz_divexact_ui(quotient_.get_mpz_t(), entry_.get_mpz_t(), common);
  work_ += cost::long_gcd(0);
  return true;
}

void IntegerRow::eliminate(const Row& pivot) {
  const Element& g = *pivot.source;
  const bool scales = divide(g.integers[0]);
  ++rows_added_;
  entries_added_ += pivot.columns.size();
  if (space_.is_rational) {
    bits_ = std::max(bits_ + (scales ? bits_of(scale_) : 0), bits_of(quotient_) + g.bits);
  }
  if (uses_residues_ && !((!space_.is_rational || make_room(g)) && residues_.accepts(pivot))) {
    leave_residues();
  }
  if (scales && sgn(lead_) != 0) lead_ *= scale_;
  if (!uses_residues_) {
    if (scales) scale_integers();
    for (std::size_t i = 1; i < g.integers.size(); ++i) {
      mpz_submul(integers_[pivot.columns[i]].get_mpz_t(), quotient_.get_mpz_t(),
                 g.integers[i].get_mpz_t());
      work_ += cost::long_product(words_of(quotient_), words_of(g.integers[i]));
    }
    mark(pivot.tail());
  } else if (space_.is_rational) {
    if (scales) residues_.scale(scale_);
    residues_.cancel(pivot, marks_.data());
  } else {
    residues_.subtract(quotient_, pivot, marks_.data());
  }
  if (space_.recorder.active()) {
    used_.push_back({scales ? scale_ : mpz_class(), quotient_, pivot.multiplier, g.step});
  }
}

// Residues lose when a long number meets only short ones, or when rows are too short to pay for
// reading an entry.
bool IntegerRow::make_room(const Element& pivot) {
  const std::size_t bits = bits_ + std::bit_width(rows_added_);
  if (residues_.holds(bits)) return true;
  const std::size_t groups = ResidueCells::groups_for(bits);
  const std::size_t length = entries_added_ / rows_added_;
  const std::size_t words = pivot.bits / 64 + 1;
  const std::size_t other_words = rows_added_ == 1 ? words : (bits_ - pivot.bits) / 64 + 1;
  const bool is_quicker =
      groups <= 2 || 2 * (Remainders::cost(groups) + groups * cost::lane_row(length)) <
                         length * cost::long_product(words, other_words);
  return is_quicker && groups <= Images::max_groups && residues_.widen(groups);
}

// The entries still fit, since the pivot that needs more room has not been added.
void IntegerRow::leave_residues() {
  if (integers_.size() < columns_) integers_.resize(columns_);
  residues_.clear(next_);
  for (std::uint32_t c = next_marked(first_); c < columns_; c = next_marked(c + 1)) {
    residues_.read(c, integers_[c]);
    residues_.clear(c);
  }
  uses_residues_ = false;
}

void IntegerRow::scale_integers() {
  for (std::uint32_t c = next_marked(first_); c < columns_; c = next_marked(c + 1)) {
    integers_[c] *= scale_;
    work_ += cost::long_product(words_of(integers_[c]), words_of(scale_));
  }
}

void IntegerRow::collect() {
  for (std::uint32_t c = next_marked(first_); c < columns_; c = next_marked(c + 1)) {
    read(c);
    marks_[c] = 0;
    if (uses_residues_) residues_.clear(c);
    if (sgn(entry_) == 0) continue;
    if (result_columns_.empty() && sgn(lead_) != 0) result_.integers.push_back(lead_);
    result_columns_.push_back(c);
    result_.integers.push_back(entry_);
  }
  work_ += cost::long_product(1, bits_ / 64) * 2 * result_columns_.size();
}

void IntegerRow::discard() {
  for (std::uint32_t c = next_marked(first_); c < columns_; c = next_marked(c + 1)) {
    marks_[c] = 0;
    if (uses_residues_) {
      residues_.clear(c);
    } else {
      integers_[c] = 0;
    }
  }
}

NewRow IntegerRow::take() {
  Element f = std::exchange(result_, {});
  NewRow row;
  if (sgn(lead_) != 0) {
    if (f.integers.empty()) f.integers.push_back(lead_);
    f.monomials.push_back(space_.monoid.multiply(row_->multiplier, row_->source->lm()));
    row.columns.push_back(row_->columns[0]);
  }
  for (const std::uint32_t column : result_columns_) {
    row.columns.push_back(column);
    f.monomials.push_back(matrix_->monomials[column]);
  }
  result_columns_.clear();
  if (!f.monomials.empty()) row.element = space_.conclude(std::move(f), summands());
  return row;
}

std::vector<Summand> IntegerRow::summands() const {
  if (!space_.recorder.active()) return {};
  std::vector<Summand> result(used_.size() + 1);
  mpz_class later = -1;
  for (std::size_t i = used_.size(); i-- > 0;) {
    const Use& use = used_[i];
    result[i + 1] = {space_.scalar(mpz_class(later * use.quotient)), use.multiplier, use.step};
    if (sgn(use.scale) != 0) later *= use.scale;
  }
  result[0] = {space_.scalar(mpz_class(-later)), row_->multiplier, row_->source->step};
  return result;
}

}  // namespace sigmoller::field
