// Independent jobs on several threads.
#pragma once

#include <cstddef>
#include <functional>

namespace sigmoller {

// Calls job(i) for each i below count. If one throws, others may be left out, and this throws too.
void for_each_in_parallel(std::size_t threads, std::size_t count,
                          const std::function<void(std::size_t)>& job);

}  // namespace sigmoller
