// Singular's functions of ideals and modules.
#include "sigmoller/io/readers/scripts/libraries/support.hpp"

namespace sigmoller::script {
namespace {

IdealPtr ideal_in(E& e, const Value& value) { return e.to_ideal(value, e.basering()); }

// std(G, f) adds to a basis. Other arguments choose a method.
Value standard_basis(E& e, Call& c) {
  const bool adds = c.name == "std" && c.size() > 1 && shaped(c[1], Shape::vector) == nullptr;
  if (is_of_module(c[0]) || shaped(c[0], Shape::matrix) != nullptr)
    return e.module(e.basis_call(e.to_module(adds ? Values{c[0], c[1]} : Values{c[0]}), false));
  const IdealPtr given = ideal_in(e, c[0]);
  return e.basis_call(adds ? e.sum(given, ideal_in(e, c[1])) : given, false);
}

// Singular takes the generators for a basis without looking.
Value of_basis(E& e, Call& c, std::string_view operation) {
  const IdealPtr given = is_of_module(c[0]) ? e.to_module({c[0]}) : ideal_in(e, c[0]);
  if (!e.is_basis(given)) e.refuse("this needs a standard basis; apply it to std(...)");
  return e.call_builtin(operation, {given});
}

Value eliminate(E& e, Call& c) {
  Values variables;
  if (c[1].is<Poly>()) {
    if (e.terms(e.to_poly(c[1])).size() != 1) e.refuse("expected a product of variables");
    for (const Poly& x : support_of(e, {c[1]})) variables.emplace_back(x);
  } else {
    for (const Value& i : e.flattened({c[1]}))
      variables.push_back(e.call_builtin("generator", {e.basering(), i}));
  }
  return e.call_builtin("eliminate variables",
                        {is_of_module(c[0]) ? c[0] : ideal_in(e, c[0]), e.list(variables)});
}

constexpr Builtin singular_ideals[] = {
    {"std, groebner, slimgb, sba, stdfglm, stdhilb, modStd", 1, 4, standard_basis},
    {"reduce, NF", 2, 3,
     [](E& e, Call& c) {
       if (c.size() > 2 && e.to_integer(c[2]) != 0)
         e.refuse("a remainder that is only partly reduced is not understood");
       return e.call_builtin("remainder", {c[0], is_of_module(c[1]) ? c[1] : ideal_in(e, c[1])});
     }},
    {"dim", 1, 1, [](E& e, Call& c) { return of_basis(e, c, "Krull dimension"); }},
    {"vdim", 1, 1, [](E& e, Call& c) { return of_basis(e, c, "vector space dimension"); }},
    {"lead", 1, 1,
     [](E& e, Call& c) -> Value {
       if (shaped(c[0], Shape::column) != nullptr) {
         const Poly vector = e.spanning(e.to_module({c[0]})).at(0);
         Polynomial f = e.to_polynomial(vector);
         f.terms.resize(std::min<std::size_t>(f.terms.size(), 1));
         return e.column(e.from_library(vector->ring, to_sparse(f)));
       }
       if (!c[0].is<IdealPtr>()) return e.call_builtin("leading term", c.arguments);
       if (e.to_ideal(c[0])->source != nullptr) return e.leading_ideal(e.to_ideal(c[0]));
       Values all = e.items(c[0]);
       for (Value& f : all) f = e.call_builtin("leading term", {f});
       return e.to_ideal(all);
     }},
    {"eliminate, elim, elim1", 2, 2, eliminate},
    {"simplify", 2, 2,
     [](E& e, Call& c) -> Value {
       // Its other options drop generators by their leading terms, or change coefficients.
       if ((e.to_small(c[1]) & ~(e.is_field(e.basering()) ? 15 : 6)) != 0)
         e.refuse("this simplification is not understood");
       return e.call_builtin("same ideal", {c[0]});
     }},
    {"op vector", 1, any, [](E& e, Call& c) { return e.column(c.arguments, e.basering()); }},
    {"gen", 1, 1,
     [](E& e, Call& c) {
       Values entries(e.place(c[0], max_rank), count(0));
       entries.push_back(count(1));
       return e.column(entries, e.basering());
     }},
    {"freemodule", 1, 1,
     [](E& e, Call& c) {
       return e.call_builtin("make module",
                             {e.call_builtin("identity matrix", {e.basering(), c[0]})});
     }},
    {"liftstd", quoting, 0,
     [](E& e, Call& c) {
       const std::vector<Node>& parts = c.node->children;
       const Binding* matrix =
           parts.size() == 3 && parts[2].is_name() ? e.find(parts[2].text) : nullptr;
       if (matrix == nullptr || matrix->type != "matrix")
         e.refuse("expected an ideal and the name of a matrix");
       const Value given = e.evaluate(parts[1]);
       Value basis = e.call_builtin("std", {given});
       e.find(parts[2].text)->value = e.mode() == Mode::answering
                                          ? e.call_builtin("cofactor matrix", {given, basis})
                                          : unknown_part(e, "the matrix of cofactors");
       return basis;
     }},
    // Of the quotient by an ideal or a submodule.
    {"Ann", 1, 1,
     [](E& e, Call& c) -> Value {
       if (c[0].is<IdealPtr>()) return e.regenerated(e.to_ideal(c[0]));
       const IdealPtr hidden = e.to_module({c[0]});
       return e.module_by_module(hidden, e.whole_module(hidden->ring));
     }},
    {"kbase", 1, 1, [](E& e, Call& c) { return of_basis(e, c, "standard monomials"); }},
    {"mult", 1, 1, [](E& e, Call& c) { return of_basis(e, c, "multiplicity"); }},
};

}  // namespace

std::span<const Builtin> singular_ideal_functions() { return singular_ideals; }

}  // namespace sigmoller::script
