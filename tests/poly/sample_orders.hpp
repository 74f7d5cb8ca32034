// One order of each kind on three variables, and exponents to try them on.
#pragma once

#include <random>
#include <vector>

#include "sigmoller/poly/order.hpp"

namespace sigmoller::testing {

inline std::vector<Order> sample_orders() {
  return {Order::lex(3),
          Order::grlex(3),
          Order::grevlex(3),
          Order::weights({3, 0, max_weight}),
          Order::blocks({Order::grevlex(2), Order::lex(1)}),
          Order::blocks({Order::lex(1), Order::weights({2, 5})}),
          Order::matrix({{1, 1, 0}, {0, -1, 2}, {-max_weight, 4, -1}}),
          Order::matrix({{0, 2, 0}, {0, -1, 0}, {1, 0, 1}, {0, 0, -3}})};
}

// Mostly small, so that ties are common, with some that fill any packed field.
inline std::vector<Exponents> sample_exponents(std::size_t variables, std::size_t count) {
  std::mt19937 random(1);
  std::vector<Exponents> all(count, Exponents(variables));
  for (Exponents& exponents : all) {
    for (Exponent& exponent : exponents) {
      const auto base = random() % 4 == 0 ? (1U << random() % 23) - 1 : 0;
      exponent = static_cast<Exponent>(base + random() % 3);
    }
  }
  return all;
}

inline Exponents sum(Exponents a, const Exponents& b) {
  for (std::size_t i = 0; i < a.size(); ++i) a[i] += b[i];
  return a;
}

}  // namespace sigmoller::testing
