// Rival routes that take turns by counted work, until one has a weak basis.
#include <list>

#include "sigmoller/base/error.hpp"
#include "sigmoller/engine/strategy/routes.hpp"
#include "sigmoller/poly/overflow.hpp"

namespace sigmoller {
namespace {

// How a turn ended.
struct Turn {
  std::uint64_t standing = 0;
  bool wins = false;
  std::exception_ptr overflow{}, failure{};
  RivalContext::BufferedSteps buffered{};

  bool is_last() const { return wins || overflow || failure; }
};

// What a runner does in its turns depends on nothing but the runner.
class Runner {
 public:
  Runner(RunContext& parent, Rival rival, std::uint64_t head_start, bool is_first)
      : context(parent),
        is_first(is_first),
        settled(is_first ? 0 : head_start),
        reached(settled),
        rival_(std::move(rival)),
        head_start_(head_start) {}

  // A turn ends between reductions if it can. One that overruns is cut off and tried again later,
  // with an allowance that has grown with the work done, so that little is done twice.
  Turn take_turn() {
    WorkCounter& counter = context.run_context().counter;
    // The head start comes in pieces, as this race may itself be a rival with a small share.
    const std::uint64_t goal = standing() < head_start_
                                   ? std::min(head_start_, standing() + head_start_ / 64 + 1)
                                   : standing() + standing() / 16 + head_start_ / 8 + 1;
    Turn turn;
    counter.limit = counter.grain + 3 * counter.work();
    try {
      if (!run) run = rival_.start(context.run_context());
      while (!run->is_closing() && standing() < goal) run->advance();
    } catch (const OverBudget&) {
      // The next turn takes it up again.
    } catch (const ExponentOverflow&) {
      turn.overflow = std::current_exception();
    }
    counter.limit = UINT64_MAX;
    turn.standing = standing();
    turn.wins = run && run->is_closing();
    turn.buffered = context.take_buffered();
    return turn;
  }

  RivalContext context;
  RunPointer run;
  const bool is_first;

  // The rest is guarded by the pool's lock.
  std::uint64_t settled, reached;  // the standings after the last turn settled, and the last taken
  std::list<Turn> unsettled;
  bool is_running = false, is_out = false;

 private:
  // The work done and foreseen, per share. Much memory counts too, whatever the share, so that no
  // loser holds far more than the winner.
  std::uint64_t standing() {
    const std::uint64_t work = context.run_context().counter.work();
    if (const auto* foreseeing = dynamic_cast<const Foreseeing*>(run.get())) {
      foreseen_ = std::max(foreseen_, work + foreseeing->work_left());
    }
    const std::uint64_t memory = run ? cost::of_memory(run->memory()) : 0;
    return (is_first ? 0 : head_start_) +
           std::max(std::max(work, foreseen_) / rival_.share, memory);
  }

  Rival rival_;
  std::uint64_t head_start_, foreseen_ = 0;
};

// The runner that is furthest behind has the next turn. Threads may take turns ahead of time, but
// turns count only when they are settled, in that order, so threads change no outcome.
class Race final : public Run, private WorkerPool::Source {
 public:
  Race(RunContext& run_context, std::vector<Rival> rivals, HeadStart head_start)
      : run_context_(run_context),
        pool_(run_context.pool),
        head_start_(static_cast<std::uint64_t>(head_start) * run_context.counter.grain /
                    rivals[0].share) {
    for (Rival& rival : rivals) {
      runners_.emplace_back(run_context, std::move(rival), head_start_, runners_.empty());
    }
  }
  Race(const Race&) = delete;
  Race& operator=(const Race&) = delete;
  ~Race() override { leave_pool(); }

  bool advance() override {
    if (!decided_) {
      // Turns have limits of their own. An outer one would cut at a place that threads can change.
      const std::uint64_t limit = std::exchange(run_context_.counter.limit, UINT64_MAX);
      settle_a_turn();
      run_context_.counter.limit = limit;
      return true;
    }
    Runner& winner = runners_.front();
    if (winner.run->advance()) return true;
    winner.context.settle(winner.context.take_buffered());
    return false;
  }

  bool is_closing() const override { return decided_; }
  Statistics statistics() const override { return runners_.front().run->statistics(); }
  std::vector<Derived> basis() const override {
    std::vector<Derived> result = runners_.front().run->basis();
    if (run_context_.log.sink == nullptr) return result;
    for (Derived& g : result) g.step = runners_.front().context.final_id(g.step);
    return result;
  }

 private:
  // Turns that are further ahead are likely to be wasted, and their steps wait in memory.
  static constexpr double max_lead = 1.3;

