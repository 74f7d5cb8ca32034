// What the published algorithm reports of its course, through SolveOptions::trace.
#pragma once

#include <optional>

#include "sigmoller/proof/labelled_bases.hpp"

namespace sigmoller {

// Polynomials are numbered from 1 as they join the bases, and 0 stands for none.
struct PaperEvent {
  enum class Source { input, pair, g_polynomial, interreduction };
  enum class Fate {
    joined,             // as polynomial `number`
    reduced_to_zero,    //
    strictly_singular,  // not admissible, so it has no signature
    coprime,            //
    chain,              // through polynomial `number`
    f5,                 //
    syzygy,             //
    singular,           // polynomial `number` has this signature
    one_singular,       // reduced, and then dropped for a multiple of polynomial `number`
    redundant,          // led by polynomial `number`, which was 1-singular and yet kept
  };

  Source source;
  Fate fate;
  std::size_t first = 0, second = 0;  // of a pair or a G-polynomial
  std::optional<ModuleTerm> label{};
  std::size_t number = 0;
  Polynomial value{};  // of one that joined
};

}  // namespace sigmoller
