// Runs a property on random problems, shrinks a failure to a problem file, and counts the
// interesting cases. RapidCheck stays behind this header, because it is slow to compile.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "fuzz/bounded.hpp"
#include "fuzz/random_problem.hpp"

namespace sigmoller::properties {

struct Case {
  Problem problem;
  Algorithm algorithm = Algorithm::automatic;
  std::uint64_t grain = 0;
  std::uint64_t seed = 0;  // of the property's further choices

  SolveOptions options() const { return {.algorithm = algorithm, .grain = grain}; }
};

struct Plan {
  // For every 100 of RC_PARAMS's max_success.
  int cases = 400;
  std::vector<Algorithm> algorithms{fuzz::algorithms.begin(), fuzz::algorithms.end()};
  std::function<Problem(fuzz::Dice&)> problem = [](fuzz::Dice& dice) {
    return fuzz::random_problem(dice, 2);
  };
  // Shrinking stays among the problems that this admits.
  std::function<bool(const Problem&)> admits = [](const Problem&) { return true; };
  // Labels of cases that the plan's problems cannot reach.
  std::vector<std::string> impossible{};
  // The share of cases that may be discarded as fuzz::TooHard.
  double most_discarded = 0.1;
};

using Property = std::function<void(const Case&, fuzz::Dice&)>;

// Fails the present test if the property fails, or if a counted case never occurs.
void for_all(const Plan& plan, const Property& property);

// These are for use inside a property.
void count(const std::string& label, bool occurred);
void require(bool holds, const std::string& claim);
void require_equal(const PolynomialRing& ring, const std::vector<Polynomial>& found,
                   const std::vector<Polynomial>& expected, const std::string& claim);
// By the case's algorithm, and within the work limit.
std::vector<Polynomial> basis_of(const Case& test, const Problem& problem);

}  // namespace sigmoller::properties
