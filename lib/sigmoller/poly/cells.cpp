#include "sigmoller/poly/cells.hpp"

#include <gmp.h>

#include <algorithm>
#include <array>

namespace sigmoller {
namespace {

// Lane k counts multiples of 2^(k*digit_bits). The spare bits absorb the carries of many sums.
constexpr std::size_t digit_bits = 60;
constexpr Limb digit_mask = (Limb{1} << digit_bits) - 1;
// Longer factors go to GMP, whose loops are then quicker than the lanes.
constexpr std::size_t max_lanes = 32;

// A read-only GMP integer on the limbs of another number.
class View {
 public:
  explicit View(const Integer& value) {
    if (value.is_small()) {
      own_[0] = static_cast<Limb>(std::abs(value.small()));
      mpz_roinit_n(view_, own_.data(), value.sign());
    } else {
      point_at(value.limbs(), value.sign() < 0);
    }
  }
  explicit View(Wide value) {
    const auto magnitude = value < 0 ? -static_cast<__uint128_t>(value) : __uint128_t(value);
    own_ = {static_cast<Limb>(magnitude), static_cast<Limb>(magnitude >> 64)};
    point_at(own_, value < 0);
  }
  View(std::span<const Limb> magnitude, bool negative) { point_at(magnitude, negative); }
  View(const View&) = delete;
  View& operator=(const View&) = delete;
  mpz_srcptr get() const { return view_; }

 private:
  void point_at(std::span<const Limb> magnitude, bool negative) {
    const auto size = static_cast<mp_size_t>(magnitude.size());
    mpz_roinit_n(view_, magnitude.data(), negative ? -size : size);
  }

  std::array<Limb, 2> own_{};
  mpz_t view_;
};

}  // namespace

struct Cells<Integers>::Rest {
  Rest() { mpz_init(value); }
  Rest(Rest&& other) noexcept : Rest() { mpz_swap(value, other.value); }
  ~Rest() { mpz_clear(value); }
  mpz_t value;
};

Cells<Integers>::Cells(const Integers& /*ring*/) {}
Cells<Integers>::~Cells() = default;

void Cells<Integers>::grow(std::size_t slots, std::size_t stride) {
  std::vector<Wide> lanes(slots * stride);
  for (std::size_t slot = 0; slot < words_.size(); ++slot) {
    std::copy_n(lanes_.data() + slot * stride_, width_, lanes.data() + slot * stride);
  }
  lanes_ = std::move(lanes);
  stride_ = stride;
  words_.resize(slots);
  rests_.resize(slots);
}

void Cells<Integers>::split(const Integer& factor) {
  const auto limbs = factor.limbs();
  const std::int64_t sign = factor.sign();
  digits_.resize((factor.bit_length() + digit_bits - 1) / digit_bits);
  for (std::size_t k = 0; k < digits_.size(); ++k) {
    const std::size_t at = k * digit_bits / 64;
    const __uint128_t high = at + 1 < limbs.size() ? limbs[at + 1] : 0;
    const auto window = static_cast<Limb>((high << 64 | limbs[at]) >> (k * digit_bits % 64));
    digits_[k] = sign * static_cast<std::int64_t>(window & digit_mask);
  }
  if (digits_.size() > stride_) grow(words_.size(), digits_.size() * 3 / 2);
  width_ = std::max(width_, digits_.size());
}

std::uint64_t Cells<Integers>::add_to_rest(Slot slot, const Integer& a, const Integer& b) {
  constexpr std::uint64_t call_cost = 12;
  const View x(a);
  const View y(b);
  uses_rest_ = true;
  mpz_addmul(rests_[slot].value, x.get(), y.get());
  return call_cost + mpz_size(x.get()) * mpz_size(y.get()) / 2;
}

void Cells<Integers>::spill(Slot slot, Wide value, std::size_t lane) {
  Rest shifted;
  mpz_mul_2exp(shifted.value, View(value).get(), lane * digit_bits);
  uses_rest_ = true;
  mpz_add(rests_[slot].value, rests_[slot].value, shifted.value);
}

std::uint64_t Cells<Integers>::add(const Integer& factor, std::span<const Slot> slots,
                                   std::span<const Integer> coefficients) {
  const auto accumulate = [this](Wide& cell, Wide product, Slot slot, std::size_t lane) {
    Wide sum = 0;
    if (__builtin_add_overflow(cell, product, &sum)) [[unlikely]] {
      spill(slot, cell, lane);
      sum = product;
    }
    cell = sum;
  };
  std::uint64_t cost = 0;
  if (factor.is_small()) {
    const std::int64_t q = factor.small();
    Wide* words = words_.data();
    for (std::size_t i = 0; i < slots.size(); ++i) {
      if (coefficients[i].is_small()) [[likely]] {
        accumulate(words[slots[i]], Wide{q} * coefficients[i].small(), slots[i], 0);
      } else {
        cost += add_to_rest(slots[i], coefficients[i], factor);
      }
    }
    return cost + slots.size();
  }
  const bool in_lanes = factor.bit_length() <= max_lanes * digit_bits;
  if (in_lanes) split(factor);
  const std::span<const std::int64_t> digits = digits_;
  for (std::size_t i = 0; i < slots.size(); ++i) {
    if (!in_lanes || !coefficients[i].is_small()) {
      cost += add_to_rest(slots[i], factor, coefficients[i]);
      continue;
    }
    const std::int64_t c = coefficients[i].small();
    Wide* lanes = lanes_.data() + slots[i] * stride_;
    for (std::size_t k = 0; k < digits.size(); ++k) {
      accumulate(lanes[k], Wide{c} * digits[k], slots[i], k);
    }
    cost += 1 + digits.size() / 2;
  }
  return cost;
}

// Empties the word and the lanes into limbs_, and says whether their sum is negative.
bool Cells<Integers>::gather(Slot slot) {
  Wide carry = std::exchange(words_[slot], 0);
  Wide* lanes = lanes_.data() + slot * stride_;
  __uint128_t window = 0;
  std::size_t filled = 0;
  limbs_.clear();
  // Three more digits use up any carry, and leave its sign.
  for (std::size_t k = 0; k < width_ + 3; ++k) {
    const Wide lane = k < width_ ? std::exchange(lanes[k], 0) : 0;
    const Limb low = (Limb(lane) & digit_mask) + (Limb(carry) & digit_mask);
    carry = (lane >> digit_bits) + (carry >> digit_bits) + (low >> digit_bits);
    window |= __uint128_t{low & digit_mask} << filled;
    filled += digit_bits;
    if (filled >= 64) {
      limbs_.push_back(static_cast<Limb>(window));
      window >>= 64;
      filled -= 64;
    }
  }
  limbs_.push_back(static_cast<Limb>(window) | Limb(carry) << filled);
  if (carry < 0) mpn_neg(limbs_.data(), limbs_.data(), static_cast<mp_size_t>(limbs_.size()));
  return carry < 0;
}

Integer Cells<Integers>::take(Slot slot) {
  mpz_ptr rest = rests_[slot].value;
  if (!uses_rest_ || mpz_sgn(rest) == 0) {
    if (width_ == 0) return Integer::from_wide(std::exchange(words_[slot], 0));
    const bool negative = gather(slot);
    return Integer::from_limbs(limbs_, negative);
  }
  const bool negative = gather(slot);
  mpz_add(rest, rest, View(limbs_, negative).get());
  Integer sum = Integer::from_limbs({mpz_limbs_read(rest), mpz_size(rest)}, mpz_sgn(rest) < 0);
  mpz_set_ui(rest, 0);
  return sum;
}

}  // namespace sigmoller
