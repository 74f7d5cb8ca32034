// What the engine asks of a coefficient ring: an effective principal ideal domain.
#pragma once

#include <concepts>
#include <string>

#include "sigmoller/ring/integer.hpp"

namespace sigmoller {

// gcd = u*a + v*b, and gcd is the chosen associate.
template <class Element>
struct Bezout {
  Element gcd, u, v;
};

// a = quotient*d + residue.
template <class Element>
struct Division {
  Element quotient, residue;
};

// A ring object is immutable and may be used from several threads. A value-initialised Element is
// zero. No Euclidean function is needed.
template <class R>
concept Pid = std::semiregular<typename R::Element> &&
              requires(const R& ring, const typename R::Element& a, const Integer& n) {
                { ring.from_integer(n) } -> std::same_as<typename R::Element>;
                { ring.is_zero(a) } -> std::same_as<bool>;
                { ring.add(a, a) } -> std::same_as<typename R::Element>;
                { ring.subtract(a, a) } -> std::same_as<typename R::Element>;
                { ring.multiply(a, a) } -> std::same_as<typename R::Element>;
                // Either argument, or both, may be zero.
                { ring.bezout(a, a) } -> std::same_as<Bezout<typename R::Element>>;
                // For a non-zero d. The residue depends only on the ideal (d) and on the class of a
                // modulo it, and is zero for the zero class.
                { ring.divide(a, a) } -> std::same_as<Division<typename R::Element>>;
                // The unit u for which u*a is the chosen associate of a non-zero a.
                { ring.normalising_unit(a) } -> std::same_as<typename R::Element>;
                // Roughly the bits that a takes. It guides choices and never affects a result.
                { ring.size(a) } -> std::same_as<std::size_t>;
                // As in a problem file: "-3", "1/2", "t^2 - 2*t".
                { ring.to_string(a) } -> std::same_as<std::string>;
              };

template <Pid R>
using ElementOf = typename R::Element;

// The operations below follow from the concept. A ring may offer a faster add_product, gcd, divides
// or is_unit.

// sum += a*b, the inner loop of every reduction. The sum is neither a nor b.
template <Pid R>
void add_product(const R& ring, ElementOf<R>& sum, const ElementOf<R>& a, const ElementOf<R>& b) {
  if constexpr (requires { ring.add_product(sum, a, b); }) {
    ring.add_product(sum, a, b);
  } else {
    sum = ring.add(sum, ring.multiply(a, b));
  }
}

template <Pid R>
ElementOf<R> negate(const R& ring, const ElementOf<R>& a) {
  return ring.subtract(ElementOf<R>{}, a);
}

template <Pid R>
bool equal(const R& ring, const ElementOf<R>& a, const ElementOf<R>& b) {
  return ring.is_zero(ring.subtract(a, b));
}

template <Pid R>
ElementOf<R> gcd(const R& ring, const ElementOf<R>& a, const ElementOf<R>& b) {
  if constexpr (requires { ring.gcd(a, b); }) {
    return ring.gcd(a, b);
  } else {
    return ring.bezout(a, b).gcd;
  }
}

// Whether d divides a. Zero divides only zero.
template <Pid R>
bool divides(const R& ring, const ElementOf<R>& d, const ElementOf<R>& a) {
  if (ring.is_zero(d)) return ring.is_zero(a);
  if constexpr (requires { ring.divides(d, a); }) {
    return ring.divides(d, a);
  } else {
    return ring.is_zero(ring.divide(a, d).residue);
  }
}

template <Pid R>
bool is_unit(const R& ring, const ElementOf<R>& a) {
  if constexpr (requires { ring.is_unit(a); }) {
    return ring.is_unit(a);
  } else {
    return divides(ring, a, ring.from_integer(1));
  }
}

// a/d, for a non-zero d that divides a.
template <Pid R>
ElementOf<R> exact_quotient(const R& ring, const ElementOf<R>& a, const ElementOf<R>& d) {
  return ring.divide(a, d).quotient;
}

// The generator of (d) : (a), that is the least k for which d divides k*a. Not both are zero.
template <Pid R>
ElementOf<R> colon(const R& ring, const ElementOf<R>& d, const ElementOf<R>& a) {
  return exact_quotient(ring, d, gcd(ring, d, a));
}

}  // namespace sigmoller
