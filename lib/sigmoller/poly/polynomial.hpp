// Polynomials as plain values, for everything outside the engine's inner loops.
#pragma once

#include <string>
#include <vector>

#include "sigmoller/poly/order.hpp"
#include "sigmoller/ring/any_ring.hpp"

namespace sigmoller {

struct Term {
  Scalar coefficient;
  Exponents exponents;
};

// Non-zero terms by strictly decreasing monomial, in the order of the ring that made them.
struct Polynomial {
  std::vector<Term> terms;

  bool is_zero() const { return terms.empty(); }
  const Term& leading_term() const { return terms.front(); }
};

// R[x1..xn] with an order. Over ZZ/n the arithmetic is that of ZZ.
class PolynomialRing {
 public:
  // Throws InputError for a bad or repeated name, or an order on another number of variables.
  PolynomialRing(AnyRing coefficients, std::vector<std::string> variables, Order order);

  const AnyRing& coefficients() const { return coefficients_; }
  const std::vector<std::string>& variables() const { return variables_; }
  const Order& order() const { return order_; }
  PolynomialRing with_order(Order order) const;
  // "ZZ[x, y]".
  std::string to_string() const;

  // The sum of any terms. This also brings a polynomial over from another order.
  Polynomial collect(std::vector<Term> terms) const;
  Polynomial constant(Scalar value) const;
  Polynomial variable(std::size_t index) const;

  Polynomial add(const Polynomial& f, const Polynomial& g) const;
  Polynomial subtract(const Polynomial& f, const Polynomial& g) const;
  // The products throw LimitError when an exponent passes max_exponent.
  Polynomial multiply(const Term& t, const Polynomial& f) const;
  Polynomial multiply(const Polynomial& f, const Polynomial& g) const;
  bool equal(const Polynomial& f, const Polynomial& g) const { return subtract(f, g).is_zero(); }

 private:
  AnyRing coefficients_;
  std::vector<std::string> variables_;
  Order order_;
};

// An ideal, given by generators. Zeros and repeats keep their places.
struct Problem {
  PolynomialRing ring;
  std::vector<Polynomial> generators;
};

}  // namespace sigmoller
