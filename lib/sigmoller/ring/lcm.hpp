// Common denominators.
#pragma once

#include <gmpxx.h>

namespace sigmoller {

// Takes n to its lcm with d, and says whether that changed it. Mostly it does not, and a division
// tells so sooner than a gcd.
inline bool make_multiple(mpz_class& n, const mpz_class& d) {
  if (d == 1 || n == d || mpz_divisible_p(n.get_mpz_t(), d.get_mpz_t()) != 0) return false;
  mpz_lcm(n.get_mpz_t(), n.get_mpz_t(), d.get_mpz_t());
  return true;
}

}  // namespace sigmoller
