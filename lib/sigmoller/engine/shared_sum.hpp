// Spreads the additions of one reduction over several threads.
#pragma once

#include <deque>

#include "sigmoller/base/crew.hpp"
#include "sigmoller/poly/accumulator.hpp"

namespace sigmoller {

// A reduction needs only the top of the sum to go on. So the terms of a row below a horizon are
// left to the crew, who add them to sums of their own. When the top reaches the horizon, that is
// lowered and the terms above it are collected. Sums are exact, so the split never shows in the
// result.
template <Pid R>
class SharedSum {
 public:
  using Element = ElementOf<R>;

  SharedSum(const R& ring, const Monoid& monoid, Accumulator<R>& sum, Crew& crew,
            std::uint64_t least_cost)
      : ring_(ring), monoid_(monoid), sum_(sum), crew_(crew), least_cost_(least_cost) {}

  // The row must stay in place until the sum is empty or abandoned.
  void add(const Element& factor, std::span<const Monomial> monomials,
           std::span<const Element> coefficients, std::uint64_t cost) {
    if (cost < least_cost_ || !crew_.is_free()) return sum_.add(factor, monomials, coefficients);
    if (jobs_.empty()) jobs_.resize(max_jobs);
    while (shares_.size() + 1 < crew_.size()) shares_.emplace_back(ring_);
    if (horizon_ == Monoid::none) lower_horizon();
    const auto is_near = [&](Monomial m) { return !is_far(m); };
    const auto near = static_cast<std::size_t>(std::ranges::partition_point(monomials, is_near) -
                                               monomials.begin());
    if (near < monomials.size()) {
      if (open_jobs_ == max_jobs) finish_jobs();
      jobs_[open_jobs_++] = {factor, monomials.subspan(near), coefficients.subspan(near),
                             monoid_.size()};
      crew_.publish(task_);
    }
    sum_.add(factor, monomials.first(near), coefficients.first(near));
  }

  bool pop(Monomial& monomial, Element& coefficient) {
    while (horizon_ != Monoid::none) {
      if (sum_.monomials().empty() || is_far(sum_.monomials().top())) {
        lower_horizon();
        continue;
      }
      monomial = sum_.monomials().top();
      coefficient = sum_.take_top();
      if (!ring_.is_zero(coefficient)) return true;
    }
    return sum_.pop(monomial, coefficient);
  }

  // After an exception: waits for the crew, and forgets their sums.
  void abandon() {
    if (std::exchange(horizon_, Monoid::none) == Monoid::none) return;
    finish_jobs();
    shares_.clear();
  }

 private:
  static constexpr std::size_t max_jobs = 256;

  struct alignas(64) Job {
    Element factor;
    std::span<const Monomial> monomials;
    std::span<const Element> coefficients;
    std::size_t monoid_size = 0;  // the crew may not look at the monoid, which keeps growing
  };
  struct alignas(64) Share {
    explicit Share(const R& ring) : cells(ring) {}
    SlotMap slots;
    Cells<R> cells;
  };

  bool is_far(Monomial m) const { return horizon_ != Monoid::none && monoid_.less(m, horizon_); }

  void run(unsigned worker, const Job& job) {
    if (worker == 0) return sum_.add(job.factor, job.monomials, job.coefficients);
    Share& share = shares_[worker - 1];
    const auto slots = share.slots.insert(job.monomials, job.monoid_size);
    share.cells.reserve(share.slots.slots());
    share.cells.add(job.factor, slots, job.coefficients);
  }

  void finish_jobs() {
    open_jobs_ = 0;
    crew_.finish();
  }

  void lower_horizon() {
    finish_jobs();
    for (Share& share : shares_) {
      sum_.insert(share.slots.fresh);
      share.slots.fresh.clear();
    }
    // A low horizon leaves the crew little to do, and a high one is soon reached.
    const std::size_t count = std::clamp<std::size_t>(sum_.monomials().size() / 24, 8, 64);
    const std::vector<Monomial> near = sum_.monomials().greatest(count);
    horizon_ = near.empty() ? Monoid::none : near.back();
    for (Share& share : shares_) {
      Sparse<R> part;
      for (const Monomial m : near) {
        if (share.slots.contains(m)) part.append(m, share.cells.take(share.slots.erase(m)));
      }
      if (share.slots.empty()) share.cells.all_taken();
      sum_.add(ring_.from_integer(1), part.monomials, part.coefficients);
    }
  }

  const R& ring_;
  const Monoid& monoid_;
  Accumulator<R>& sum_;
  Crew& crew_;
  std::uint64_t least_cost_;  // of a row that is worth sharing
  const Crew::Task task_ = [this](unsigned worker, std::size_t job) { run(worker, jobs_[job]); };
  std::vector<Job> jobs_;
  std::deque<Share> shares_;
  alignas(64) std::size_t open_jobs_ = 0;
  Monomial horizon_ = Monoid::none;
};

}  // namespace sigmoller
