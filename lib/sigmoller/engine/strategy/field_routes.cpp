#include "sigmoller/engine/strategy/field_routes.hpp"

#include "sigmoller/engine/field/runs.hpp"
#include "sigmoller/engine/strategy/routes.hpp"

namespace sigmoller {
namespace {

using field::Scaling;
using field::Selection;

Stage interreduction(RunContext& run_context, const Order& order, Scaling scaling) {
  return [&run_context, order, scaling](std::vector<Derived> found) {
    return field::start_interreduction(run_context, order, scaling, shared(std::move(found)));
  };
}

// On a regular sequence it reduces nothing to zero exactly. On any other it is mostly bad, and
// then expects to need many times the work that it has done.
class HomogenisedRoute final : public Run, public Foreseeing {
 public:
  HomogenisedRoute(RunContext& run_context, const Order& order, Scaling scaling,
                   const Generators& generators)
      : counter_(run_context.counter),
        run_(sequence(field::start_homogenised(run_context, order, generators, is_regular_),
                      {interreduction(run_context, order, scaling)})) {}

  bool advance() override { return run_->advance(); }
  bool is_closing() const override { return run_->is_closing(); }
  std::vector<Derived> basis() const override { return run_->basis(); }
  Statistics statistics() const override { return run_->statistics(); }
  std::uint64_t work_left() const override { return is_regular_ ? 0 : 64 * counter_.work(); }

 private:
  const WorkCounter& counter_;
  bool is_regular_ = true;
  RunPointer run_;
};

RunPointer change_order(RunContext& run_context, const Order& order, Scaling scaling,
                        std::vector<Derived> basis) {
  const auto keeps_lead = [&](const Derived& g) {
    return std::ranges::all_of(g.value.terms, [&](const Term& term) {
      return order.compare(term.exponents, g.value.leading_term().exponents) <= 0;
    });
  };
  if (std::ranges::all_of(basis, keeps_lead))
    return interreduction(run_context, order, scaling)(std::move(basis));
  if (!run_context.positions.are_used() && field::suits_fglm(basis)) {
    return field::start_fglm(run_context, order, scaling, shared(std::move(basis)));
  }
  return sequence(field::start_hilbert_driven(run_context, order, shared(std::move(basis))),
                  {interreduction(run_context, order, scaling)});
}

RunPointer detour_route(RunContext& run_context, const Order& order, Scaling scaling,
                        const Generators& generators) {
  const auto detour = [=](RunContext& own) {
    const Stage change = [&own, order, scaling](std::vector<Derived> basis) {
      return change_order(own, order, scaling, std::move(basis));
    };
    const Order grevlex = Order::grevlex(order.variables());
    return sequence(field::start_f4(own, grevlex, Selection::degree, Scaling::integral, generators),
                    {change});
  };
  const Rival direct{[=](RunContext& own) {
                       return field::start_f4(own, order, Selection::sugar, scaling, generators);
                     },
                     1};
  // Circuits and other triangular systems are nearly bases already, but only in their own order.
  if (generators->size() > order.variables()) return race(run_context, {direct, {detour, 2}});
  return race(run_context, {{detour, 16}, direct}, HeadStart::lengthy);
}

}  // namespace

bool is_homogeneous(const Derived& f) {
  const std::int64_t degree = total_degree(f.value);
  return std::ranges::all_of(
      f.value.terms, [&](const Term& term) { return total_degree(term.exponents) == degree; });
}

RunPointer field_route(RunContext& run_context, const Order& order, const Generators& generators,
                       Scaling scaling) {
  if (order.is_graded())
    return field::start_f4(run_context, order, Selection::degree, scaling, generators);
  // With too few generators for FGLM the detour ends in a homogenised run anyway, and over QQ it
  // must first prove a grevlex basis.
  if (run_context.log.ring.spec().kind != RingSpec::Kind::rationals ||
      generators->size() >= order.variables() || std::ranges::all_of(*generators, is_homogeneous)) {
    return detour_route(run_context, order, scaling, generators);
  }
  const auto homogenised = [=](RunContext& own) {
    return std::make_unique<HomogenisedRoute>(own, order, scaling, generators);
  };
  const auto detour = [=](RunContext& own) {
    return detour_route(own, order, scaling, generators);
  };
  return race(run_context, {{homogenised, 3}, {detour, 1}}, HeadStart::lengthy);
}

}  // namespace sigmoller
