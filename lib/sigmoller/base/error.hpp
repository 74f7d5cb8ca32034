// The exceptions that the library throws on purpose.
#pragma once

#include <stdexcept>

namespace sigmoller {

struct Error : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// The problem or the call is wrong. The programs exit with status 2.
struct InputError : Error {
  using Error::Error;
};

// A stated limit was reached and nothing was decided. The programs exit with status 3.
struct LimitError : Error {
  using Error::Error;
};

}  // namespace sigmoller
