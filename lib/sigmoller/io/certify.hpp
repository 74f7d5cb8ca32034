// A run of the engine that leaves a certificate.
#pragma once

#include <functional>

#include "sigmoller/engine/solve.hpp"
#include "sigmoller/io/certificate.hpp"

namespace sigmoller {

// Appends the certificate to the file, and leaves commit() to the caller. `on_solved` is called
// when only the writing remains.
Solution solve_and_certify(const Problem& problem, SolveOptions options, OutputFile& file,
                           Cofactors cofactors = Cofactors::factored,
                           const std::function<void()>& on_solved = {});

}  // namespace sigmoller
