#include "sigmoller/engine/routes.hpp"

#include "sigmoller/base/error.hpp"

namespace sigmoller {
namespace {

// Lowers the meter's limit for a while.
class Budget {
 public:
  Budget(Meter& meter, std::uint64_t work) : meter_(meter), outer_(meter.limit) {
    meter.limit = std::min(outer_, meter.work() + work);
  }
  Budget(const Budget&) = delete;
  Budget& operator=(const Budget&) = delete;
  ~Budget() { meter_.limit = outer_; }

 private:
  Meter& meter_;
  std::uint64_t outer_;
};

class Race final : public Run {
 public:
  Race(Meter& meter, std::vector<Rival> rivals) : meter_(meter) {
    for (Rival& rival : rivals) {
      const std::uint64_t handicap = lanes_.empty() ? 0 : meter.grain / lanes_.front().rival.share;
      lanes_.push_back({std::move(rival), nullptr, handicap, 0});
    }
  }

  bool advance() override {
    if (lanes_.size() == 1) return lanes_.front().started().advance();
    const auto lane = std::ranges::min_element(lanes_, {}, &Lane::standing);
    const std::uint64_t start = meter_.work();
    bool over = false;
    try {
      take_turn(*lane);
    } catch (const OverBudget&) {
      over = meter_.work() > meter_.limit;
    } catch (const LimitError&) {
      if (meter_.was_stopped()) throw;
      lanes_.erase(lane);
      return true;
    }
    lane->work += meter_.work() - start;
    if (lane->run && lane->run->is_closing()) {
      std::iter_swap(lanes_.begin(), lane);
      lanes_.resize(1);
    }
    if (over) throw OverBudget{};
    return true;
  }

  bool is_closing() const override {
    return lanes_.size() == 1 && lanes_.front().run && lanes_.front().run->is_closing();
  }
  std::vector<Derived> basis() const override { return lanes_.front().run->basis(); }
  Statistics statistics() const override { return lanes_.front().run->statistics(); }

 private:
  struct Lane {
    Rival rival;
    RunPointer run;
    std::uint64_t handicap, work;

    std::uint64_t standing() const { return handicap + work / rival.share; }
    Run& started() {
      if (!run) run = rival.start();
      return *run;
    }
  };

  // A turn ends between reductions if it can. One that overruns is cut off and tried again later,
  // with an allowance that has grown with the lane's work, so that little is done twice.
  void take_turn(Lane& lane) {
    const std::uint64_t end = meter_.work() + 1 + meter_.grain / 20 + lane.work / 16;
    const Budget budget(meter_, meter_.grain + 2 * lane.work);
    Run& run = lane.started();
    while (!run.is_closing() && meter_.work() < end) run.advance();
  }

  Meter& meter_;
  std::vector<Lane> lanes_;
};

class Relay final : public Run {
 public:
  Relay(RunPointer first, std::vector<Stage> later)
      : current_(std::move(first)), later_(std::move(later)) {}

  bool advance() override {
    if (current_->advance()) return true;
    if (next_ == later_.size()) return false;
    earlier_ = statistics();
    current_ = later_[next_++](current_->basis());
    return true;
  }
  bool is_closing() const override { return next_ == later_.size() && current_->is_closing(); }
  std::vector<Derived> basis() const override { return current_->basis(); }
  Statistics statistics() const override {
    Statistics total = current_->statistics();
    if (next_ > 0) total.route = earlier_.route + ", then " + total.route;
    total.pairs += earlier_.pairs;
    total.reductions += earlier_.reductions;
    total.reductions_to_zero += earlier_.reductions_to_zero;
    total.weak_basis += earlier_.weak_basis;
    return total;
  }

 private:
  RunPointer current_;
  std::vector<Stage> later_;
  std::size_t next_ = 0;
  Statistics earlier_;
};

}  // namespace

RunPointer race(Meter& meter, std::vector<Rival> rivals) {
  return std::make_unique<Race>(meter, std::move(rivals));
}

RunPointer relay(RunPointer first, std::vector<Stage> later) {
  return std::make_unique<Relay>(std::move(first), std::move(later));
}

}  // namespace sigmoller
