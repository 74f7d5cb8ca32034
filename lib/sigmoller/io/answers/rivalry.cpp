#include "sigmoller/io/answers/rivalry.hpp"

#include "sigmoller/ideal/division.hpp"
#include "sigmoller/poly/overflow.hpp"

namespace sigmoller {
namespace {

constexpr std::uint64_t small_expansion = 30'000;
constexpr Exponent highest_substituted = 16;
constexpr double most_terms = 1e6;
// A basis that takes less than this costs nothing to speak of.
constexpr std::uint64_t work_without_rival = 2'000'000;

}  // namespace

Rivalry::Rivalry(const SolveOptions& options, Turn turn)
    : options_(options), account_(options.observer) {
  account_.schedule(work_without_rival, [turn = std::move(turn)] {
    const std::optional<std::uint64_t> next = turn();
    if (!next) throw RivalWins{};
    return *next;
  });
}

bool Rivalry::solve(GivenIdeal& ideal) {
  try {
    ideal.basis = account_.solve(ideal.problem, options_).basis;
    return true;
  } catch (const RivalWins&) {
    return false;
  } catch (const ExponentOverflow&) {
    return false;
  }
}

std::optional<std::vector<Polynomial>> expand_if_small(const deduction::Statement& statement,
                                                       std::span<const Formula> formulas) {
  const PolynomialRing& ring = statement.ring;
  if (ring.variables().size() > most_small_variables) return std::nullopt;
  // Substitution takes a high power one factor at a time, and the binomial theorem at once.
  const deduction::ExpansionSize size = expansion_size(statement);
  const bool has_high_power = size.exponent > highest_substituted && size.terms <= most_terms;
  const std::uint64_t work = has_high_power ? default_expansion_work : small_expansion;
  std::vector<Polynomial> list;
  for (const Formula& f : formulas) {
    const std::optional<SparsePolynomial> expanded = try_expand(ring, f, work);
    if (!expanded) return std::nullopt;
    list.push_back(to_dense(ring, *expanded));
  }
  return list;
}

std::vector<Formula> as_formulas(const PolynomialRing& ring, std::span<const Polynomial> list) {
  require_in_ring(ring, list);
  std::vector<Formula> formulas;
  formulas.reserve(list.size());
  for (const Polynomial& f : list) formulas.emplace_back(f);
  return formulas;
}

}  // namespace sigmoller
