// Between Integer and GMP's integers.
#pragma once

#include <gmpxx.h>

#include <array>

#include "sigmoller/ring/integer.hpp"

namespace sigmoller {

// A read-only GMP integer on the limbs of another number.
class GmpView {
 public:
  explicit GmpView(const Integer& value) {
    if (value.is_small()) {
      own_[0] = static_cast<Limb>(std::abs(value.small()));
      point_at(std::span(own_).first(value.is_zero() ? 0 : 1), value.small() < 0);
    } else {
      point_at(value.limbs(), value.sign() < 0);
    }
  }
  explicit GmpView(Wide value) {
    const auto magnitude = value < 0 ? -static_cast<__uint128_t>(value) : __uint128_t(value);
    own_ = {static_cast<Limb>(magnitude), static_cast<Limb>(magnitude >> 64)};
    point_at(own_, value < 0);
  }
  GmpView(std::span<const Limb> magnitude, bool negative) { point_at(magnitude, negative); }
  GmpView(const GmpView&) = delete;
  GmpView& operator=(const GmpView&) = delete;
  mpz_srcptr get() const { return view_; }

 private:
  void point_at(std::span<const Limb> magnitude, bool negative) {
    auto size = static_cast<int>(magnitude.size());
    while (size > 0 && magnitude[size - 1] == 0) --size;
    const mpz_t view = MPZ_ROINIT_N(const_cast<Limb*>(magnitude.data()), negative ? -size : size);
    *view_ = *view;
  }

  std::array<Limb, 2> own_{};
  mpz_t view_;
};

inline mpz_class to_mpz(const Integer& n) { return mpz_class(GmpView(n).get()); }

inline Integer from_mpz(const mpz_class& n) {
  return Integer::from_limbs({mpz_limbs_read(n.get_mpz_t()), mpz_size(n.get_mpz_t())}, n < 0);
}

}  // namespace sigmoller
