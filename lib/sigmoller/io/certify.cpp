#include "sigmoller/io/certify.hpp"

#include "sigmoller/base/error.hpp"

namespace sigmoller {

Solution solve_and_certify(const Problem& problem, SolveOptions options, OutputFile& file,
                           Cofactors cofactors, const std::function<void()>& on_solved) {
  if (cofactors == Cofactors::expanded) throw InputError("expanded cofactors are not available");
  CertificateWriter writer(cofactors, file.folder());
  options.proof = &writer;
  Solution solution = solve(problem, options);
  if (on_solved) on_solved();
  writer.write(file);
  return solution;
}

}  // namespace sigmoller