  auto due() { return std::ranges::min_element(runners_, {}, &Runner::settled); }
  double lead_of(const Runner& runner) {
    const auto slack = static_cast<double>(head_start_ + 1);
    return (static_cast<double>(runner.reached) + slack) /
           (static_cast<double>(due()->settled) + slack);
  }
  // The first runner, which often has most of the work, stays on the race's own thread.
  Runner* next_to_run(bool may_be_first) {
    Runner* next = nullptr;
    for (Runner& runner : runners_) {
      if (runner.is_running || runner.is_out || (runner.is_first && !may_be_first)) continue;
      if (next == nullptr || runner.reached < next->reached) next = &runner;
    }
    return next != nullptr && lead_of(*next) <= max_lead ? next : nullptr;
  }

  std::optional<double> lead() override {
    const Runner* next = next_to_run(false);
    return next != nullptr ? std::optional(lead_of(*next)) : std::nullopt;
  }
  void work(WorkerPool::Lock& lock) noexcept override {
    Runner& runner = *next_to_run(false);
    runner.context.detach([this] {
      if (over_) throw Error("the race is over");
    });
    play(runner, lock);
  }

  // A failure waits in the turn, as a rival may yet win before that is due.
  void play(Runner& runner, WorkerPool::Lock& lock) {
    std::list<Turn> turn(1);
    runner.is_running = true;
    lock.unlock();
    try {
      turn.front() = runner.take_turn();
    } catch (...) {
      turn.front().failure = std::current_exception();
    }
    lock.lock();
    runner.is_running = false;
    runner.is_out = turn.front().is_last();
    runner.reached = turn.front().standing;
    runner.unsettled.splice(runner.unsettled.end(), turn);
    if (uses_pool_) pool_.announce(lock);
  }

  // Takes the runner's turn, or, while another thread has that, other turns.
  Turn await_turn(Runner& runner, WorkerPool::Lock& lock) {
    while (runner.unsettled.empty()) {
      Runner* next = runner.is_running ? next_to_run(true) : &runner;
      if (next != nullptr) {
        if (next != &runner) next->context.detach([this] { run_context_.counter.poll(); });
        play(*next, lock);
        // This one may be the observer's, and cannot wait.
        if (const auto failure = next->unsettled.back().failure) std::rethrow_exception(failure);
      } else if (!pool_.wait_for_news(lock)) {
        lock.unlock();
        run_context_.counter.poll();
        lock.lock();
      }
    }
    Turn turn = std::move(runner.unsettled.front());
    runner.unsettled.pop_front();
    return turn;
  }

  // The first runner with a weak basis wins. The last one left throws its overflow.
  void settle_a_turn() {
    std::list<Runner> dropped;
    WorkerPool::Lock lock = pool_.lock();
    const auto runner = due();
    if (!uses_pool_ && runner->settled >= head_start_ && can_use_pool()) {
      pool_.add(*this, lock);
      uses_pool_ = true;
    }
    Turn turn = await_turn(*runner, lock);
    if (turn.failure) std::rethrow_exception(turn.failure);
    if (turn.overflow && runners_.size() == 1) std::rethrow_exception(turn.overflow);
    runner->settled = turn.standing;
    if (turn.overflow) dropped.splice(dropped.end(), runners_, runner);
    if (uses_pool_ && !turn.wins) pool_.announce(lock);
    lock.unlock();
    if (turn.wins) leave_pool();
    runner->context.settle(std::move(turn.buffered));
    if (!turn.wins) return;
    decided_ = true;
    runners_.erase(runners_.begin(), runner);
    runners_.erase(std::next(runner), runners_.end());
    // From here on polls may meet an outer limit, so they must fall alike for any threads.
    runner->context.run_context().counter.poll();
  }

  // Steps are passed on while their pass runs ahead and adds to its monoid.
  bool can_use_pool() const {
    const ProofSink* sink = run_context_.log.sink;
    return pool_.size() > 1 && (sink == nullptr || !sink->reads_monoid_early());
  }
  void leave_pool() {
    if (!uses_pool_) return;
    over_ = true;
    WorkerPool::Lock lock = pool_.lock();
    pool_.remove(*this, lock);
    while (std::ranges::any_of(runners_, &Runner::is_running)) pool_.wait_for_news(lock);
  }

  RunContext& run_context_;
  WorkerPool& pool_;
  const std::uint64_t head_start_;
  std::list<Runner> runners_;
  bool uses_pool_ = false, decided_ = false;
  std::atomic<bool> over_ = false;
};

}  // namespace

RunPointer race(RunContext& run_context, std::vector<Rival> rivals, HeadStart head_start) {
  return std::make_unique<Race>(run_context, std::move(rivals), head_start);
}

}  // namespace sigmoller
