// Runs of the engine under a limit on work, which is the same on every machine.
#pragma once

#include <array>

#include "dice.hpp"
#include "sigmoller/engine/solve.hpp"

namespace sigmoller::fuzz {

inline constexpr std::array algorithms{Algorithm::automatic, Algorithm::signature,
                                       Algorithm::schreyer, Algorithm::moller, Algorithm::paper};

// As after --algorithm.

// Now and then even a tiny random system is a monster. That is no fault.
struct TooHard {};

// In the unit of Statistics::work.
inline constexpr std::uint64_t usual_work = 2'000'000;
// Expanded cofactors grow much faster than the work, and the engine does not count that.
inline constexpr std::uint64_t work_before_expansion = 40'000;

// A SolveOptions::grain with which even a tiny system changes routes and shares out its work.
inline std::uint64_t small_grain(Dice& dice) { return dice.below(dice.pick({20, 500, 10'000})); }

// Throws TooHard once the engine has done more work than it was given.
class WorkLimit final : public Observer {
 public:
  WorkLimit(const Problem& problem, std::uint64_t work);
  void poll(const Progress& progress) override { check(progress.work); }
  void check(std::uint64_t done) const {
    if (done > work_) throw TooHard();
  }

 private:
  std::uint64_t work_;
};

Solution solve_bounded(const Problem& problem, SolveOptions options,
                       std::uint64_t work = usual_work);

}  // namespace sigmoller::fuzz
