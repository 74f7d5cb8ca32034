// Sage's functions and methods.
#include "sigmoller/io/read.hpp"
#include "sigmoller/io/readers/scripts/libraries/support.hpp"

namespace sigmoller::script {
namespace {

// R("x^2 + y"). Only what Python and the plain form read alike is taken.
Value in_ring(E& e, Ring* ring, const Value& value) {
  if (e.is_list(value) && !value.is<IdealPtr>()) {
    Values all = e.members(value);
    if (std::ranges::none_of(all, &Value::is<TextPtr>)) return value;
    for (Value& item : all) item = item.is<TextPtr>() ? in_ring(e, ring, item) : item;
    return e.list(std::move(all));
  }
  if (!value.is<TextPtr>()) return value;
  const std::string content = e.to_name(value);
  for (std::size_t at = 0; at < content.size();) {
    const std::size_t end = std::min(content.find_first_of("+-*/^() ", at), content.size());
    const std::string word = content.substr(at, end - at);
    if (word.find_first_not_of("0123456789") != std::string::npos) e.to_variable(text(word), ring);
    at = end + 1;
  }
  e.spend(2000 + 8 * content.size());
  return e.from_terms(ring, to_sparse(parse_polynomial(content, ring->flat)).terms);
}

// By keywords, or by a dictionary.
Value substitute(E& e, Call& c) {
  Values pairs;
  for (const Value& given : c.from(1)) {
    if (shaped(given, Shape::dictionary) == nullptr) pairs.push_back(given);
    if (shaped(given, Shape::dictionary) != nullptr) {
      std::ranges::move(e.items(e.call_builtin(".items", {given})), std::back_inserter(pairs));
    }
  }
  for (auto& [name, value] : std::exchange(c.options, {}))
    pairs.emplace_back(e.list({text(name), value}));
  return e.substituted(c[0], pairs);
}

Value call_of(E& e, Call& c) {
  if (c[0].is<Ring*>() && c.size() == 2)
    return e.call_builtin("coerce", {c[0], in_ring(e, e.to_ring(c[0]), c[1])});
  if (!c[0].is<Poly>()) e.expected("a function", c[0]);
  return c.size() == 1 ? substitute(e, c) : e.call_builtin("evaluate", c.arguments);
}

Value make_ideal(E& e, Call& c) {
  for (std::size_t i = 1; i < c.size() && c[0].is<Ring*>(); ++i)
    c[i] = in_ring(e, e.to_ring(c[0]), c[i]);
  c.finish("coerce");
  return e.call_builtin("make ideal", std::move(c.arguments));
}

// Sage does not reduce the elements of a quotient, so only a submodule can be asked about.
IdealPtr sage_submodule(E& e, const Value& value) {
  if (!is_subquotient(value)) e.expected("a module", value);
  const auto [generators, relations] = e.to_subquotient(value);
  if (!e.spanning(relations).empty())
    e.refuse("Sage does not compute in a quotient of modules; ask about its relations()");
  return generators;
}

Poly sage_vector(E& e, Ring* free, const Value& value) {
  if (!e.is_list(value)) e.expected("a vector", value);
  std::vector<Poly> entries;
  for (const Value& f : e.items(value)) entries.push_back(e.to_poly(f, free->entries));
  if (entries.size() != e.library_ring(free).rank()) e.refuse("this vector has another length");
  return e.to_vector(free, entries);
}

Value submodule(E& e, Call& c) {
  const IdealPtr whole = sage_submodule(e, c[0]);
  std::vector<Poly> vectors;
  for (const Value& v : e.items(c[1])) vectors.push_back(sage_vector(e, whole->ring, v));
  if (!e.is_whole_as_written(whole) && !e.contains(whole, vectors))
    e.refuse("these vectors do not lie in the module");
  return e.subquotient({e.ideal(whole->ring, std::move(vectors)), e.ideal(whole->ring, {})});
}

Value quotient(E& e, Call& c) {
  if (is_subquotient(c[0]) && c.size() == 2)
    return e.arithmetic('/', c[0], is_subquotient(c[1]) ? c[1] : submodule(e, c));
  if (!c[0].is<Ring*>()) return e.call_builtin("ideal quotient", c.arguments);
  Call inner{
      c.name, c.offset, {c[0], in_ring(e, e.to_ring(c[0]), c[1])}, std::exchange(c.options, {})};
  if (c.size() > 2) inner.options.emplace_back("names", c[2]);
  return e.invoke(*e.library().primitive("quotient ring"), std::move(inner));
}

constexpr Builtin sage_functions[] = {
    {"op apply", 1, any, call_of},
    // Between symbolic expressions it makes an equation.
    {"op ==", 2, 2,
     [](E& e, Call& c) -> Value {
       const auto is_symbolic = [&](const Value& side) {
         return side.is<Poly>() && e.to_poly(side)->ring->is_symbolic;
       };
       return is_symbolic(c[0]) || is_symbolic(c[1]) ? Value(e.list(c.arguments, Shape::rule))
                                                     : e.same(c[0], c[1]);
     }},
    {"ideal, Ideal, .ideal", 1, any, make_ideal},
    {".groebner_basis", 1, 2,
     [](E& e, Call& c) -> Value {
       const IdealPtr basis = e.basis_call(e.to_ideal(c[0]), true);
       c.finish("algorithm prot");
       return basis;
     }},
    {".reduce", 2, 2,
     [](E& e, Call& c) {
       if (c[0].is<IdealPtr>() && !e.is_list(c[0]))
         return e.call_builtin("normal form", {c[1], c[0]});
       return e.call_builtin("reduce", {e.to_poly(c[0]), c[1]});
     }},
    {".quotient, .quo, .quotient_ring, QuotientRing", 2, 3, quotient},
    {"FreeModule", 2, 2, [](E& e, Call& c) { return e.raised(e.to_ring(c[0]), c[1]); }},
    {".submodule", 2, 2, submodule},
    {".relations", 1, 1,
     [](E& e, Call& c) {
       if (!is_subquotient(c[0])) e.expected("a quotient of modules", c[0]);
       const IdealPtr relations = e.to_subquotient(c[0]).relations;
       return e.subquotient({relations, e.ideal(relations->ring, {})});
     }},
    {"has vector", 2, 2,
     [](E& e, Call& c) -> Value {
       const IdealPtr hidden = sage_submodule(e, c[0]);
       if (shaped(c[1], Shape::vector) == nullptr) e.expected("a vector", c[1]);
       e.note_use(hidden);
       return e.contains(hidden, {sage_vector(e, hidden->ring, c[1])});
     }},
    {".subs, .substitute", 1, any, substitute},
    {".gen", 1, 2,
     [](E& e, Call& c) {
       return e.call_builtin("generator", {c[0], c.size() > 1 ? c[1] : count(0)});
     }},
    {".gens, @basis", 1, 1,
     [](E& e, Call& c) -> Value {
       const Value all = e.call_builtin("generators", c.arguments);
       return c[0].is<Ring*>() ? e.list(e.items(all), Shape::tuple) : all;
     }},
    {".minors", 2, 2,
     [](E& e, Call& c) -> Value { return e.list(e.minors(e.to_matrix(c[0]), e.to_count(c[1]))); }},
    {".list", 1, 1, [](E& e, Call& c) { return e.call_builtin("entries", c.arguments); }},
    {".jacobian_ideal", 1, 1,
     [](E& e, Call& c) -> Value { return e.to_ideal(e.call_builtin("gradient", c.arguments)); }},
    {"vector", 1, 2,
     [](E& e, Call& c) -> Value {
       Values all = e.items(c.arguments.back());
       for (std::size_t i = 0; i < all.size() && c.size() > 1; ++i)
         all[i] = e.call_builtin("coerce", {c[0], all[i]});
       return e.list(std::move(all), Shape::vector);
     }},
    {".is_trivial", 1, 1,
     [](E& e, Call& c) -> Value {
       const Value ideal = e.to_ideal(c[0]);
       return e.truth(e.call_builtin("is zero", {ideal})) ||
              e.truth(e.call_builtin("is one", {ideal}));
     }},
    {".lift", 1, 2,
     [](E& e, Call& c) {
       return e.call_builtin(c.size() == 1 ? "representative" : "cofactors", c.arguments);
     }},
    {".elimination_ideal", 2, 3,
     [](E& e, Call& c) {
       return c.finish("algorithm"), e.call_builtin("eliminate variables", {c[0], c[1]});
     }},
    {".interreduced_basis", 1, 1,
     [](E& e, Call& c) -> Value { return e.viewed(e.regenerated(e.to_ideal(c[0])), true); }},
    {".constant_coefficient", 1, 1,
     [](E& e, Call& c) {
       return e.call_builtin("coefficient of monomial", {c[0], count(1)});
     }},
    {"FieldIdeal", 1, 1,
     [](E& e, Call& c) -> Value {
       Ring* ring = e.to_ring(c[0]);
       if (ring->base().kind != RingSpec::Kind::prime_field || !e.is_field(ring))
         e.refuse("expected a finite field");
       Values all = e.variables(ring)->items;
       for (Value& x : all) x = e.arithmetic('-', e.raised(x, number(to_mpz(ring->base().n))), x);
       return e.to_ideal(all, ring);
     }},
};

constexpr Alias sage_aliases[] = {
    {"sage, rings", "own name"},
    {"true", "true"},
    {"false", "false"},
    {"cputime, walltime", "clock"},
    {"set_verbose, set_random_seed", "do nothing"},
    {"GF, FiniteField", "prime field"},
    {"Zmod, Integers, IntegerModRing, IntegerRing", "residues"},
    {"RationalField, Rationals", "make rationals"},
    {"Integer, Rational", "exact number"},
    {"Sequence", "to list"},
    {"mul", "&*"},
    {"next_prime", "next prime"},
    {"previous_prime", "previous prime"},
    {"is_prime", "is prime"},
    {"matrix, Matrix", "make matrix"},
    {".nrows", "row count"},
    {".ncols", "column count"},
    {".parent, .ring, parent", "ring of"},
    {".base_ring", "coefficient ring"},
    {".ngens", "generator count"},
    {".characteristic", "characteristic"},
    {".zero", "zero of"},
    {".one", "one of"},
    {".is_zero", "is zero"},
    {".is_one", "is one"},
    {".gradient", "gradient"},
    {".degree, .total_degree", "degree"},
    {".homogenize", "homogenise"},
    {".lc", "leading coefficient"},
    {".lm", "leading monomial"},
    {".lt", "leading term"},
    {".monomials", "monomials"},
    {".coefficients", "coefficients"},
    {".variables", "support"},
    {"Cyclic", "cyclic"},
    {"Katsura", "katsura"},
    {".mod", "normal form"},
    {".syzygy_module", "syzygies"},
    {"latex", "description"},
    {".normal_basis", "standard monomials"},
    {".is_homogeneous", "is homogeneous"},
    {".monomial_coefficient", "coefficient of monomial"},
    {".defining_ideal", "defining ideal"},
    {"identity_matrix", "identity matrix"},
    {"NumberField", "number field"},
    {"QuadraticField", "quadratic field"},
    {"CyclotomicField", "cyclotomic field"},
    {".intersection", "intersection"},
    {".saturation", "saturation and exponent"},
    {".kernel", "kernel of"},
    {".dimension", "Krull dimension"},
    {".vector_space_dimension", "vector space dimension"},
    {".basis_is_groebner, .is_groebner", "is basis"},
};

}  // namespace

const Library& sage_library() {
  static const Library library(
      {.basis = "groebner_basis",
       .ideal = "ideal Ideal",
       .printing = "print show pretty_print display pprint assert write",
       .unsafe = "exec eval sage_eval load attach runfile globals locals setattr reset restore",
       .harmless = "solve factor plot implicit_plot isinstance timeit save sqrt randint"},
      {python_functions(), python_list_functions(), sage_functions, sage_ring_functions()},
      {python_aliases(), sage_aliases});
  return library;
}

}  // namespace sigmoller::script
