#include "sigmoller/engine/strategy.hpp"

#include <cstdlib>

namespace sigmoller {
long knob(const char* name, long otherwise) {
  const char* text = std::getenv((std::string("K_") + name).c_str());
  return text ? std::atol(text) : otherwise;
}
namespace {

// Constants first, then by degree, then by length: simple generators make small partial ideals.
Generators sorted(std::vector<Derived> generators) {
  std::vector<std::tuple<std::int64_t, std::size_t, std::size_t>> keys;
  keys.reserve(generators.size());
  for (const Derived& f : generators) {
    keys.emplace_back(total_degree(f.value), f.value.terms.size(), keys.size());
  }
  std::ranges::sort(keys);
  auto result = std::make_shared<std::vector<Derived>>();
  for (const auto& key : keys) result->push_back(std::move(generators[std::get<2>(key)]));
  return result;
}

bool is_homogeneous(const Derived& f) {
  const std::int64_t degree = total_degree(f.value);
  return std::ranges::all_of(
      f.value.terms, [&](const Term& term) { return total_degree(term.exponents) == degree; });
}

std::vector<Rival> single_passes(Passes& passes, const Order& order, bool homogenised,
                                 const Generators& generators) {
  const auto rival = [&](PassKind kind, unsigned share) {
    const PassPlan plan{kind, order, homogenised};
    return Rival{[&passes, plan, generators] { return passes.start(plan, generators); }, share};
  };
  const long only = knob(homogenised ? "HONLY" : "ONLY", -1);
  if (only >= 0) return {rival(PassKind(only), 1)};
  return {rival(PassKind::position, 8), rival(PassKind::plain, 2), rival(PassKind::schreyer, 2)};
}

// Degrees stay under control in grevlex, and in any order once the generators are homogeneous.
RunPointer homogenised_route(Passes& passes, const Order& order, const Generators& generators) {
  const Order grevlex = Order::grevlex(order.variables());
  const Stage homogenised = [&passes, order](std::vector<Derived> basis) {
    return race(passes.meter(), single_passes(passes, order, true, sorted(std::move(basis))));
  };
  const Stage dehomogenised = [&passes, order](std::vector<Derived> basis) {
    return passes.start_interreduction(order, std::move(basis));
  };
  return relay(race(passes.meter(), single_passes(passes, grevlex, false, generators)),
               {homogenised, dehomogenised});
}

RunPointer automatic_route(Passes& passes, const Order& order, const Generators& generators) {
  std::vector<Rival> rivals = single_passes(passes, order, false, generators);
  if (!order.is_graded() && !std::ranges::all_of(*generators, is_homogeneous) &&
      order.variables() < max_variables) {
    if (knob("DIRECT", 1) == 0) rivals.clear();
    if (knob("DIRECT", 1) != 2)
    rivals.push_back(
        {[&passes, order, generators] { return homogenised_route(passes, order, generators); }, 64});
  }
  return race(passes.meter(), std::move(rivals));
}

}  // namespace

RunPointer plan_route(Passes& passes, Algorithm algorithm, const Order& order,
                      std::vector<Derived> generators) {
  if (algorithm == Algorithm::paper) {
    return passes.start_paper(order, std::make_shared<std::vector<Derived>>(std::move(generators)));
  }
  const Generators ordered = sorted(std::move(generators));
  switch (algorithm) {
    case Algorithm::signature:
      return passes.start({PassKind::position, order}, ordered);
    case Algorithm::schreyer:
      return passes.start({PassKind::schreyer, order}, ordered);
    case Algorithm::moller:
      return passes.start({PassKind::plain, order}, ordered);
    default:
      return automatic_route(passes, order, ordered);
  }
}

}  // namespace sigmoller
