// F4. Over QQ each matrix is first reduced modulo a prime, and only the rows that survive there are
// reduced exactly. So every element is in the ideal, and what remains to be proved is that none is
// missing: by a count where there is one, and else by reducing the pairs of the result exactly.
// Compiled alone, for its inner loops.
#include "sigmoller/engine/field/elimination/echelon.hpp"
#include "sigmoller/engine/field/hilbert.hpp"
#include "sigmoller/engine/field/journal/rows.hpp"
#include "sigmoller/engine/field/pairs/pair_queue.hpp"
#include "sigmoller/engine/field/runs.hpp"
#include "sigmoller/engine/field/task_run.hpp"

namespace sigmoller::field {
namespace {

enum class Given { generators, grevlex_basis, basis };

struct Plan {
  const char* name;
  Given given;
  Selection selection = Selection::degree;
  Scaling scaling = Scaling::monic;
  bool homogenised = false;
  bool* is_regular = nullptr;
  std::uint64_t base = 0;
};

class F4 final : public TaskRun {
 public:
  F4(RunContext& run_context, const Order& order, const Plan& plan, Generators generators)
      : TaskRun(run_context, order, plan.homogenised, plan.scaling,
                std::string(plan.name) + " " + order.to_string(), *generators),
        plan_(plan),
        generators_(std::move(generators)),
        positions_(run_context.positions),
        basis_(monoid_, positions_),
        builder_(space_),
        is_guided_(space_.is_rational && plan.given != Given::basis) {
    space_.base = plan.base;
  }

 private:
  struct Input {
    std::int64_t degree;
    ElementPointer element;
  };

  Task compute() override {
    for (const Derived& f : *generators_) {
      inputs_.push_back({total_degree(f.value), space_.declare(f)});
      co_yield space_.take_work();
    }
    space_.progress.generator = space_.progress.generators = inputs_.size();
    if (plan_.given == Given::basis) {
      take_minimal_inputs();
    } else {
      if (plan_.given == Given::grevlex_basis) co_await expect_series();
      if (plan_.given == Given::generators && plan_.base == 0) expect_regular_sequence();
      co_await complete();
    }
    // A homogeneous run gives reduced elements, but they are no longer so without the variable.
    const bool is_final = !plan_.homogenised;
    if (is_final && plan_.base == 0) co_await interreduce();
    if (has_skipped_ && !is_whole_ring() && !(excess_series_ && excess_series_->empty())) {
      co_await start_again_unguided();
      const std::uint32_t size = basis_.size();
      co_await complete();
      if (is_final && basis_.size() > size) co_await interreduce();
    }
    for (const std::uint32_t i : increasing()) {
      if (!is_final && is_redundant_in_affine(i)) continue;
      co_yield deliver(basis_[i]);
    }
  }

  std::vector<std::uint32_t> increasing() const {
    std::vector<std::uint32_t> positions = basis_.minimal();
    std::ranges::sort(
        positions, [&](auto i, auto j) { return monoid_.less(basis_[i]->lm(), basis_[j]->lm()); });
    return positions;
  }
  bool is_redundant_in_affine(std::uint32_t i) const {
    const auto lead = [&](std::uint32_t k) {
      return monoid_.exponents(basis_[k]->lm()).first(monoid_.variables() - 1);
    };
    return std::ranges::any_of(basis_.minimal(), [&](std::uint32_t k) {
      return k != i && std::ranges::equal(lead(k), lead(i), std::less_equal());
    });
  }
  bool is_whole_ring() const {
    const Element* constant = basis_.reducer(Monoid::one);
    return constant != nullptr && constant->valuation == 0;
  }

  void take_minimal_inputs() {
    std::ranges::stable_sort(inputs_, [&](const Input& f, const Input& g) {
      return monoid_.less(f.element->lm(), g.element->lm());
    });
    for (const Input& f : inputs_) {
      if (!basis_.is_reducible(f.element->lm())) basis_.add(f.element);
    }
  }

  // `excess_series_` is the numerator of the leading monomials so far less that of the ideal.
  // That of a submodule is the sum over its positions, unless some element has none.
  Task expect_series() {
    std::map<std::size_t, std::vector<Exponents>> leads;
    for (const Derived& f : *generators_) {
      const Exponents& lead = f.value.leading_term().exponents;
      leads[positions_.of(lead)].push_back(lead);
    }
    if (leads.empty() || (positions_.are_used() && leads.contains(0))) co_return;
    excess_series_.emplace().emplace(0, std::ssize(leads));
    for (auto& [position, own] : leads) {
      Task task = subtract_numerator(std::move(own), 0, *excess_series_);
      co_await std::move(task);
    }
  }

