#include "sigmoller/io/certify.hpp"

#include "sigmoller/base/error.hpp"
#include "sigmoller/io/certificate.hpp"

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

Solution solve_and_certify(const Problem& problem, const std::string& path,
                           const SolveOptions& options, Cofactors cofactors) {
  if (path.empty()) throw InputError("the name of the certificate is empty");
  OutputFile file(path);
  Solution solution = solve_and_certify(problem, options, file, cofactors);
  file.commit();
  return solution;
}

}  // namespace sigmoller
