#include "trial.hpp"

#include <set>

#include "quotients.hpp"
#include "sigmoller/engine/options.hpp"
#include "sigmoller/io/write.hpp"

namespace sigmoller::fuzz {
namespace {

std::vector<Attempt> attempts_for(std::uint64_t number) {
  Dice dice(number);
  std::vector<Attempt> attempts;
  attempts.reserve(algorithms.size() + 2);
  for (const Algorithm algorithm : algorithms) attempts.push_back({algorithm});
  attempts.push_back({.grain = small_grain(dice), .threads = dice.one_in(16) ? 2U : 1U});
  if (dice.one_in(4)) attempts.push_back({dice.pick(algorithms), Cofactors::expanded});
  return attempts;
}

Finding ask_every_question(const Problem& problem, std::uint64_t number, Tally& tally) {
  tally.last = {};
  Dice dice(number);
  try {
    const std::string objection = objection_to_answers(problem, dice, tally.certificates);
    return objection.empty() ? Finding() : Finding{Finding::Kind::rejection, objection};
  } catch (const std::exception& error) {
    return {Finding::Kind::error, std::string("a question failed: ") + error.what()};
  }
}

}  // namespace

std::string Attempt::to_string() const {
  std::string text = "--algorithm " + name_of(algorithm);
  if (cofactors == Cofactors::expanded) text += " --cofactors expanded";
  if (threads != 1) text += " --threads " + std::to_string(threads);
  if (grain != Attempt().grain) text += " with SolveOptions::grain " + std::to_string(grain);
  return text;
}

Certified bounded_engine(const Problem& problem, const Attempt& attempt) {
  // The default may race several routes, and has to pay for the losers.
  const bool is_default =
      attempt.algorithm == Algorithm::automatic && attempt.grain == Attempt().grain;
  const SolveOptions options{
      .algorithm = attempt.algorithm, .threads = attempt.threads, .grain = attempt.grain};
  return solve_certified(problem, options, attempt.cofactors,
                         is_default ? 10 * usual_work : usual_work / 2);
}

Finding run_trial(const Engine& engine, const Problem& problem, std::uint64_t number,
                  Tally& tally) {
  ++tally.systems;
  std::string default_basis;
  // Two attempts often take the same route, and the checker need not see its text twice.
  std::set<std::string> verified;
  bool compared = false;
  for (const Attempt& attempt : attempts_for(number)) {
    const bool is_expanded = attempt.cofactors == Cofactors::expanded;
    tally.last = attempt;
    const std::string flags = attempt.to_string();
    try {
      const Certified answer = engine(problem, attempt);
      const std::string basis = to_string(Problem{problem.ring, answer.basis});
      if (default_basis.empty()) default_basis = basis;
      if (basis != default_basis) {
        return {Finding::Kind::disagreement, flags + " and the default give different bases"};
      }
      compared |= attempt.algorithm != Algorithm::automatic;
      if (!verified.insert(answer.certificate).second) continue;
      if (const std::string objection = objection_to(answer, problem); !objection.empty()) {
        return {Finding::Kind::rejection, (flags + " is not verified: ").append(objection)};
      }
      ++tally.certificates;
      tally.expanded += is_expanded ? 1 : 0;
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
  return problem.ring.has_relations() ? ask_every_question(problem, number, tally) : Finding();
}

}  // namespace sigmoller::fuzz
