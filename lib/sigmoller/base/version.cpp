#include "sigmoller/base/version.hpp"

namespace sigmoller {

std::string_view version() { return SIGMOLLER_VERSION; }

}  // namespace sigmoller
