#include "sigmoller/io/readers/syntax/expression.hpp"

#include <algorithm>

#include "sigmoller/ideal/membership.hpp"
#include "sigmoller/io/readers/quotients/towers.hpp"
#include "sigmoller/io/text/characters.hpp"
#include "sigmoller/ring/gmp.hpp"

namespace sigmoller::syntax {

void refuse_line_number(const Lexer& lexer, bool leading) {
  if (!lexer.peek().is("(")) return;
  Lexer ahead = lexer;
  ahead.next();
  if (!ahead.next().is_number() || !ahead.accept(")")) return;
  const Token& next = ahead.peek();
  if (leading && (next.is_attached() || next.starts_line || !(next.is_name() || next.opens())))
    return;
  lexer.fail(
      "this is ambiguous: it could be a factor or the number of an equation; write '*', or remove "
      "it");
}

void read_unexpanded(const PolynomialRing& ring, Context& context,
                     const std::function<void(Context&)>& read) {
  Context own = context;
  own.unexpanded = std::make_shared<Unexpanded>(ring);
  std::map<const Polynomial*, Polynomial> converted;
  if (context.named) {
    own.named = [&](const Source& source, const Token& word) -> const Polynomial* {
      const Polynomial* dense = context.named(source, word);
      if (dense == nullptr) return nullptr;
      const auto [place, added] = converted.try_emplace(dense);
      if (added) place->second = Unexpanded::from_dense(*dense);
      return &place->second;
    };
  }
  try {
    read(own);
    context.unexpanded = own.unexpanded;
  } catch (const InputError&) {
    if (ring.variables().size() > most_dense_variables) throw;
    read(context);
  }
}

ExpressionReader::ExpressionReader(Lexer& lexer, const PolynomialRing& ring, Context& context)
    : lexer_(lexer),
      ring_(ring),
      context_(context),
      names_(ring, lexer.language()),
      expander_(ring, lexer.source(), context.budget,
                ring.variables().empty() ? nullptr : context.unexpanded.get()),
      one_(ring.coefficients().from_integer(1)) {
  expander_.move_to(lexer.peek().begin);
}

Polynomial ExpressionReader::sum(bool one_line) {
  std::vector<Term> terms;
  do {
    read_product(read_signs(), one_line, terms);
  } while ((lexer_.peek().is("+") || lexer_.peek().is("-")) &&
           !(one_line && lexer_.peek().starts_line));
  return expander_.collect(std::move(terms));
}

Polynomial ExpressionReader::equation(bool one_line) {
  Polynomial left = sum(one_line);
  if (!lexer_.accept("=") && !lexer_.accept("==")) return left;
  if (one_line && lexer_.peek().starts_line) {
    lexer_.source().fail(lexer_.peek().previous_end,
                         "expected the right side of the equation here");
  }
  for (Term& term : sum(one_line).terms) {
    left.terms.push_back({expander_.negate(term.coefficient), std::move(term.exponents)});
  }
  if (lexer_.peek().is("=") || lexer_.peek().is("==")) {
    lexer_.fail("a second '=': write each equation on its own");
  }
  return expander_.collect(std::move(left.terms));
}

Polynomial ExpressionReader::power() {
  Product product = one();
  read_factor(product);
  return expand(std::move(product));
}

bool ExpressionReader::read_signs() {
  bool negative = false;
  while (lexer_.peek().is("+") || lexer_.peek().is("-")) negative ^= lexer_.next().is("-");
  return negative;
}

// Whether a product goes on without a '*'.
bool ExpressionReader::follows_factor(bool one_line) {
  const Token& token = lexer_.peek();
  if (!token.is_name() && !token.is_number() && !token.opens() && !token.is("\\frac")) return false;
  if (token.starts_line) {
    if (one_line) return false;
    lexer_.source().fail(token.previous_end,
                         "a ',' or an operator is missing at the end of the line");
  }
  if (token.is_number()) {
    lexer_.fail(
        "an operator is missing before this number; write '*' for a product or '^' for a power");
  }
  if (!token.is_attached()) refuse_line_number(lexer_, false);
  if (lexer_.language() == Language::plain) return true;
  // Elsewhere f(x) is a call, and only a coefficient may touch what follows.
  return after_number_ && token.is_attached() && (token.is_name() || token.is("("));
}

void ExpressionReader::read_product(bool negative, bool one_line, std::vector<Term>& terms) {
  expander_.move_to(lexer_.peek().begin);
  Product product = one();
  after_number_ = false;
  read_factor(product);
  while (true) {
    if (lexer_.accept("*")) {
      negative ^= read_signs();
      after_number_ = false;
      read_factor(product);
    } else if (lexer_.peek().is("/")) {
      read_division(product, negative);
    } else if (follows_factor(one_line)) {
      read_factor(product);
    } else {
      break;
    }
  }
  if (negative) product.term.coefficient = expander_.negate(product.term.coefficient);
  if (!product.rest) return terms.push_back(std::move(product.term));
  std::ranges::move(expand(std::move(product)).terms, std::back_inserter(terms));
}

void ExpressionReader::read_division(Product& product, bool& negative) {
  const Token slash = lexer_.next();
  const bool fraction = after_number_ && slash.is_attached() && lexer_.peek().is_attached();
  if (lexer_.language() == Language::singular && lexer_.peek().is_number()) {
    const Token after = lexer_.peek_second();
    if (fraction ? after.is("^") : after.is_name() && after.is_attached()) {
      lexer_.fail(
          "this is ambiguous: Singular reads 3/2^2 as (3/2)^2 and x/2y as x/(2y); add brackets");
    }
  }
  negative ^= read_signs();
  after_number_ = false;
  divide(product, power(), slash.begin);
}

void ExpressionReader::read_factor(Product& product) {
  const std::size_t offset = lexer_.peek().begin;
  expander_.move_to(offset);
  if (lexer_.peek().is_number()) return read_number(product);
  if (lexer_.peek().is_name()) {
    read_name(product);
  } else if (lexer_.accept("\\frac")) {
    multiply(product, read_group());
    divide(product, read_group(), offset);
  } else {
    Polynomial group = read_group();
    if (lexer_.peek().is("^")) group = expander_.power(group, read_exponent());
    multiply(product, std::move(group));
  }
  after_number_ = false;
}

void ExpressionReader::read_number(Product& product) {
  const Token digits = lexer_.next();
  if (lexer_.peek().is(".") && lexer_.peek().is_attached()) {
    const Token after = lexer_.peek_second();
    if (after.is_number() && after.is_attached()) {
      lexer_.fail(
          "coefficients are exact: write a fraction such as 3/2, or clear the denominators");
    }
  }
  if (lexer_.language() == Language::macaulay2 && lexer_.accept("_")) {
    lexer_.expect(context_.ring_name);
  }
  Scalar value = expander_.number(is_zero_term(digits) ? "0" : digits.text);
  const bool raised = lexer_.peek().is("^");
  if (raised) value = expander_.power(value, read_exponent());
  product.term.coefficient = expander_.multiply(product.term.coefficient, value);
  after_number_ = !raised;
}

// Where x1 is a variable, 0x1 is a term in a text that also has 3x2, and else may be a number.
bool ExpressionReader::is_zero_term(const Token& number) {
  const Source& source = lexer_.source();
  const std::string_view text = source.text();
  const std::string_view typed = text.substr(number.begin, number.end - number.begin);
  if (typed.size() < 3 || is_digit(typed[1]) || lexer_.language() != Language::plain ||
      names_.find(std::string(typed.substr(1))) == nullptr) {
    return false;
  }
  if (!joins_coefficients_) {
    joins_coefficients_ = false;
    for (std::size_t i = 1; i + 2 < text.size() && !*joins_coefficients_; ++i) {
      joins_coefficients_ = text[i] != '0' && is_digit(text[i]) && !is_word(text[i - 1]) &&
                            text[i + 1] == typed[1] && is_digit(text[i + 2]);
    }
    if (*joins_coefficients_)
      source.note(number.begin, in_quotes(typed) + " is read as a term, and not as a number");
  }
  if (*joins_coefficients_) return true;
  source.fail(number.begin, in_quotes(typed) + " is ambiguous: it could be " + number.text +
                                " or zero times a variable; write the one you mean");
}

// Takes in the subscripts of x(1) or x[1], unless they are a factor or an index into a list.
void ExpressionReader::read_full_name(Token& word) {
  if (!lexer_.peek().opens() || word.text == context_.ring_name) return;
  if (word.is("sqrt") && ring_.has_relations()) return;
  const auto is_known = [&](const std::string& name) {
    return names_.find(name) != nullptr || context_.definitions.contains(name);
  };
  Lexer ahead = lexer_;
  const std::string indexed = word.text + read_subscripts(ahead);
  if (indexed == word.text || (!is_known(indexed) && (is_known(word.text) || word.is("var"))))
    return;
  if (is_known(word.text) && lexer_.language() == Language::plain) {
    lexer_.fail("this is ambiguous: it could be the variable " + in_quotes(indexed) +
                " or a product; write the name, or '*'");
  }
  word.text = indexed;
  lexer_ = ahead;
}

void ExpressionReader::read_name(Product& product) {
  Token word = lexer_.next();
  read_full_name(word);
  if (lexer_.language() != Language::plain) {
    const auto found = context_.definitions.find(word.text);
    auto value = found != context_.definitions.end() ? read_defined(word, found->second)
                                                     : read_ring_element(word);
    if (value) {
      if (lexer_.peek().is("^")) value = expander_.power(*value, read_exponent());
      return multiply(product, std::move(*value));
    }
  }
  std::vector<Factor> factors;
  const Factor* last = names_.find(word.text);
  if (last == nullptr) {
    expander_.spend(names_.cost(word.text));
    if (read_named(product, word)) return;
    factors = names_.split(word, lexer_.source());
    last = &factors.back();
    for (const Factor* factor = factors.data(); factor != last; ++factor)
      multiply(product, *factor, 1);
  }
  if (lexer_.peek().is("^")) {
    const bool singular = lexer_.language() == Language::singular;
    if (singular && (after_number_ || factors.size() > 1)) {
      lexer_.fail(
          "this is ambiguous: Singular raises the whole monomial, so that 2x^3 is 8*x^3; "
          "write 2*x^3, 2x3 or (2x)^3");
    }
    if (!singular && last->exponent != 1) {
      lexer_.fail(in_quotes(word.text) +
                  " is not declared, and as a power it has an exponent already");
    }
  }
  multiply(product, *last, read_exponent());
}

// Says whether the word was the name of a polynomial, or a square root.
bool ExpressionReader::read_named(Product& product, const Token& word) {
  const Source& source = lexer_.source();
  if (word.is("sqrt") && ring_.coefficients().spec().kind == RingSpec::Kind::quadratic) {
    const Scalar root = read_square_root(word);
    product.term.coefficient =
        expander_.multiply(product.term.coefficient, expander_.power(root, read_exponent()));
    return true;
  }
  if (word.is("sqrt") && ring_.has_relations()) {
    const std::optional<Polynomial> root = square_root(ring_, read_radicand(lexer_, context_));
    if (!root)
      source.fail(word.begin, "no one relation of " + ring_.to_string() + " gives this root");
    multiply(product, expander_.power(context_.unexpanded ? Unexpanded::from_dense(*root) : *root,
                                      read_exponent()));
    return true;
  }
  const Polynomial* value = context_.named ? context_.named(source, word) : nullptr;
  if (value == nullptr) return false;
  if (names_.splits(word.text)) {
    source.fail(word.begin, in_quotes(word.text) +
                                " is ambiguous: it could be the polynomial of that name or a "
                                "monomial; write '*' and '^', or choose another name");
  }
  if (lexer_.peek().opens() && lexer_.peek().is_attached()) {
    lexer_.fail(
        "this is ambiguous: it could be a product or a substitution; write '*' for a product");
  }
  multiply(product, expander_.power(*value, read_exponent()));
  return true;
}

// With w^2 + b*w + c = 0, the square of 2*w + b is the discriminant.
Scalar ExpressionReader::read_square_root(const Token& word) {
  const Integer radicand = read_radicand(lexer_, context_);
  const AnyRing& scalars = ring_.coefficients();
  const RingSpec& spec = scalars.spec();
  const mpz_class discriminant = to_mpz(spec.b * spec.b - spec.c * 4);
  const mpz_class quadruple = 4 * to_mpz(radicand);
  const mpz_class square = quadruple / discriminant;
  const mpz_class k = sqrt(abs(square));
  if (k * k * discriminant != quadruple) {
    lexer_.source().fail(word.begin, "this square root is not in " + spec.to_string());
  }
  const Scalar w = *scalars.parameter();
  const Scalar root = scalars.add(scalars.add(w, w), scalars.from_integer(spec.b));
  return expander_.divide(expander_.multiply(root, scalars.from_integer(from_mpz(k))),
                          scalars.from_integer(2));
}

Integer read_radicand(Lexer& lexer, Context& context) {
  if (!lexer.accept("-")) return read_integer_group(lexer, context);
  if (!lexer.peek().is_number()) lexer.expected("a number");
  return -Integer::parse(lexer.next().text);
}

Polynomial ExpressionReader::read_group() {
  if (!(lexer_.language() == Language::plain ? lexer_.peek().opens() : lexer_.peek().is("("))) {
    lexer_.expected(ring_.variables().empty() ? "an integer" : "a number, a variable or '('");
  }
  const Nesting nesting(lexer_, context_);
  const Token opener = lexer_.next();
  Polynomial inside = sum();
  if (lexer_.peek().is_end()) {
    lexer_.source().fail(opener.begin, "this " + in_quotes(opener.text) + " is never closed");
  }
  lexer_.expect(closer_of(opener.text));
  return inside;
}

Exponent ExpressionReader::read_exponent() {
  if (!lexer_.accept("^")) return 1;
  const Token& token = lexer_.peek();
  const std::size_t offset = token.begin;
  const Source& source = lexer_.source();
  Integer value = -1;
  if (token.starts_line && lexer_.language() == Language::plain) {
    source.fail(token.previous_end, "expected an exponent here");
  } else if (token.is_number()) {
    value = token.text.size() > 100 ? max_exponent + 1 : Integer::parse(token.text);
    lexer_.next();
  } else if (token.opens()) {
    expander_.spend(8);
    value = read_integer_group(lexer_, context_);
  } else if (const Integer* named = context_.integer(token.text)) {
    value = *named;
    lexer_.next();
  }
  if (value < 0) source.fail(offset, "an exponent must be a whole number that is not negative");
  if (value > max_exponent) source.at(offset, exponent_overflow);
  if (lexer_.peek().is("^")) {
    lexer_.fail("a^b^c is ambiguous: write (a^b)^c or a^(b^c)");
  }
  expander_.move_to(offset);
  return static_cast<Exponent>(value.small());
}

void ExpressionReader::divide(Product& product, const Polynomial& divisor, std::size_t offset) {
  const auto is_positive = [](Exponent e) { return e > 0; };
  if (!divisor.is_zero() && std::ranges::any_of(divisor.leading_term().exponents, is_positive)) {
    lexer_.source().fail(offset, "only a constant can divide; multiply the equation through");
  }
  const Scalar d = divisor.is_zero() ? Scalar() : divisor.leading_term().coefficient;
  expander_.move_to(offset);
  if (!product.rest || divisor.is_zero()) {
    product.term.coefficient = expander_.divide(product.term.coefficient, d);
    return;
  }
  Polynomial whole = expand(std::exchange(product, one()));
  for (Term& term : whole.terms) term.coefficient = expander_.divide(term.coefficient, d);
  product.rest = std::move(whole);
}

void ExpressionReader::multiply(Product& product, Factor factor, Exponent exponent) {
  Exponent total = 0;
  expander_.raise(total, std::int64_t{factor.exponent} * exponent);
  Term& term = product.term;
  if (factor.index < ring_.variables().size()) return expander_.raise(term, factor.index, total);
  term.coefficient = expander_.multiply(term.coefficient, expander_.parameter_power(total));
}

void ExpressionReader::multiply(Product& product, Polynomial factor) {
  product.rest = product.rest ? expander_.multiply(*product.rest, factor) : std::move(factor);
}

Polynomial ExpressionReader::expand(Product product) {
  if (product.rest) return expander_.multiply(product.term, std::move(*product.rest));
  return ring_.collect({std::move(product.term)});
}

}  // namespace sigmoller::syntax
