#include "sigmoller/engine/passes_over.hpp"

namespace sigmoller {

template std::unique_ptr<Passes> make_passes(const Integers&, const SolveOptions&);

}  // namespace sigmoller
