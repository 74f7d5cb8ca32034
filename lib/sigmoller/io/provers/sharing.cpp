// Over ZZ the cofactors of a basis element have hundreds of digits where the element has five.
// Most of that is the same work for each element, so the others make far better generators.
#include "sigmoller/io/provers/sharing.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "sigmoller/ideal/work_account.hpp"
#include "sigmoller/io/answer.hpp"
#include "sigmoller/poly/overflow.hpp"

namespace sigmoller::provers {
namespace {

// A prover's time is counted in digits to read. A product of two terms takes as long as so many.
constexpr std::size_t product_cost = 20;
// A row is left alone if it costs less, which is a fraction of a second.
constexpr std::size_t least_cost = 10'000;
// The engine gets so much work for each unit that it might save.
constexpr std::uint64_t work_per_cost = 200;

std::size_t cost(const Row& row, std::span<const std::size_t> lengths) {
  std::size_t total = product_cost * count_products(row, lengths);
  for (const auto& [i, q] : row) {
    for (const IntegerTerm& term : q) total += mpz_sizeinbase(term.coefficient.get_mpz_t(), 16);
  }
  return total;
}

// On one thread, so that the same attempts are given up in every run.
std::optional<SparseCofactors> try_lift(const FormulaProblem& ideal, const Formula& goal,
                                        std::uint64_t work, Observer* observer) {
  struct GivenUp {};
  WorkAccount account(observer);
  account.schedule(work, []() -> std::uint64_t { throw GivenUp(); });
  std::optional<SparseCofactors> found;
  try {
    Answerer({.observer = &account})
        .cofactors(ideal, {&goal, 1}, [&](std::size_t, const auto& row) { found = row; });
  } catch (const GivenUp&) {
    return std::nullopt;
  } catch (const ExponentOverflow&) {
    return std::nullopt;
  }
  return found;
}

class Sharing {
 public:
  Sharing(Theory& theory, FormulaProblem ideal, Observer* observer)
      : theory_(theory),
        extended_(std::move(ideal)),
        observer_(observer),
        lengths_(known_lengths(theory)) {}

  // Of a theorem that has not been shortened yet.
  std::size_t cost_of(std::size_t theorem) const {
    return cost(theory_.theorems[theorem].row, lengths_);
  }

  void shorten(std::size_t index, const Formula& goal) {
    const std::size_t before = cost_of(index);
    if (offers_.empty() || before < least_cost) return;
    const auto row = try_lift(extended_, goal, work_per_cost * before, observer_);
    if (!row) return;
    Theorem& theorem = theory_.theorems[index];
    Theorem other = with_evidence(theory_, theorem.goal, extended_.ring, *row);
    // It must not need a stronger hypothesis.
    if (theorem.cancelled % other.cancelled != 0 || cost(other.row, lengths_) >= before) return;
    for (auto& [place, q] : other.row) {
      if (place >= theory_.facts.size()) place = as_lemma(offers_[place - theory_.facts.size()]);
    }
    theorem = std::move(other);
  }

  // Lets later theorems use this one. A lemma's identity has no multiplier.
  void offer(std::size_t index, const Formula& goal) {
    const Theorem& theorem = theory_.theorems[index];
    if (theorem.multiplier != 1 || theorem.goal.denominator != 1) return;
    std::optional<Cofactor> terms = expanded(theory_, theorem.goal.numerator);
    if (!terms) return;
    extended_.generators.push_back(goal);
    lengths_.push_back(terms->size());
    offers_.push_back({index, std::move(*terms)});
  }

 private:
  struct Offer {
    std::size_t theorem;
    Cofactor terms;
    std::optional<std::size_t> place{};  // once it is a lemma
  };

  std::size_t as_lemma(Offer& offer) {
    if (offer.place) return *offer.place;
    const std::size_t place = theory_.facts.size() + theory_.lemmas.size();
    Theorem& theorem = theory_.theorems[offer.theorem];
    const Row itself{{place, Cofactor{{1, {}}}}};
    theory_.lemmas.push_back(
        {theorem.goal.numerator, std::move(offer.terms), std::exchange(theorem.row, itself)});
    return offer.place.emplace(place);
  }

  Theory& theory_;
  FormulaProblem extended_;  // the generators, and then the offers
  Observer* observer_;
  std::vector<std::size_t> lengths_;  // of those
  std::vector<Offer> offers_;
};

}  // namespace

void share_theorems(Theory& theory, const FormulaProblem& ideal, std::span<const Formula> goals,
                    Observer* observer) {
  if (goals.size() < 2 || ideal.ring.coefficients().spec().kind == RingSpec::Kind::quadratic)
    return;
  Sharing sharing(theory, ideal, observer);
  std::vector<std::size_t> costs(goals.size()), turns(goals.size());
  for (std::size_t i = 0; i < goals.size(); ++i) costs[i] = sharing.cost_of(i);
  if (std::ranges::max(costs) < least_cost) return;
  std::iota(turns.begin(), turns.end(), std::size_t{0});
  std::ranges::stable_sort(turns, {}, [&](std::size_t i) { return costs[i]; });
  for (const std::size_t i : turns) {
    sharing.shorten(i, goals[i]);
    sharing.offer(i, goals[i]);
  }
}

}  // namespace sigmoller::provers
