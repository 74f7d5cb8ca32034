// Whole cofactor vectors grow too fast to be carried through a run. So each basis element of a
// stage keeps only the cofactor of that stage's generator, modulo the ideal below. To lift f,
// divide it by the top basis, read off that cofactor q, and go on with f - q*generator one stage
// down.
#pragma once

#include <algorithm>
#include <functional>
#include <stdexcept>

#include "sigmoller/ideal/cofactors/sources.hpp"
#include "sigmoller/ideal/divider.hpp"

namespace sigmoller {

// A derived class builds the levels, from the lowest, and then gives the whole basis.
template <Pid R>
class Levels : public StagedCofactors {
 public:
  bool contains(const Polynomial& f) override {
    return whole_->divide(arithmetic_.sparse(f)).is_zero();
  }

  std::optional<CofactorVector> lift(const Polynomial& f) override {
    if (!contains(f)) return std::nullopt;
    return descend(arithmetic_.sparse(f), levels_.size());
  }

  std::vector<Stage> stages() const override {
    std::vector<Stage> stages;
    stages.reserve(levels_.size());
    for (const Level& level : levels_) stages.push_back(level.stage);
    return stages;
  }

  CofactorVector syzygy(std::size_t stage, const Polynomial& h) override {
    arithmetic_.load({});
    arithmetic_.subtract_product(arithmetic_.sparse(h), levels_[stage].generator);
    CofactorVector row = descend(arithmetic_.sum.take(), stage);
    row[levels_[stage].stage.generator] = h;
    return row;
  }

 protected:
  struct Level {
    Stage stage;
    Sparse<R> generator;
    Divider<R> relations;  // members of (ideal below) : generator
    // Absent if the generator lies in the ideal below.
    std::optional<Divider<R>> basis{};
    std::vector<Multiplicand<R>> cofactors{};
  };

  Levels(const R& ring, const Problem& problem, const std::shared_ptr<WorkAccount>& account)
      : arithmetic_(ring, problem.ring.order(), account), generators_(problem.generators.size()) {}

  // With the cofactor of each element of its strong basis.
  void add_level(Level level, std::span<const Polynomial> basis,
                 const std::function<const Sparse<R>&(std::size_t)>& cofactor) {
    for (std::size_t k = 0; k < basis.size(); ++k) {
      level.cofactors.emplace_back(arithmetic_.ring, level.relations.divide(cofactor(k)));
    }
    if (!std::ranges::all_of(level.cofactors, &Sparse<R>::is_zero, &Multiplicand<R>::value)) {
      level.basis.emplace(arithmetic_, basis);
    }
    levels_.push_back(std::move(level));
  }
  std::size_t level_count() const { return levels_.size(); }
  void set_whole_basis(std::span<const Polynomial> basis) { whole_.emplace(arithmetic_, basis); }

  Arithmetic<R> arithmetic_;

 private:
  // For a member of the ideal of the lowest `count` levels. Over ZZ/n a multiple of n is left over.
  CofactorVector descend(Sparse<R> f, std::size_t count) {
    CofactorVector row(generators_);
    while (count-- > 0 && !f.is_zero()) {
      const Level& level = levels_[count];
      if (!level.basis) continue;
      std::vector<typename Divider<R>::Quotient> quotients;
      if (!level.basis->divide(f, &quotients).is_zero()) {
        throw std::logic_error("a partial basis does not reduce a member of its ideal");
      }
      for (const auto& [c, t, index] : quotients) arithmetic_.add(c, t, level.cofactors[index]);
      const Sparse<R> cofactor = level.relations.divide_sum();
      arithmetic_.load(f);
      arithmetic_.subtract_product(cofactor, level.generator);
      f = arithmetic_.sum.take();
      row[level.stage.generator] = arithmetic_.to_public(cofactor);
    }
    return row;
  }

  std::size_t generators_;
  std::vector<Level> levels_;
  std::optional<Divider<R>> whole_;
};

}  // namespace sigmoller
