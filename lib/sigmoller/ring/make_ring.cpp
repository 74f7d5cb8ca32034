// From a ring's description to its name and its arithmetic.
#include "sigmoller/base/error.hpp"
#include "sigmoller/ring/any_ring.hpp"
#include "sigmoller/ring/integers.hpp"

namespace sigmoller {

std::string RingSpec::to_string() const {
  return kind == Kind::integers_modulo ? "ZZ/" + n.to_string() : "ZZ";
}

AnyRing make_ring(const RingSpec& spec) {
  if (spec.kind == RingSpec::Kind::integers_modulo && spec.n < 1) {
    throw InputError("the modulus of ZZ/n must be positive");
  }
  if (spec.kind != RingSpec::Kind::integers && spec.kind != RingSpec::Kind::integers_modulo) {
    throw InputError("the coefficient ring must be ZZ or ZZ/n");
  }
  return {Integers(), spec};
}

}  // namespace sigmoller
