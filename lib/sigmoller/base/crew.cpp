#include "sigmoller/base/crew.hpp"

#include <algorithm>
#include <system_error>
#include <utility>

namespace sigmoller {
namespace {

// About a millisecond, which spans the pause between two reductions.
constexpr unsigned patience = 30'000;

void relax() {
#if defined(__x86_64__)
  __builtin_ia32_pause();
#else
  std::this_thread::yield();
#endif
}

}  // namespace

// Waiting threads spin, so more of them than cores would only be in the way.
Crew::Crew(unsigned threads)
    : size_(threads < 2 ? 1
                        : std::min(threads, std::max(std::thread::hardware_concurrency(), 2U))) {}

Crew::~Crew() {
  const std::scoped_lock lock(mutex_);
  stopping_ = true;
  woken_.notify_all();
}

void Crew::publish(const Task& task) {
  const std::uint64_t count = published_.load(std::memory_order_relaxed);
  if (count == first_) task_ = &task;
  if (count == 0) {
    try {
      for (unsigned i = 1; i < size_; ++i) threads_.emplace_back([this, i] { serve(i); });
    } catch (const std::system_error&) {
      // Whatever no thread claims, finish() does itself.
    }
  }
  published_.store(count + 1, std::memory_order_release);
  if (has_sleepers_.load(std::memory_order_relaxed)) {
    const std::scoped_lock lock(mutex_);
    has_sleepers_ = false;
    woken_.notify_all();
  }
}

void Crew::finish() {
  while (run_one(0)) {
  }
  const std::uint64_t count = published_.load(std::memory_order_relaxed);
  for (unsigned spins = 0; done_.load(std::memory_order_acquire) != count; ++spins) {
    spins < patience ? relax() : std::this_thread::yield();
  }
  first_ = count;
  if (failure_) std::rethrow_exception(std::exchange(failure_, nullptr));
}

bool Crew::run_one(unsigned worker) {
  std::uint64_t job = claimed_.load(std::memory_order_relaxed);
  do {
    if (job >= published_.load(std::memory_order_acquire)) return false;
  } while (!claimed_.compare_exchange_weak(job, job + 1, std::memory_order_relaxed));
  try {
    (*task_)(worker, job - first_);
  } catch (...) {
    const std::scoped_lock lock(mutex_);
    failure_ = std::current_exception();
  }
  done_.fetch_add(1, std::memory_order_release);
  return true;
}

void Crew::serve(unsigned worker) {
  for (;;) {
    for (unsigned idle = 0; idle < patience; ++idle) {
      while (run_one(worker)) idle = 0;
      relax();
    }
    std::unique_lock lock(mutex_);
    if (stopping_) return;
    has_sleepers_ = true;
    woken_.wait(lock);
  }
}

}  // namespace sigmoller
