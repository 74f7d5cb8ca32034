#include "algebra/space.hpp"

#include "algebra/fraction.hpp"
#include "algebra/method.hpp"
#include "algebra/quotient.hpp"
#include "text/expression.hpp"

namespace certify {
namespace {

// Reads the text up to `stop`, outside parentheses, as an element of the given ring.
Scalar read_constant(Cursor& in, char stop, const Ring& ring = {}) {
  long depth = 0;
  in.peek();
  Cursor inner = in;
  in.take_while([&](char c) {
    if (c == stop && depth == 0) return false;
    depth += static_cast<long>(c == '(') - static_cast<long>(c == ')');
    return true;
  });
  inner.text = in.text.substr(0, in.at);
  const Space constants(ring, {});
  const Polynomial value = ExpressionReader(constants).read(inner);
  return value.empty() ? Scalar() : value[0].coefficient;
}

std::vector<std::string> read_names(Cursor& in) {
  std::vector<std::string> names;
  in.expect("[");
  if (in.take("]")) return names;
  do {
    names.emplace_back(in.name());
    if (names.size() > limits::variables) limits::exceed("the variable count", limits::variables);
  } while (in.take(","));
  in.expect("]");
  return names;
}

void read_relation(Cursor& in, Ring& ring) {
  Ring free = ring;
  free.base = Ring::Base::rationals;
  in.expect("(");
  const auto [relation, denominator] = read_constant(in, ')', free).fraction();
  in.expect(")");
  if (NTL::deg(relation) != 2 || to_gmp(relation[2]) != 1 || to_gmp(denominator) != 1) {
    Cursor::fail("the relation must be a monic quadratic with integer coefficients");
  }
  ring.linear = to_gmp(relation[1]);
  ring.constant = to_gmp(relation[0]);
}

}  // namespace

Space::Space(Ring ring_, std::vector<std::string> names_, MethodPointer method_)
    : ring(std::move(ring_)),
      names(std::move(names_)),
      method(std::move(method_)),
      monomials(method->monomials(names.size() + 1)) {
  for (const std::string& name : names) {
    if (name == ring.parameter || !variables.emplace(name, variables.size()).second) {
      Cursor::fail("the name " + excerpt(name) + " is declared twice");
    }
  }
  Cursor standard{"grevlex"};
  order = Order(standard, names.size());
}

Space Space::read(Cursor& in, MethodPointer method) {
  using enum Ring::Base;
  Ring ring;
  const std::string_view name = is_letter(in.peek()) ? in.name() : "";
  if (name == "GF" || name == "ZZ_") {
    ring.base = name == "GF" ? prime_field : localised;
    in.expect("(");
    ring.modulus = read_constant(in, ')').integer();
    in.expect(")");
  } else if (name == "QQ") {
    ring.base = rationals;
  } else if (name != "ZZ") {
    Cursor::fail("unknown ring " + excerpt(name) + "; a ring starts with ZZ, QQ, GF(p) or ZZ_(p)");
  } else if (in.take("/")) {
    ring.base = residues;
    ring.modulus = read_constant(in, '[').integer();
  }
  std::vector<std::string> names = read_names(in);
  if (!in.done()) {
    if (names.size() != 1) Cursor::fail("coefficients in several parameters are not a PID");
    ring.parameter = names[0];
    if (ring.is_quadratic() && in.take("/")) {
      read_relation(in, ring);
    } else if (ring.is_quadratic() && ring.parameter == "i") {
      ring.constant = 1;
    }
    names = read_names(in);
  }
  in.expect_end();
  ring.validate();
  return {std::move(ring), std::move(names), std::move(method)};
}

Polynomial Space::sorted(Polynomial f) const {
  const auto greater = [&](Monomial a, Monomial b) { return less(b, a); };
  if (!std::ranges::is_sorted(f, greater, &Term::monomial)) {
    std::ranges::sort(f, greater, &Term::monomial);
  }
  return f;
}

const Term& Space::leading_term(const Polynomial& f) const {
  return *std::ranges::max_element(
      f, [&](Monomial a, Monomial b) { return less(a, b); }, &Term::monomial);
}

Polynomial Space::collect(std::vector<Term> terms) const {
  return method->collect(*this, std::move(terms));
}

Polynomial Space::multiply(const Polynomial& f, const Polynomial& g) const {
  return method->multiply(*this, f, g);
}

Polynomial Space::subtract(const Polynomial& f, const Polynomial& g) const {
  std::vector<Term> terms = f;
  for (const Term& term : g) terms.push_back({term.monomial, ring.negate(term.coefficient)});
  return collect(std::move(terms));
}

std::string Space::ring_text() const {
  if (entries) return entries->ring_text();
  std::string list, zeros;
  for (const Polynomial& f : relations) zeros += (zeros.empty() ? "/(" : ", ") + text(f);
  for (const std::string& name : names) list += (list.empty() ? "" : ", ") + name;
  return ring.text() + "[" + list + "]" + (zeros.empty() ? "" : zeros + ")");
}

std::string Space::text(const Term& term) const {
  std::string result = ring.text(term.coefficient);
  for (std::size_t v = 0; v <= names.size(); ++v) {
    const long exponent = term.monomial->exponents[v];
    if (exponent > 0) (result += '*') += v < names.size() ? std::string_view(names[v]) : "_h";
    if (exponent > 1) (result += '^') += std::to_string(exponent);
  }
  if (result.starts_with("1*") || result.starts_with("-1*")) result.erase(result.find('1'), 2);
  return result;
}

std::string Space::text(const Polynomial& f) const {
  if (entries && !f.empty() && has_position_degree(f, rank - 1)) return vector_text(*this, f);
  std::string result;
  for (const Term& term : sorted(f)) {
    const std::string part = text(term);
    const bool has_sign = !result.empty() && part[0] == '-';
    result.append(result.empty() ? "" : has_sign ? " - " : " + ").append(part, has_sign ? 1 : 0);
  }
  return result.empty() ? "0" : result;
}

}  // namespace certify
