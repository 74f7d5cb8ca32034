// Membership, decided with as little of a basis as will do.
#pragma once

#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "sigmoller/engine/solve.hpp"
#include "sigmoller/poly/formula.hpp"

namespace sigmoller {

// Values at which each generator vanishes and a polynomial does not, so that it is no member.
struct Point {
  // Pairs of a variable's index and its value, by increasing index. The other variables are zero.
  std::vector<std::pair<std::size_t, Scalar>> values;
  // Vanishing is modulo this element, which may be zero.
  Scalar modulus;
  // The variables that no generator defines by others, such as a circuit's inputs, as far as they
  // occur. Their values determine the rest.
  std::vector<std::size_t> inputs;
  // The other variables that the polynomial has, if they are few.
  std::vector<std::size_t> results{};
};

struct Membership {
  bool member = false;
  std::optional<Point> point{};  // of a polynomial that is no member, if one was found
};

// The non-zero cofactors, each with the index of its generator, by increasing index.
using SparseCofactors = std::vector<std::pair<std::size_t, SparsePolynomial>>;

// With more variables, texts are read as formulas and bases are computed on sparse monomials. What
// has no such route takes only problems in which at most so many occur.
inline constexpr std::size_t most_dense_variables = 4096;

// Throws LimitError if more do.
void require_few_occurring(const FormulaProblem& problem);

enum class IdealOperation { intersect, quotient, saturate };

// As in_ring() for a Problem. Unless the variables are the same, the formulas are multiplied out.
FormulaProblem in_ring(FormulaProblem problem, const PolynomialRing& ring);

}  // namespace sigmoller
