// One random system put to every algorithm and to the checker.
#pragma once

#include <functional>

#include "certified.hpp"

namespace sigmoller::fuzz {

// One way to solve a system.
struct Attempt {
  Algorithm algorithm = Algorithm::automatic;
  Cofactors cofactors = Cofactors::factored;
  std::uint64_t grain = SolveOptions().grain;
  unsigned threads = 1;

  std::string to_string() const;
};

struct Tally {
  std::uint64_t systems = 0;
  std::uint64_t compared = 0;  // solved by the default algorithm and by another
  std::uint64_t too_hard = 0;  // for the default algorithm
  std::uint64_t certificates = 0;
  std::uint64_t expanded = 0;
  std::uint64_t abandoned = 0;  // attempts after the first
  Attempt last{};               // to blame for a crash
};

struct Finding {
  enum class Kind { none, too_hard, disagreement, rejection, error, crash, hang };
  Kind kind = Kind::none;
  std::string detail{};
};

using Engine = std::function<Certified(const Problem&, const Attempt&)>;
Certified bounded_engine(const Problem& problem, const Attempt& attempt);

// The system's number decides which attempts are made beside the usual one of each algorithm.
Finding run_trial(const Engine& engine, const Problem& problem, std::uint64_t number, Tally& tally);

}  // namespace sigmoller::fuzz
