// Macaulay2's cokernels and subquotients, and the functions that ask how large a module is.
#include "sigmoller/io/readers/scripts/libraries/support.hpp"

namespace sigmoller::script {
namespace {

bool is_module(const Value& value) {
  const IdealPtr hidden = submodule_in(value);
  return is_subquotient(value) || (hidden != nullptr && !hidden->is_sequence);
}

IdealPtr columns_in(E& e, const Value& value) {
  if (is_module(value) || value.is_scalar() || (value.is<IdealPtr>() && !e.is_list(value)))
    e.expected("a matrix", value);
  const IdealPtr hidden = e.to_module({value});
  return hidden->is_sequence ? e.viewed(hidden, false) : hidden;
}

Value cokernel(E& e, const IdealPtr& relations) {
  return e.subquotient({e.whole_module(relations->ring), relations});
}

Value as_matrix(E& e, const IdealPtr& hidden) { return e.call_builtin("gens", {e.module(hidden)}); }

IdealPtr presentation_of(E& e, const Value& value) {
  return e.presentation(e.to_subquotient(value));
}

void require_graded(E& e, const E::Subquotient& parts) {
  const auto degree_of = [](const SparseTerm& term) {
    std::int64_t sum = 0;
    for (const Power& power : term.powers) sum += power.exponent;
    return sum;
  };
  const auto is_form = [&](const Poly& vector) {
    const std::vector<SparseTerm>& terms = e.expansion(vector);
    return std::ranges::all_of(terms, [&](auto& t) { return degree_of(t) == degree_of(terms[0]); });
  };
  if (!std::ranges::all_of(e.spanning(parts.generators), is_form) ||
      !std::ranges::all_of(e.spanning(parts.relations), is_form)) {
    e.refuse("this is understood if the entries of each column are forms of one degree");
  }
}

// In positive dimension, the leading terms tell the degree only of a graded module.
Value module_degree(E& e, const Value& module) {
  const E::Subquotient parts = e.to_subquotient(module);
  const IdealPtr relations = e.presentation(parts);
  if (relations->ring->entries->has_weights)
    e.refuse("a degree in a ring with weights is not understood");
  if (e.dimension(relations) <= 0) return number(e.vector_space_dimension(relations));
  require_graded(e, parts);
  if (relations == parts.relations || e.spanning(parts.generators).size() == 1)
    return number(e.multiplicity(relations));
  // Degrees add up among the modules of greatest dimension in an exact sequence.
  const IdealPtr both = e.sum(parts.generators, parts.relations);
  const std::int64_t dimension = e.dimension(parts.relations);
  if (e.dimension(relations) != dimension) e.refuse("this degree is not understood");
  const std::int64_t lost = e.dimension(both) == dimension ? e.multiplicity(both) : 0;
  return number(e.multiplicity(parts.relations) - lost);
}

Value degree(E& e, Call& c) {
  if (c.size() == 2) return e.call_builtin("degree", {c[1], c[0]});
  if (is_module(c[0])) return module_degree(e, c[0]);
  if (c[0].is<Ring*>()) c[0] = e.call_builtin("defining ideal", c.arguments);
  if (!c[0].is<IdealPtr>()) {
    if (e.to_poly(c[0])->ring->count != e.to_poly(c[0])->ring->names.size())
      e.refuse("a multidegree is not understood");
    return e.list({e.call_builtin("degree", c.arguments)});
  }
  const IdealPtr ideal = e.to_ideal(c[0]);
  const bool is_finite = !ideal->ring->has_weights && e.dimension(ideal) == 0;
  return e.call_builtin(is_finite ? "vector space dimension" : "multiplicity", c.arguments);
}

Value length(E& e, Call& c) {
  if (!is_module(c[0])) return e.call_builtin("length", c.arguments);
  require_graded(e, e.to_subquotient(c[0]));
  const std::int64_t n = e.vector_space_dimension(presentation_of(e, c[0]));
  if (n < 0) e.refuse("this length is infinite");
  return number(n);
}

Value codimension(E& e, Call& c) {
  const IdealPtr of = is_module(c[0]) ? presentation_of(e, c[0]) : e.to_ideal(c[0]);
  if (is_module(c[0])) e.require_one_level(of->ring->entries);
  const std::int64_t dimension = e.dimension(of);
  if (dimension < 0) e.refuse("this codimension is infinite");
  return e.arithmetic('-', count(ring_in(e, c[0])->count), number(dimension));
}

Value rank(E& e, Call& c) {
  if (!is_module(c[0])) e.refuse("'rank' is understood for a module");
  const E::Subquotient parts = e.to_subquotient(c[0]);
  if (e.is_whole_as_written(parts.generators) && e.spanning(parts.relations).empty())
    return count(e.spanning(parts.generators).size());
  return count(e.free_positions(parts.relations) -
               e.free_positions(e.sum(parts.generators, parts.relations)));
}

constexpr Builtin macaulay2_modules[] = {
    {"coker, cokernel", 1, 1, [](E& e, Call& c) { return cokernel(e, columns_in(e, c[0])); }},
    {"comodule", 1, 1,
     [](E& e, Call& c) {
       if (!c[0].is<IdealPtr>() || e.is_list(c[0])) e.expected("an ideal", c[0]);
       return cokernel(e, e.to_module({c[0]}));
     }},
    {"subquotient", 2, 2,
     [](E& e, Call& c) {
       return e.subquotient({columns_in(e, c[0]), columns_in(e, c[1])});
     }},
    {"relations", 1, 1,
     [](E& e, Call& c) {
       if (!is_subquotient(c[0])) e.expected("a quotient of modules", c[0]);
       return as_matrix(e, e.to_subquotient(c[0]).relations);
     }},
    {"presentation", 1, 1,
     [](E& e, Call& c) {
       if (!is_module(c[0])) e.expected("a module", c[0]);
       const E::Subquotient parts = e.to_subquotient(c[0]);
       if (parts.generators->computed_at)
         e.refuse("this depends on which generators Macaulay2 chooses, and so is not understood");
       return as_matrix(e, e.presentation(parts));
     }},
    {"ambient", 1, 1,
     [](E& e, Call& c) {
       if (!is_module(c[0])) e.expected("a module", c[0]);
       return e.module(e.whole_module(e.to_subquotient(c[0]).generators->ring));
     }},
    {"ann, annihilator", 1, 1,
     [](E& e, Call& c) -> Value {
       const auto [generators, relations] = e.to_subquotient(c[0]);
       return e.module_by_module(relations, generators);
     }},
    {"dim", 1, 1,
     [](E& e, Call& c) {
       return e.call_builtin("Krull dimension",
                             {is_module(c[0]) ? presentation_of(e, c[0]) : c[0]});
     }},
    {"degree", 1, 2, degree},
    {"codim", 1, 1, codimension},
    {"length", 1, 1, length},
    {"rank", 1, 1, rank},
    {"numgens", 1, 1,
     [](E& e, Call& c) {
       if (is_subquotient(c[0])) c[0] = e.module(e.to_subquotient(c[0]).generators);
       return e.call_builtin("generator count", c.arguments);
     }},
};

}  // namespace

std::span<const Builtin> macaulay2_module_functions() { return macaulay2_modules; }

}  // namespace sigmoller::script
