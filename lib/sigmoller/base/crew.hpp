// Threads that help one caller through a stream of jobs of a few microseconds each.
#pragma once

#include <atomic>
#include <condition_variable>
#include <cstdint>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace sigmoller {

// Jobs this short cannot pay for a task scheduler, so they are claimed from one counter. The
// threads start with the first job, and sleep when none has come for a while.
class Crew {
 public:
  // Jobs are numbered from 0 after each finish(). The caller is worker 0.
  using Task = std::function<void(unsigned worker, std::size_t job)>;

  explicit Crew(unsigned threads);
  ~Crew();

  unsigned size() const { return size_; }
  // While threads work on something else, their cores are not the crew's, and no job may be begun.
  void lend() { ++lent_; }
  void take_back() { --lent_; }
  bool is_free() const { return size_ > 1 && lent_ == 0; }

  // Makes one more job available. All jobs until the next finish() have the same task.
  void publish(const Task& task);
  // Joins in until all jobs are done, and then throws what any of them threw.
  void finish();

 private:
  void serve(unsigned worker);
  bool run_one(unsigned worker);

  unsigned size_;
  std::atomic<unsigned> lent_ = 0;
  const Task* task_ = nullptr;
  std::uint64_t first_ = 0;
  alignas(64) std::atomic<std::uint64_t> published_ = 0;
  alignas(64) std::atomic<std::uint64_t> claimed_ = 0;
  std::atomic<std::uint64_t> done_ = 0;
  alignas(64) std::atomic<bool> has_sleepers_ = false;
  std::mutex mutex_;
  std::condition_variable woken_;
  bool stopping_ = false;
  std::exception_ptr failure_;
  std::vector<std::jthread> threads_;
};

}  // namespace sigmoller
