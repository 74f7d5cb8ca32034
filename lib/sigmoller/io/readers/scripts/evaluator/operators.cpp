#include "sigmoller/io/readers/scripts/evaluator/operators.hpp"

#include <algorithm>
#include <bit>

namespace sigmoller::script {
namespace {

std::size_t bits_of(const mpq_class& n) {
  return mpz_sizeinbase(n.get_num_mpz_t(), 2) + mpz_sizeinbase(n.get_den_mpz_t(), 2) - 1;
}

bool is_ideal(const Value& value) {
  return value.is<IdealPtr>() && !(*value.get<IdealPtr>())->is_sequence;
}

}  // namespace

void Operators::refuse_operands(char sign, const Value& a, const Value& b) {
  refuse(in_quotes({&sign, 1}) + " between " + kind_of(a) + " and " + kind_of(b) +
         " is not understood");
}

Value Operators::number_arithmetic(char sign, const Number& a, const Number& b) {
  const std::size_t bits = bits_of(a.value) + bits_of(b.value);
  const bool is_fraction = sign == '/' || a.value.get_den() != 1 || b.value.get_den() != 1;
  spend(bits / 64 * (is_fraction ? std::bit_width(bits) : 1));
  if (sign == '*' || is_fraction) check_size(bits - 1);
  const bool is_machine = a.is_machine && b.is_machine;
  if (sign == '+') return number(a.value + b.value, is_machine);
  if (sign == '-') return number(a.value - b.value, is_machine);
  if (sign == '*') return number(a.value * b.value, is_machine);
  if (b.value == 0) refuse("cannot divide by zero");
  const mpq_class quotient = a.value / b.value;
  if (quotient.get_den() == 1) return number(quotient, is_machine);
  if (is(System::singular) && is_machine) {
    notice(offset, "Singular rounds this quotient of integers down; write 'div' if that is meant");
    return divided(a, b).first;
  }
  if (is(System::singular)) return constant(basering(), quotient);
  if (is_machine && (is(System::sympy) || is(System::oscar))) {
    refuse(std::string("this quotient of integers is a floating-point number; write ") +
           (is(System::sympy) ? "Rational(a, b)" : "a//b"));
  }
  return number(quotient, false);
}

// If f lies in an extension field, and is no rational number.
std::optional<Poly> Operators::inverse_coefficient(const Poly& f) {
  Ring* field = f->ring->field_degree > 0 ? f->ring : f->ring->coefficients;
  if (field == nullptr || field->field_degree == 0 || as_constant(f)) return std::nullopt;
  const std::size_t own = f->ring->names.size() - field->names.size();
  std::vector<SparseTerm> inner = expansion(f);
  for (SparseTerm& term : inner) {
    for (Power& power : term.powers) {
      if (power.variable < own) return std::nullopt;
      power.variable -= static_cast<std::uint32_t>(own);
    }
  }
  const auto found = cofactors(constant(field, 1), ideal(field, {from_terms(field, inner)}));
  if (!found) refuse("cannot divide by zero");
  return convert(found->at(0), f->ring);
}

Value Operators::polynomial_arithmetic(char sign, const Value& a, const Value& b) {
  Ring* ring = !a.is<Poly>()   ? to_poly(b)->ring
               : !b.is<Poly>() ? to_poly(a)->ring
                               : common_ring(to_poly(a)->ring, to_poly(b)->ring);
  if (sign == '*' && a.is<Number>()) return scale(to_poly(b), to_number(a));
  if (sign == '*' && b.is<Number>()) return scale(to_poly(a), to_number(b));
  const Poly f = to_poly(a, ring), g = to_poly(b, ring);
  if (sign == '/') {
    const std::optional<Poly> inverse = inverse_coefficient(g);
    return inverse ? multiply(f, *inverse) : exact_quotient(f, g);
  }
  return sign == '+' ? add(f, g) : sign == '-' ? subtract(f, g) : multiply(f, g);
}

Value Operators::ideal_arithmetic(char sign, Value a, const Value& b) {
  if ((sign != '+' && sign != '*') || !(is_ideal(a) || a.is_scalar()) ||
      !(is_ideal(b) || b.is_scalar() || (is(System::sage) && is_list(b)))) {
    refuse_operands(sign, a, b);
  }
  Ring* ring = ring_of({b}, ring_of({a}));
  const bool compacts = is(System::singular) && (sign == '+' || (is_ideal(a) && is_ideal(b)));
  IdealPtr first = to_ideal(a, ring);
  a = Value();
  IdealPtr result =
      sign == '+' ? sum(std::move(first), to_ideal(b, ring)) : product(first, to_ideal(b, ring));
  result->needs_compacting = compacts;
  return result;
}

Value Operators::list_arithmetic(char sign, Value a, const Value& b) {
  const bool both = is_list(a) && is_list(b);
  const Value& some = is_list(a) ? a : b;
  const Value& other = is_list(a) ? b : a;
  const bool is_vector = shaped(some, Shape::vector) != nullptr;
  if (is(System::macaulay2) && sign == '/' && is_list(a) && !b.is_scalar() && !both) {
    Values results = items(a);
    for (Value& entry : results) entry = apply(b, {entry});
    return list(std::move(results));
  }
  if (!is_vector &&
      (is_python() || (is(System::singular) && shaped(some, Shape::list) != nullptr))) {
    if (both && sign == '+') return concatenated(std::move(a), b);
    if (!is_python() || sign != '*' || !other.is<Number>()) refuse_operands(sign, a, b);
    Value repeated = list({}, to_list(some)->shape);
    for (std::size_t n = to_count(other); n > 0; --n)
      repeated = concatenated(std::move(repeated), some);
    return repeated;
  }
  if (is_vector && both && sign == '*' && is(System::sage)) return matrix_arithmetic(sign, a, b);
  const bool broadcasts = is(System::mathematica) || (is(System::singular) && !both && sign != '/');
  const bool is_linear =
      both ? sign == '+' || sign == '-' : sign == '*' || (sign == '/' && is_list(a));
  if ((!is_vector && (is(System::magma) || is(System::singular))) || (!broadcasts && !is_linear) ||
      (!both && !other.is_scalar())) {
    refuse_operands(sign, a, b);
  }
  Values entries = items(some);
  const Values others = both ? items(b) : Values(entries.size(), other);
  if (others.size() != entries.size()) refuse("the lengths of these lists differ");
  for (std::size_t i = 0; i < entries.size(); ++i) {
    entries[i] =
        is_list(a) ? arithmetic(sign, entries[i], others[i]) : arithmetic(sign, a, entries[i]);
  }
  return list(std::move(entries), to_list(some)->shape);
}

Value Operators::arithmetic(char sign, Value a, const Value& b) {
  const Level level(*this);
  if (a.is<Poly>() ? b.is_scalar() : a.is_scalar() && b.is<Poly>())
    return polynomial_arithmetic(sign, a, b);
  if (a.is<Number>() && b.is<Number>())
    return number_arithmetic(sign, *a.get<Number>(), *b.get<Number>());
  if (a.is_scalar() && b.is_scalar())
    return number_arithmetic(sign, {to_number(a)}, {to_number(b)});
  if (a.is<TextPtr>() && b.is<TextPtr>() && sign == (is(System::oscar) ? '*' : '+'))
    return joined({a, b});
  if (a.is<TextPtr>() && b.is<Number>() && sign == '*' && is_python())
    return joined(Values(to_count(b), a));
  if (shaped(a, Shape::term) != nullptr && shaped(b, Shape::term) != nullptr &&
      (sign == '+' || sign == '*')) {
    return term("blocks", {a, b});
  }
  const bool divides_modules =
      sign == '/' && is(System::macaulay2) &&
      (submodule_in(a) != nullptr ? !submodule_in(a)->is_sequence : is_ideal(a) && is_ideal(b));
  if (divides_modules || is_subquotient(a) || is_subquotient(b))
    return subquotient_arithmetic(sign, a, b);
  if (is_of_module(a) || is_of_module(b)) return module_arithmetic(sign, a, b);
  if (a.is<Ring*>() && sign == '/') {
    Ring* ring = to_ring(a);
    // Macaulay2 allows only a prime here, and computes in a field.
    if (is(System::macaulay2) && ring == integers() && b.is<Number>()) {
      const Integer n = from_mpz(to_integer(b));
      spend(2000);
      if (n.is_small() && NTL::ProbPrime(n.small()) != 0) return prime_field(to_integer(b));
    }
    return quotient_ring(ring, spanning(to_ideal(b, ring)));
  }
  if (sign == '*' && a.is<Ring*>() != b.is<Ring*>() && is(System::sage)) {
    return a.is<Ring*>() ? to_ideal(Values{b}, to_ring(a)) : to_ideal(Values{a}, to_ring(b));
  }
  if (shaped(a, Shape::matrix) != nullptr || shaped(b, Shape::matrix) != nullptr)
    return matrix_arithmetic(sign, a, b);
  if (is_ideal(a) || is_ideal(b)) return ideal_arithmetic(sign, std::move(a), b);
  if (is_list(a) || is_list(b)) return list_arithmetic(sign, std::move(a), b);
  refuse_operands(sign, a, b);
}

Value Operators::negated(const Value& a) {
  if (is_python() && is_list(a) && shaped(a, Shape::vector) == nullptr) expected("a polynomial", a);
  return arithmetic('*', number(-1), a);
}

Value Operators::raised(const Value& base, const Value& exponent) {
  if (!exponent.is_scalar() || (exponent.is<Poly>() && !as_constant(to_poly(exponent)))) {
    expected("an integer as the exponent", exponent);
  }
  const std::int64_t n = to_small(exponent);
  if (const auto* f = base.get<Poly>()) {
    const std::optional<Poly> inverse = n < 0 ? inverse_coefficient(*f) : std::nullopt;
    return inverse ? power(*inverse, -n) : power(*f, n);
  }
  if (base.is<Ring*>() && (is(System::macaulay2) || is(System::sage))) {
    const IdealPtr whole = whole_module(free_module(to_ring(base), to_count(exponent)));
    // Sage's are kept apart from its matrices of syzygies.
    return is(System::sage) ? subquotient({whole, ideal(whole->ring, {})}) : module(whole);
  }
  if (is_ideal(base)) {
    IdealPtr result = ideal_power(to_ideal(base), n);
    result->needs_compacting = is(System::singular);
    return result;
  }
  if (shaped(base, Shape::matrix) != nullptr && n > 0) {
    Value result = base;
    for (std::int64_t i = 1; i < n; ++i) result = arithmetic('*', result, base);
    return result;
  }
  if (is_list(base) && is(System::mathematica)) {
    const Level level(*this);
    Values entries = items(base);
    for (Value& entry : entries) entry = raised(entry, exponent);
    return list(std::move(entries));
  }
  mpq_class result = to_number(base);
  const auto magnitude = static_cast<std::size_t>(std::abs(n));
  const std::size_t bits = (bits_of(result) - 1) * std::min<std::size_t>(magnitude, 1U << 30);
  check_size(bits);
  spend(bits / 16);
  mpz_pow_ui(result.get_num_mpz_t(), result.get_num_mpz_t(), magnitude);
  mpz_pow_ui(result.get_den_mpz_t(), result.get_den_mpz_t(), magnitude);
  check_size(bits_of(result));
  const Value value = number(result, !base.is<Number>() || base.get<Number>()->is_machine);
  if (n < 0 && is(System::singular)) refuse("the exponent must not be negative");
  return n < 0 ? arithmetic('/', count(1), value) : value;
}

std::pair<Value, Value> Operators::divided(const Value& a, const Value& b) {
  if (!a.is<Number>()) expected("an integer", a);
  const mpz_class n = to_integer(a), d = to_integer(b);
  if (d == 0) refuse("cannot divide by zero");
  spend(4 * mpz_size(n.get_mpz_t()));
  // Julia cuts off, Macaulay2 leaves no negative remainder, and the others round down.
  mpz_class quotient = n / d;
  if (quotient * d != n && (n < 0 || d < 0)) {
    if (is(System::singular))
      refuse("how Singular rounds a negative quotient depends on its version");
    if (is(System::macaulay2) && n < 0) quotient -= sgn(d);
    if (!is(System::macaulay2) && !is(System::oscar) && (n < 0) != (d < 0)) quotient -= 1;
  }
  const bool is_machine =
      a.get<Number>()->is_machine && b.is<Number>() && b.get<Number>()->is_machine;
  return {number(quotient, is_machine), number(n - quotient * d, is_machine)};
}

bool Operators::same(const Value& a, const Value& b) {
  const Level level(*this);
  if (a.is_scalar() && b.is_scalar()) {
    Ring* ring = a.is<Poly>() || b.is<Poly>() ? ring_of({a, b}) : nullptr;
    return ring == nullptr ? to_number(a) == to_number(b)
                           : equal(to_poly(a, ring), to_poly(b, ring));
  }
  if (a.is<TextPtr>() && b.is<TextPtr>()) return to_name(a) == to_name(b);
  if (a.is_nothing() || b.is_nothing()) return a.is_nothing() && b.is_nothing();
  if (is_subquotient(a) || is_subquotient(b)) return same_subquotient(a, b);
  if (is_of_module(a) || is_of_module(b)) return same_in_module(a, b);
  // Singular compares an ideal with a polynomial as matrices.
  if (is(System::singular) && is_ideal(a) && b.is_scalar())
    return same(to_matrix(a), to_matrix(to_poly(b)));
  if (a.is<Ring*>() && b.is<Ring*>() && to_ring(a) == to_ring(b)) return true;
  const bool with_constant = is(System::macaulay2) && (a.is<Number>() || b.is<Number>());
  if ((is_ideal(a) && is_ideal(b) && !is(System::singular)) ||
      (with_constant && (is_ideal(a) || is_ideal(b)))) {
    Ring* ring = ring_of({a, b});
    return same_ideal(to_ideal(a, ring), to_ideal(b, ring));
  }
  // Macaulay2's `gens gb I` is a matrix.
  if (is(System::macaulay2) &&
      (shaped(a, Shape::matrix) != nullptr) != (shaped(b, Shape::matrix) != nullptr) &&
      (a.is<IdealPtr>() || b.is<IdealPtr>()) && !is_ideal(a) && !is_ideal(b))
    return same(to_matrix(a), to_matrix(b));
  if (shaped(a, Shape::matrix) != nullptr && b.is<Number>() && to_number(b) == 0 &&
      !is(System::sympy)) {
    return std::ranges::all_of(to_list(a)->items,
                               [&](const Value& entry) { return same(entry, b); });
  }
  const auto is_sequence = [&](const Value& value) {
    return (is_list(value) && shaped(value, Shape::dictionary) == nullptr) ||
           shaped(value, Shape::matrix) != nullptr;
  };
  if (!is_sequence(a) || !is_sequence(b)) refuse_operands('=', a, b);
  const ListPtr first = to_list(a), second = to_list(b);
  if (first->shape != second->shape) refuse_operands('=', a, b);
  return first->columns == second->columns &&
         std::ranges::equal(first->items, second->items,
                            [&](const Value& x, const Value& y) { return same(x, y); });
}

bool Operators::same_as_written(const Value& a, const Value& b) {
  const auto is_unexpanded = [&](const Value& side) {
    const auto* f = side.get<Poly>();
    return f != nullptr && (*f)->ring->is_symbolic && !(*f)->is_expanded && (*f)->size > 1;
  };
  const bool depends_on_form = is_unexpanded(a) || is_unexpanded(b);
  const bool is_same = same(a, b);
  if (is_same && depends_on_form)
    refuse(system_name() + " compares how these are written; expand them");
  return is_same;
}

int Operators::compare(const Value& a, const Value& b) {
  if (!a.is<Number>() && !a.is<bool>()) expected("a number", a);
  if (!b.is<Number>() && !b.is<bool>()) expected("a number", b);
  return cmp(to_number(a), to_number(b));
}

}  // namespace sigmoller::script
