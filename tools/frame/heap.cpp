#include "frame/heap.hpp"

#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <cstdint>
#include <cstdlib>
#include <initializer_list>

namespace sigmoller::cli {

void prepare_heap() {
#if defined(__GLIBC__)
  // The reserve is only address space, but that counts against these limits.
  for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
    rlimit limit{};
    if (getrlimit(resource, &limit) != 0 || limit.rlim_cur != RLIM_INFINITY) return;
  }
  constexpr int mebibyte = 1 << 20;
  constexpr int reserve = 512 * mebibyte;
  mallopt(M_MMAP_THRESHOLD, 32 * mebibyte);
  mallopt(M_TRIM_THRESHOLD, 2 * reserve);
  mallopt(M_TOP_PAD, reserve);
  char* start = static_cast<char*>(sbrk(0));
  void* volatile extension = std::malloc(mebibyte);
  std::free(extension);
  mallopt(M_TOP_PAD, 4 * mebibyte);
  start -= reinterpret_cast<std::uintptr_t>(start) % static_cast<std::uintptr_t>(getpagesize());
  madvise(start, static_cast<std::size_t>(static_cast<char*>(sbrk(0)) - start), MADV_HUGEPAGE);
#endif
}

}  // namespace sigmoller::cli
