// A pass over a field whose algorithm is a task.
#pragma once

#include "sigmoller/engine/core/task.hpp"
#include "sigmoller/engine/field/runs.hpp"
#include "sigmoller/engine/field/space.hpp"

namespace sigmoller::field {

class TaskRun : public Run {
 public:
  bool advance() final {
    if (!task_) task_.emplace(compute());
    if (task_->is_done()) return false;
    counter_.charge(task_->resume());
    return true;
  }
  bool is_closing() const final { return task_ && task_->is_done(); }
  std::vector<Derived> basis() const final {
    std::vector<Derived> basis(result_.size());
    space_.pool.for_each(basis.size(), release_work_ > space_.grain, [&](std::size_t i) {
      basis[i] = {space_.polynomial(*result_[i].first, is_monic_), result_[i].second};
    });
    return basis;
  }
  Statistics statistics() const final { return statistics_; }

 protected:
  TaskRun(RunContext& run_context, const Order& order, bool homogenised, Scaling scaling,
          std::string route, std::span<const Derived> generators)
      : space_(run_context, order, homogenised),
        statistics_{.route = std::move(route)},
        counter_(run_context.counter),
        has_monic_steps_(scaling != Scaling::integral),
        is_monic_(scaling == Scaling::monic) {
    space_.journal =
        Journal::open(run_context, space_.monoid, space_.recorder, statistics_.route, generators);
  }

  virtual Task compute() = 0;
  // For each element of the basis, by increasing leading monomial. Returns the work.
  std::uint64_t deliver(const ElementPointer& f) {
    result_.emplace_back(f, has_monic_steps_ ? space_.monic_step(*f) : f->step);
    const std::uint64_t work = space_.polynomial_cost(*f, is_monic_);
    release_work_ += work;
    return work;
  }

  Space space_;
  Statistics statistics_;

 private:
  WorkCounter& counter_;
  const bool has_monic_steps_, is_monic_;
  std::vector<std::pair<ElementPointer, StepId>> result_;
  std::uint64_t release_work_ = 0;
  std::optional<Task> task_;
};

}  // namespace sigmoller::field
