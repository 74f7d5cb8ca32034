// Elimination modulo a prime.
// Compiled alone, for its inner loops.
#include "sigmoller/engine/field/costs.hpp"
#include "sigmoller/engine/field/elimination/elimination.hpp"
#include "sigmoller/engine/field/elimination/row_order.hpp"

namespace sigmoller::field {
namespace {

std::span<Lanes> with_room(std::vector<Lanes>& cells, std::size_t columns) {
  if (cells.size() < columns) cells = std::vector<Lanes>(columns + columns / 2);
  return {cells.data(), columns};
}

// Up to eight dense rows, interleaved.
class Block {
 public:
  Block(Space& space, const Matrix& matrix, std::vector<Lanes>& cells)
      : space_(space),
        matrix_(matrix),
        prime_(space.prime),
        sums_(prime_, matrix.monomials.size()),
        records_(!space.is_rational && space.recorder.active()),
        cells_(with_room(cells, matrix.monomials.size())) {}

  std::size_t size() const { return rows_.size(); }
  std::uint64_t take_work() { return std::exchange(work_, 0); }

  const Row& row(std::size_t lane) const { return *rows_[lane]; }

  // Each row that it has had must have been taken.
  void start(Lead lead) {
    keeps_leads_ = lead == Lead::kept;
    first_ = static_cast<std::uint32_t>(cells_.size());
    rows_.clear();
    left_.clear();
    used_.clear();
  }
  void add(const Row& row) { rows_.push_back(&row); }

  // Reduces the rows that have been added.
  void load_and_reduce() {
    for (std::size_t lane = 0; lane < size(); ++lane) {
      const Row& row = *rows_[lane];
      for (std::size_t i = keeps_leads_ ? 1 : 0; i < row.columns.size(); ++i) {
        cells_[row.columns[i]].at[lane] = row.source->residues[i];
        first_ = std::min(first_, row.columns[i]);
      }
      work_ += row.columns.size();
    }
    reduce();
  }

  // Clears every column that has a pivot. It may be called again when there are more pivots.
  void reduce() {
    left_.clear();
    const auto end = static_cast<std::uint32_t>(cells_.size());
    for (std::uint32_t column = sums_.next_used(cells_, first_); column < end;
         column = sums_.next_used(cells_, column + 1)) {
      const bool has_pivot = matrix_.pivots[column].source != nullptr;
      if (has_pivot ? !eliminate(column) : sums_.is_used(cells_[column])) left_.push_back(column);
    }
    work_ += cost::empty_column * (cells_.size() - first_);
    first_ = left_.empty() ? static_cast<std::uint32_t>(cells_.size()) : left_.front();
  }

  // Whether the column is now clear. Modulo a prime power, remainders may be left.
  bool eliminate(std::uint32_t column) {
    Lanes factors;
    work_ += cost::used_column;
    if (!sums_.take_negated(cells_[column], factors)) return true;
    const Row& pivot = matrix_.pivots[column];
    Residue rests = 0;
    if (const Residue lead = pivot.source->residues[0]; lead != 1) {
      Residue quotients = 0;
      for (std::size_t lane = 0; lane < Lanes::count; ++lane) {
        const Residue c = prime_.negate(factors.at[lane]);
        rests |= cells_[column].at[lane] = c % lead;
        quotients |= factors.at[lane] = prime_.negate(c / lead);
      }
      work_ += cost::used_column;
      if (quotients == 0) return false;
    }
    sums_.add(cells_.data(), factors, pivot.tail(), pivot.source->residues.data() + 1);
    work_ += sums_.cost() * pivot.columns.size();
    if (records_) used_.push_back({factors.at, pivot.multiplier, pivot.source->step});
    return rests == 0;
  }

  // The element is null for a row that is zero.
  NewRow take(std::size_t lane) {
    const Row& row = *rows_[lane];
    NewRow result;
    // Without branches, since about half of the entries may be zero.
    columns_.resize(left_.size() + 1);
    entries_.resize(left_.size() + 1);
    std::size_t count = 0;
    if (keeps_leads_) {
      columns_[0] = row.columns[0];
      entries_[count++] = row.source->residues[0];
    }
    const Prime prime = prime_;  // a copy stays in registers
    for (const std::uint32_t column : left_) {
      const Residue c = prime.reduce(std::exchange(cells_[column].at[lane], 0));
      columns_[count] = column;
      entries_[count] = c;
      count += c != 0 ? 1 : 0;
    }
    work_ += cost::empty_column * left_.size();
    if (count == 0) return result;
    result.columns.assign(columns_.data(), columns_.data() + count);
    Element f{std::vector<Monomial>(count), {entries_.data(), entries_.data() + count}};
    f.monomials[0] = keeps_leads_ ? space_.monoid.multiply(row.multiplier, row.source->lm())
                                  : matrix_.monomials[columns_[0]];
    for (std::size_t i = 1; i < count; ++i) f.monomials[i] = matrix_.monomials[columns_[i]];
    if (space_.is_rational) {
      const Residue unit = prime_.inverse(f.residues[0]);
      for (Residue& c : f.residues) c = prime_.multiply(c, unit);
      result.element = std::make_shared<Element>(std::move(f));
    } else {
      result.element = space_.conclude(std::move(f), summands(lane));
    }
    return result;
  }

