#include "sigmoller/base/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <future>
#include <system_error>
#include <vector>

#include "sigmoller/base/ntl_threads.hpp"

namespace sigmoller {

void for_each_in_parallel(std::size_t threads, std::size_t count,
                          const std::function<void(std::size_t)>& job) {
  // With fewer, a thread is unlikely to earn what it costs to start.
  constexpr std::size_t jobs_per_thread = 32;
  std::atomic<std::size_t> next = 0;
  const auto work = [&] {
    for (std::size_t i = next++; i < count; i = next++) job(i);
  };
  std::vector<std::future<void>> others;
  try {
    while (others.size() + 1 < std::min(usable_threads(threads), count / jobs_per_thread)) {
      others.push_back(std::async(std::launch::async, work));
    }
  } catch (const std::system_error&) {
    // Those that did start do all the work.
  }
  work();
  for (std::future<void>& other : others) other.get();
}

}  // namespace sigmoller
