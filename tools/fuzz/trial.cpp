#include "trial.hpp"

#include <optional>

#include "sigmoller/io/write.hpp"

namespace sigmoller::fuzz {

std::string Tally::flags() const {
  return std::string("--algorithm ") + name_of(algorithm) +
         (cofactors == Cofactors::expanded ? " --cofactors expanded" : "");
}

Certified bounded_engine(const Problem& problem, Algorithm algorithm, Cofactors cofactors) {
  // The default may race several routes, and has to pay for the losers.
  const std::uint64_t work = algorithm == Algorithm::automatic ? 25 * usual_work : usual_work;
  return solve_certified(problem, {.algorithm = algorithm}, cofactors, work);
}

Finding run_trial(const Engine& engine, const Problem& problem, std::uint64_t number,
                  Tally& tally) {
  std::vector<std::pair<Algorithm, Cofactors>> runs;
  for (std::size_t i = 0; i < algorithms.size(); ++i) {
    runs.emplace_back(algorithms[i], Cofactors::factored);
    if (number % (4 * algorithms.size()) == i)
      runs.emplace_back(algorithms[i], Cofactors::expanded);
  }
  ++tally.systems;
  std::string default_basis;
  bool compared = false;
  for (const auto& [algorithm, cofactors] : runs) {
    const bool is_expanded = cofactors == Cofactors::expanded;
    tally.algorithm = algorithm;
    tally.cofactors = cofactors;
    const std::string flags = tally.flags();
    try {
      const Certified answer = engine(problem, algorithm, cofactors);
      const std::string basis = to_string(Problem{problem.ring, answer.basis});
      if (default_basis.empty()) default_basis = basis;
      if (basis != default_basis) {
        return {Finding::Kind::disagreement, flags + " and the default give different bases"};
      }
      if (const std::string objection = objection_to(answer, problem); !objection.empty()) {
        return {Finding::Kind::rejection, flags + " is not verified: " + objection};
      }
      ++tally.certificates;
      tally.expanded += is_expanded ? 1 : 0;
      compared |= algorithm != Algorithm::automatic;
    } catch (const TooHard&) {
      if (default_basis.empty()) {
        ++tally.too_hard;
        return {Finding::Kind::too_hard, "the default algorithm passed the limit on work"};
      }
      tally.abandoned += is_expanded ? 0 : 1;
    } catch (const std::exception& error) {
      return {Finding::Kind::error, flags + " failed: " + error.what()};
    }
  }
  tally.compared += compared ? 1 : 0;
  return {};
}

}  // namespace sigmoller::fuzz
