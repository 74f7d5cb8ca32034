// The library's version.
#pragma once

#include <string_view>

namespace sigmoller {

// "major.minor.patch".
std::string_view version();

}  // namespace sigmoller
