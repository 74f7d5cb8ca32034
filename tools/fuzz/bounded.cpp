#include "bounded.hpp"

namespace sigmoller::fuzz {

const char* name_of(Algorithm algorithm) {
  switch (algorithm) {
    case Algorithm::automatic:
      return "auto";
    case Algorithm::signature:
      return "signature";
    case Algorithm::schreyer:
      return "schreyer";
    case Algorithm::moller:
      return "moller";
    case Algorithm::paper:
      return "paper";
  }
  return "unknown";
}

Solution solve_bounded(const Problem& problem, SolveOptions options, std::uint64_t work) {
  WorkLimit limit(work);
  options.observer = &limit;
  Solution solution = solve(problem, options);
  limit.check(solution.statistics.work);
  return solution;
}

}  // namespace sigmoller::fuzz
