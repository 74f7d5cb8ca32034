#include "sigmoller/engine/options.hpp"

#include <algorithm>

#include "sigmoller/base/error.hpp"

namespace sigmoller {

Algorithm algorithm_named(std::string_view name) {
  const auto* found = std::ranges::find(algorithm_names, name);
  if (found == algorithm_names.end()) {
    throw InputError("unknown algorithm '" + std::string(name) +
                     "'; use auto, signature, schreyer, moller or paper");
  }
  return static_cast<Algorithm>(found - algorithm_names.begin());
}

}  // namespace sigmoller
