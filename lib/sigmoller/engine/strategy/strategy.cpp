#include "sigmoller/engine/strategy/strategy.hpp"

#include "sigmoller/engine/field/runs.hpp"
#include "sigmoller/engine/field/space.hpp"
#include "sigmoller/engine/strategy/field_routes.hpp"
#include "sigmoller/engine/strategy/ladder.hpp"
#include "sigmoller/engine/strategy/routes.hpp"
#include "sigmoller/ring/builtin/word_field.hpp"
#include "sigmoller/ring/gmp.hpp"
#include "sigmoller/ring/integers.hpp"

namespace sigmoller {
namespace {

// Constants first, then by degree, then by decreasing leading monomial.
Generators sorted(const Order& order, std::vector<Derived> generators) {
  std::vector<std::pair<std::int64_t, Derived*>> keyed;
  keyed.reserve(generators.size());
  for (Derived& f : generators) keyed.emplace_back(total_degree(f.value), &f);
  std::ranges::stable_sort(keyed, [&](const auto& f, const auto& g) {
    if (f.first != g.first) return f.first < g.first;
    return order.compare(f.second->value.leading_term().exponents,
                         g.second->value.leading_term().exponents) > 0;
  });
  auto result = std::make_shared<std::vector<Derived>>();
  for (const auto& [degree, f] : keyed) result->push_back(std::move(*f));
  return result;
}

// Signatures pay off on sequences that are close to regular. One with a constant, or with more
// generators than variables, is far from it.
bool is_overdetermined(const Order& order, const std::vector<Derived>& generators) {
  return generators.size() > order.variables() ||
         (!generators.empty() && total_degree(generators.front().value) == 0);
}

// Generators this short tend to share factors, and no pass is reliably the best on them.
bool is_sparse(const std::vector<Derived>& generators) {
  std::size_t terms = 0;
  for (const Derived& f : generators) terms += f.value.terms.size();
  return terms <= 4 * generators.size();
}

using Shares = std::initializer_list<std::pair<PassKind, unsigned>>;

RunPointer race_passes(Passes& passes, RunContext& run_context, const Order& order,
                       bool homogenised, const Generators& generators, Shares shares) {
  std::vector<Rival> rivals;
  for (const auto& [kind, share] : shares) {
    const PassPlan plan{kind, order, homogenised};
    rivals.push_back({[&passes, plan, generators](RunContext& own) {
                        return passes.start(own, plan, generators);
                      },
                      share});
  }
  return race(run_context, std::move(rivals));
}

RunPointer direct_route(Passes& passes, RunContext& run_context, const Order& order,
                        const Generators& generators) {
  using enum PassKind;
  const auto with = [&](Shares shares) {
    return race_passes(passes, run_context, order, false, generators, shares);
  };
  if (is_overdetermined(order, *generators))
    return with({{plain, 4}, {schreyer, 2}, {position, 1}});
  if (is_sparse(*generators)) return with({{position, 1}, {plain, 1}, {schreyer, 1}});
  if (order.is_graded()) return with({{schreyer, 10}, {position, 1}, {plain, 1}});
  return with({{schreyer, 8}, {plain, 3}, {position, 1}});
}

// Degrees stay under control in grevlex, and in any order once the generators are homogeneous.
RunPointer homogenised_route(Passes& passes, RunContext& run_context, const Order& order,
                             const Generators& generators) {
  // A basis has too many elements to take them up one at a time.
  const Stage homogenised = [&passes, &run_context, order](std::vector<Derived> basis) {
    return race_passes(passes, run_context, order, true, sorted(order, std::move(basis)),
                       {{PassKind::schreyer, 1}, {PassKind::plain, 1}});
  };
  const Stage dehomogenised = [&passes, &run_context, order](std::vector<Derived> basis) {
    return passes.start_interreduction(run_context, order, std::move(basis));
  };
  return sequence(direct_route(passes, run_context, Order::grevlex(order.variables()), generators),
                  {homogenised, dehomogenised});
}

RunPointer general_route(Passes& passes, RunContext& run_context, const Order& order,
                         const Generators& generators) {
  if (order.is_graded() || std::ranges::all_of(*generators, is_homogeneous) ||
      order.variables() == max_variables) {
    return direct_route(passes, run_context, order, generators);
  }
  const auto direct = [=, &passes](RunContext& own) {
    return direct_route(passes, own, order, generators);
  };
  const auto detour = [=, &passes](RunContext& own) {
    return homogenised_route(passes, own, order, generators);
  };
  // Circuits and other triangular systems are nearly bases already, but only in their own order.
  if (is_overdetermined(order, *generators) || is_sparse(*generators)) {
    return race(run_context, {{direct, 1}, {detour, 1}});
  }
  return race(run_context, {{detour, 8}, {direct, 1}});
}

// For a translation. The one over QQ makes the basis monic itself.
RunPointer route_over_field(RunContext& run_context, const Order& order,
                            std::vector<Derived> generators) {
  return field_route(run_context, order, shared(std::move(generators)),
                     field::Scaling::monic_steps);
}

// The first generator, if it is a constant over ZZ.
const Integer* modulus_of(const AnyRing& ring, const std::vector<Derived>& generators) {
  if (ring.target<Integers>() == nullptr || total_degree(generators.front().value) > 0)
    return nullptr;
  return &generators.front().value.leading_term().coefficient.as<Integer>();
}

// A longer modulus would take longer to test than most problems take.
bool is_short_prime(const Integer& n) {
  constexpr std::size_t most_bits = 2048;
  return n > 1 && n.bit_length() <= most_bits && mpz_probab_prime_p(GmpView(n).get(), 25) != 0;
}

// For generators of which the first is a power of the base. Matrices need a short power of a prime,
// and a graded order to keep them small. Very sparse rows gain nothing from them.
RunPointer power_route(Passes& passes, RunContext& run_context, const Order& order,
                       const Generators& generators, const Integer& base) {
  const auto general = [=, &passes](RunContext& own) {
    return general_route(passes, own, order, generators);
  };
  if (!order.is_graded() || is_sparse(*generators) || !is_short_prime(base) ||
      !WordField::supports(*modulus_of(run_context.log.ring, *generators))) {
    return general(run_context);
  }
  const Route f4 = [base](RunContext& own, const Order& same, std::vector<Derived> given) {
    return field::start_f4_modulo_power(own, same, base.small(), shared(std::move(given)));
  };
  const auto matrices = [=, &passes](RunContext& own) {
    const Stage closing = [&passes, &own, order](std::vector<Derived> weak_basis) {
      return passes.start_interreduction(own, order, std::move(weak_basis));
    };
    return sequence(start_modulo_prime_power(own, order, generators, f4), {closing});
  };
  return race(run_context, {{matrices, 6}, {general, 1}});
}

// Some rings have a route of their own. It races the general one, which takes over where it fails.
RunPointer automatic_route(Passes& passes, RunContext& run_context, const Order& order,
                           const Generators& generators) {
  const AnyRing& ring = run_context.log.ring;
  const auto general = [=, &passes](RunContext& own) {
    return general_route(passes, own, order, generators);
  };
  const auto before_general = [&](const std::function<RunPointer(RunContext&)>& own_route) {
    // The general route's work on fractions takes several times as long as it is counted.
    const bool has_fractions = ring.target<Integers>() == nullptr && ring.spec().n.is_zero();
    return race(run_context, {{own_route, has_fractions ? 160U : 32U}, {general, 1}},
                HeadStart::lengthy);
  };
  if (generators->empty() || order.variables() == 0 || order.variables() + 2 > max_variables) {
    return general(run_context);
  }
  if (ring.target<WordField>() == nullptr && are_differences(ring, *generators)) {
    const auto differences = [=](RunContext& own) {
      return start_with_differences(own, order, generators, route_over_field);
    };
    if (field::is_supported(ring) || has_parameter_over_field(ring)) {
      return before_general(differences);
    }
    return race(run_context, {{general, 1}, {differences, 16}});
  }
  if (field::is_supported(ring)) {
    return before_general([=](RunContext& own) {
      return field_route(own, order, generators, field::Scaling::monic);
    });
  }
  if (has_parameter_over_field(ring)) {
    return before_general([=](RunContext& own) {
      return start_with_parameter_as_variable(own, order, generators, route_over_field);
    });
  }
  const Integer* n = modulus_of(ring, *generators);
  if (n != nullptr && is_short_prime(*n)) {
    return before_general([=](RunContext& own) {
      return start_over_prime_field(own, order, generators, route_over_field);
    });
  }
  std::vector<FactorPower> powers = n != nullptr ? coprime_powers(*n) : std::vector<FactorPower>();
  const bool splits = powers.size() > 1;
  if (!splits && (powers.empty() || powers[0].exponent == 1)) return general(run_context);
  // Each coprime factor is a problem of its own, with its own choice between ladder and general
  // route.
  for (FactorPower& power : splits ? std::span(powers) : std::span<FactorPower>()) {
    for (const Integer base = power.base; power.exponent > 1; --power.exponent) {
      power.base = power.base * base;
    }
  }
  const Integer base = powers[0].base;
  const Route rung = [&passes, splits, base](RunContext& own, const Order& same,
                                             std::vector<Derived> given) {
    const bool is_field = is_short_prime(*modulus_of(own.log.ring, given));
    const Generators ordered = sorted(same, std::move(given));
    return splits || is_field ? automatic_route(passes, own, same, ordered)
                              : power_route(passes, own, same, ordered, base);
  };
  const auto ladder = [=, &passes](RunContext& own) {
    return start_ladder(passes, own, order, generators, powers, rung);
  };
  if (splits) return race(run_context, {{general, 1}, {ladder, 8}});
  const auto direct = [=, &passes](RunContext& own) {
    return power_route(passes, own, order, generators, base);
  };
  return race(run_context, {{direct, 1}, {ladder, 1}});
}

}  // namespace

RunPointer plan_route(Passes& passes, RunContext& run_context, Algorithm algorithm,
                      const Order& order, std::vector<Derived> generators) {
  if (algorithm == Algorithm::paper) {
    return passes.start_paper(run_context, order, shared(std::move(generators)));
  }
  const Generators ordered = sorted(order, std::move(generators));
  switch (algorithm) {
    case Algorithm::signature:
      return passes.start(run_context, {PassKind::position, order}, ordered);
    case Algorithm::schreyer:
      return passes.start(run_context, {PassKind::schreyer, order}, ordered);
    case Algorithm::moller:
      return passes.start(run_context, {PassKind::plain, order}, ordered);
    default:
      return automatic_route(passes, run_context, order, ordered);
  }
}

}  // namespace sigmoller
