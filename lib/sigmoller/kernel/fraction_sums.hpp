// Sums of products of rational numbers, over a common denominator. A product then needs no gcd,
// and a sum needs one when it is taken.
#pragma once

#include <memory>
#include <span>

#include "sigmoller/kernel/slot_map.hpp"
#include "sigmoller/ring/any_ring.hpp"

namespace sigmoller {

// The methods are those of CoefficientSums.
class FractionSums {
 public:
  // Null unless the ring is QQ.
  static std::unique_ptr<FractionSums> over(const AnyRing& ring);

  virtual ~FractionSums() = default;
  virtual void reserve(std::size_t slots) = 0;
  virtual void add(const Scalar& factor, std::span<const Slot> slots,
                   std::span<const Scalar> coefficients) = 0;
  virtual Scalar take(Slot slot) = 0;
  virtual void all_taken() = 0;
};

}  // namespace sigmoller
