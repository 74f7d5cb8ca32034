// A run of `sigmoller fuzz`: trials until the time is up, or until one shows a fault.
#pragma once

#include <optional>

#include "isolation.hpp"

namespace sigmoller::fuzz {

struct Campaign {
  std::uint64_t seed = 1;
  int size = 2;
  double seconds = 10;
  std::uint64_t systems = UINT64_MAX;
  int hang_seconds = 30;
  // Each probe of a hang takes hang_seconds, so shrinking needs a limit of its own.
  double shrink_seconds = 60;
  Engine engine = bounded_engine;
  ChildWatcher watch = [](pid_t) {};
  // If set, is shown each system that the default algorithm did not finish, with its number.
  std::function<void(const Problem&, std::uint64_t)> on_too_hard{};
};

struct Fault {
  std::uint64_t number;  // of the system, from 1
  Problem shrunk;
  Finding finding;  // on the shrunk problem
};

std::optional<Fault> run_campaign(const Campaign& campaign, Tally& tally);

}  // namespace sigmoller::fuzz
