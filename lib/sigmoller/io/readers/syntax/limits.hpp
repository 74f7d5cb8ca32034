// What a problem file may ask of the reader. Those on variables and exponents are in order.hpp.
#pragma once

#include <cstdint>

#include "sigmoller/io/text/source.hpp"

namespace sigmoller::syntax {

inline constexpr std::size_t max_nesting = 500;
inline constexpr std::size_t max_name_length = 1000;
inline constexpr std::size_t max_digits = 1'000'000;
inline constexpr std::size_t max_bits = 3'321'929;  // of a number with max_digits digits
inline constexpr std::size_t max_matrix_size = 100;

inline void check_nesting(const Source& source, std::size_t offset, std::size_t depth) {
  if (depth > max_nesting) {
    source.limit(offset, "brackets nest deeper than the limit of " + std::to_string(max_nesting));
  }
}

// The arithmetic that a text may cause: a fixed amount, and more for each byte read so far. So
// reading is linear, and whether a text is refused does not depend on the machine. A unit is about
// one multiplication of small coefficients.
class Budget {
 public:
  static constexpr std::uint64_t fixed_units = 8'000'000;
  static constexpr std::uint64_t fixed_exponents = 100'000'000;
  static constexpr std::uint64_t units_per_byte = 16;

  void spend(const Source& source, std::size_t offset, std::uint64_t units) {
    spent_ += units;
    if (spent_ > fixed_units + units_per_byte * offset) {
      source.limit(offset, "expanding this is beyond the limit of " + std::to_string(fixed_units) +
                               " operations; give a large factor a variable and an equation of "
                               "its own, or write the polynomial expanded");
    }
  }

  // A term holds an exponent for each variable, even for those that it does not use.
  void store(const Source& source, std::size_t offset, std::uint64_t exponents) {
    stored_ += exponents;
    if (stored_ > fixed_exponents + units_per_byte * offset) {
      source.limit(offset, "the terms times the variables are beyond the limit of " +
                               std::to_string(fixed_exponents));
    }
  }

 private:
  std::uint64_t spent_ = 0, stored_ = 0;
};

}  // namespace sigmoller::syntax
