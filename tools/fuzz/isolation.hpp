// Trials run in a child process, so that a crash or a hang is a finding like any other.
#pragma once

#include <sys/types.h>

#include <functional>

#include "trial.hpp"

namespace sigmoller::fuzz {

// Told of each child as it starts, and of zero as it ends.
using ChildWatcher = std::function<void(pid_t)>;

// Runs `work` in a child. The tally keeps what was counted, however the child ends.
Finding isolated(const std::function<Finding(Tally&)>& work, Tally& tally,
                 const ChildWatcher& watch);

// For the child: it hangs if it uses this much processor time before it next calls this.
void restart_hang_timer(int seconds);

}  // namespace sigmoller::fuzz
