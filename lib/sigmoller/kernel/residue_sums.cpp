// Compiled alone, for its inner loops.
#include "sigmoller/kernel/residue_sums.hpp"

#include <NTL/ZZ.h>

#include <bit>

#ifdef __x86_64__
#include <immintrin.h>
#endif

namespace sigmoller {
namespace {

std::uint64_t folded(std::uint64_t sum, std::uint64_t fold) { return sum - (fold & -(sum >> 63)); }

// Shoup's product by a fixed factor, which needs no division.
class FixedFactor {
 public:
  FixedFactor() = default;
  FixedFactor(Residue factor, std::uint64_t p)
      : factor_(factor), scaled_(static_cast<std::uint64_t>((__uint128_t(factor) << 64) / p)) {}

  void add_to(Residue& sum, Residue a, std::uint64_t p) const {
    sum += factor_ * a - static_cast<std::uint64_t>(__uint128_t(scaled_) * a >> 64) * p;
    sum = std::min(sum, sum - 2 * p);
  }

 private:
  std::uint64_t factor_ = 0, scaled_ = 0;
};

#ifdef __x86_64__
template <bool Folds>
[[gnu::target("avx2"), gnu::always_inline]] inline void add_four(std::uint64_t* sums, __m256i a,
                                                                 __m256i b, __m256i fold) {
  auto* place = reinterpret_cast<__m256i*>(sums);
  __m256i sum = _mm256_add_epi64(_mm256_loadu_si256(place), _mm256_mul_epu32(a, b));
  if constexpr (Folds) {
    const __m256i is_high = _mm256_cmpgt_epi64(_mm256_setzero_si256(), sum);
    sum = _mm256_sub_epi64(sum, _mm256_and_si256(is_high, fold));
  }
  _mm256_storeu_si256(place, sum);
}

template <bool Folds>
[[gnu::target("avx2")]] void add_lanes(Lanes* sums, const Lanes& factors,
                                       std::span<const std::uint32_t> columns, const Residue* row,
                                       std::uint64_t fold) {
  const __m256i low = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(factors.at.data()));
  const __m256i high = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(factors.at.data() + 4));
  const __m256i folds = _mm256_set1_epi64x(static_cast<long long>(fold));
#pragma GCC unroll 4
  for (const std::uint32_t column : columns) {
    const __m256i entry = _mm256_set1_epi64x(static_cast<long long>(*row++));
    add_four<Folds>(sums[column].at.data(), low, entry, folds);
    add_four<Folds>(sums[column].at.data() + 4, high, entry, folds);
  }
}

[[gnu::target("avx2")]] void add_halves(Lanes* sums, const Lanes& factors, const Lanes& shifted,
                                        std::span<const std::uint32_t> columns, const Residue* row,
                                        std::uint64_t fold) {
  const auto* low = reinterpret_cast<const __m256i*>(&factors);
  const auto* high = reinterpret_cast<const __m256i*>(&shifted);
  const __m256i folds = _mm256_set1_epi64x(static_cast<long long>(fold));
  for (const std::uint32_t column : columns) {
    const __m256i first = _mm256_set1_epi64x(static_cast<long long>(*row & 0xffff));
    const __m256i second = _mm256_set1_epi64x(static_cast<long long>(*row++ >> 16));
    for (std::size_t i = 0; i < 2; ++i) {
      add_four<false>(sums[column].at.data() + 4 * i, low[i], first, folds);
      add_four<true>(sums[column].at.data() + 4 * i, high[i], second, folds);
    }
  }
}

[[gnu::target("avx2")]] std::uint32_t next_used_lanes(std::span<const Lanes> sums,
                                                      std::uint32_t place) {
  for (; place < sums.size(); ++place) {
    const auto* halves = reinterpret_cast<const __m256i*>(&sums[place]);
    const __m256i any = halves[0] | halves[1];
    if (_mm256_testz_si256(any, any) == 0) break;
  }
  return place;
}

// Returns how many entries it has done.
template <bool Folds>
[[gnu::target("avx2")]] std::size_t add_dense(std::uint64_t* sums, Residue factor,
                                              std::span<const Residue> row, std::uint64_t fold) {
  const __m256i factors = _mm256_set1_epi64x(static_cast<long long>(factor));
  const __m256i folds = _mm256_set1_epi64x(static_cast<long long>(fold));
  std::size_t i = 0;
  for (; i + 4 <= row.size(); i += 4) {
    const __m256i entries = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(row.data() + i));
    add_four<Folds>(sums + i, factors, entries, folds);
  }
  return i;
}
#endif

}  // namespace

Residue Prime::inverse(Residue a) const {
  return a == 1 ? 1 : NTL::InvMod(static_cast<long>(a), static_cast<long>(p_));
}

Prime Prime::previous() const {
  // These bases decide the test of Miller and Rabin for every word; the first four, below 2^31.
  static constexpr std::array<std::uint64_t, 12> bases{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};
  const auto is_prime = [](std::uint64_t n) {
    for (const std::uint64_t base : bases) {
      if (n % base == 0) return n == base;
    }
    const Prime ring(n);
    const int twos = __builtin_ctzll(n - 1);
    for (const std::uint64_t base : std::span(bases).first(n >> 31 == 0 ? 4 : bases.size())) {
      Residue power = 1;
      for (std::uint64_t e = (n - 1) >> twos, square = base; e != 0; e >>= 1) {
        if (e % 2 != 0) power = ring.multiply(power, square);
        square = ring.multiply(square, square);
      }
      if (power == 1) continue;
      for (int i = 1; i < twos && power != n - 1; ++i) power = ring.multiply(power, power);
      if (power != n - 1) return false;
    }
    return true;
  };
  std::uint64_t n = p_ - 2;
  while (!is_prime(n)) n -= 2;
  return Prime(n);
}

