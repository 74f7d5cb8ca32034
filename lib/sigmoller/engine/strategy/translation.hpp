// A run on another form of the problem, whose steps and basis are translated back.
#pragma once

#include "sigmoller/engine/passes/run.hpp"

namespace sigmoller {

// The inner run shares the context, and so the work and the numbers of steps. Only while it
// advances does the log have the inner ring, and this as its sink.
class Translation : public Run, protected ProofSink {
 public:
  bool advance() final;
  bool is_closing() const final { return inner_ && inner_->is_closing(); }
  std::vector<Derived> basis() const final;
  Statistics statistics() const final;

 protected:
  Translation(RunContext& run_context, AnyRing inner_ring, std::string name);

  virtual RunPointer start_inner() = 0;
  virtual Polynomial translated(Polynomial inner) const = 0;
  // Adds what the translated basis lacks.
  virtual void complete(std::vector<Derived>& /*basis*/) const {}

  bool wants_values() const override { return outer_->wants_values(); }

  RunContext& run_context_;
  ProofSink* const outer_;  // may be null
  const AnyRing outer_ring_;

 private:
  void begin(const Problem& /*problem*/) override {}
  void finish(std::span<const Polynomial> /*basis*/, std::span<const StepId> /*steps*/) override {}

  AnyRing inner_ring_;
  std::string name_;
  RunPointer inner_;
};

// What solves the other form, in the context's ring.
using Route = std::function<RunPointer(RunContext&, const Order&, std::vector<Derived>)>;

// Whether the ring is K[t] for a field that `field::is_supported`.
bool has_parameter_over_field(const AnyRing& ring);
// The reduced basis over K, with t as a last variable in a block of its own, is the reduced strong
// basis over K[t]. The route must make plain passes only, with `Scaling::monic_steps`.
RunPointer start_with_parameter_as_variable(RunContext& run_context, const Order& order,
                                            Generators generators, Route route);

// Whether each generator is a monomial or the difference of two, up to its sign.
bool are_differences(const AnyRing& ring, const std::vector<Derived>& generators);
// For such generators, over any ring. The route works over a prime field, and must make plain
// passes only.
RunPointer start_with_differences(RunContext& run_context, const Order& order,
                                  Generators generators, Route route);

// Over ZZ, for generators of which the first is the constant p, a prime: the basis over
// GF(p), with p unless that is 1. The route must make plain passes only.
RunPointer start_over_prime_field(RunContext& run_context, const Order& order,
                                  Generators generators, Route route);
// The same for a prime power below 2^60. The route gives a weak basis, and so does this.
RunPointer start_modulo_prime_power(RunContext& run_context, const Order& order,
                                    Generators generators, Route route);

}  // namespace sigmoller
