// How a language spells a polynomial.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "sigmoller/poly/polynomial.hpp"

namespace sigmoller {

struct Notation {
  const std::vector<std::string>& variables;
  std::string_view times = "*";
  std::string_view open_exponent = "^", close_exponent{};
  // If set, it spells the parameter in place of its name, and coefficients go through `respell`.
  std::string parameter{};
  std::string (*respell)(const std::string& coefficient, const Notation&) = nullptr;
};

void append_polynomial(std::string& out, const AnyRing& ring, const Polynomial& f,
                       const Notation& notation);

}  // namespace sigmoller
