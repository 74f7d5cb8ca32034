#include "sigmoller/ring/builtin/rational_polynomials.hpp"

#include <map>
#include <vector>

#include "sigmoller/ring/builtin/parameter_text.hpp"

namespace sigmoller {
namespace {

using Element = RationalPolynomials::Element;
using NTL::ZZ;
using NTL::ZZX;

// numerator/denominator in lowest terms, given a multiple of the factor that they have in common.
Element cancel(ZZX numerator, ZZ denominator, ZZ common) {
  for (long i = NTL::deg(numerator); i >= 0 && NTL::IsOne(common) == 0; --i) {
    common = NTL::GCD(common, numerator[i]);
  }
  if (NTL::sign(denominator) != NTL::sign(common)) NTL::negate(common, common);
  if (NTL::IsOne(common) == 0) {
    for (ZZ& coefficient : numerator.rep) coefficient /= common;
    denominator /= common;
  }
  return {std::move(numerator), std::move(denominator)};
}

Element fraction(ZZX numerator, const ZZ& denominator) {
  return cancel(std::move(numerator), denominator, NTL::abs(denominator));
}

Element monic(const ZZX& f) { return NTL::deg(f) < 0 ? Element{} : fraction(f, NTL::LeadCoeff(f)); }

}  // namespace

Element RationalPolynomials::sum(const Element& a, long sign, const Element& b) {
  const ZZ common = NTL::GCD(a.denominator, b.denominator);
  const ZZ scale = b.denominator / common;
  return cancel(a.numerator * scale + b.numerator * (a.denominator / common * sign),
                a.denominator * scale, common);
}

Element RationalPolynomials::multiply(const Element& a, const Element& b) {
  // Contents multiply (Gauss), so all cancellation can be done before the product.
  const Element left = fraction(a.numerator, b.denominator);
  const Element right = fraction(b.numerator, a.denominator);
  return {left.numerator * right.numerator, left.denominator * right.denominator};
}

Element RationalPolynomials::gcd(const Element& a, const Element& b) {
  if (is_unit(a) || is_unit(b)) return from_integer(1);
  return monic(NTL::GCD(a.numerator, b.numerator));
}

Bezout<Element> RationalPolynomials::bezout(const Element& a, const Element& b) {
  Element g = gcd(a, b);
  if (is_zero(g)) return {};
  const long degree = NTL::deg(g.numerator);
  if (NTL::deg(a.numerator) == degree) return {std::move(g), normalising_unit(a), {}};
  if (NTL::deg(b.numerator) == degree) return {std::move(g), {}, normalising_unit(b)};
  // A monic polynomial's numerator is primitive, so these divisions are exact over ZZ. A content
  // left in would enter the resultant to the power of the other degree.
  const ZZ a_content = NTL::content(a.numerator);
  const ZZ b_content = NTL::content(b.numerator);
  ZZ resultant;
  ZZX u;
  ZZX v;
  NTL::XGCD(resultant, u, v, a.numerator / a_content / g.numerator,
            b.numerator / b_content / g.numerator, /*deterministic=*/1);
  const ZZ denominator = resultant * g.denominator;
  return {std::move(g), fraction(u * a.denominator, denominator * a_content),
          fraction(v * b.denominator, denominator * b_content)};
}

Division<Element> RationalPolynomials::divide(const Element& a, const Element& d) {
  const long steps = NTL::deg(a.numerator) - NTL::deg(d.numerator) + 1;
  if (steps <= 0) return {{}, a};
  if (is_unit(d)) return {multiply(a, normalising_unit(d)), {}};
  ZZX quotient;
  ZZX residue;
  NTL::PseudoDivRem(quotient, residue, a.numerator, d.numerator);
  const ZZ denominator = NTL::power(NTL::LeadCoeff(d.numerator), steps) * a.denominator;
  return {fraction(quotient * d.denominator, denominator),
          fraction(std::move(residue), denominator)};
}

Element RationalPolynomials::normalising_unit(const Element& a) {
  return fraction(ZZX(a.denominator), NTL::LeadCoeff(a.numerator));
}

std::size_t RationalPolynomials::size(const Element& a) {
  return (NTL::deg(a.numerator) + 1) * NTL::MaxBits(a.numerator) + NTL::NumBits(a.denominator) - 1;
}

// One long gcd finds all that can cancel, and the others are with that, which is mostly short.
void RationalPolynomials::divide_by_first_lead(std::span<Element* const> integral) {
  const ZZ lead = NTL::LeadCoeff(integral[0]->numerator);
  if (NTL::IsOne(lead) != 0) return;
  ZZ product(1);
  for (const Element* a : integral.subspan(1))
    product = product * NTL::LeadCoeff(a->numerator) % lead;
  const ZZ cancellable = NTL::GCD(product, lead);
  for (Element* a : integral) {
    *a = cancel(std::move(a->numerator), lead, a == integral[0] ? NTL::abs(lead) : cancellable);
  }
}

std::string RationalPolynomials::to_string(const Element& a) const {
  std::vector<std::string> coefficients;
  // As above, and few denominators occur, so each is spelled once.
  ZZ product(1);
  for (const ZZ& coefficient : a.numerator.rep) {
    if (NTL::IsZero(coefficient) == 0) (product *= coefficient) %= a.denominator;
  }
  const ZZ cancellable = NTL::GCD(product, a.denominator);
  std::map<ZZ, std::string> denominators;  // by what is cancelled
  for (const ZZ& coefficient : a.numerator.rep) {
    if (NTL::IsZero(coefficient) != 0) {
      coefficients.emplace_back("0");
      continue;
    }
    const ZZ common = NTL::GCD(coefficient, cancellable);
    const auto [denominator, is_new] = denominators.try_emplace(common);
    if (is_new && NTL::compare(common, a.denominator) != 0) {
      denominator->second = '/' + Integer(a.denominator / common).to_string();
    }
    coefficients.push_back(Integer(coefficient / common).to_string() + denominator->second);
  }
  return parameter_text(coefficients, name_);
}

}  // namespace sigmoller
