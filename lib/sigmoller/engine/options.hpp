// What is derived from SolveOptions.
#pragma once

#include <array>
#include <string_view>

#include "sigmoller/engine/solve.hpp"

namespace sigmoller {

// By the values of Algorithm.
inline constexpr std::array<std::string_view, 5> algorithm_names{"auto", "signature", "schreyer",
                                                                 "moller", "paper"};
inline std::string name_of(Algorithm algorithm) {
  return std::string(algorithm_names.at(static_cast<std::size_t>(algorithm)));
}
// Throws InputError for any other name.
Algorithm algorithm_named(std::string_view name);

// For a computation on the side: it shares the means of a run, and not its aim or its proof.
inline SolveOptions resources_of(const SolveOptions& options) {
  return {.threads = options.threads,
          .observer = options.observer,
          .grain = options.grain,
          .checkpoint = options.checkpoint};
}

}  // namespace sigmoller
