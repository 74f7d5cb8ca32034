// The threads of one run, besides the caller's.
#pragma once

#include <atomic>
#include <condition_variable>
#include <functional>
#include <mutex>
#include <optional>
#include <thread>
#include <vector>

namespace sigmoller {

// A thread takes long jobs from the sources while there are any. Otherwise it stands by, spinning,
// to be recruited within a microsecond. The threads start when first needed, and sleep when nothing
// has come for a while.
class WorkerPool {
 public:
  using Lock = std::unique_lock<std::mutex>;
  using Task = std::function<void()>;

  // Both functions are called under the pool's lock.
  class Source {
   public:
    // How far ahead of need its next job is, if it has one. The job that is least so goes first.
    virtual std::optional<double> lead() = 0;
    // Does that job, giving up the lock meanwhile.
    virtual void work(Lock& lock) noexcept = 0;

   protected:
    ~Source() = default;
  };

  explicit WorkerPool(unsigned threads);
  ~WorkerPool();

  // With the caller's thread.
  std::size_t size() const { return posts_.size() + 1; }

  // Guards the sources and whatever they share with the pool.
  Lock lock() { return Lock(mutex_); }
  void add(Source& source, const Lock& lock);
  void remove(Source& source, const Lock& lock);
  // Says that a source has changed, to the pool and to those who wait for news.
  void announce(const Lock& lock);
  // False if there was none for some milliseconds.
  bool wait_for_news(Lock& lock);

  // Hands the task to a thread that is standing by, if there is one. The task must not throw.
  bool recruit(const Task& task);

  // Calls the job for each index, on this thread, and on those that come free if it is shared.
  void for_each(std::size_t count, bool is_shared, const std::function<void(std::size_t)>& job);

 private:
  // Holds null while its thread is busy or asleep, `no_task_` while it stands by, and then a task.
  struct alignas(64) Post {
    std::atomic<const Task*> task = nullptr;
  };

  void serve(Post& post);
  Source* most_urgent() const;
  bool stand_by(Post& post, std::uint64_t news);

  const Task no_task_;
  std::vector<Post> posts_;
  std::atomic<std::uint64_t> news_ = 0;
  std::atomic<bool> has_sleepers_ = true;
  alignas(64) std::mutex mutex_;
  std::condition_variable announced_;
  std::vector<Source*> sources_;
  bool started_ = false, stopping_ = false;
  std::vector<std::jthread> threads_;
};

// For a loop that waits on another thread for less time than a sleep would take.
class Spin {
 public:
  // After about a millisecond, which spans the pause between two reductions.
  bool is_tired() const { return count_ >= 30'000; }
  void operator()();

 private:
  unsigned count_ = 0;
};

}  // namespace sigmoller
