// Ideals of monomials and differences of monomials, such as toric ideals. Reducing one such
// polynomial by another gives a third, and no quotient is other than 1 or -1. So the basis and its
// derivation are the same over every ring, and a small prime field finds them.
#include "sigmoller/engine/strategy/translation.hpp"

namespace sigmoller {
namespace {

constexpr long prime = 32003;

// 1 or -1 if the element is that, and else 0.
int sign_of(const AnyRing& ring, const Scalar& c) {
  for (const int sign : {1, -1}) {
    if (ring.is_zero(ring.add(c, ring.from_integer(-sign)))) return sign;
  }
  return 0;
}

class DifferencesRun final : public Translation {
 public:
  DifferencesRun(RunContext& run_context, const Order& order, Generators generators, Route route)
      : Translation(run_context, make_ring({RingSpec::Kind::prime_field, prime}),
                    "differences of monomials"),
        order_(order),
        generators_(std::move(generators)),
        route_(std::move(route)) {}

 private:
  RunPointer start_inner() override {
    std::vector<Derived> generators = *generators_;
    for (Derived& f : generators) {
      // Where 1 and -1 are the same, the terms must still differ in sign.
      int sign = sign_of(outer_ring_, f.value.leading_term().coefficient);
      for (Term& term : f.value.terms) {
        term.coefficient = run_context_.log.ring.from_integer(std::exchange(sign, -sign));
      }
    }
    return route_(run_context_, order_, std::move(generators));
  }

  template <class Terms>
  void translate(Terms& terms) const {
    for (auto& term : terms) {
      const long c = term.coefficient.template as<long>();
      SIGMOLLER_ASSERT(c == 1 || c == prime - 1, "differences reduce to differences");
      term.coefficient = c == 1 ? one_ : minus_one_;
    }
  }

  Polynomial translated(Polynomial inner) const override {
    translate(inner.terms);
    return inner;
  }

  bool reads_monoid_early() const override { return outer_->reads_monoid_early(); }
  void begin_pass(const Pass& pass) override { outer_->begin_pass(pass); }
  void add(const Pass& pass, Step step) override {
    translate(step.summands);
    translate(step.value);
    outer_->add(pass, std::move(step));
  }

  const Order order_;
  Generators generators_;
  Route route_;
  const Scalar one_ = outer_ring_.from_integer(1), minus_one_ = outer_ring_.from_integer(-1);
};

}  // namespace

bool are_differences(const AnyRing& ring, const std::vector<Derived>& generators) {
  return std::ranges::all_of(generators, [&](const Derived& f) {
    const std::vector<Term>& terms = f.value.terms;
    return terms.size() <= 2 && sign_of(ring, terms[0].coefficient) != 0 &&
           (terms.size() == 1 ||
            ring.is_zero(ring.add(terms[0].coefficient, terms[1].coefficient)));
  });
}

RunPointer start_with_differences(RunContext& run_context, const Order& order,
                                  Generators generators, Route route) {
  return std::make_unique<DifferencesRun>(run_context, order, std::move(generators),
                                          std::move(route));
}

}  // namespace sigmoller
