// Shared operations on ideals.
#include "sigmoller/io/readers/scripts/libraries/support.hpp"

namespace sigmoller::script {
namespace {

Value operate(E& e, const Values& operands, IdealOperation operation) {
  if (operands.empty()) e.refuse("expected an ideal");
  if (std::ranges::any_of(operands, is_of_module)) {
    if (operation == IdealOperation::quotient) return e.call_builtin("module quotient", operands);
    if (operation == IdealOperation::saturate) return e.call_builtin("module saturation", operands);
    const std::size_t rank = e.rank_of(operands);
    IdealPtr common = e.to_module({operands[0]}, rank);
    for (const Value& other : std::span(operands).subspan(1))
      common = e.operate(operation, common, e.to_module({other}, rank));
    return e.module(common);
  }
  Ring* ring = e.ring_of({operands[0]});
  if (ring == nullptr) ring = e.ring_of(operands);
  if (ring == nullptr) e.expected("an ideal", operands.at(0));
  IdealPtr result = e.to_ideal(operands[0], ring);
  for (std::size_t i = 1; i < operands.size(); ++i)
    result = e.operate(operation, result, e.to_ideal(operands[i], ring));
  return result;
}

// Of a polynomial, or of each in a list, a matrix or an ideal.
Value reduced(E& e, Call& c, bool by_generators) {
  if (is_of_module(c[0]) || is_of_module(c[1]))
    return e.call_builtin(by_generators ? "vector remainder" : "vector normal form", c.arguments);
  const IdealPtr by = e.to_ideal(c[1], c[1].is<IdealPtr>() ? nullptr : e.ring_of(c.arguments));
  e.note_use(by);
  const auto reduce = [&](const Value& f) {
    const Poly g = e.to_poly(f, by->ring);
    return by_generators ? e.remainder(g, by) : e.normal_form(g, by);
  };
  if (c[0].is_scalar()) return reduce(c[0]);
  Values all = e.to_list(c[0])->items;
  for (Value& f : all) f = reduce(f);
  if (const List* m = shaped(c[0], Shape::matrix)) return e.matrix(std::move(all), m->columns);
  if (e.is_list(c[0]) || !e.is(System::singular)) return e.list(std::move(all));
  const IdealPtr forms = e.to_ideal(std::move(all), by->ring);
  forms->is_part = forms->is_listed = true;
  return forms;
}

constexpr Builtin ideal_operations[] = {
    // An optional ring, and generators.
    {"make ideal", 1, any,
     [](E& e, Call& c) -> Value {
       c.finish("coerce");
       if (!c[0].is<Ring*>()) {
         for (Value& part : c.arguments)
           part = is_of_module(part) ? e.to_matrix(part) : std::move(part);
         const Ring* ring = e.is(System::oscar) ? e.ring_of(c.arguments) : nullptr;
         return e.to_ideal(std::move(c.arguments), ring != nullptr ? ring->original : nullptr);
       }
       return e.to_ideal(c.from(1), e.to_ring(c[0]));
     }},
    {"same ideal", 1, 1,
     [](E& e, Call& c) -> Value {
       if (const IdealPtr hidden = submodule_in(c[0])) return e.module(e.regenerated(hidden));
       if (!c[0].is<IdealPtr>()) e.expected("an ideal", c[0]);
       return e.regenerated(e.to_ideal(c[0]));
     }},
    {"normal form", 2, 2, [](E& e, Call& c) { return reduced(e, c, false); }},
    {"remainder", 2, 2, [](E& e, Call& c) { return reduced(e, c, true); }},
    // By the ideal if it is one, and else by the list as it is.
    {"reduce", 2, 2, [](E& e, Call& c) { return reduced(e, c, e.is_list(c[1])); }},
    {"is subset", 2, 2,
     [](E& e, Call& c) -> Value {
       if (is_subquotient(c[0]) || is_subquotient(c[1]))
         return e.is_in_subquotient(e.to_subquotient(c[0]), e.to_subquotient(c[1]));
       if (submodule_in(c[1]) != nullptr) {
         const std::size_t rank = e.rank_of(c.arguments);
         return e.contains(e.to_module({c[1]}, rank), e.spanning(e.to_module({c[0]}, rank)));
       }
       if (e.is_list(c[1]) || !c[1].is<IdealPtr>()) e.expected("an ideal", c[1]);
       const IdealPtr whole = e.to_ideal(c[1]), part = e.to_ideal(c[0], whole->ring);
       e.note_use(whole);
       return e.contains(whole, e.spanning(part));
     }},
    {"is one", 1, 1,
     [](E& e, Call& c) -> Value {
       return c[0].is<IdealPtr>() ? e.call_builtin("in", {count(1), c[0]}) : e.same(c[0], count(1));
     }},
    {"is basis", 1, 1, [](E& e, Call& c) -> Value { return e.is_basis(e.to_ideal(c[0])); }},
    {"eliminate variables", 2, 2,
     [](E& e, Call& c) -> Value {
       const IdealPtr hidden = submodule_in(c[0]),
                      ideal = hidden != nullptr ? hidden : e.to_ideal(c[0]);
       std::vector<std::size_t> variables;
       for (const Value& x : e.flattened({c[1]}))
         variables.push_back(e.to_variable(x, ring_in(e, c[0])) +
                             (hidden != nullptr ? position_variables : 0));
       const IdealPtr rest = e.eliminate(ideal, variables);
       return hidden != nullptr ? e.module(rest) : rest;
     }},
    {"intersection, meet, &meet", 1, any,
     [](E& e, Call& c) {
       return operate(e, c.size() == 1 && e.is_list(c[0]) ? e.items(c[0]) : c.arguments,
                      IdealOperation::intersect);
     }},
    {"ideal quotient", 2, 2,
     [](E& e, Call& c) { return operate(e, c.arguments, IdealOperation::quotient); }},
    // Without a second ideal, by that of all variables.
    {"saturation of", 1, 2,
     [](E& e, Call& c) {
       if (c.size() == 1) c.arguments.emplace_back(e.to_ideal(e.variables(ring_in(e, c[0]))));
       return operate(e, c.arguments, IdealOperation::saturate);
     }},
    {"saturation and exponent", 2, 2,
     [](E& e, Call& c) -> Value {
       return e.list({operate(e, c.arguments, IdealOperation::saturate),
                      unknown_part(e, "the exponent of a saturation")});
     }},
    {"kernel of", 1, 1,
     [](E& e, Call& c) -> Value {
       if (e.is(System::macaulay2) && shaped(c[0], Shape::map) == nullptr)
         return e.call_builtin("syzygies", c.arguments);
       const List* map = shaped(c[0], Shape::map);
       if (map == nullptr) e.expected("a map of rings", c[0]);
       std::vector<Poly> images;
       for (std::size_t i = 2; i < map->items.size(); ++i)
         images.push_back(e.to_poly(map->items[i]));
       if (images.empty()) e.refuse("expected a map from a polynomial ring");
       return e.kernel(e.to_ring(map->items[0]), images);
     }},
    {"leading ideal", 1, 1,
     [](E& e, Call& c) -> Value { return e.leading_ideal(e.to_ideal(c[0])); }},
    {"Krull dimension", 1, 1,
     [](E& e, Call& c) {
       const Value given = c[0].is<Ring*>() ? e.call_builtin("defining ideal", c.arguments) : c[0];
       return number(e.dimension(e.to_ideal(given)));
     }},
    {"vector space dimension", 1, 1,
     [](E& e, Call& c) {
       if (c[0].is<Ring*>()) c[0] = e.call_builtin("defining ideal", c.arguments);
       const std::int64_t n = e.vector_space_dimension(e.to_ideal(c[0]));
       if (n < 0 && !e.is(System::singular)) e.refuse("this dimension is infinite");
       return number(n);
     }},
    {"standard monomials", 1, 1,
     [](E& e, Call& c) -> Value {
       const IdealPtr given = e.to_ideal(c[0]);
       const IdealPtr all = e.regenerated(e.ideal(given->ring, e.standard_monomials(given)));
       all->is_part = all->is_listed = true;
       all->is_sequence = !e.is(System::singular);
       return given->ring->entries != nullptr ? e.module(all) : all;
     }},
    {"multiplicity", 1, 1, [](E& e, Call& c) { return number(e.multiplicity(e.to_ideal(c[0]))); }},
    {"is zero-dimensional", 1, 1,
     [](E& e, Call& c) -> Value { return e.dimension(e.to_ideal(c[0])) == 0; }},
    {"is proper", 1, 1,
     [](E& e, Call& c) -> Value { return !e.truth(e.call_builtin("is one", c.arguments)); }},
    {"in radical", 2, 2,
     [](E& e, Call& c) {
       e.note_use(e.to_ideal(c[1]));
       return e.call_builtin("is one", {operate(e, {c[1], c[0]}, IdealOperation::saturate)});
     }},
};

}  // namespace

std::span<const Builtin> shared_ideal_operations() { return ideal_operations; }

}  // namespace sigmoller::script
