// Runs made of other runs.
#pragma once

#include <functional>

#include "sigmoller/engine/passes/run.hpp"

namespace sigmoller {

inline Generators shared(std::vector<Derived> generators) {
  return std::make_shared<std::vector<Derived>>(std::move(generators));
}

// A run that can tell how much work it still needs. A race counts that as done, so a rival that is
// bound to lose gets no more turns until the others have spent as much.
class Foreseeing {
 public:
  virtual std::uint64_t work_left() const = 0;

 protected:
  ~Foreseeing() = default;
};

struct Rival {
  std::function<RunPointer(RunContext&)> start;
  unsigned share;  // of the work, relative to the other rivals
};

// In grains of work. The long one is for a route whose rivals seldom win.
enum class HeadStart : std::uint8_t { brief = 1, lengthy = 4 };

// Gives the rivals turns until one has a weak basis. The first has a head start, so that an easy
// problem never pays for the others. A rival that overflows an exponent drops out.
RunPointer race(RunContext& run_context, std::vector<Rival> rivals,
                HeadStart head_start = HeadStart::brief);

using Stage = std::function<RunPointer(std::vector<Derived>)>;

// Starts each later stage from the basis that the one before it found.
RunPointer sequence(RunPointer first, std::vector<Stage> later);

}  // namespace sigmoller