  // No more forms than variables leave at least the monomials that a regular sequence of their
  // degrees leaves. While the basis leaves just those, that tells when a degree is done.
  void expect_regular_sequence() {
    constexpr std::int64_t most_degrees = 256;
    std::vector<std::int64_t> degrees;
    degrees.reserve(inputs_.size());
    for (const Input& f : inputs_) degrees.push_back(f.degree);
    if (!monoid_.order().is_graded() || positions_.are_used() ||
        degrees.size() > monoid_.variables() || std::ranges::count(degrees, 0) > 0 ||
        std::accumulate(degrees.begin(), degrees.end(), std::int64_t{0}) > most_degrees) {
      return;
    }
    excess_series_.emplace().emplace(0, 1);
    subtract_regular_numerator(degrees, 0, *excess_series_);
  }

  Task complete() {
    waiting_ = inputs_;
    if (is_guided_) guide_by_good_prime();
    while ((pairs_.size() > 0 || !waiting_.empty()) && !is_whole_ring()) {
      if (excess_series_ && excess_series_->empty()) break;
      const std::int64_t degree = least_degree();
      const std::size_t wanted = missing_in(degree);
      co_yield select(degree, wanted > 0);
      Matrix matrix;
      co_await journalled_matrix(space_, builder_, basis_, matrix);
      std::vector<NewRow> found;
      co_await eliminate(matrix, wanted, found);
      const auto falls = [&](const NewRow& row) {
        return monoid_.degree(row.element->lm()) < degree;
      };
      if (plan_.given == Given::generators &&
          (found.size() < wanted || std::ranges::any_of(found, falls))) {
        excess_series_.reset();
      }
      if (plan_.is_regular != nullptr && !excess_series_) *plan_.is_regular = false;
      for (const NewRow& row : found) co_await insert(row.element, degree);
      if (is_guided_ && !std::ranges::all_of(found, [&](const NewRow& row) {
            return space_.take_residues(*row.element);
          })) {
        guide_by_good_prime();
      }
      space_.progress.degree = degree;
      space_.progress.basis_size = basis_.minimal().size();
      space_.progress.queue_size = pairs_.size();
    }
  }

  void guide_by_good_prime() {
    const auto take_all = [&] {
      for (std::uint32_t i = 0; i < basis_.size(); ++i) {
        if (!space_.take_residues(*basis_[i])) return false;
      }
      return std::ranges::all_of(waiting_,
                                 [&](const Input& f) { return space_.take_residues(*f.element); });
    };
    while (!take_all()) space_.prime = space_.prime.previous();
  }

  std::int64_t least_degree() const {
    std::int64_t least = pairs_.least_degree();
    for (const Input& f : waiting_) least = std::min(least, f.degree);
    return least;
  }

  // How many leading monomials this degree lacks, if that is known.
  std::size_t missing_in(std::int64_t degree) const {
    if (!excess_series_) return SIZE_MAX;
    const auto& [first, count] = *excess_series_->begin();
    if (first > degree) return 0;
    return first == degree && count.is_small() ? count.small() : SIZE_MAX;
  }

  // Takes what has this degree from the queues, and makes rows of it if it is needed.
  std::uint64_t select(std::int64_t degree, bool is_needed) {
    pairs_.select(degree, is_needed);
    if (plan_.base != 0) pairs_.add_rows_modulo_power(builder_);
    selected_.clear();
    std::erase_if(waiting_, [&](const Input& f) {
      if (f.degree == degree && is_needed) selected_.push_back(f.element);
      return f.degree == degree;
    });
    for (const ElementPointer& f : selected_) builder_.add_row(*f, Monoid::one);
    if (plan_.base == 0) pairs_.add_rows(builder_);
    return pairs_.take_work();
  }

  // Whether to reduce rows exactly although they vanish modulo the prime. While they are few,
  // that costs less than checking the whole result would.
  bool is_worth_proving(std::size_t rows) {
    proved_rows_ += rows;
    return !has_skipped_ && proved_rows_ <= basis_.minimal().size();
  }

  // Gives the new rows of the reduced echelon form, by decreasing leading monomial.
  Task eliminate(Matrix& matrix, std::size_t wanted, std::vector<NewRow>& found) {
    const std::size_t rows = matrix.rows.size();
    if (rows == 0) co_return;
    if (is_guided_) {
      co_await eliminate_guided(matrix, wanted, found);
    } else {
      co_await journalled_echelon(space_, matrix, {wanted}, found);
    }
    statistics_.reductions += rows;
    statistics_.weak_basis += found.size();
    statistics_.reductions_to_zero += rows - found.size();
    std::ranges::stable_sort(found, {}, [](const NewRow& row) { return row.columns[0]; });
    if (plan_.base == 0) co_await substitute_back(space_, matrix, found);
  }

  Task eliminate_guided(Matrix& matrix, std::size_t wanted, std::vector<NewRow>& found) {
    std::vector<NewRow> images;
    co_await journalled_echelon(space_, matrix, {.rows = wanted, .is_guide = true}, images);
    const std::size_t rows = matrix.rows.size();
    const bool skips = images.size() >= wanted || !is_worth_proving(rows - images.size());
    has_skipped_ = has_skipped_ || (skips && images.size() < std::min(rows, wanted));
    std::vector<Row> others = std::exchange(matrix.rows, {});
    for (const NewRow& row : images) matrix.rows.push_back(std::exchange(others[row.origin], {}));
    co_await exact_echelon(space_, matrix, images, found);
    std::erase_if(others, [](const Row& row) { return row.source == nullptr; });
    if (skips || others.empty()) co_return;
    matrix.rows = std::move(others);
    std::vector<NewRow> missed;
    co_await journalled_echelon(space_, matrix, {wanted - found.size()}, missed);
    std::ranges::move(missed, std::back_inserter(found));
  }

