// Compiled alone, for its inner loops.
#include "sigmoller/engine/field/exact/residue_cells.hpp"

#include <bit>
#include <mutex>

#include "sigmoller/engine/field/costs.hpp"

namespace sigmoller::field {
namespace {

const Remainders& first_groups(std::size_t count) {
  static std::array<std::once_flag, Images::max_groups> flags;
  static std::array<std::unique_ptr<Remainders>, Images::max_groups> made;
  std::call_once(flags[count - 1], [count] {
    std::vector<const PrimeLanes*> groups(count);
    for (std::size_t i = 0; i < count; ++i) groups[i] = &PrimeLanes::group(i);
    made[count - 1] = std::make_unique<Remainders>(std::move(groups));
  });
  return *made[count - 1];
}

const Residues* image(const Row& row, std::size_t index, const PrimeLanes& group) {
  return row.source->images->get(*row.source, index, group);
}

}  // namespace

Images::~Images() {
  for (const auto& image : images_) delete[] image.load();
}

const Residues* Images::make(const Element& f, std::size_t index, const PrimeLanes& group) {
  const Residues* known = nullptr;
  auto made = std::make_unique<Residues[]>(f.integers.size());
  group.monic_image(f.integers, made.get());
  return images_[index].compare_exchange_strong(known, made.get()) ? made.release() : known;
}

// Few counts occur, since each has tables of its own.
std::size_t ResidueCells::groups_for(std::size_t bits) {
  const std::size_t least = least_groups(bits);
  const std::size_t step = std::max<std::size_t>(std::bit_floor(least) / 8, 1);
  return (least + step - 1) / step * step;
}

void ResidueCells::load(const Row& row, bool keeps_lead, std::size_t columns) {
  row_ = &row;
  keeps_lead_ = keeps_lead;
  columns_ = columns;
  groups_ = pivots_ = 0;
  history_.clear();
  scale_ = 1;
}

bool ResidueCells::widen(std::size_t groups) {
  const Remainders& wider = first_groups(groups);
  for (std::size_t i = groups_; i < groups; ++i) {
    const auto is_unlucky = [&](const Row* row) {
      return row != nullptr && image(*row, i, wider.group(i))->has_zero();
    };
    if (is_unlucky(row_) || std::ranges::any_of(history_, is_unlucky, &Event::pivot)) return false;
  }
  if (cells_.size() < groups) cells_.resize(groups);
  for (; groups_ < groups; ++groups_) replay(groups_, wider.group(groups_));
  remainders_ = &wider;
  weights_.resize(groups);
  weighted_.resize(groups);
  negated_.resize(groups);
  for (std::size_t i = 0; i < groups; ++i) {
    weights_[i] = wider.group(i).multiply(wider.group(i).of(scale_), wider.weight(i));
  }
  work_ += groups * cost::lane_image(mpz_size(scale_.get_mpz_t()));
  return true;
}

void ResidueCells::replay(std::size_t index, const PrimeLanes& group) {
  std::vector<Lanes>& cells = cells_[index];
  if (cells.size() < columns_) cells.resize(columns_);
  const Residues* entries = image(*row_, index, group);
  if (!keeps_lead_) group.add(cells.data(), group.one(), {row_->columns.data(), 1}, entries);
  group.add(cells.data(), entries[0], row_->tail(), entries + 1);
  work_ += cost::lane_row(row_->columns.size());
  std::size_t earlier = 0;
  for (const auto& [pivot, column] : history_) {
    if (pivot != nullptr) {
      add(index, group, group.negate(group.reduce(cells[column])), *pivot, earlier++);
    } else {
      cells[column] = {};
    }
  }
}

void ResidueCells::add(std::size_t index, const PrimeLanes& group, const Residues& factor,
                       const Row& pivot, std::size_t earlier, unsigned char* marks) {
  Lanes* cells = cells_[index].data();
  if ((earlier + 2) % PrimeLanes::max_products == 0) group.fold({cells, columns_});
  cells[pivot.columns[0]] = {};
  group.add(cells, factor, pivot.tail(), image(pivot, index, group) + 1,
            index == 0 ? marks : nullptr);
  work_ += cost::lane_row(pivot.columns.size());
}

bool ResidueCells::accepts(const Row& pivot) const {
  for (std::size_t i = 0; i < groups_; ++i) {
    if (image(pivot, i, remainders_->group(i))->has_zero()) return false;
  }
  return true;
}

void ResidueCells::read(std::uint32_t column, mpz_class& entry) {
  bool is_zero = true;
  for (std::size_t i = 0; i < groups_; ++i) {
    if (remainders_->group(i).read(cells_[i][column], weights_[i], negated_[i], weighted_[i])) {
      is_zero = false;
    }
  }
  groups_read_ = groups_;
  work_ += cost::lane_sum * groups_;
  if (is_zero) {
    if (sgn(entry) != 0) entry = 0;
    return;
  }
  remainders_->combine(weighted_, entry, scratch_);
  work_ += Remainders::cost(groups_);
}

void ResidueCells::clear(std::uint32_t column) {
  for (std::size_t i = 0; i < groups_; ++i) cells_[i][column] = {};
  history_.push_back({nullptr, column});
}

void ResidueCells::scale(const mpz_class& factor) {
  scale_ *= factor;
  for (std::size_t i = 0; i < groups_; ++i) {
    const PrimeLanes& group = remainders_->group(i);
    weights_[i] = group.multiply(weights_[i], group.of(factor));
  }
  work_ += groups_ * cost::lane_image(mpz_size(factor.get_mpz_t()));
}

void ResidueCells::cancel(const Row& pivot, unsigned char* marks) {
  const std::uint32_t column = pivot.columns[0];
  for (std::size_t i = 0; i < groups_; ++i) {
    const PrimeLanes& group = remainders_->group(i);
    if (i >= groups_read_) negated_[i] = group.negate(group.reduce(cells_[i][column]));
    add(i, group, negated_[i], pivot, pivots_, marks);
  }
  history_.push_back({&pivot, column});
  ++pivots_;
}

void ResidueCells::subtract(const mpz_class& factor, const Row& pivot, unsigned char* marks) {
  for (std::size_t i = 0; i < groups_; ++i) {
    const PrimeLanes& group = remainders_->group(i);
    add(i, group, group.negate(group.of(factor)), pivot, pivots_, marks);
  }
  ++pivots_;
}

}  // namespace sigmoller::field
