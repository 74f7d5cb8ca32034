// The one limit that may stop one route to a basis and spare another.
#pragma once

#include "sigmoller/base/error.hpp"

namespace sigmoller {

struct ExponentOverflow : LimitError {
  using LimitError::LimitError;
};

}  // namespace sigmoller
