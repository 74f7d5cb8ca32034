// The passes that a route can be made of. The ring is hidden here, so routes are compiled once.
#pragma once

#include "sigmoller/engine/routes.hpp"

namespace sigmoller {

// None is zero.
using Generators = std::shared_ptr<const std::vector<Derived>>;

class Passes {
 public:
  virtual ~Passes() = default;
  virtual Meter& meter() = 0;
  // A signature pass, or Möller's algorithm if the plan is plain.
  virtual RunPointer start(const PassPlan& plan, Generators generators) = 0;
  virtual RunPointer start_paper(const Order& order, Generators generators) = 0;
  virtual RunPointer start_interreduction(const Order& order, std::vector<Derived> weak_basis) = 0;
};

// Instantiated for Integers, WordField and AnyRing, each in a file of its own.
template <Pid R>
std::unique_ptr<Passes> make_passes(const R& ring, ProofLog log, const SolveOptions& options);

}  // namespace sigmoller