  Task insert(const ElementPointer& f, std::int64_t sugar) {
    const std::int64_t degree = monoid_.degree(f->lm());
    const bool has_sugar = plan_.selection == Selection::sugar;
    const std::size_t queued = pairs_.size();
    std::vector<Exponents> colons =
        pairs_.add(*f, has_sugar ? std::max<std::int64_t>(sugar - degree, 0) : 0);
    statistics_.pairs += pairs_.size() - queued;
    basis_.add(f);
    if (const ElementPointer rest = f->valuation > 0 ? space_.annihilated(*f) : nullptr) {
      waiting_.push_back({degree, rest});
    }
    if (space_.is_rational) space_.progress.coefficient_bits = f->bits;
    co_yield pairs_.take_work();
    if (!excess_series_) co_return;
    Task task = subtract_numerator(std::move(colons), degree, *excess_series_);
    co_await std::move(task);
  }

  // Over QQ one element at a time, so that each meets only the short coefficients of finished ones.
  Task interreduce() {
    std::vector<std::uint32_t> unreduced;
    for (const std::uint32_t i : increasing()) {
      const auto tail = std::span(basis_[i]->monomials).subspan(1);
      if (std::ranges::any_of(tail, [&](Monomial m) { return basis_.is_reducible(m); })) {
        unreduced.push_back(i);
      }
      co_yield 4 * tail.size();
    }
    const std::size_t at_once = space_.is_rational ? 1 : unreduced.size();
    for (std::size_t first = 0; first < unreduced.size(); first += at_once) {
      const std::span<const std::uint32_t> batch(unreduced.data() + first, at_once);
      for (const std::uint32_t i : batch) builder_.add_row(*basis_[i], Monoid::one);
      Matrix matrix;
      co_await journalled_matrix(space_, builder_, basis_, matrix);
      std::vector<NewRow> reduced;
      co_await journalled_remainders(space_, matrix, matrix.rows, Lead::kept, reduced);
      for (std::size_t k = 0; k < at_once; ++k) basis_.replace(batch[k], reduced[k].element);
    }
  }

  Task start_again_unguided() {
    std::vector<ElementPointer> elements;
    for (const std::uint32_t i : increasing()) elements.push_back(basis_[i]);
    is_guided_ = false;
    excess_series_.reset();
    basis_ = Basis(monoid_, positions_);
    pairs_.clear();
    for (const ElementPointer& f : elements) co_await insert(f, 0);
  }

  Monoid& monoid_ = space_.monoid;
  const Plan plan_;
  Generators generators_;
  std::vector<Input> inputs_, waiting_;
  std::vector<ElementPointer> selected_;  // the inputs among the rows of the present matrix
  const Positions positions_;
  Basis basis_;
  PairQueue pairs_{monoid_, basis_};
  MatrixBuilder builder_;
  std::optional<Numerator> excess_series_;
  std::size_t proved_rows_ = 0;
  bool is_guided_, has_skipped_ = false;
};

}  // namespace

RunPointer start_f4(RunContext& run_context, const Order& order, Selection selection,
                    Scaling scaling, Generators generators) {
  const Plan plan{selection == Selection::sugar ? "f4 by sugar" : "f4", Given::generators,
                  selection, scaling};
  return std::make_unique<F4>(run_context, order, plan, std::move(generators));
}

RunPointer start_homogenised(RunContext& run_context, const Order& order, Generators generators,
                             bool& is_regular) {
  const Plan plan{"f4 homogenised at once",
                  Given::generators,
                  Selection::degree,
                  Scaling::integral,
                  true,
                  &is_regular};
  return std::make_unique<F4>(run_context, order, plan, std::move(generators));
}

RunPointer start_hilbert_driven(RunContext& run_context, const Order& order,
                                Generators grevlex_basis) {
  const Plan plan{"f4 homogenised", Given::grevlex_basis, Selection::degree, Scaling::integral,
                  true};
  return std::make_unique<F4>(run_context, order, plan, std::move(grevlex_basis));
}

RunPointer start_f4_modulo_power(RunContext& run_context, const Order& order, std::uint64_t base,
                                 Generators generators) {
  const Plan plan{.name = "f4", .given = Given::generators, .base = base};
  return std::make_unique<F4>(run_context, order, plan, std::move(generators));
}

RunPointer start_interreduction(RunContext& run_context, const Order& order, Scaling scaling,
                                Generators basis) {
  const Plan plan{"inter-reduction", Given::basis, Selection::degree, scaling};
  return std::make_unique<F4>(run_context, order, plan, std::move(basis));
}

}  // namespace sigmoller::field
