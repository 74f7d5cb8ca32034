// Shortens the evidence of a file by proving theorems from one another.
#pragma once

#include "sigmoller/io/provers/theory.hpp"

namespace sigmoller::provers {

// Each theorem has its evidence already, and the theory has no lemma. A theorem that shortens the
// proof of another becomes one.
void share_theorems(Theory& theory, const FormulaProblem& ideal, std::span<const Formula> goals,
                    Observer* observer);

}  // namespace sigmoller::provers
