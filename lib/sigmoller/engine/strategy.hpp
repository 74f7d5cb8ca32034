// Which passes to run for a problem.
#pragma once

#include "sigmoller/engine/passes.hpp"

namespace sigmoller {

// The generators are not zero.
RunPointer plan_route(Passes& passes, Ledger& ledger, Algorithm algorithm, const Order& order,
                      std::vector<Derived> generators);

}  // namespace sigmoller