 private:
  struct Use {
    std::array<Residue, Lanes::count> factors;
    Monomial multiplier;
    StepId step;
  };

  std::vector<Summand> summands(std::size_t lane) const {
    if (!records_) return {};
    std::vector<Summand> result;
    result.reserve(used_.size() + 1);
    result.push_back({space_.scalar(Residue{1}), row(lane).multiplier, row(lane).source->step});
    for (const Use& use : used_) {
      if (use.factors[lane] == 0) continue;
      result.push_back({space_.scalar(use.factors[lane]), use.multiplier, use.step});
    }
    return result;
  }

  Space& space_;
  const Matrix& matrix_;
  const Prime prime_;
  const ResidueSums sums_;
  const bool records_;
  std::span<Lanes> cells_;
  std::vector<const Row*> rows_;
  bool keeps_leads_ = false;
  std::uint32_t first_ = 0;          // all columns before it are zero
  std::vector<std::uint32_t> left_;  // the columns that may not be zero after reduce()
  std::vector<Use> used_;
  std::vector<std::uint32_t> columns_;  // of the row that is being taken
  std::vector<Residue> entries_;
  std::uint64_t work_ = 0;
};

// The blocks of a round meet the pivots of earlier rounds at the same time. How many there are
// depends on the matrix alone, so threads change no step.
std::vector<Block> make_round(Space& space, const Matrix& matrix, std::size_t rows) {
  const std::size_t worth = matrix.entries / (space.grain / 16 + 1);
  const std::size_t most =
      std::clamp<std::size_t>(std::min(std::bit_floor(worth), rows / Lanes::count + 1), 1, 8);
  std::vector<Block> blocks;
  blocks.reserve(most);
  if (space.block_cells.size() < most) space.block_cells.resize(most);
  while (blocks.size() < most) blocks.emplace_back(space, matrix, space.block_cells[blocks.size()]);
  return blocks;
}

// Makes pivots of the block's rows that are not zero.
void take_pivots(Block& block, Matrix& matrix, bool are_monic, std::vector<NewRow>& found) {
  for (std::size_t lane = 0; lane < block.size(); ++lane) {
    NewRow row = block.take(lane);
    if (!row.element) continue;
    row.origin = &block.row(lane) - matrix.rows.data();
    matrix.pivots[row.columns[0]] = row.row();
    // The new row may have terms where a pivot that is not monic has left remainders.
    if (are_monic) {
      block.eliminate(row.columns[0]);
    } else {
      block.reduce();
    }
    found.push_back(std::move(row));
  }
}

std::size_t blocks_for(std::size_t rows) { return (rows + Lanes::count - 1) / Lanes::count; }

// Fills blocks with up to so many of the rows that `next` gives, and reduces them.
template <class Next>
std::span<Block> reduce_round(Space& space, std::span<Block> blocks, std::size_t rows, Lead lead,
                              Next next) {
  blocks = blocks.first(std::min(blocks.size(), blocks_for(rows)));
  for (Block& block : blocks) {
    for (block.start(lead); rows > 0 && block.size() < Lanes::count; --rows) block.add(next());
  }
  space.pool.for_each(blocks.size(), true, [&](std::size_t i) { blocks[i].load_and_reduce(); });
  return blocks;
}

}  // namespace

Task modular_echelon(Space& space, Matrix& matrix, Goal goal, std::vector<NewRow>& found) {
  std::vector<Block> blocks = make_round(space, matrix, matrix.rows.size());
  RowOrder order(matrix, space.prime, goal);
  while (order.size() > 0 && !goal.is_reached(found)) {
    const std::size_t known = found.size();
    // No more blocks than could all be needed.
    const std::size_t needed = blocks_for(std::min(order.size(), goal.rows - known));
    const std::span<Block> round =
        reduce_round(space, blocks, std::min(order.size(), needed * Lanes::count), Lead::reduced,
                     [&]() -> const Row& { return matrix.rows[order.take()]; });
    std::uint64_t waste = 0;
    for (Block& block : round) {
      const std::size_t before = found.size();
      if (before > known) block.reduce();
      take_pivots(block, matrix, space.base == 0, found);
      const std::uint64_t work = block.take_work();
      waste += work - work * (found.size() - before) / block.size();
      co_yield work + space.take_work();
    }
    const std::uint64_t work = goal.is_reached(found) ? 0 : order.note_waste(waste);
    matrix.finished = order.first();
    co_yield work;
  }
}

Task modular_remainders(Space& space, const Matrix& matrix, std::span<const Row> rows, Lead lead,
                        std::vector<NewRow>& reduced) {
  std::vector<Block> blocks = make_round(space, matrix, rows.size());
  for (std::size_t next = 0; next < rows.size();) {
    const std::span<Block> round = reduce_round(space, blocks, rows.size() - next, lead,
                                                [&]() -> const Row& { return rows[next++]; });
    for (Block& block : round) {
      for (std::size_t lane = 0; lane < block.size(); ++lane) reduced.push_back(block.take(lane));
      co_yield block.take_work() + space.take_work();
    }
  }
}

}  // namespace sigmoller::field
