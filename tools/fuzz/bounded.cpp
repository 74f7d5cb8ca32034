#include "bounded.hpp"

namespace sigmoller::fuzz {

WorkLimit::WorkLimit(const Problem& problem, std::uint64_t work) : work_(work) {
  // Every sum over QQ[t] cancels common factors, which takes far longer than it is counted.
  if (problem.ring.coefficients().spec().kind == RingSpec::Kind::rationals_parameter) work_ /= 5;
}

Solution solve_bounded(const Problem& problem, SolveOptions options, std::uint64_t work) {
  WorkLimit limit(problem, work);
  options.observer = &limit;
  Solution solution = solve(problem, options);
  limit.check(solution.statistics.work);
  return solution;
}

}  // namespace sigmoller::fuzz
