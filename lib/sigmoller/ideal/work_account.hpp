// Counts the work of a computation that is more than one run, so that choices between routes never
// depend on a clock or on the threads.
#pragma once

#include <functional>
#include <memory>

#include "sigmoller/engine/solve.hpp"

namespace sigmoller {

// The unit is that of Statistics::work.
class WorkAccount final : public Observer {
 public:
  // Returns the work until it is to be called again. It may throw, to end the computation.
  using Turn = std::function<std::uint64_t()>;

  // The observer, which may be null, is shown the work of this account.
  explicit WorkAccount(Observer* observer) : observer_(observer) {}
  // The work counts for the whole as well.
  explicit WorkAccount(std::shared_ptr<WorkAccount> whole) : whole_(std::move(whole)) {}

  void schedule(std::uint64_t after, Turn turn);
  void spend(std::uint64_t work);
  std::uint64_t total() const { return total_; }
  Solution solve(const Problem& problem, SolveOptions options);
  // For one computation at a time, whose work only grows.
  void poll(const Progress& progress) override;

 private:
  Observer* observer_ = nullptr;
  std::shared_ptr<WorkAccount> whole_;
  Turn turn_;
  Progress progress_;
  std::uint64_t total_ = 0, due_ = UINT64_MAX, in_this_run_ = 0, next_poll_ = 0;
};

// A way to a result, which it keeps for itself. An exception from its account cuts it short, and
// it is then called again later with the same account.
using Contender = std::function<void(const std::shared_ptr<WorkAccount>&)>;

// Returns when one contender has. Those before the favourite first get a moment each. Then the
// favourite runs without a break, while the others have turns that together take about as long. Of
// the options, only the observer and the grain are used.
void run_first_to_finish(std::span<const Contender> contenders, std::size_t favourite,
                         const SolveOptions& options);

}  // namespace sigmoller
