// Between Integer and GMP's integers.
#pragma once

#include <gmpxx.h>

#include "sigmoller/ring/integer.hpp"

namespace sigmoller {

inline mpz_class to_mpz(const Integer& n) {
  if (n.is_small()) return n.small();
  mpz_t view;
  return mpz_class(
      mpz_roinit_n(view, n.limbs().data(), n.sign() * static_cast<mp_size_t>(n.limbs().size())));
}

inline Integer from_mpz(const mpz_class& n) {
  return Integer::from_limbs({mpz_limbs_read(n.get_mpz_t()), mpz_size(n.get_mpz_t())}, n < 0);
}

}  // namespace sigmoller
