// Which passes to run over a prime field or QQ.
#pragma once

#include "sigmoller/engine/field/runs.hpp"

namespace sigmoller {

bool is_homogeneous(const Derived& f);

// The field is that of the context's log. All passes are plain.
RunPointer field_route(RunContext& run_context, const Order& order, const Generators& generators,
                       field::Scaling scaling);

}  // namespace sigmoller
