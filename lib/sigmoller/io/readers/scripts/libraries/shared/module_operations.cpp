// Shared operations on submodules, and the cofactors and syzygies of generators.
#include "sigmoller/io/readers/scripts/libraries/support.hpp"

namespace sigmoller::script {
namespace {

// An ideal as it is, and anything else as a submodule.
IdealPtr ideal_or_module(E& e, const Value& value) {
  if (value.is<IdealPtr>() || e.is_list(value) || value.is_scalar()) return e.to_ideal(value);
  return e.to_module({value});
}

// Of a vector, or of each generator or column.
Value reduced_vectors(E& e, Call& c) {
  const std::size_t rank = e.rank_of(c.arguments);
  const IdealPtr given = c[1].is<IdealPtr>() ? e.to_ideal(c[1]) : submodule_in(c[1]);
  if (c[1].is<IdealPtr>() && rank > 1) e.refuse("reducing a vector by an ideal is not understood");
  const IdealPtr by = e.to_module({c[1]}, rank);
  const bool is_basis =
      c.name == "vector normal form" || (given != nullptr && given->source != nullptr);
  if (!is_basis) e.refuse("the divisors may be no standard basis; divide by their basis");
  const IdealPtr vectors = e.to_module({c[0]}, rank);
  std::vector<Poly> forms = e.generators(vectors);
  for (Poly& f : forms) f = e.normal_form(f, by);
  if (shaped(c[0], Shape::column) != nullptr) return e.column(forms.at(0));
  const IdealPtr all = e.ideal(by->ring, std::move(forms));
  all->is_part = all->is_listed = true;
  return e.is(System::singular) ? e.module(all) : e.to_matrix(e.module(all));
}

// A column of cofactors for each generator of the second argument.
Value cofactor_matrix(E& e, Call& c) {
  if (e.mode() != Mode::answering)
    e.refuse("this depends on which cofactors " + e.system_name() +
             " chooses, and so is not understood");
  IdealPtr by = ideal_or_module(e, c[0]), goals;
  if (by->ring->entries != nullptr || is_of_module(c[1])) {
    const std::size_t rank = e.rank_of(c.arguments);
    by = e.to_module({c[0]}, rank);
    goals = e.to_module({c[1]}, rank);
  } else {
    goals = e.to_ideal(c[1], by->ring);
  }
  Values columns;
  for (const Poly& f : std::vector(e.generators(goals))) {
    const auto found = e.cofactors(f, by);
    if (!found) e.refuse("this is no member, so it has no cofactors");
    columns.emplace_back(e.list({found->begin(), found->end()}));
  }
  e.notice(e.offset, "cofactors are not unique; " + e.system_name() + " may choose others");
  return e.transposed(e.from_rows(columns));
}

// The q for which Aq lies in the span of B.
Value preimage(E& e, Call& c) {
  const std::size_t rank = e.rank_of(c.arguments);
  const std::vector<Poly> columns = e.generators(e.to_module({c[0]}, rank));
  return e.module(e.preimage(columns, e.to_module({c[1]}, rank)));
}

// Of a submodule by an ideal, or by a submodule or a vector.
Value module_quotient(E& e, Call& c) {
  const bool by_vectors = is_of_module(c[1]);
  if (!is_of_module(c[0]) || (!by_vectors && !c[1].is_scalar() && !c[1].is<IdealPtr>()))
    e.refuse("expected a submodule, and a submodule or an ideal");
  if (e.is(System::macaulay2)) e.to_subquotient(c[0]);  // refuses a matrix
  const std::size_t rank = by_vectors ? e.rank_of(c.arguments) : 0;
  const IdealPtr first = e.to_module({c[0]}, rank);
  e.note_use(first);
  if (c.name == "module quotient" && by_vectors)
    return e.module_by_module(first, e.to_module({c[1]}, rank));
  if (by_vectors) e.expected("an ideal", c[1]);
  const IdealPtr by = e.to_ideal(c[1], first->ring->entries);
  return e.module(c.name == "module quotient" ? e.module_by_ideal(first, by)
                                              : e.saturated_module(first, by));
}

constexpr Builtin module_operations[] = {
    {"make module", 1, any, [](E& e, Call& c) { return e.module(e.to_module(c.arguments)); }},
    {"syzygies", 1, 1,
     [](E& e, Call& c) { return e.module(e.syzygies(ideal_or_module(e, c[0]))); }},
    {"vector normal form, vector remainder", 2, 2, reduced_vectors},
    {"cofactor matrix", 2, 2, cofactor_matrix},
    // Of a polynomial, as a list.
    {"cofactors", 2, 2,
     [](E& e, Call& c) {
       if (!c[0].is_scalar()) e.expected("a polynomial", c[0]);
       return e.call_builtin("entries", {e.call_builtin("cofactor matrix", {c[1], c[0]})});
     }},
    {"module quotient, module saturation", 2, 2, module_quotient},
    {"preimage of module", 2, 2, preimage},
};

}  // namespace

std::span<const Builtin> shared_module_operations() { return module_operations; }

}  // namespace sigmoller::script
