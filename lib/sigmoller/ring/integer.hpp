// An integer of any size in one machine word: the value itself when small, else an NTL::ZZ.
#pragma once

#include <NTL/ZZ.h>

#include <compare>
#include <cstdint>
#include <cstring>
#include <new>
#include <span>
#include <string>
#include <string_view>

namespace sigmoller {

using Wide = __int128_t;
using Limb = unsigned long;

class Integer {
 public:
  // Values of absolute value below this are always held inline, and no others are.
  static constexpr std::int64_t small_bound = std::int64_t{1} << 62;

  Integer() noexcept : word_(1) {}
  Integer(std::int64_t value) : word_(tag(value)) {
    if (value >= small_bound || value <= -small_bound) new (&big_) NTL::ZZ(value);
  }
  explicit Integer(NTL::ZZ value);
  Integer(const Integer& other) : word_(other.bits()) {
    if (!other.is_small()) new (&big_) NTL::ZZ(other.big_);
  }
  Integer(Integer&& other) noexcept : word_(1) { take(other); }
  Integer& operator=(const Integer& other) { return *this = Integer(other); }
  Integer& operator=(Integer&& other) noexcept {
    if (this != &other) {
      clear();
      take(other);
    }
    return *this;
  }
  ~Integer() {
    if (!is_small()) big_.~ZZ();
  }

  // Decimal digits after an optional minus sign. Anything else is an InputError.
  static Integer parse(std::string_view text);
  static Integer from_wide(Wide value);
  static Integer from_limbs(std::span<const Limb> magnitude, bool negative);

  bool is_small() const { return (bits() & 1) != 0; }
  std::int64_t small() const { return static_cast<std::int64_t>(word_) >> 1; }
  const NTL::ZZ& big() const { return big_; }
  // The magnitude, least limb first. Only for a value that is not small.
  std::span<const Limb> limbs() const;
  NTL::ZZ to_zz() const { return is_small() ? NTL::ZZ(small()) : big_; }

  bool is_zero() const { return bits() == 1; }
  int sign() const {
    return is_small() ? (small() > 0) - (small() < 0) : static_cast<int>(NTL::sign(big_));
  }
  std::size_t bit_length() const {
    if (!is_small()) return static_cast<std::size_t>(NTL::NumBits(big_));
    return is_zero() ? 0 : static_cast<std::size_t>(64 - __builtin_clzll(std::abs(small())));
  }
  std::string to_string() const;
  void negate() {
    if (is_small()) {
      word_ = tag(-small());
    } else {
      NTL::negate(big_, big_);
    }
  }

  friend Integer operator+(const Integer& a, const Integer& b) {
    return a.is_small() && b.is_small() ? Integer(a.small() + b.small()) : big_sum(a, b);
  }
  friend Integer operator-(const Integer& a, const Integer& b) {
    return a.is_small() && b.is_small() ? Integer(a.small() - b.small()) : big_difference(a, b);
  }
  friend Integer operator-(const Integer& a) { return Integer() - a; }
  friend Integer operator*(const Integer& a, const Integer& b) {
    std::int64_t product = 0;
    if (a.is_small() && b.is_small() && !__builtin_mul_overflow(a.small(), b.small(), &product)) {
      return product;
    }
    return big_product(a, b);
  }
  friend bool operator==(const Integer& a, const Integer& b) {
    return a.is_small() || b.is_small() ? a.bits() == b.bits() : NTL::compare(a.big_, b.big_) == 0;
  }
  friend std::strong_ordering operator<=>(const Integer& a, const Integer& b) {
    if (a.is_small()) return b.is_small() ? a.small() <=> b.small() : 0 <=> b.sign();
    return b.is_small() ? a.sign() <=> 0 : NTL::compare(a.big_, b.big_) <=> 0;
  }

 private:
  static std::uint64_t tag(std::int64_t value) {
    return static_cast<std::uint64_t>(value) << 1 | 1;
  }
  // An NTL::ZZ is one aligned pointer, so the low bit tells the two members apart.
  std::uint64_t bits() const {
    std::uint64_t result = 0;
    std::memcpy(&result, static_cast<const void*>(this), sizeof result);
    return result;
  }
  void clear() noexcept {
    if (!is_small()) big_.~ZZ();
    word_ = 1;
  }
  // NTL::ZZ is relocatable: NTL's own vectors move it as bytes.
  void take(Integer& other) noexcept {
    std::memcpy(static_cast<void*>(this), static_cast<const void*>(&other), sizeof word_);
    other.word_ = 1;
  }
  static Integer big_sum(const Integer& a, const Integer& b);
  static Integer big_difference(const Integer& a, const Integer& b);
  static Integer big_product(const Integer& a, const Integer& b);

  union {
    std::uint64_t word_;
    NTL::ZZ big_;
  };
};

static_assert(sizeof(Integer) == sizeof(std::uint64_t));

// An Integer as an NTL::ZZ, without a copy when it is one already.
class ZZView {
 public:
  explicit ZZView(const Integer& value) : value_(value.is_small() ? &copy_ : &value.big()) {
    if (value.is_small()) copy_ = value.small();
  }
  ZZView(const ZZView&) = delete;
  ZZView& operator=(const ZZView&) = delete;
  const NTL::ZZ& operator*() const { return *value_; }

 private:
  NTL::ZZ copy_;
  const NTL::ZZ* value_;
};

}  // namespace sigmoller
