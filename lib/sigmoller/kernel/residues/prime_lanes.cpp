// Compiled alone, for its inner loops.
#include "sigmoller/kernel/residues/prime_lanes.hpp"

#include <algorithm>
#include <deque>
#include <mutex>

#include "sigmoller/base/error.hpp"

#ifdef __x86_64__
#include <immintrin.h>
#endif

namespace sigmoller {

static_assert(GMP_NUMB_BITS == 64);

namespace {

constexpr int prime_bits = 27;

std::span<const mp_limb_t> limbs_in(const mpz_class& a) {
  return {a.get_mpz_t()->_mp_d, mpz_size(a.get_mpz_t())};
}

}  // namespace

// A sum holds the primes of even position first, since that is how vectors multiply.
struct PrimeLanes::Portable {
  static std::size_t place(std::size_t i) { return i / 2 + 4 * (i % 2); }
  static std::uint64_t folded(const PrimeLanes& ring, std::size_t i, std::uint64_t sum) {
    return (sum >> 32) * ring.one_.at[i] + static_cast<std::uint32_t>(sum);
  }
  static Residues reduce(const PrimeLanes& ring, const Lanes& sum) {
    Residues result;
    for (std::size_t i = 0; i < Lanes::count; ++i) {
      const std::uint32_t p = ring.p_.at[i];
      const std::uint64_t t = folded(ring, i, sum.at[place(i)]);
      const std::uint32_t k = static_cast<std::uint32_t>(t) * ring.negated_inverse_.at[i];
      auto rest = static_cast<std::uint32_t>((t + std::uint64_t{k} * p) >> 32);
      rest = std::min(rest, rest - p);
      result.at[i] = std::min(rest, rest - p);
    }
    return result;
  }
  static void add(Lanes& sum, const Residues& a, const Residues& b) {
    for (std::size_t i = 0; i < Lanes::count; ++i) {
      sum.at[place(i)] += std::uint64_t{a.at[i]} * b.at[i];
    }
  }
  static Residues multiply(const PrimeLanes& ring, const Residues& a, const Residues& b) {
    Lanes sum;
    add(sum, a, b);
    return reduce(ring, sum);
  }
  static Residues negate(const PrimeLanes& ring, const Residues& a) {
    Residues result;
    for (std::size_t i = 0; i < Lanes::count; ++i) {
      if (a.at[i] != 0) result.at[i] = ring.p_.at[i] - a.at[i];
    }
    return result;
  }
  // Horner's rule, on eight limbs at a time.
  static Residues of(const PrimeLanes& ring, std::span<const mp_limb_t> limbs, bool is_negative) {
    Residues result;
    for (std::size_t end = limbs.size(); end > 0;) {
      const std::size_t start = (end - 1) / limbs_at_once * limbs_at_once;
      Lanes sum;
      add(sum, result, ring.powers_.back());
      for (std::size_t k = 0; k < 2 * (end - start); ++k) {
        Residues digit;
        digit.at.fill(static_cast<std::uint32_t>(limbs[start + k / 2] >> 32 * (k % 2)));
        add(sum, digit, ring.powers_[k]);
      }
      result = reduce(ring, sum);
      end = start;
    }
    return is_negative ? negate(ring, result) : result;
  }
  // The power p - 2.
  static Residues inverse(const PrimeLanes& ring, const Residues& a) {
    Residues square = a;
    Residues result = ring.one_;
    for (int bit = 0; bit < prime_bits; ++bit) {
      const Residues product = multiply(ring, result, square);
      for (std::size_t i = 0; i < Lanes::count; ++i) {
        if (((ring.p_.at[i] - 2) >> bit & 1) != 0) result.at[i] = product.at[i];
      }
      square = multiply(ring, square, square);
    }
    return result;
  }
  static void scaled_images(const PrimeLanes& ring, std::span<const mpz_class> integers,
                            const Residues& factor, Residues* images) {
    for (const mpz_class& a : integers) {
      *images++ = multiply(ring, of(ring, limbs_in(a), sgn(a) < 0), factor);
    }
  }
  static void add_row(Lanes* sums, const Residues& factor, std::span<const std::uint32_t> columns,
                      const Residues* row, unsigned char* marks) {
    for (const std::uint32_t column : columns) {
      add(sums[column], factor, *row++);
      if (marks != nullptr) marks[column] = 1;
    }
  }
  static bool read(const PrimeLanes& ring, const Lanes& sum, const Residues& weight,
                   Residues& negated, Residues& weighted) {
    const Residues entry = reduce(ring, sum);
    negated = negate(ring, entry);
    weighted = multiply(ring, entry, weight);
    return !entry.is_zero();
  }
};

#ifdef __x86_64__
#define SIGMOLLER_AVX2 [[gnu::target("avx2")]] static
// The same functions, with the same results.
struct PrimeLanes::Vectors {
  SIGMOLLER_AVX2 __m256i load(const void* a) { return *static_cast<const __m256i*>(a); }
  SIGMOLLER_AVX2 __m256i odd(__m256i a) { return _mm256_srli_epi64(a, 32); }
  SIGMOLLER_AVX2 Residues stored(__m256i a) {
    Residues result;
    _mm256_store_si256(reinterpret_cast<__m256i*>(&result), a);
    return result;
  }
  SIGMOLLER_AVX2 __m256i folded(__m256i sum, __m256i one) {
    return _mm256_mul_epu32(odd(sum), one) + (sum & _mm256_set1_epi64x(UINT32_MAX));
  }
  // Adds the multiple of p that clears the low half.
  SIGMOLLER_AVX2 __m256i cleared(__m256i t, __m256i p, __m256i inverse) {
    return t + _mm256_mul_epu32(_mm256_mul_epu32(t, inverse), p);
  }
  SIGMOLLER_AVX2 __m256i lowered(__m256i a, __m256i p) {
    return _mm256_min_epu32(a, _mm256_sub_epi32(a, p));
  }
  SIGMOLLER_AVX2 Residues reduce(const PrimeLanes& ring, __m256i evens, __m256i odds) {
    const __m256i p = load(&ring.p_);
    const __m256i one = load(&ring.one_);
    const __m256i inverse = load(&ring.negated_inverse_);
    const __m256i rest = odd(cleared(folded(evens, one), p, inverse)) |
                         cleared(folded(odds, odd(one)), odd(p), odd(inverse));
    return stored(lowered(lowered(rest, p), p));
  }
  SIGMOLLER_AVX2 Residues reduce(const PrimeLanes& ring, const Lanes& sum) {
    return reduce(ring, load(sum.at.data()), load(sum.at.data() + 4));
  }
  SIGMOLLER_AVX2 Residues multiply(const PrimeLanes& ring, const Residues& a, const Residues& b) {
    // One product is short enough to need neither folding nor a second subtraction.
    const __m256i p = load(&ring.p_);
    const __m256i inverse = load(&ring.negated_inverse_);
    const __m256i rest =
        odd(cleared(_mm256_mul_epu32(load(&a), load(&b)), p, inverse)) |
        cleared(_mm256_mul_epu32(odd(load(&a)), odd(load(&b))), odd(p), odd(inverse));
    return stored(lowered(rest, p));
  }
  SIGMOLLER_AVX2 void add_row(Lanes* sums, const Residues& factor,
                              std::span<const std::uint32_t> columns, const Residues* row,
                              unsigned char* marks) {
    const __m256i evens = load(&factor);
    const __m256i odds = odd(evens);
    for (const std::uint32_t column : columns) {
      auto* sum = reinterpret_cast<__m256i*>(sums + column);
      const __m256i entry = load(row++);
      sum[0] = _mm256_add_epi64(sum[0], _mm256_mul_epu32(entry, evens));
      sum[1] = _mm256_add_epi64(sum[1], _mm256_mul_epu32(odd(entry), odds));
      if (marks != nullptr) marks[column] = 1;
    }
  }
  SIGMOLLER_AVX2 bool read(const PrimeLanes& ring, const Lanes& sum, const Residues& weight,
                           Residues& negated, Residues& weighted) {
    const Residues entry = reduce(ring, sum);
    negated = negate(ring, entry);
    weighted = multiply(ring, entry, weight);
    return _mm256_testz_si256(load(&entry), load(&entry)) == 0;
  }
  // Only the squares wait for each other. All stay below 2p, which spares the subtractions.
  SIGMOLLER_AVX2 Residues inverse(const PrimeLanes& ring, const Residues& a) {
    struct Half {
      __m256i p, inverse, exponent, square, result;
    };
    const __m256i p = load(&ring.p_);
    const __m256i inverse = load(&ring.negated_inverse_);
    const __m256i exponent = _mm256_sub_epi32(p, _mm256_set1_epi32(2));
    std::array<Half, 2> halves{
        {{p, inverse, exponent, load(&a), load(&ring.one_)},
         {odd(p), odd(inverse), odd(exponent), odd(load(&a)), odd(load(&ring.one_))}}};
    for (int bit = 0; bit < prime_bits; ++bit) {
      for (Half& h : halves) {
        const __m256i is_set = _mm256_srai_epi32(_mm256_slli_epi32(h.exponent, 31), 31);
        const __m256i product = odd(cleared(_mm256_mul_epu32(h.result, h.square), h.p, h.inverse));
        h.result = _mm256_blendv_epi8(h.result, product, is_set);
        h.square = odd(cleared(_mm256_mul_epu32(h.square, h.square), h.p, h.inverse));
        h.exponent = _mm256_srli_epi32(h.exponent, 1);
      }
    }
    const __m256i both =
        _mm256_blend_epi32(halves[0].result, _mm256_slli_epi64(halves[1].result, 32), 0xaa);
    return stored(lowered(both, p));
  }
  [[gnu::flatten]] SIGMOLLER_AVX2 void scaled_images(const PrimeLanes& ring,
                                                     std::span<const mpz_class> integers,
                                                     const Residues& factor, Residues* images) {
    const std::array<Residues, 2> signed_factors{factor, negate(ring, factor)};
    for (const mpz_class& a : integers) {
      *images++ = multiply(ring, of(ring, limbs_in(a), false), signed_factors[sgn(a) < 0 ? 1 : 0]);
    }
  }
  SIGMOLLER_AVX2 Residues of(const PrimeLanes& ring, std::span<const mp_limb_t> limbs,
                             bool is_negative) {
    const __m256i top = load(&ring.powers_.back());
    Residues result;
    for (std::size_t end = limbs.size(); end > 0;) {
      const std::size_t start = (end - 1) / limbs_at_once * limbs_at_once;
      __m256i evens = _mm256_mul_epu32(load(&result), top);
      __m256i odds = _mm256_mul_epu32(odd(load(&result)), odd(top));
      const Residues* power = ring.powers_.data();
      for (const mp_limb_t limb : limbs.subspan(start, end - start)) {
        const __m256i low = _mm256_set1_epi64x(static_cast<long long>(limb));
        const __m256i first = load(power++);
        const __m256i second = load(power++);
        evens = _mm256_add_epi64(evens,
                                 _mm256_mul_epu32(low, first) + _mm256_mul_epu32(odd(low), second));
        odds = _mm256_add_epi64(
            odds, _mm256_mul_epu32(low, odd(first)) + _mm256_mul_epu32(odd(low), odd(second)));
      }
      result = reduce(ring, evens, odds);
      end = start;
    }
    return is_negative ? negate(ring, result) : result;
  }
  SIGMOLLER_AVX2 Residues negate(const PrimeLanes& ring, const Residues& a) {
    const __m256i p = load(&ring.p_);
    return stored(lowered(_mm256_sub_epi32(p, load(&a)), p));
  }
};
#undef SIGMOLLER_AVX2
#else
struct PrimeLanes::Vectors : Portable {};
#endif

const PrimeLanes& PrimeLanes::group(std::size_t index) {
  static std::mutex mutex;
  static std::deque<PrimeLanes> groups;
  const std::lock_guard lock(mutex);
  while (groups.size() <= index) {
    const std::uint32_t above = groups.empty() ? (1U << 27) + 1 : groups.back().primes().back();
    // `reduce` subtracts a prime twice at most.
    if (above < (1U << 26) + 4096) throw LimitError("a coefficient needs more than 2^26 bits");
    groups.emplace_back(above);
  }
  return groups[index];
}

PrimeLanes::PrimeLanes(std::uint32_t above, Instructions instructions)
    : has_vectors_(uses_vectors(instructions)) {
  Prime prime(above);
  for (std::size_t i = 0; i < Lanes::count; ++i) {
    prime = prime.previous();
    const auto p = p_.at[i] = static_cast<std::uint32_t>(prime.value());
    std::uint32_t inverse = p;  // Newton's step doubles the three bits that are right
    for (int step = 0; step < 4; ++step) inverse *= 2 - p * inverse;
    negated_inverse_.at[i] = -inverse;
    Residue power = one_.at[i] = static_cast<std::uint32_t>(prime.reduce(std::uint64_t{1} << 32));
    for (Residues& next : powers_) {
      power = prime.multiply(power, one_.at[i]);
      next.at[i] = static_cast<std::uint32_t>(power);
    }
  }
}

Residues PrimeLanes::of(const mpz_class& a) const {
  return (has_vectors_ ? Vectors::of : Portable::of)(*this, limbs_in(a), sgn(a) < 0);
}

Residues PrimeLanes::negate(const Residues& a) const {
  return has_vectors_ ? Vectors::negate(*this, a) : Portable::negate(*this, a);
}

Residues PrimeLanes::multiply(const Residues& a, const Residues& b) const {
  return has_vectors_ ? Vectors::multiply(*this, a, b) : Portable::multiply(*this, a, b);
}

Residues PrimeLanes::inverse(const Residues& a) const {
  return has_vectors_ ? Vectors::inverse(*this, a) : Portable::inverse(*this, a);
}

void PrimeLanes::monic_image(std::span<const mpz_class> integers, Residues* image) const {
  image[0] = of(integers[0]);
  const Residues unit = image[0].at == one_.at ? one_ : inverse(image[0]);
  (has_vectors_ ? Vectors::scaled_images : Portable::scaled_images)(*this, integers.subspan(1),
                                                                    unit, image + 1);
}

void PrimeLanes::add(Lanes* sums, const Residues& factor, std::span<const std::uint32_t> columns,
                     const Residues* row, unsigned char* marks) const {
  if (has_vectors_) return Vectors::add_row(sums, factor, columns, row, marks);
  Portable::add_row(sums, factor, columns, row, marks);
}

bool PrimeLanes::read(const Lanes& sum, const Residues& weight, Residues& negated,
                      Residues& weighted) const {
  return has_vectors_ ? Vectors::read(*this, sum, weight, negated, weighted)
                      : Portable::read(*this, sum, weight, negated, weighted);
}

Residues PrimeLanes::reduce(const Lanes& sum) const {
  return has_vectors_ ? Vectors::reduce(*this, sum) : Portable::reduce(*this, sum);
}

void PrimeLanes::fold(std::span<Lanes> sums) const {
  for (Lanes& sum : sums) {
    for (std::size_t i = 0; i < Lanes::count; ++i) {
      std::uint64_t& lane = sum.at[Portable::place(i)];
      lane = Portable::folded(*this, i, lane);
    }
  }
}

}  // namespace sigmoller
