#include "sigmoller/engine/passes_over.hpp"

namespace sigmoller {

template std::unique_ptr<Passes> make_passes(const WordField&, const SolveOptions&);

}  // namespace sigmoller
