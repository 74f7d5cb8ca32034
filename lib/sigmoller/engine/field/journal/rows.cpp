#include "sigmoller/engine/field/journal/rows.hpp"

#include <functional>

namespace sigmoller::field {
namespace {

// The leading term of a row whose tail is reduced may have no column.
void put_row(Journal& journal, Encoder& out, const NewRow& row) {
  const Element& f = *row.element;
  out.number(row.origin);
  journal.put_monomial(f.lm());
  journal.put_step(f.step);
  out.number(f.valuation);
  out.number(row.columns.size());
  std::uint32_t last = 0;
  for (const std::uint32_t column : row.columns) out.number(column - std::exchange(last, column));
  out.number(f.residues.size());
  for (const Residue c : f.residues) out.number(c);
  out.number(f.integers.size());
  for (const mpz_class& c : f.integers) out.put(c);
}

NewRow get_row(Journal& journal, Decoder& in, const Matrix& matrix) {
  NewRow row{std::make_shared<Element>(), {}, in.index(matrix.rows.size() + 1)};
  Element& f = *row.element;
  f.monomials = {journal.get_monomial()};
  f.step = journal.get_step();
  f.valuation = static_cast<Exponent>(in.index(64));
  row.columns.resize(in.count());
  std::uint32_t last = 0;
  for (std::uint32_t& column : row.columns) {
    column = last += static_cast<std::uint32_t>(in.number());
    if (column >= matrix.monomials.size()) throw_foreign_journal();
    if (&column != row.columns.data()) f.monomials.push_back(matrix.monomials[column]);
  }
  f.residues.resize(in.count());
  for (Residue& c : f.residues) c = in.number();
  f.integers.resize(in.count());
  for (mpz_class& c : f.integers) in.get(c);
  if (!f.integers.empty()) prepare_as_pivot(f);
  return row;
}

// A record holds the rows that were found between two pauses.
class RowRecords {
 public:
  RowRecords(Space& space, const Matrix& matrix, std::vector<NewRow>& found)
      : journal_(*space.journal),
        matrix_(matrix),
        found_(found),
        question_(matrix.monomials.size() + matrix.entries) {}

  bool is_complete() const { return is_complete_; }
  std::size_t finished() const { return finished_; }

  Task replay() {
    while (!is_complete_ && journal_.has_record()) {
      co_yield journal_.work_ahead();
      Decoder& in = journal_.replay(question_);
      for (std::size_t n = in.count(); n > 0; --n) found_.push_back(get_row(journal_, in, matrix_));
      finished_ = in.number();
      is_complete_ = in.number() != 0;
    }
  }

  Task record(Task task, std::function<std::size_t()> finished) {
    std::size_t known = found_.size();
    while (!task.is_done()) {
      journal_.is_reducing = true;
      const std::uint64_t work = task.resume();
      journal_.is_reducing = false;
      co_yield work;
      if (finished() == finished_ && known == found_.size() && !task.is_done()) continue;
      finished_ = finished();
      Encoder& out = journal_.begin_outcome(question_);
      out.number(found_.size() - known);
      for (; known < found_.size(); ++known) put_row(journal_, out, found_[known]);
      out.number(finished_);
      out.number(task.is_done() ? 1 : 0);
      journal_.end_record();
    }
  }

 private:
  Journal& journal_;
  const Matrix& matrix_;
  std::vector<NewRow>& found_;
  const std::uint64_t question_;
  std::size_t finished_ = 0;
  bool is_complete_ = false;
};

// The record holds the columns, unless the rows are so short that they are found again as quickly.
Task matrix_with_record(Space& space, MatrixBuilder& builder, const Basis& basis, Matrix& matrix) {
  const std::uint64_t least_entries_per_column = std::min<std::uint64_t>(8, space.grain / 250'000);
  Journal& journal = *space.journal;
  if (journal.has_record()) {
    Decoder& in = journal.replay(basis.size());
    std::vector<Monomial> monomials(in.count());
    for (Monomial& m : monomials) m = journal.get_monomial();
    if (monomials.empty()) {
      co_await builder.finish(basis, matrix);
    } else {
      builder.outline(basis, std::move(monomials), matrix);
    }
    co_return;
  }
  co_await builder.finish(basis, matrix);
  const bool is_kept = matrix.entries >= least_entries_per_column * matrix.monomials.size();
  journal.begin_outcome(basis.size()).number(is_kept ? matrix.monomials.size() : 0);
  for (const Monomial m : matrix.monomials) {
    if (is_kept) journal.put_monomial(m);
  }
  journal.end_record();
}

Task echelon(Space& space, Matrix& matrix, Goal goal, std::vector<NewRow>& found) {
  const bool is_exact = space.has_integers && !goal.is_guide;
  return (is_exact ? integer_echelon : modular_echelon)(space, matrix, goal, found);
}

Task echelon_with_records(Space& space, Matrix& matrix, Goal goal, std::vector<NewRow>& found) {
  RowRecords records(space, matrix, found);
  co_await records.replay();
  for (const NewRow& row : found) matrix.pivots[row.columns[0]] = row.row();
  if (records.is_complete()) co_return;
  if (matrix.is_outline) co_await fill_outline(space.monoid, matrix);
  matrix.finished = records.finished();
  Task rest =
      records.record(echelon(space, matrix, goal, found), [&matrix] { return matrix.finished; });
  co_await std::move(rest);
}

Task remainders(Space& space, Matrix& matrix, std::span<const Row> rows, Lead lead,
                std::vector<NewRow>& reduced) {
  return (space.has_integers ? integer_remainders : modular_remainders)(space, matrix, rows, lead,
                                                                        reduced);
}

Task remainders_with_records(Space& space, Matrix& matrix, std::span<const Row> rows, Lead lead,
                             std::vector<NewRow>& reduced) {
  RowRecords records(space, matrix, reduced);
  co_await records.replay();
  if (records.is_complete()) co_return;
  if (reduced.size() > rows.size()) throw_foreign_journal();
  if (matrix.is_outline) co_await fill_outline(space.monoid, matrix);
  Task rest = records.record(remainders(space, matrix, rows.subspan(reduced.size()), lead, reduced),
                             [&reduced] { return reduced.size(); });
  co_await std::move(rest);
}

}  // namespace

Task journalled_matrix(Space& space, MatrixBuilder& builder, const Basis& basis, Matrix& matrix) {
  return space.journal ? matrix_with_record(space, builder, basis, matrix)
                       : builder.finish(basis, matrix);
}

Task journalled_echelon(Space& space, Matrix& matrix, Goal goal, std::vector<NewRow>& found) {
  matrix.finished = 0;
  return (space.journal ? echelon_with_records : echelon)(space, matrix, goal, found);
}

Task journalled_remainders(Space& space, Matrix& matrix, std::span<const Row> rows, Lead lead,
                           std::vector<NewRow>& reduced) {
  return (space.journal ? remainders_with_records : remainders)(space, matrix, rows, lead, reduced);
}

}  // namespace sigmoller::field
