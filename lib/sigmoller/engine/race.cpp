#include <future>
#include <list>

#include "sigmoller/engine/routes.hpp"
#include "sigmoller/poly/overflow.hpp"

namespace sigmoller {
namespace {

class Runner {
 public:
  Runner(Ledger& parent, Rival rival, std::uint64_t handicap)
      : branch(parent), rival_(std::move(rival)), handicap_(handicap) {}

  // The work done, per share.
  std::uint64_t standing() { return handicap_ + branch.ledger().meter.work() / rival_.share; }
  bool is_closing() const { return run && run->is_closing(); }
  Run& started() {
    if (!run) run = rival_.start(branch.ledger());
    return *run;
  }

  // A turn ends between reductions if it can. One that overruns is cut off and tried again later,
  // with an allowance that has grown with the work done, so that little is done twice.
  void take_turn(std::uint64_t goal) {
    Meter& meter = branch.ledger().meter;
    meter.limit = meter.grain + 3 * meter.work();
    try {
      while (!is_closing() && standing() < goal) started().advance();
    } catch (const OverBudget&) {
      // The next turn takes it up again.
    } catch (const ExponentOverflow&) {
      overflow = std::current_exception();
    }
    meter.limit = UINT64_MAX;
  }

  Branch branch;
  RunPointer run;
  std::exception_ptr overflow;

 private:
  Rival rival_;
  std::uint64_t handicap_;
};

// Turns taken on other threads. They are stopped if the race ends first.
class Errands {
 public:
  Errands(Crew& crew, std::span<Runner* const> runners, std::uint64_t goal) {
    const std::size_t count = std::min<std::size_t>(crew.size() - 1, runners.size());
    for (Runner* runner : runners) runner->branch.detach(stop_);
    for (std::size_t first = 0; first < count; ++first) {
      crew.lend();
      const auto errand = [=, &crew] {
        const auto take_back = [](Crew* lent) { lent->take_back(); };
        const std::unique_ptr<Crew, decltype(take_back)> loan(&crew);
        for (std::size_t i = first; i < runners.size(); i += count) runners[i]->take_turn(goal);
      };
      threads_.push_back(std::async(std::launch::async | std::launch::deferred, errand));
    }
  }
  Errands(const Errands&) = delete;
  Errands& operator=(const Errands&) = delete;
  ~Errands() { stop_ = true; }

  // The observer must still be able to end the run.
  void wait(Meter& meter) {
    for (std::future<void>& thread : threads_) {
      while (thread.wait_for(std::chrono::milliseconds(20)) == std::future_status::timeout) {
        meter.poll();
      }
      thread.get();
    }
    threads_.clear();
  }

 private:
  std::atomic<bool> stop_ = false;
  std::vector<std::future<void>> threads_;
};

// In each round the runners that are behind work up to a common goal. What a runner does in its
// turn depends on nothing else, and turns are settled in a fixed order, so threads change no
// outcome.
class Race final : public Run {
 public:
  Race(Ledger& ledger, std::vector<Rival> rivals)
      : ledger_(ledger),
        head_start_(ledger.meter.grain / rivals.front().share),
        goal_(head_start_) {
    for (Rival& rival : rivals) {
      runners_.emplace_back(ledger, std::move(rival), runners_.empty() ? 0 : head_start_);
    }
  }

  bool advance() override {
    if (runners_.size() == 1) {
      if (runners_.front().overflow) std::rethrow_exception(runners_.front().overflow);
      if (runners_.front().started().advance()) return true;
      runners_.front().branch.settle();
      return false;
    }
    if (drop_runners()) return true;
    std::vector<Runner*> due;
    for (Runner& runner : runners_) {
      if (runner.standing() < goal_) due.push_back(&runner);
    }
    if (due.empty()) {
      goal_ += goal_ / 16 + head_start_ / 8 + 1;
    } else {
      play_round(due);
    }
    return true;
  }

  bool is_closing() const override { return runners_.size() == 1 && runners_.front().is_closing(); }
  Statistics statistics() const override { return runners_.front().run->statistics(); }
  std::vector<Derived> basis() const override {
    std::vector<Derived> result = runners_.front().run->basis();
    if (ledger_.log.sink == nullptr) return result;
    for (Derived& g : result) g.step = runners_.front().branch.final_id(g.step);
    return result;
  }

 private:
  // The first runner with a weak basis wins. The last one left keeps its overflow, to throw it.
  bool drop_runners() {
    if (const auto winner = std::ranges::find_if(runners_, &Runner::is_closing);
        winner != runners_.end()) {
      runners_.erase(runners_.begin(), winner);
      runners_.erase(std::next(winner), runners_.end());
      return true;
    }
    const auto loser =
        std::ranges::find_if(runners_, [](const Runner& r) { return bool(r.overflow); });
    if (loser == runners_.end()) return false;
    runners_.erase(loser);
    return true;
  }

  void play_round(std::span<Runner* const> due) {
    // Under a limit a round may be cut off, and it must be so at one place for any number of
    // threads.
    const bool together = ledger_.crew.size() > 1 && ledger_.meter.limit == UINT64_MAX;
    Errands errands(ledger_.crew, due.subspan(together ? 1 : due.size()), goal_);
    for (Runner* runner : due) {
      if (together && runner != due.front()) {
        errands.wait(ledger_.meter);
      } else {
        runner->take_turn(goal_);
      }
      runner->branch.settle();
      if (runner->is_closing()) return;
    }
  }

  Ledger& ledger_;
  std::uint64_t head_start_, goal_;
  std::list<Runner> runners_;
};

}  // namespace

RunPointer race(Ledger& ledger, std::vector<Rival> rivals) {
  return std::make_unique<Race>(ledger, std::move(rivals));
}

}  // namespace sigmoller
