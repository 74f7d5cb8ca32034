// Macaulay2's functions of ideals, and of matrices as maps of free modules.
#include "sigmoller/io/readers/scripts/libraries/support.hpp"

namespace sigmoller::script {
namespace {

// A matrix of one row stands for an ideal.
bool has_vectors(const Value& value) {
  const List* m = shaped(value, Shape::matrix);
  return is_of_module(value) || (m != nullptr && m->rows() != 1);
}

// The submodule as the matrix of its generators, or as itself.
Value viewed_module(E& e, const Value& value, bool is_matrix) {
  return e.module(e.viewed(e.to_module({value}), is_matrix));
}

Value basis(E& e, Call& c) {
  const bool is_module = has_vectors(c[0]);
  const IdealPtr result =
      e.basis_call(is_module ? e.to_module({c[0]}) : e.to_ideal(c[0]), c.name != "gb");
  c.finish("Strategy Algorithm ChangeMatrix Syzygies Hilbert");
  return is_module ? e.module(result) : result;
}

Value remainder(E& e, Call& c) {
  if (c[0].is<Number>() && c[1].is<Number>()) return e.divided(c[0], c[1]).second;
  if (has_vectors(c[1])) return e.call_builtin("vector normal form", c.arguments);
  return e.call_builtin("normal form", {c[0], c[1].is<Number>() ? c[1] : e.to_ideal(c[1])});
}

Value quotient(E& e, Call& c) {
  if (c[0].is<Number>() && c[1].is<Number>()) return e.divided(c[0], c[1]).first;
  if (c[1].is_scalar()) return e.arithmetic('/', c[0], c[1]);
  if (has_vectors(c[1])) return e.call_builtin("cofactor matrix", {c[1], e.to_matrix(c[0])});
  return e.call_builtin("cofactor matrix", {e.to_ideal(c[1]), c[0]});
}

// Of a map of rings, or of a matrix.
Value source_or_target(E& e, Call& c) {
  const bool is_source = c.name == "source";
  if (const List* map = shaped(c[0], Shape::map)) return map->items[is_source ? 0 : 1];
  const ListPtr m = e.to_matrix(c[0]);
  return e.raised(ring_in(e, c[0]), count(is_source ? m->columns : m->rows()));
}

constexpr Builtin macaulay2_ideals[] = {
    {"gb, groebnerBasis", 1, 1, basis},
    {"gens, generators", 1, 1,
     [](E& e, Call& c) -> Value {
       if (is_subquotient(c[0])) c[0] = e.module(e.to_subquotient(c[0]).generators);
       if (const IdealPtr hidden = submodule_in(c[0]))
         return hidden->computed_at ? viewed_module(e, c[0], true) : e.to_matrix(c[0]);
       if (!c[0].is<IdealPtr>()) return e.call_builtin("generators", c.arguments);
       return e.to_ideal(c[0])->computed_at ? Value(e.viewed(e.to_ideal(c[0]), true))
                                            : e.to_matrix(c[0]);
     }},
    {"mingens", 1, 1,
     [](E& e, Call& c) -> Value { return e.viewed(e.regenerated(e.to_ideal(c[0])), true); }},
    {"leadTerm", 1, 1,
     [](E& e, Call& c) -> Value {
       if (!c[0].is<IdealPtr>() || (e.is_list(c[0]) && e.to_ideal(c[0])->source == nullptr))
         return e.call_builtin("leading term", c.arguments);
       return e.viewed(e.leading_ideal(e.to_ideal(c[0])), true);
     }},
    {"eliminate", 2, 2,
     [](E& e, Call& c) {
       return e.call_builtin("eliminate variables",
                             c[0].is<IdealPtr>() ? c.arguments : Values{c[1], c[0]});
     }},
    {"member, isMember", 2, 2, [](E& e, Call& c) { return e.call_builtin("in", c.arguments); }},
    {"saturate", 1, 2,
     [](E& e, Call& c) {
       return c.finish("Strategy MinimalGenerators"), e.call_builtin("saturation of", c.arguments);
     }},
    {"op %", 2, 2, remainder},
    {"op //", 2, 2, quotient},
    {"monomialIdeal", 1, any,
     [](E& e, Call& c) -> Value {
       const IdealPtr given = e.to_ideal(c.arguments);
       for (const Poly& f : e.spanning(given)) {
         if (!e.equal(f, e.to_poly(e.call_builtin("leading monomial", {f}))))
           e.refuse("expected monomials");
       }
       return e.regenerated(given);
     }},
    {"source, target", 1, 1, source_or_target},
    {"image, module", 1, 1,
     [](E& e, Call& c) {
       return c[0].is<Ring*>() ? e.raised(c[0], count(1)) : viewed_module(e, c[0], false);
     }},
    {"syz", 1, 1,
     [](E& e, Call& c) {
       if (c[0].is<IdealPtr>() && !e.is_list(c[0])) e.expected("a matrix", c[0]);
       return viewed_module(e, e.call_builtin("syzygies", c.arguments), true);
     }},
    {"modulo", 2, 2,
     [](E& e, Call& c) {
       return viewed_module(e, e.call_builtin("preimage of module", c.arguments), true);
     }},
    {"vector", 1, 1, [](E& e, Call& c) { return e.column(e.items(c[0]), ring_in(e, c[0])); }},
    {"basis", 1, 1,
     [](E& e, Call& c) {
       if (is_subquotient(c[0])) {
         const auto [generators, relations] = e.to_subquotient(c[0]);
         if (!e.is_whole_as_written(generators))
           e.refuse("this basis is understood for a cokernel");
         return e.call_builtin("standard monomials", {relations});
       }
       return e.call_builtin("standard monomials", {e.call_builtin("defining ideal", c.arguments)});
     }},
};

}  // namespace

std::span<const Builtin> macaulay2_ideal_functions() { return macaulay2_ideals; }

}  // namespace sigmoller::script
