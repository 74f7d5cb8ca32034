#include "random_ring.hpp"

#include <array>

namespace sigmoller::fuzz {
namespace {

using Kind = RingSpec::Kind;

Integer random_prime(Dice& dice) {
  if (!dice.one_in(3)) return dice.pick({2, 3, 5, 7, 32003});
  // Next to 2^31, 2^32, 2^60, 2^62, 2^63 and 2^64, and 2^89 - 1.
  return Integer::parse(
      dice.pick({"2147483647", "2147483659", "4294967291", "4294967311", "1152921504606846883",
                 "1152921504606847009", "4611686018427387847", "4611686018427388039",
                 "9223372036854775783", "18446744073709551557", "618970019642690137449562111"}));
}

Integer random_modulus(Dice& dice) {
  if (dice.one_in(4)) return word_boundary(dice);
  return dice.pick({2, 4, 6, 7, 8, 9, 12, 30, 36, 64, 360, 1000});
}

RingSpec random_quadratic(Dice& dice) {
  // w^2 + b*w + c for the nine imaginary quadratic PIDs, some by another choice of w.
  static constexpr std::array<std::array<int, 2>, 11> minimal_polynomials{{{0, 1},
                                                                           {0, 2},
                                                                           {1, 1},
                                                                           {-1, 1},
                                                                           {-1, 2},
                                                                           {-1, 3},
                                                                           {-1, 5},
                                                                           {1, 5},
                                                                           {-1, 11},
                                                                           {-1, 17},
                                                                           {-1, 41}}};
  const auto [b, c] = dice.pick(minimal_polynomials);
  return {.kind = Kind::quadratic, .parameter = "w", .b = b, .c = c};
}

RingSpec random_spec(Dice& dice) {
  // The integers come most often, since their arithmetic has the most special paths.
  const Kind kind = dice.pick({Kind::integers, Kind::integers, Kind::integers, Kind::integers,
                               Kind::integers_modulo, Kind::integers_modulo, Kind::prime_field,
                               Kind::rationals, Kind::prime_field_parameter,
                               Kind::rationals_parameter, Kind::localised, Kind::quadratic});
  switch (kind) {
    case Kind::integers_modulo:
      return {.kind = kind, .n = random_modulus(dice)};
    case Kind::prime_field:
      return {.kind = kind, .n = random_prime(dice)};
    case Kind::prime_field_parameter:
      return {.kind = kind, .n = random_prime(dice), .parameter = "t"};
    case Kind::rationals_parameter:
      return {.kind = kind, .parameter = "t"};
    case Kind::localised:
      return {.kind = kind, .n = dice.pick({2, 2, 3, 5})};
    case Kind::quadratic:
      return random_quadratic(dice);
    default:
      return {.kind = kind};
  }
}

// A triangular matrix with a positive diagonal gives a global order, however its columns are
// permuted and whatever row of weights that are not negative comes first.
Order random_matrix_order(Dice& dice, const std::vector<std::int64_t>& weights) {
  const std::size_t variables = weights.size();
  std::vector<std::size_t> columns;
  for (std::size_t j = 0; j < variables; ++j) columns.push_back(j);
  dice.shuffle(columns);
  Order::Matrix rows(variables, std::vector<std::int64_t>(variables));
  for (std::size_t i = 0; i < variables; ++i) {
    for (std::size_t j = 0; j < i; ++j) rows[i][columns[j]] = dice.between(-2, 2);
    rows[i][columns[i]] = dice.between(1, 2);
  }
  if (dice.one_in(2)) rows.insert(rows.begin(), weights);
  return Order::matrix(rows);
}

}  // namespace

Integer word_boundary(Dice& dice) {
  Integer power = 1;
  for (int k = dice.pick({16, 31, 32, 52, 53, 61, 62, 62, 63, 64, 127, 128}); k > 0; --k) {
    power = power + power;
  }
  return power + dice.between(-1, 1);
}

Order random_order(Dice& dice, std::size_t variables) {
  std::vector<std::int64_t> weights(variables);
  for (std::int64_t& weight : weights) weight = dice.one_in(40) ? max_weight : dice.between(0, 3);
  switch (dice.below(variables > 1 ? 8 : 7)) {
    case 0:
    case 1:
      return Order::grevlex(variables);
    case 2:
    case 3:
      return Order::lex(variables);
    case 4:
      return Order::grlex(variables);
    case 5:
      return Order::weights(weights);
    case 6:
      return random_matrix_order(dice, weights);
    default:
      const std::size_t first = 1 + dice.below(variables - 1);
      return Order::blocks({random_order(dice, first), random_order(dice, variables - first)});
  }
}

PolynomialRing random_ring(Dice& dice, std::size_t variables) {
  std::vector<std::string> names;
  for (std::size_t i = 0; i < variables; ++i) {
    names.push_back(variables <= 3 ? std::string(1, "xyz"[i]) : "x" + std::to_string(i + 1));
  }
  return {make_ring(random_spec(dice)), names, random_order(dice, variables)};
}

}  // namespace sigmoller::fuzz
