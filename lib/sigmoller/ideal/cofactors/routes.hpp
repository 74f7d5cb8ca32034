// The routes to cofactors and syzygies, and the choice among them.
#pragma once

#include <variant>

#include "sigmoller/ideal/cofactors/sources.hpp"

namespace sigmoller {

// Of the options, these use only the threads, the observer, the grain and the checkpoint.

std::unique_ptr<CofactorSource> quickest_cofactors(const Problem& problem,
                                                   const SolveOptions& options);
Syzygies triangular_syzygies(const Problem& problem, const SolveOptions& options);
// With the ring of the route that found them. Its order suits the bases that show that they
// generate.
struct StagedSyzygies {
  Syzygies syzygies;
  PolynomialRing ring;
};
// With `proves`, a result of the second kind has more than its rows.
std::variant<StagedSyzygies, SchreyerSyzygies> quickest_syzygies(const Problem& problem,
                                                                 const SolveOptions& options,
                                                                 bool proves);

// From a row of a source, which is about the lowered problem and may have another order.
CofactorVector raised_row(const PolynomialRing& ring, CofactorVector row);

}  // namespace sigmoller
