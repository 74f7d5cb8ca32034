#include "certified.hpp"

#include <cstdio>
#include <fstream>
#include <sstream>

#include "certify/check.hpp"
#include "sigmoller/io/certify.hpp"
#include "sigmoller/io/write.hpp"

namespace sigmoller::fuzz {

Certified solve_certified(const Problem& problem, SolveOptions options, Cofactors cofactors,
                          std::uint64_t work) {
  if (cofactors == Cofactors::expanded) solve_bounded(problem, options, work_before_expansion);
  WorkLimit limit(problem, work);
  options.observer = &limit;
  OutputFile file("");
  Solution solution = solve_and_certify(problem, options, file, cofactors);
  std::ostringstream text;
  text << std::ifstream(file.stage()).rdbuf();
  return {std::move(solution.basis), text.str()};
}

std::string objection_to(const Certified& answer, const Problem& problem) {
  OutputFile certificate(""), problem_file(""), basis_file("");
  certificate.write(answer.certificate);
  problem_file.write(to_string(problem));
  basis_file.write(to_string(Problem{problem.ring, answer.basis}));
  certify::Request request;
  request.problem = problem_file.stage();
  request.basis = basis_file.stage();
  try {
    certify::Lines lines(certificate.stage());
    certify::check(lines, request);
    return {};
  } catch (const certify::Failure& failure) {
    return certify::describe(failure, "certificate");
  }
}

}  // namespace sigmoller::fuzz
