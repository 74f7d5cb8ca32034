// Tunes the memory allocator of the program. A library must leave that to its host.
#pragma once

namespace sigmoller::cli {

// Asks for huge pages under the first part of the heap. Without them page faults take about a third
// of a short run.
void prepare_heap();

}  // namespace sigmoller::cli
