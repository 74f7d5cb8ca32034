// The operators that the parsers produce, with the meaning that most languages give them.
#include "sigmoller/io/readers/scripts/libraries/support.hpp"

namespace sigmoller::script {
namespace {

bool is_member(E& e, const Value& item, const Value& container) {
  if (is_subquotient(container) && e.is(System::sage))
    return e.truth(e.call_builtin("has vector", {container, item}));
  if (submodule_in(container) != nullptr)
    return e.truth(e.call_builtin("is subset", {item, container}));
  if (container.is<IdealPtr>() && !e.is_list(container)) {
    const IdealPtr ideal = e.to_ideal(container);
    e.note_use(ideal);
    return e.contains(ideal, {e.to_poly(item, ideal->ring)});
  }
  if (container.is<TextPtr>())
    return e.to_name(container).find(e.to_name(item)) != std::string::npos;
  if (container.is<IdealPtr>()) e.note_use(e.to_ideal(container));
  return std::ranges::any_of(e.members(container),
                             [&](const Value& other) { return e.same(item, other); });
}

Value slice(E& e, Call& c) {
  const ListPtr all = e.to_list(c[0]);
  if (all->shape == Shape::matrix) e.expected("a list", c[0]);
  const auto size = std::ssize(all->items);
  const std::int64_t step = c.size() < 4 || c[3].is_nothing() ? 1 : e.to_small(c[3]);
  if (step == 0) e.refuse("the step must not be zero");
  const std::int64_t least = step > 0 ? 0 : -1, greatest = size + least;
  const auto bound = [&](const Value& given, std::int64_t fallback) {
    if (given.is_nothing()) return fallback;
    const std::int64_t i = e.to_small(given);
    return std::clamp(i < 0 ? i + size : i, least, greatest);
  };
  Values chosen;
  const std::int64_t end = bound(c[2], step > 0 ? greatest : least);
  for (std::int64_t i = bound(c[1], step > 0 ? least : greatest); step > 0 ? i < end : i > end;
       i += step) {
    chosen.push_back(all->items[i]);
  }
  return e.list(std::move(chosen), all->shape);
}

Value make_set(E& e, Call& c) {
  Values kept;
  for (const Value& item : c.arguments) {
    const auto repeats = [&](const Value& other) {
      return shaped(item, Shape::rule) == nullptr && shaped(other, Shape::rule) == nullptr &&
             e.same(item, other);
    };
    if (std::ranges::none_of(kept, repeats)) kept.push_back(item);
  }
  return e.list(std::move(kept), Shape::set);
}

Value first_generators(E& e, Call& c) {
  Ring* ring = e.to_ring(c[0]);
  const std::vector<std::string> names = names_in(e, {c[1]});
  if (names.size() > ring->count) e.refuse("expected one name for each variable");
  Values all = e.variables(ring)->items;
  all.resize(names.size());
  return e.list(std::move(all));
}

constexpr Builtin primitives[] = {
    {"list", 0, any, [](E& e, Call& c) -> Value { return e.list(std::move(c.arguments)); }},
    {"tuple", 0, any,
     [](E& e, Call& c) -> Value { return e.list(std::move(c.arguments), Shape::tuple); }},
    {"make set", 0, any, make_set},
    {"dictionary", 0, any,
     [](E& e, Call& c) {
       Value table = e.list({}, Shape::dictionary);
       for (const Value& pair : c.arguments) {
         const Values sides = e.items(pair);
         if (sides.size() != 2) e.refuse("expected a key and a value");
         table = e.with_item(std::move(table), {sides[0]}, sides[1]);
       }
       return table;
     }},
    {"=>", 2, 2, [](E& e, Call& c) -> Value { return e.list(c.arguments, Shape::rule); }},
    {"negate", 1, 1, [](E& e, Call& c) { return e.negated(c[0]); }},
    {"^", 2, 2, [](E& e, Call& c) { return e.raised(c[0], c[1]); }},
    {"//", 2, 2,
     [](E& e, Call& c) {
       return e.ring_of(c.arguments) == nullptr ? e.divided(c[0], c[1]).first
                                                : e.arithmetic('/', c[0], c[1]);
     }},
    {"%", 2, 2,
     [](E& e, Call& c) {
       if (e.ring_of(c.arguments) == nullptr) return e.divided(c[0], c[1]).second;
       // Over ZZ the systems leave different remainders of a division by one polynomial.
       if (!c[1].is<Poly>() || !e.is_field(e.to_poly(c[1])->ring))
         e.refuse("this remainder is not understood");
       return e.call_builtin("normal form", {c[0], e.to_ideal(c[1])});
     }},
    {"not", 1, 1, [](E& e, Call& c) -> Value { return !e.truth(c[0]); }},
    {"==", 2, 2, [](E& e, Call& c) -> Value { return e.same(c[0], c[1]); }},
    {"!=", 2, 2,
     [](E& e, Call& c) -> Value { return !e.truth(e.call_builtin("==", c.arguments)); }},
    {"<", 2, 2, [](E& e, Call& c) -> Value { return e.compare(c[0], c[1]) < 0; }},
    {">", 2, 2, [](E& e, Call& c) -> Value { return e.compare(c[0], c[1]) > 0; }},
    {"<=", 2, 2,
     [](E& e, Call& c) -> Value {
       if (c[0].is<IdealPtr>() && e.is(System::sage) && !e.is_list(c[0]))
         return e.call_builtin("is subset", c.arguments);
       return e.compare(c[0], c[1]) <= 0;
     }},
    {">=", 2, 2,
     [](E& e, Call& c) {
       return e.call_builtin("<=", {c[1], c[0]});
     }},
    {"in", 2, 2, [](E& e, Call& c) -> Value { return is_member(e, c[0], c[1]); }},
    {"notin", 2, 2, [](E& e, Call& c) -> Value { return !is_member(e, c[0], c[1]); }},
    {"..", 2, 3,
     [](E& e, Call& c) -> Value {
       return e.range(e.to_integer(c[0]), e.to_integer(c[1]),
                      c.size() > 2 ? e.to_integer(c[2]) : 1);
     }},
    {"index", 2, any, [](E& e, Call& c) { return e.item(c[0], c.from(1)); }},
    {"slice", 3, 4, slice},
    {"length", 1, 1,
     [](E& e, Call& c) {
       if (c[0].is<TextPtr>()) return count(e.to_name(c[0]).size());
       if (!e.is_list(c[0])) e.expected("a list", c[0]);
       if (c[0].is<IdealPtr>() && e.to_ideal(c[0])->is_listed)
         return count(e.spanning(e.to_ideal(c[0])).size());
       return count(shaped(c[0], Shape::set) != nullptr ? e.members(c[0]).size()
                                                        : e.to_list(c[0])->items.size());
     }},
    {"first generators", 2, 2, first_generators},
    {"join texts", 0, any, [](E& e, Call& c) { return e.joined(c.arguments); }},
    {"symbol", 1, 1,
     [](E& e, Call& c) -> Value {
       if (e.is(System::macaulay2)) return Symbol{e.to_name(c[0])};
       return e.symbol(e.to_name(c[0]));
     }},
    {"assert", 1, 1,
     [](E& e, Call& c) -> Value {
       const bool holds = e.truth(c[0]);
       if (!holds) e.refuse("this assertion is false");
       return {};
     }},
    {"print", 0, any,
     [](E& e, Call& c) -> Value {
       c.finish("end sep flush");
       e.show(c.arguments);
       return {};
     }},
    {"do nothing", 0, any, [](E&, Call& c) -> Value { return c.options.clear(), Value(); }},
    {"pass over", quoting, 0, [](E&, Call&) { return Value(); }},
    {"clock", constant, 0,
     [](E& e, Call&) -> Value {
       throw Refusal{e.offset, "the time is not known", Refusal::Kind::clock};
     }},
    {"identity", 1, 1, [](E&, Call& c) { return c[0]; }},
    {"true", constant, 0, [](E&, Call&) -> Value { return true; }},
    {"false", constant, 0, [](E&, Call&) -> Value { return false; }},
    {"nothing", constant, 0, [](E&, Call&) { return Value(); }},
    {"own name", constant, 0, [](E&, Call& c) -> Value { return Symbol{std::string(c.name)}; }},
    {"integers", constant, 0, [](E& e, Call&) -> Value { return e.integers(); }},
    {"rationals", constant, 0, [](E& e, Call&) -> Value { return e.rationals(); }},
    {"inexact", constant, 0,
     [](E& e, Call&) -> Value {
       e.refuse("coefficients must be exact; use integers, fractions or residues");
     }},
    {"make rationals", 0, 0, [](E& e, Call&) -> Value { return e.rationals(); }},
    {"residues", 0, 1,
     [](E& e, Call& c) -> Value {
       return c.size() == 0 ? e.integers() : e.residues(e.to_integer(c[0]));
     }},
    // What a system says about a value is no question.
    {"description", 1, 1, [](E& e, Call&) -> Value { return e.term("description", {}); }},
};

}  // namespace

std::span<const Builtin> shared_primitives() { return primitives; }

}  // namespace sigmoller::script
