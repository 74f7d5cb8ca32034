// Computes a strong basis over ZZ[1/2], a ring that is defined outside the library.
#include <iostream>

#include "dyadic_rationals.hpp"
#include "sigmoller/sigmoller.hpp"

int main() try {
  const sigmoller::PolynomialRing ring(DyadicRationals::any(), {"x", "y"},
                                       sigmoller::Order::grevlex(2));
  const sigmoller::Problem problem{ring,
                                   {sigmoller::parse_polynomial("6*x^2 + y", ring),
                                    sigmoller::parse_polynomial("20*x*y - 1/2", ring)}};
  sigmoller::write_plain(std::cout, ring, sigmoller::solve(problem).basis);
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
