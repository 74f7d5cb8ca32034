// sigmoller primes: modulo which primes is there a solution?
#include "sigmoller/ideal/primes.hpp"

#include "frame/question.hpp"
#include "sigmoller/ideal/factor.hpp"

namespace sigmoller::cli {
namespace {

std::string as_json(const AnyRing& ring, const Primes& found) {
  const auto list = [&](const std::vector<Scalar>& factors) {
    std::vector<std::string> entries;
    entries.reserve(factors.size());
    for (const Scalar& p : factors) entries.push_back(json_string(ring.to_string(p)));
    return bracketed(entries);
  };
  return std::string("{\"all_but\": ") + (found.all_but ? "true" : "false") +
         ", \"primes\": " + list(found.primes) + ", \"unsplit\": " + list(found.unsplit) + "}\n";
}

std::string as_text(const AnyRing& ring, const Primes& found) {
  if (found.primes.empty() && found.unsplit.empty()) {
    return found.all_but ? "a solution modulo every prime\n" : "a solution modulo no prime\n";
  }
  std::string text = found.all_but
                         ? "a solution modulo all but finitely many primes; the exceptions:\n"
                         : "a solution modulo these primes only:\n";
  for (const Scalar& p : found.primes) text += ring.to_string(p) + '\n';
  for (const Scalar& u : found.unsplit) {
    text += "the prime factors of " + ring.to_string(u) + ", which could not be split\n";
  }
  return text;
}

// The part that shows that there is no solution modulo any of them.
void certify_exceptions(Question& question, const Primes& found) {
  const AnyRing& ring = question.ring().coefficients();
  const Scalar all = product(ring, {found.primes, found.unsplit});
  if (ring.is_unit(all)) return;
  Problem modular = question.problem();
  modular.generators.push_back(question.ring().constant(all));
  question.solver()(modular);
}

int run_primes(const Call& call) {
  Question question(call);
  const bool json = question.wants_json();
  const PolynomialRing& ring = question.ring();
  question.state("primes");
  const Primes found = primes(question.ideal(question.first()), question.solver());
  if (found.all_but && question.session().certifies()) certify_exceptions(question, found);
  question.answer(found.all_but ? "all-but" : "only");
  for (const Scalar& p : found.primes) question.answer("prime", {{ring.constant(p)}});
  for (const Scalar& u : found.unsplit) question.answer("unsplit", {{ring.constant(u)}});
  return question.conclude((json ? as_json : as_text)(ring.coefficients(), found));
}

const Registration primes_command{{
    .name = "primes",
    .group = Group::questions,
    .operands = "FILE",
    .summary = "list the primes modulo which the system has a solution",
    .example = "sigmoller primes curves.ideal --check",
    .options = "@solve format output",
    .run = run_primes,
    .details =
        "Solutions count in the algebraic closure of the residue field. If all but finitely "
        "many primes have one, the exceptions are listed. Over QQ[t] and GF(p)[t] the primes "
        "are irreducible polynomials in t. A factor that could not be split is reported as "
        "such.",
}};

}  // namespace
}  // namespace sigmoller::cli
