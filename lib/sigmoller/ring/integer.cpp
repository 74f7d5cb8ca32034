#include "sigmoller/ring/integer.hpp"

#include <NTL/ZZ_limbs.h>

#include <array>
#include <vector>

#include "sigmoller/base/error.hpp"
#include "sigmoller/ring/gmp.hpp"

namespace sigmoller {

Integer::Integer(NTL::ZZ value) : word_(1) {
  if (NTL::NumBits(value) <= 62) {
    word_ = tag(NTL::conv<long>(value));
  } else {
    new (&big_) NTL::ZZ(std::move(value));
  }
}

// GMP converts in subquadratic time; NTL's own conversions are quadratic and accept junk.
Integer Integer::parse(std::string_view text) {
  const bool negative = text.starts_with('-');
  const std::string_view digits = text.substr(negative ? 1 : 0);
  if (digits.empty() || digits.find_first_not_of("0123456789") != std::string_view::npos) {
    throw InputError("'" + std::string(text.substr(0, 40)) + "' is not an integer");
  }
  if (digits.size() <= 18) {
    std::int64_t value = 0;
    for (const char digit : digits) value = value * 10 + (digit - '0');
    return negative ? -value : value;
  }
  std::vector<unsigned char> values(digits.begin(), digits.end());
  for (unsigned char& value : values) value -= '0';
  std::vector<Limb> magnitude(digits.size() / 19 + 2);
  magnitude.resize(mpn_set_str(magnitude.data(), values.data(), values.size(), 10));
  return from_limbs(magnitude, negative);
}

Integer Integer::from_wide(Wide value) {
  if (value > -small_bound && value < small_bound) return static_cast<std::int64_t>(value);
  const auto magnitude = value < 0 ? -static_cast<__uint128_t>(value) : __uint128_t(value);
  return from_limbs(std::array{static_cast<Limb>(magnitude), static_cast<Limb>(magnitude >> 64)},
                    value < 0);
}

Integer Integer::from_limbs(std::span<const Limb> magnitude, bool negative) {
  std::size_t size = magnitude.size();
  while (size > 0 && magnitude[size - 1] == 0) --size;
  if (size == 0) return {};
  if (size == 1 && magnitude[0] < static_cast<Limb>(small_bound)) {
    const auto value = static_cast<std::int64_t>(magnitude[0]);
    return negative ? -value : value;
  }
  Integer result;
  new (&result.big_) NTL::ZZ();
  NTL::ZZ_limbs_set(result.big_, magnitude.data(), static_cast<long>(size));
  if (negative) NTL::negate(result.big_, result.big_);
  return result;
}

std::span<const Limb> Integer::limbs() const {
  return {NTL::ZZ_limbs_get(big_), static_cast<std::size_t>(big_.size())};
}

std::string Integer::to_string() const {
  if (is_small()) return std::to_string(small());
  const GmpView view(*this);
  std::string text(mpz_sizeinbase(view.get(), 10) + 2, '\0');
  mpz_get_str(text.data(), 10, view.get());
  text.resize(std::strlen(text.c_str()));
  return text;
}

Integer Integer::big_sum(const Integer& a, const Integer& b) {
  if (a.is_small()) return Integer(b.big_ + a.small());
  return Integer(b.is_small() ? a.big_ + b.small() : a.big_ + b.big_);
}

Integer Integer::big_difference(const Integer& a, const Integer& b) {
  if (a.is_small()) return Integer(a.small() - b.big_);
  return Integer(b.is_small() ? a.big_ - b.small() : a.big_ - b.big_);
}

Integer Integer::big_product(const Integer& a, const Integer& b) {
  if (a.is_small()) {
    return b.is_small() ? from_wide(Wide{a.small()} * b.small()) : Integer(b.big_ * a.small());
  }
  return Integer(b.is_small() ? a.big_ * b.small() : a.big_ * b.big_);
}

}  // namespace sigmoller
