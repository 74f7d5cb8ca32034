#include "algebra/ring.hpp"

#include <NTL/ZZ_pX.h>
#include <NTL/lzz_pX.h>

#include <array>
#include <limits>

#include "algebra/fraction.hpp"
#include "failure.hpp"

namespace certify {
namespace {

using NTL::ZZ;
using NTL::ZZX;
using Division = Ring::Division;

// The r in (-|d|/2, |d|/2] that is congruent to a.
ZZ centred(const ZZ& a, const ZZ& d) {
  const ZZ size = NTL::abs(d), r = a % size;
  return NTL::compare(2 * r, size) > 0 ? r - size : r;
}

long centred(long a, long n) {  // for a positive n
  const long r = std::labs(a) < n ? a : a % n;
  return r > n / 2 ? r - n : -r > (n - 1) / 2 ? r + n : r;
}

ZZ inverse(const ZZ& a, const ZZ& modulus) {
  ZZ result;
  if (NTL::InvModStatus(result, a % modulus, modulus) != 0) {
    throw Failure(Status::unreadable, "the ring's modulus is not prime");
  }
  return result;
}

Division divide_integers(const Scalar& a, const Scalar& d) {
  if (a.is_word() && d.is_word() && d.word() > 0) {
    const long n = d.word(), q = a.word() / n, r = a.word() % n;
    if (r > n / 2) return {q + 1, r - n};
    return -r > (n - 1) / 2 ? Division{q - 1, r + n} : Division{q, r};
  }
  thread_local mpz_class quotient, residue, twice;
  const IntegerView divisor(d);
  mpz_ptr q = quotient.get_mpz_t(), r = residue.get_mpz_t();
  mpz_fdiv_qr(q, r, IntegerView(a), divisor);  // r has the sign of d
  twice = residue * 2;
  const int excess = mpz_cmpabs(twice.get_mpz_t(), divisor);
  if (excess > 0 || (excess == 0 && residue < 0)) {
    mpz_sub(r, r, divisor);
    ++quotient;
  }
  return {Scalar(quotient), Scalar(residue)};
}

// In GF(p)[t], for a p that NTL holds in a word, and that is therefore proved prime.
Division divide_small(const Ring& ring, const Scalar& a, const Scalar& d) {
  thread_local std::pair<long, NTL::zz_pContext> last;
  if (const long p = ring.modulus.get_si(); p != last.first) last = {p, NTL::zz_pContext(p)};
  const NTL::zz_pPush context(last.second);
  const auto in_words = [](const Scalar& s) {
    if (s.is_word()) return NTL::conv<NTL::zz_pX>(s.word());
    if (s.is_integer()) return NTL::conv<NTL::zz_pX>(s.fraction().numerator);
    return NTL::conv<NTL::zz_pX>(s.parts().numerator);
  };
  NTL::zz_pX quotient, residue;
  NTL::DivRem(quotient, residue, in_words(a), in_words(d));
  return {ring.element(Fraction{NTL::conv<ZZX>(quotient)}),
          ring.element(Fraction{NTL::conv<ZZX>(residue)})};
}

long degree_of(const Scalar& a) { return a.is_integer() ? 0 : NTL::deg(a.parts().numerator); }

// The next four give the quotient that leaves the canonical residue.
Fraction quotient_modulo(const ZZ& p, const Fraction& a, const Fraction& d) {
  inverse(NTL::LeadCoeff(d.numerator), p);  // NTL would abort where this fails
  const NTL::ZZ_pPush context(p);
  return {NTL::conv<ZZX>(NTL::conv<NTL::ZZ_pX>(a.numerator) / NTL::conv<NTL::ZZ_pX>(d.numerator))};
}

Fraction quotient_rational(const Fraction& a, const Fraction& d) {
  const long steps = NTL::deg(a.numerator) - NTL::deg(d.numerator) + 1;
  if (steps <= 0) return {};
  const ZZ& lead = NTL::LeadCoeff(d.numerator);
  if (NTL::deg(d.numerator) == 0) return {a.numerator * d.denominator, a.denominator * lead};
  if (steps * steps > 16 * limits::number_bits / NTL::MaxBits(d.numerator)) {
    limits::exceed("a quotient's bit count", limits::number_bits);
  }
  // Long division. Entries from i up are the quotient so far, and those below it the rest's top.
  ZZX quotient = a.numerator >> NTL::deg(d.numerator);
  ZZ scale(1);
  for (long i = steps - 1; i >= 0; --i) {
    const ZZ common = NTL::GCD(quotient[i], lead), more = lead / common, c = quotient[i] / common;
    if (NTL::IsOne(more) == 0) quotient *= more;
    scale *= more;
    quotient[i] = c;
    for (long k = 1; k <= std::min(i, NTL::deg(d.numerator)); ++k) {
      NTL::MulSubFrom(quotient[i - k], c, d.numerator[NTL::deg(d.numerator) - k]);
    }
  }
  return {quotient * d.denominator, a.denominator * scale};
}

Fraction quotient_localised(const Ring& ring, const Fraction& a, const Fraction& d) {
  const ZZ &top = NTL::ConstTerm(a.numerator), &divisor = NTL::ConstTerm(d.numerator);
  mpz_class unit;
  mpz_remove(unit.get_mpz_t(), to_gmp(divisor).get_mpz_t(), ring.modulus.get_mpz_t());
  const ZZ cofactor = to_ntl(unit.get_mpz_t()), power = divisor / cofactor;
  const ZZ residue =
      NTL::IsOne(power) != 0 ? ZZ(0) : centred(top * inverse(a.denominator, power), power);
  return {NTL::to_ZZX((top - residue * a.denominator) / power * d.denominator),
          a.denominator * cofactor};
}

Fraction quotient_quadratic(const Ring& ring, const Scalar& a, const Scalar& d) {
  Fraction conjugate = d.fraction();  // w becomes -linear - w
  const ZZ x = NTL::coeff(conjugate.numerator, 0), y = NTL::coeff(conjugate.numerator, 1);
  NTL::SetCoeff(conjugate.numerator, 0, x - y * to_ntl(ring.linear.get_mpz_t()));
  NTL::SetCoeff(conjugate.numerator, 1, -y);
  const Scalar other = ring.element(conjugate);
  const ZZ norm = to_ntl(IntegerView(ring.multiply(d, other)));
  Fraction quotient = ring.multiply(a, other).fraction();
  for (ZZ& part : quotient.numerator.rep) part = (part - centred(part, norm)) / norm;
  quotient.numerator.normalize();
  return quotient;
}

bool is_chosen_quadratic(const Ring& ring, const Scalar& a) {
  const auto rank = [](const Scalar& s) {
    const ZZX parts = s.fraction().numerator;
    const mpz_class x = to_gmp(NTL::coeff(parts, 0)), y = to_gmp(NTL::coeff(parts, 1));
    return std::array<mpz_class, 3>{abs(y), -x, -y};
  };
  // A unit x + y*w has (2x - linear*y)^2 + |discriminant|*y^2 = 4.
  for (long y = -1; y <= 1; ++y) {
    for (long root = -2; root <= 2; ++root) {
      if (root * root + (4 * ring.constant - ring.linear * ring.linear) * y * y != 4) continue;
      const Scalar unit =
          ring.add(Scalar(mpz_class((root + ring.linear * y) / 2)), ring.in_parameter({{y, 1}}));
      if (rank(ring.multiply(unit, a)) < rank(a)) return false;
    }
  }
  return true;
}

}  // namespace

bool is_prime(const mpz_class& p) {
  if (mpz_sizeinbase(p.get_mpz_t(), 2) > proved_prime_bits) {
    return p > 0 && mpz_probab_prime_p(p.get_mpz_t(), 24) != 0;
  }
  if (p < 2) return false;
  for (const long base : {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41}) {
    if (p % base == 0) return p == base;
    if (NTL::MillerWitness(to_ntl(p.get_mpz_t()), ZZ(base)) != 0) return false;
  }
  return true;
}

void Ring::validate() const {
  const auto refuse = [](const std::string& why) { throw Failure(Status::unreadable, why); };
  if (base == Base::residues && modulus < 1) refuse("the modulus must be positive");
  if (base == Base::prime_field || base == Base::localised) {
    if (mpz_sizeinbase(modulus.get_mpz_t(), 2) > limits::prime_bits) {
      limits::exceed("a prime's bit count", limits::prime_bits);
    }
    if (!is_prime(modulus)) refuse("the ring's modulus is not prime; ZZ/n takes any n");
  }
  if (!parameter.empty() && (base == Base::residues || base == Base::localised)) {
    refuse("with a parameter this ring is not a PID; make the parameter a variable");
  }
  if (!is_quadratic()) return;
  for (const long discriminant : {-3, -4, -7, -8, -11, -19, -43, -67, -163}) {
    if (linear * linear - 4 * constant == discriminant) return;
  }
  refuse("the ring is not an imaginary quadratic PID; make its generator a variable");
}

bool Ring::assumes_prime() const {
  return base != Base::residues && mpz_sizeinbase(modulus.get_mpz_t(), 2) > proved_prime_bits;
}

Scalar Ring::residue(const Scalar& integer) const {
  if (integer.is_word() && modulus.fits_slong_p()) return centred(integer.word(), modulus.get_si());
  return divide_integers(integer, Scalar(modulus)).residue;
}

Scalar Ring::element(Fraction fraction) const {
  auto& [numerator, denominator] = fraction;
  if (is_quadratic() && NTL::deg(numerator) >= 2) {
    const ZZ b = to_ntl(linear.get_mpz_t()), c = to_ntl(constant.get_mpz_t());
    for (long i = NTL::deg(numerator); i >= 2; --i) {
      NTL::MulSubFrom(numerator[i - 1], numerator[i], b);
      NTL::MulSubFrom(numerator[i - 2], numerator[i], c);
    }
    NTL::trunc(numerator, numerator, 2);
  }
  if (base == Base::prime_field) {
    const ZZ p = to_ntl(modulus.get_mpz_t());
    if (NTL::IsOne(denominator) == 0) numerator *= inverse(denominator, p);
    for (ZZ& part : numerator.rep) {
      if (modulus.fits_slong_p() && NTL::NumBits(part) < 63) {
        part = centred(NTL::to_long(part), modulus.get_si());
      } else {
        part = centred(part, p);
      }
    }
    numerator.normalize();
    denominator = 1;
  } else if (NTL::IsOne(denominator) == 0) {
    const ZZ common = NTL::GCD(NTL::content(numerator), denominator) * NTL::sign(denominator);
    if (NTL::IsOne(common) == 0) {
      for (ZZ& part : numerator.rep) part /= common;
      denominator /= common;
    }
  }
  return Scalar(std::move(fraction));
}

Scalar Ring::in_parameter(const std::vector<std::pair<Scalar, long>>& terms) const {
  Fraction sum;
  for (const auto& [c, degree] : terms) {
    if (degree > limits::parameter_degree)
      limits::exceed("the degree in the parameter", limits::parameter_degree);
    if (c.is_integer()) continue;
    const ZZ& denominator = c.parts().denominator;
    if (NTL::divide(sum.denominator, denominator) != 0) continue;
    sum.denominator *= denominator / NTL::GCD(sum.denominator, denominator);
  }
  Scalar powers;  // of a quadratic ring's generator, which are found by squaring
  for (const auto& [c, degree] : terms) {
    if (is_quadratic() && degree >= 2) {
      const Scalar half = in_parameter({{1, degree / 2}});
      powers = add(powers, multiply(multiply(half, half), in_parameter({{c, degree % 2}})));
      continue;
    }
    if (degree >= sum.numerator.rep.length()) sum.numerator.SetLength(degree + 1);
    ZZ& part = sum.numerator[degree];
    if (c.is_word()) {
      NTL::MulAddTo(part, sum.denominator, c.word());
    } else if (c.is_integer()) {
      NTL::MulAddTo(part, sum.denominator, to_ntl(IntegerView(c)));
    } else {
      NTL::MulAddTo(part, sum.denominator / c.parts().denominator, c.parts().numerator[0]);
    }
  }
  sum.numerator.normalize();
  return powers.is(0) ? element(std::move(sum)) : add(powers, element(std::move(sum)));
}

Scalar Ring::add(const Scalar& a, const Scalar& b) const {
  if (a.is(0)) return element(b);
  if (long sum = 0; a.is_word() && b.is_word() &&
                    !__builtin_add_overflow(a.word(), b.word(), &sum) &&
                    sum != std::numeric_limits<long>::min()) {
    return element(sum);
  }
  if (a.is_integer() && b.is_integer()) {
    thread_local mpz_class sum;
    mpz_add(sum.get_mpz_t(), IntegerView(a), IntegerView(b));
    return element(Scalar(sum));
  }
  Fraction sum = a.fraction();
  sum.add_product(b, 1);
  return element(std::move(sum));
}

Scalar Ring::multiply(const Scalar& a, const Scalar& b) const {
  if (a.is_integer() && b.is(-1)) return element(a.negated());
  if (long product = 0; a.is_word() && b.is_word() &&
                        !__builtin_mul_overflow(a.word(), b.word(), &product) &&
                        product != std::numeric_limits<long>::min()) {
    return element(product);
  }
  if (a.is_integer() && b.is_integer()) {
    thread_local mpz_class product;
    mpz_mul(product.get_mpz_t(), IntegerView(a), IntegerView(b));
    return element(Scalar(product));
  }
  Fraction product;
  product.add_product(a, b);
  return element(std::move(product));
}

Division Ring::divide(const Scalar& a, const Scalar& d) const {
  if (d.is(1)) return {a, 0};
  if (parameter.empty() && (base == Base::integers || base == Base::residues))
    return divide_integers(a, d);
  Fraction exact;
  if (base == Base::rationals && a.is_integer() && d.is_integer()) {
    exact = a.fraction();
    exact.denominator = to_ntl(IntegerView(d));
    return {element(std::move(exact)), 0};
  }
  if (!parameter.empty() && !is_quadratic() && degree_of(a) < degree_of(d)) return {0, a};
  if (base == Base::prime_field && modulus < NTL_SP_BOUND) return divide_small(*this, a, d);
  if (is_quadratic()) {
    exact = quotient_quadratic(*this, a, d);
  } else if (base == Base::prime_field) {
    exact = quotient_modulo(to_ntl(modulus.get_mpz_t()), a.fraction(), d.fraction());
  } else if (base == Base::rationals) {
    exact = quotient_rational(a.fraction(), d.fraction());
  } else {
    exact = quotient_localised(*this, a.fraction(), d.fraction());
  }
  const Scalar quotient = element(std::move(exact));
  if (base == Base::rationals && parameter.empty()) return {quotient, 0};
  return {quotient, add(a, multiply(negate(quotient), d))};
}

std::optional<Scalar> Ring::exact_quotient(const Scalar& a, const Scalar& d) const {
  if (d.is(0)) return std::nullopt;
  if (base == Base::integers && a.is_word() && d.is_word()) {
    return a.word() % d.word() == 0 ? std::optional<Scalar>(a.word() / d.word()) : std::nullopt;
  }
  const auto [quotient, residue] = divide(a, d);
  return residue.is(0) ? std::optional(quotient) : std::nullopt;
}

bool Ring::is_chosen_associate(const Scalar& a) const {
  if (is_quadratic()) return is_chosen_quadratic(*this, a);
  if (base == Base::prime_field || base == Base::rationals) {
    const Fraction parts = a.fraction();
    return NTL::compare(NTL::LeadCoeff(parts.numerator), parts.denominator) == 0;
  }
  if (base != Base::localised) return a.integer() > 0;
  mpz_class unit;
  if (a.is_integer()) mpz_remove(unit.get_mpz_t(), IntegerView(a), modulus.get_mpz_t());
  return unit == 1;
}

std::string Ring::text() const {
  const std::string n = modulus.get_str();
  const std::array<std::string, 5> names{"ZZ", "ZZ/" + n, "GF(" + n + ")", "QQ", "ZZ_(" + n + ")"};
  std::string result = names.at(static_cast<std::size_t>(base));
  if (!parameter.empty()) result += "[" + parameter + "]";
  if (!is_quadratic() || (parameter == "i" && linear == 0 && constant == 1)) return result;
  Fraction relation{ZZX(NTL::INIT_MONO, 2)};
  NTL::SetCoeff(relation.numerator, 1, to_ntl(linear.get_mpz_t()));
  NTL::SetCoeff(relation.numerator, 0, to_ntl(constant.get_mpz_t()));
  return result + "/" + text(Scalar(std::move(relation)));
}

// A sum comes in parentheses, so that the text can stand as a factor.
std::string Ring::text(const Scalar& a) const {
  if (a.is_integer()) return a.is_word() ? std::to_string(a.word()) : a.integer().get_str();
  const auto& [numerator, denominator] = a.parts();
  std::string result;
  long terms = 0;
  for (long i = NTL::deg(numerator); i >= 0; --i) {
    mpq_class c(to_gmp(numerator[i]), to_gmp(denominator));
    if (NTL::deg(numerator) > 0) c.canonicalize();  // a constant is in lowest terms
    if (c == 0) continue;
    result += terms++ == 0 ? (c < 0 ? "-" : "") : (c < 0 ? " - " : " + ");
    c = abs(c);
    if (c != 1 || i == 0) result += c.get_str() + (i > 0 ? "*" : "");
    if (i > 0) result += parameter + (i > 1 ? "^" + std::to_string(i) : "");
  }
  return terms > 1 ? "(" + result + ")" : result;
}

}  // namespace certify
