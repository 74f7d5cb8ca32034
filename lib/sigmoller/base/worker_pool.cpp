#include "sigmoller/base/worker_pool.hpp"

#include <algorithm>
#include <system_error>
#include <utility>

#include "sigmoller/base/ntl_threads.hpp"

namespace sigmoller {
namespace {

// The jobs of one call. Its caller waits for them, so they go before any other.
class Jobs final : public WorkerPool::Source {
 public:
  Jobs(std::size_t count, const std::function<void(std::size_t)>& job) : count_(count), job_(job) {}

  std::optional<double> lead() override {
    return next_ < count_ ? std::optional(0.0) : std::nullopt;
  }
  void work(WorkerPool::Lock& lock) noexcept override {
    ++workers_;
    lock.unlock();
    try {
      for (std::size_t i = next_++; i < count_; i = next_++) job_(i);
    } catch (...) {
      next_ = count_;
      if (!has_failed_.exchange(true)) failure_ = std::current_exception();
    }
    --workers_;  // from here on the caller may destroy this
    lock.lock();
  }
  // Once the pool no longer has this source.
  void finish() {
    for (Spin spin; workers_ != 0;) spin();
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  const std::size_t count_;
  const std::function<void(std::size_t)>& job_;
  std::atomic<std::size_t> next_ = 0, workers_ = 0;
  std::atomic<bool> has_failed_ = false;
  std::exception_ptr failure_;
};

}  // namespace

void Spin::operator()() {
  // The awaited thread may need this very core.
  if (is_tired() || ++count_ % 512 == 0) return std::this_thread::yield();
#if defined(__x86_64__)
  __builtin_ia32_pause();
#else
  std::this_thread::yield();
#endif
}

// Waiting threads spin, so more of them than cores would only be in the way.
WorkerPool::WorkerPool(unsigned threads)
    : posts_(usable_threads(threads) < 2
                 ? 0
                 : std::min(threads, std::max(std::thread::hardware_concurrency(), 2U)) - 1) {}

WorkerPool::~WorkerPool() {
  const Lock held = lock();
  started_ = stopping_ = true;
  announce(held);
}

void WorkerPool::add(Source& source, const Lock& lock) {
  sources_.push_back(&source);
  announce(lock);
}

void WorkerPool::remove(Source& source, const Lock& /*lock*/) { std::erase(sources_, &source); }

void WorkerPool::announce(const Lock& /*lock*/) {
  if (!std::exchange(started_, true)) {
    try {
      for (Post& post : posts_) threads_.emplace_back([this, &post] { serve(post); });
    } catch (const std::system_error&) {
      // No work depends on the pool to take it.
    }
  }
  has_sleepers_ = false;
  ++news_;
  announced_.notify_all();
}

bool WorkerPool::wait_for_news(Lock& lock) {
  return announced_.wait_for(lock, std::chrono::milliseconds(20)) == std::cv_status::no_timeout;
}

bool WorkerPool::recruit(const Task& task) {
  for (Post& post : posts_) {
    const Task* expected = &no_task_;
    if (post.task.load(std::memory_order_relaxed) != expected) continue;
    if (post.task.compare_exchange_strong(expected, &task)) return true;
  }
  // They will be there the next time.
  if (has_sleepers_.load(std::memory_order_relaxed)) announce(lock());
  return false;
}

void WorkerPool::for_each(std::size_t count, bool is_shared,
                          const std::function<void(std::size_t)>& job) {
  if (!is_shared || count < 2 || size() < 2) {
    for (std::size_t i = 0; i < count; ++i) job(i);
    return;
  }
  Jobs jobs(count, job);
  Lock held = lock();
  add(jobs, held);
  jobs.work(held);
  remove(jobs, held);
  held.unlock();
  jobs.finish();
}

WorkerPool::Source* WorkerPool::most_urgent() const {
  Source* best = nullptr;
  double least = 0;
  for (Source* source : sources_) {
    const std::optional<double> lead = source->lead();
    if (!lead || (best != nullptr && *lead >= least)) continue;
    best = source;
    least = *lead;
  }
  return best;
}

// Returns true when there is news, and false when it is time to sleep.
bool WorkerPool::stand_by(Post& post, std::uint64_t news) {
  for (;;) {
    post.task = &no_task_;
    for (Spin spin; post.task == &no_task_ && news_ == news && !spin.is_tired();) spin();
    const Task* task = post.task.exchange(nullptr);
    if (task != &no_task_) (*task)();
    if (news_ != news) return true;
    if (task == &no_task_) return false;
  }
}

void WorkerPool::serve(Post& post) {
  for (Lock held = lock(); !stopping_;) {
    if (Source* source = most_urgent()) {
      source->work(held);
      continue;
    }
    const std::uint64_t news = news_;
    held.unlock();
    const bool has_news = stand_by(post, news);
    held.lock();
    if (has_news) continue;
    has_sleepers_ = true;
    announced_.wait(held, [&] { return news_ != news; });
  }
}

}  // namespace sigmoller
