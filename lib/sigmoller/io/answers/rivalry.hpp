// Lets a computation of whole bases, whose answer a file of version 1 can hold, compete with a
// rival that may answer without them.
#pragma once

#include <functional>

#include "sigmoller/ideal/deduction/steps.hpp"
#include "sigmoller/ideal/membership.hpp"
#include "sigmoller/ideal/work_account.hpp"
#include "sigmoller/io/answer.hpp"

namespace sigmoller {

// Watches the computation, and gives the rival its turns at fixed amounts of the engine's work.
class Rivalry {
 public:
  struct RivalWins {};
  // Takes a turn. Returns the engine's work that the next turn is worth, or nothing if it has won.
  using Turn = std::function<std::optional<std::uint64_t>()>;

  Rivalry(const SolveOptions& options, Turn turn);

  Observer* observer() { return &account_; }
  // Gives the ideal its basis, unless the rival wins first. That does not depend on the threads.
  bool solve(GivenIdeal& ideal);

 private:
  const SolveOptions& options_;
  WorkAccount account_;
};

inline constexpr std::size_t most_small_variables = 128;
// Formulas of the statement multiplied out, if that is quick and there are not many variables.
std::optional<std::vector<Polynomial>> expand_if_small(const deduction::Statement& statement,
                                                       std::span<const Formula> formulas);
std::vector<Formula> as_formulas(const PolynomialRing& ring, std::span<const Polynomial> list);

}  // namespace sigmoller
