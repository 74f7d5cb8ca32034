// The passes for prime fields and QQ. Each takes its field from the context's log.
#pragma once

#include "sigmoller/engine/passes/run.hpp"

namespace sigmoller::field {

// Which pairs make the next matrix: those of least degree, or those of least sugar.
enum class Selection { degree, sugar };
// Over QQ, a basis that only starts another pass is spared its fractions. So is one that the caller
// will divide by its leading coefficients, but its steps are those of the monic basis.
enum class Scaling { monic, integral, monic_steps };

// Faugère's F4.
RunPointer start_f4(RunContext& run_context, const Order& order, Selection selection,
                    Scaling scaling, Generators generators);
// F4 on the homogenised generators. It gives a basis that is not reduced. It clears `is_regular`
// on finding that they are no regular sequence, as it then cannot tell when a degree is done.
RunPointer start_homogenised(RunContext& run_context, const Order& order, Generators generators,
                             bool& is_regular);
// The same for a grevlex basis, whose Hilbert series always tells.
RunPointer start_hilbert_driven(RunContext& run_context, const Order& order,
                                Generators grevlex_basis);
// F4 modulo a word-size power of a prime, which the context's ring holds as if it were a prime.
// The result is a weak basis.
RunPointer start_f4_modulo_power(RunContext& run_context, const Order& order, std::uint64_t base,
                                 Generators generators);
// For generators that are a basis already.
RunPointer start_interreduction(RunContext& run_context, const Order& order, Scaling scaling,
                                Generators basis);

// Whether the quotient by this basis has a dimension small enough for dense linear algebra.
bool suits_fglm(const std::vector<Derived>& basis);
// The change of order of Faugère, Gianni, Lazard and Mora, from a reduced basis that suits it.
RunPointer start_fglm(RunContext& run_context, const Order& order, Scaling scaling,
                      Generators grevlex_basis);

}  // namespace sigmoller::field
