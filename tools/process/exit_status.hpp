// Runs a program's job, and turns its failures into exit statuses.
#pragma once

#include <functional>
#include <string>

namespace sigmoller::cli {

// `report` shows a failure that a user can expect, and is given its status. Exhausted memory and
// faults end the process, as in watch.hpp.
int exit_status_of(const std::function<int()>& job,
                   const std::function<void(int, const std::string&)>& report);

}  // namespace sigmoller::cli