bool uses_vectors([[maybe_unused]] Instructions instructions) {
#ifdef __x86_64__
  return instructions == Instructions::best && __builtin_cpu_supports("avx2");
#else
  return false;
#endif
}

ResidueSums::Kind ResidueSums::kind_for(std::uint64_t p, std::size_t products) {
  if (p <= std::uint64_t{1} << 32 && std::has_single_bit(p)) return Kind::free;
  if (p >> 31 != 0) return p >> 32 == 0 ? Kind::halves : Kind::wide;
  return products + 1 < UINT64_MAX / (p * p) ? Kind::free : Kind::folded;
}

ResidueSums::ResidueSums(const Prime& prime, std::size_t products, Instructions instructions)
    : prime_(prime),
      p_(prime.value()),
      fold_((std::uint64_t{1} << 63) / p_ * p_),
      kind_(kind_for(p_, products)),
      has_vectors_(uses_vectors(instructions)) {
  if (kind_ == Kind::free) fold_ = 0;
}

void ResidueSums::add(Lanes* sums, const Lanes& factors, std::span<const std::uint32_t> columns,
                      const Residue* row) const {
  if (kind_ == Kind::wide) {
    const std::uint64_t p = p_;
    for (std::size_t lane = 0; lane < Lanes::count; ++lane) {
      if (factors.at[lane] == 0) continue;
      const FixedFactor factor(factors.at[lane], p);
      const Residue* entry = row;
      for (const std::uint32_t column : columns) factor.add_to(sums[column].at[lane], *entry++, p);
    }
    return;
  }
  if (kind_ == Kind::halves) return add_by_halves(sums, factors, columns, row);
#ifdef __x86_64__
  if (has_vectors_) {
    return (kind_ == Kind::free ? add_lanes<false> : add_lanes<true>)(sums, factors, columns, row,
                                                                      fold_);
  }
#endif
  const Lanes own = factors;
  const std::uint64_t fold = fold_;
  for (const std::uint32_t column : columns) {
    const std::uint64_t entry = static_cast<std::uint32_t>(*row++);
    for (std::size_t lane = 0; lane < Lanes::count; ++lane) {
      std::uint64_t& sum = sums[column].at[lane];
      sum = folded(sum + static_cast<std::uint32_t>(own.at[lane]) * entry, fold);
    }
  }
}

// A whole product could overflow a sum, so each half of an entry has a factor of its own.
void ResidueSums::add_by_halves(Lanes* sums, const Lanes& factors,
                                std::span<const std::uint32_t> columns, const Residue* row) const {
  Lanes shifted;
  for (std::size_t lane = 0; lane < Lanes::count; ++lane) {
    shifted.at[lane] = prime_.reduce(factors.at[lane] << 16);
  }
#ifdef __x86_64__
  if (has_vectors_) return add_halves(sums, factors, shifted, columns, row, fold_);
#endif
  for (const std::uint32_t column : columns) {
    const Residue entry = *row++;
    for (std::size_t lane = 0; lane < Lanes::count; ++lane) {
      std::uint64_t& sum = sums[column].at[lane];
      sum = folded(sum + factors.at[lane] * (entry & 0xffff) + shifted.at[lane] * (entry >> 16),
                   fold_);
    }
  }
}

bool ResidueSums::take_negated(Lanes& sums, Lanes& residues) const {
  const Prime prime = prime_;
  std::uint64_t any = 0;
  for (std::size_t lane = 0; lane < Lanes::count; ++lane) {
    const Residue rest = prime.reduce(sums.at[lane]);
    residues.at[lane] = (prime.value() - rest) & -static_cast<std::uint64_t>(rest != 0);
    any |= rest;
  }
  sums = {};
  return any != 0;
}

bool ResidueSums::is_used(Lanes& sums) const {
  const Prime prime = prime_;
  if (std::ranges::any_of(sums.at, [&](auto sum) { return prime.reduce(sum) != 0; })) return true;
  sums = {};
  return false;
}

std::uint32_t ResidueSums::next_used(std::span<const Lanes> sums, std::uint32_t place) const {
#ifdef __x86_64__
  if (has_vectors_) return next_used_lanes(sums, place);
#endif
  while (place < sums.size() && sums[place].at == Lanes().at) ++place;
  return place;
}

void ResidueSums::add(std::uint64_t* sums, Residue factor, std::span<const Residue> row) const {
  if (kind_ == Kind::wide || kind_ == Kind::halves) {
    const std::uint64_t p = p_;
    const FixedFactor fixed(factor, p);
    for (const Residue entry : row) fixed.add_to(*sums++, entry, p);
    return;
  }
  std::size_t i = 0;
#ifdef __x86_64__
  if (has_vectors_) {
    i = (kind_ == Kind::free ? add_dense<false> : add_dense<true>)(sums, factor, row, fold_);
  }
#endif
  for (; i < row.size(); ++i) sums[i] = folded(sums[i] + factor * row[i], fold_);
}

}  // namespace sigmoller
