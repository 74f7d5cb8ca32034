// Macaulay2's functions.
#include "sigmoller/io/read.hpp"
#include "sigmoller/io/readers/scripts/libraries/support.hpp"

namespace sigmoller::script {
namespace {

Value subscript(E& e, Call& c) {
  if (c[1].is<Ring*>()) {
    Ring* ring = e.to_ring(c[1]);
    return c[0].is<Symbol>() ? e.variable(ring, e.to_variable(text(e.to_name(c[0])), ring))
                             : e.call_builtin("coerce", {c[1], c[0]});
  }
  if (c[0].is<Symbol>() || c[0].is<Poly>())
    return e.lookup(e.indexed_name(e.to_name(c[0]), {c[1]}));
  if (c[0].is<Ring*>()) {
    Ring* ring = e.to_ring(c[0]);
    if (c[1].is<TextPtr>()) return e.variable(ring, e.to_variable(c[1], ring));
    return e.call_builtin("generator", c.arguments);
  }
  if (shaped(c[1], Shape::tuple) != nullptr) {
    const Values place = e.items(c[1]);
    return e.item(e.to_matrix(c[0]), place);
  }
  const bool is_matrix = shaped(c[0], Shape::matrix) != nullptr;
  if (is_matrix && c[1].is<Number>()) {
    const Values all = e.columns_of(c[0]);
    return all[e.place(c[1], all.size())];
  }
  if (!is_matrix && (!is_of_module(c[0]) || c[1].is<Number>()))
    return e.item(c[0], {e.is_list(c[1]) ? e.list(e.flattened({c[1]})) : c[1]});
  const ListPtr m = e.to_matrix(c[0]);
  const Values columns = e.flattened({e.to_list(c[1])});
  Values entries;
  for (std::size_t i = 0; i < m->rows(); ++i) {
    for (const Value& j : columns) entries.push_back(e.item(m, {count(i), j}));
  }
  return e.matrix(std::move(entries), columns.size());
}

Value stacked(E& e, const ListPtr& top, const ListPtr& bottom) {
  if (top->columns != bottom->columns) e.refuse("the sizes of these matrices do not fit");
  Values entries = top->items;
  entries.insert(entries.end(), bottom->items.begin(), bottom->items.end());
  return e.matrix(std::move(entries), top->columns);
}

Value join(E& e, Call& c) {
  if (c[0].is<TextPtr>() || c[1].is<TextPtr>()) return e.joined(c.arguments);
  const auto is_matrix = [](const Value& side) {
    return shaped(side, Shape::matrix) != nullptr || is_of_module(side);
  };
  if (!is_matrix(c[0]) && !is_matrix(c[1])) return e.concatenated(std::move(c[0]), c[1]);
  return e.transposed(
      e.to_matrix(stacked(e, e.transposed(e.to_matrix(c[0])), e.transposed(e.to_matrix(c[1])))));
}

// "x2-3xy,y" is in Singular's notation, which the plain form includes.
Value from_string(E& e, const Value& string) {
  Ring* ring = e.basering();
  std::string content = e.to_name(string);
  std::erase_if(content, [](char c) { return c == ' ' || c == '\n' || c == '\t'; });
  if (content.find_first_of(";[=") != std::string::npos) e.refuse("this string is not understood");
  e.spend(2000 + 8 * content.size());
  Values all;
  for (const Polynomial& f : parse_polynomials(content, ring->flat))
    all.emplace_back(e.from_terms(ring, to_sparse(f).terms));
  return e.list(std::move(all));
}

constexpr Builtin macaulay2_functions[] = {
    {"op _", 2, 2, subscript},
    {"op |", 2, 2, join},
    {"op ||", 2, 2, [](E& e, Call& c) { return stacked(e, e.to_matrix(c[0]), e.to_matrix(c[1])); }},
    {"op :", 2, 2,
     [](E& e, Call& c) -> Value {
       if (c[0].is<Number>()) return e.list(Values(e.to_count(c[0]), c[1]), Shape::tuple);
       return e.call_builtin("ideal quotient", c.arguments);
     }},
    {"op ==", 2, 2,
     [](E& e, Call& c) -> Value {
       if (!e.is_list(c[0]) || !c[1].is<Number>() || e.to_number(c[1]) != 0)
         return e.same(c[0], c[1]);
       return e.same(e.to_matrix(c[0]), c[1]);
     }},
    {"op <<", 2, 2,
     [](E& e, Call& c) {
       if (!c[0].is<Symbol>() || !is_one_of(e.to_name(c[0]), "stdio stdout"))
         e.refuse("a script touches no file");
       if (!c[1].is<Symbol>()) e.show({c[1]});
       return c[0];
     }},
    {"op apply", 2, any,
     [](E& e, Call& c) -> Value {
       if (c[0].is<Number>() && c.size() == 2 && c[1].is<Poly>())
         return e.arithmetic('*', c[0], c[1]);
       const List* monoid = shaped(c[1], Shape::term);
       if (!c[0].is<Ring*>() || monoid == nullptr) e.expected("a function", c[0]);
       Values parts = monoid->items;
       parts[0] = c[0];
       return e.call_builtin("adjoin", parts);
     }},
    {"ideal", 0, any,
     [](E& e, Call& c) -> Value {
       if (c.size() == 0) return e.to_ideal(Values());
       if (c[0].is<Ring*>()) return e.call_builtin("defining ideal", c.arguments);
       return e.call_builtin("make ideal", c[0].is<TextPtr>() && c.size() == 1
                                               ? Values{from_string(e, c[0])}
                                               : c.arguments);
     }},
    {"poly", 1, 1, [](E& e, Call& c) { return e.item(from_string(e, c[0]), {count(0)}); }},
    {"entries", 1, 1,
     [](E& e, Call& c) -> Value {
       if (const List* vector = shaped(c[0], Shape::column)) return e.list(vector->items);
       return c[0].is<IdealPtr>() ? e.list({c[0]}) : e.call_builtin("matrix rows", c.arguments);
     }},
    {"diff", 2, 2,
     [](E& e, Call& c) {
       if (c[0].is<Poly>()) return e.call_builtin("derivative", {c[1], c[0]});
       if (e.to_matrix(c[0])->rows() != 1) e.refuse("expected a variable, or a row of them");
       return e.call_builtin("jacobian", {e.to_poly(c[1]), c[0]});
     }},
    {"jacobian", 1, 1,
     [](E& e, Call& c) -> Value {
       if (c[0].is<IdealPtr>()) e.to_ideal(c[0])->is_part = true;
       if (const List* m = shaped(c[0], Shape::matrix); m != nullptr && m->rows() != 1)
         e.refuse("expected a matrix of one row");
       return e.transposed(
           e.to_matrix(e.call_builtin("jacobian", {c[0].is<Poly>() ? c[0] : e.to_ideal(c[0])})));
     }},
    {"minors", 2, 2,
     [](E& e, Call& c) {
       return c.finish("Strategy"), e.call_builtin("some minors", {c[1], c[0]});
     }},
    {"coefficient", 2, 2,
     [](E& e, Call& c) {
       return e.call_builtin("coefficient of monomial", {c[1], c[0]});
     }},
    {"print", 1, any, [](E& e, Call& c) { return e.call_builtin("print", c.arguments); }},
    {"toString, toExternalString, net", 1, 1,
     [](E& e, Call& c) { return c[0].is<ListPtr>() ? c[0] : e.joined(c.arguments); }},
};

constexpr Alias macaulay2_aliases[] = {
    {"ZZ", "integers"},
    {"QQ", "rationals"},
    {"RR, CC", "inexact"},
    {"GF", "prime field"},
    {"true", "true"},
    {"false", "false"},
    {"null", "nothing"},
    {"cpuTime, currentTime", "clock"},
    {"needsPackage, loadPackage, setRandomSeed", "pass over"},
    {"restart, clearOutput", "nothing"},
    {"op #", "index"},
    {"op _*", "generators"},
    {"op !", "factorial"},
    {"op \\", "map over"},
    {"op array", "list"},
    {"assert", "assert"},
    {"ring", "ring of"},
    {"coefficientRing", "coefficient ring"},
    {"char", "characteristic"},
    {"first", "first"},
    {"last", "last"},
    {"append", "appended"},
    {"join", "concatenation"},
    {"reverse", "reversed"},
    {"sort", "sorted"},
    {"max", "max"},
    {"min", "min"},
    {"abs", "abs"},
    {"gcd", "gcd"},
    {"lcm", "lcm"},
    {"floor", "floor"},
    {"binomial", "binomial"},
    {"even", "is even"},
    {"odd", "is odd"},
    {"transpose", "transpose"},
    {"det, determinant", "determinant"},
    {"trace", "trace"},
    {"numrows, numRows", "row count"},
    {"numcols, numColumns", "column count"},
    {"leadCoefficient", "leading coefficient"},
    {"leadMonomial", "leading monomial"},
    {"support", "support"},
    {"homogenize", "homogenise"},
    {"isSubset", "is subset"},
    {"intersect", "intersection"},
    {"quotient", "ideal quotient"},
    {"trim", "same ideal"},
    {"ker, kernel", "kernel of"},
    {"resultant", "resultant"},
    {"isHomogeneous", "is homogeneous"},
    {"terms", "terms"},
    {"netList, peek", "identity"},
    {"take, drop", "take"},
    {"unique", "distinct"},
    {"set", "to set"},
    {"ceiling", "ceiling"},
    {"class, describe", "description"},
};

}  // namespace

const Library& macaulay2_library() {
  static const Library library(
      {.basis = "gb groebnerBasis",
       .ideal = "ideal",
       .printing = "print << error",
       .unsafe = "value load needs input erase clearAll capture",
       .harmless = "res resolution freeResolution betti radical decompose primaryDecomposition "
                   "minimalPrimes associatedPrimes ass hilbertSeries hilbertPolynomial "
                   "hilbertFunction regularity pdim depth prune minimalPresentation factor isPrime "
                   "isPrimary "
                   "random monomials coefficients exponents degrees "
                   "genus discriminant forceGB getChangeMatrix Hom Ext Tor poincare "
                   "pfaffians exteriorPower symmetricPower preimage toBinomial"},
      {macaulay2_functions, macaulay2_ring_functions(), macaulay2_list_functions(),
       macaulay2_ideal_functions(), macaulay2_module_functions()},
      {macaulay2_aliases});
  return library;
}

}  // namespace sigmoller::script
