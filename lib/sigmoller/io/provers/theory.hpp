// What a prover's file states and the evidence for it, over the integers whatever the ring was.
#pragma once

#include <span>

#include "sigmoller/ideal/membership.hpp"
#include "sigmoller/io/provers/expression.hpp"

namespace sigmoller::provers {

struct IntegerTerm {
  mpz_class coefficient;
  std::vector<Power> powers;
};
using Cofactor = std::vector<IntegerTerm>;

// Cofactors that are not zero, each with its place among the facts and then the lemmas.
using Row = std::vector<std::pair<std::size_t, Cofactor>>;

// A consequence of the facts and the earlier lemmas.
struct Lemma {
  Expression statement;
  Cofactor terms;  // of the statement
  Row row;
};

// multiplier * goal is the sum of the row, modulo the theory's modulus.
struct Theorem {
  ClearedFormula goal;
  Row row{};
  mpz_class multiplier = 1;
  // The number that the theorem assumes can be cancelled, and a power of it that the multiplier
  // divides. It is 1 if nothing is assumed.
  mpz_class cancelled = 1;
  std::size_t power = 0;
};

struct Theory {
  std::string ring;                    // as the problem names it
  std::vector<std::string> variables;  // with the parameter last, if there is one
  mpz_class modulus;                   // assumed to be zero in the ring
  // The polynomial of a quadratic ring, if any, and then the generators.
  std::vector<ClearedFormula> facts;
  std::vector<Theorem> theorems;
  std::vector<Lemma> lemmas{};
};

// The theorems have no evidence yet.
Theory state_theory(const FormulaProblem& ideal, std::span<const Formula> goals);
// Gives the theory lemmas if it can have any, and returns them as further generators.
std::vector<Formula> add_lemmas(Theory& theory, const FormulaProblem& ideal);
// Removes them again if no theorem has a use for one.
void drop_unused_lemmas(Theory& theory);
// The goal with its evidence. The row is over the generators, and then the lemmas.
Theorem with_evidence(const Theory& theory, const ClearedFormula& goal, const PolynomialRing& ring,
                      const SparseCofactors& row);

// About how many terms each fact has, and then each lemma.
std::vector<std::size_t> known_lengths(const Theory& theory);
// The products of two terms in multiplying the row out.
std::size_t count_products(const Row& row, std::span<const std::size_t> lengths);
// Nothing if that takes too long.
std::optional<Cofactor> expanded(const Theory& theory, const Expression& e);

}  // namespace sigmoller::provers
