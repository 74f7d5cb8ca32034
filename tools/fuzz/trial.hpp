// One random system put to every algorithm and to the checker.
#pragma once

#include <functional>

#include "certified.hpp"

namespace sigmoller::fuzz {

struct Tally {
  std::uint64_t systems = 0;
  std::uint64_t compared = 0;  // solved by the default algorithm and by another
  std::uint64_t too_hard = 0;  // for the default algorithm
  std::uint64_t certificates = 0;
  std::uint64_t expanded = 0;
  std::uint64_t abandoned = 0;  // runs of the other algorithms
  // The run that was begun last, to blame for a crash.
  Algorithm algorithm = Algorithm::automatic;
  Cofactors cofactors = Cofactors::factored;

  std::string flags() const;
};

struct Finding {
  enum class Kind { none, too_hard, disagreement, rejection, error, crash, hang };
  Kind kind = Kind::none;
  std::string detail{};
};

using Engine = std::function<Certified(const Problem&, Algorithm, Cofactors)>;
Certified bounded_engine(const Problem& problem, Algorithm algorithm, Cofactors cofactors);

// The system's number decides which algorithm, if any, also certifies with expanded cofactors.
Finding run_trial(const Engine& engine, const Problem& problem, std::uint64_t number, Tally& tally);

}  // namespace sigmoller::fuzz
