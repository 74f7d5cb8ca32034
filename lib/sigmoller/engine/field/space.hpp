// Polynomials over a prime field or QQ, and what one pass needs to compute with them.
#pragma once

#include <gmpxx.h>

#include <bit>

#include "sigmoller/engine/core/journal.hpp"
#include "sigmoller/kernel/residue_sums.hpp"

namespace sigmoller::field {

class Images;
class IntegerRow;

inline std::size_t words_of(const mpz_class& a) { return mpz_size(a.get_mpz_t()); }
inline std::size_t bits_of(const mpz_class& a) {
  const auto top = static_cast<mp_size_t>(words_of(a)) - 1;
  return top < 0 ? 0 : 64 * top + std::bit_width(mpz_getlimbn(a.get_mpz_t(), top));
}

// A non-zero member of the ideal, by decreasing monomial.
struct Element {
  std::vector<Monomial> monomials;
  // Monic. Over QQ, the image modulo the guiding prime, and there only while a run is guided.
  std::vector<Residue> residues{};
  // Over QQ: coprime, and the first is positive. Modulo a long prime: monic, and not negative.
  // These are the value of the step.
  std::vector<mpz_class> integers{};
  std::size_t bits = 0;  // of the longest
  std::shared_ptr<Images> images{};
  StepId step = 0;
  // Modulo a prime power, the leading residue is this power of the prime.
  Exponent valuation = 0;

  Monomial lm() const { return monomials.front(); }
};
using ElementPointer = std::shared_ptr<Element>;
// Sets `bits` and `images`, once the integers are final.
void prepare_as_pivot(Element& f);

// Whether the routes of this folder serve the ring.
bool is_supported(const AnyRing& ring);
// The first of the primes that guide a run over QQ. The next is Prime::previous(). Sums of
// products this short seldom need folding.
inline constexpr std::uint64_t first_guide = 16'000'057;

class Space {
 public:
  // The coefficients are those of the context's log.
  Space(RunContext& run_context, const Order& order, bool homogenised);

  ElementPointer declare(const Derived& f);
  // The terms keep their sequence, and lose the homogenising variable.
  Polynomial polynomial(const Element& f, bool as_monic) const;
  std::uint64_t polynomial_cost(const Element& f, bool as_monic) const;
  StepId monic_step(const Element& f);

  // These normalise f, which is the sum of the summands, and record it. Summands are needed only
  // while the recorder is active. Over QQ they have integer coefficients, and may give a multiple.
  ElementPointer conclude(Element f, std::vector<Summand> summands,
                          const mpz_class* multiple = nullptr);
  // Modulo a prime power: the least multiple of f that loses its leading term, or null for zero.
  ElementPointer annihilated(const Element& f);
  // Over QQ: sets the residues, unless the prime divides the leading coefficient.
  bool take_residues(Element& f) const;

  Scalar scalar(Residue a) const { return Scalar::of(static_cast<long>(a)); }
  Scalar scalar(mpz_class a) const;
  // The work done by these functions since the last call.
  std::uint64_t take_work() { return std::exchange(work_, 0); }

 private:
  std::shared_ptr<Monoid> shared_monoid_;
  std::size_t variables_;
  std::uint64_t work_ = 0;

 public:
  const bool is_rational;
  const mpz_class long_prime;  // the characteristic if it is not of word size, and else zero
  const bool has_integers;     // in either of these cases
  Prime prime;
  // If not zero, `prime` is really a higher power of this prime.
  std::uint64_t base = 0;
  Monoid& monoid;
  Recorder recorder;
  std::unique_ptr<Journal> journal;  // null without a checkpoint
  Progress& progress;
  WorkerPool& pool;
  const std::uint64_t grain;
  // Their cells are clear between reductions, and kept for the next.
  std::vector<std::shared_ptr<IntegerRow>> integer_rows;
  std::vector<std::vector<Lanes>> block_cells;

 private:
  void make_monic(Element& f, std::vector<Summand>& summands);
  mpz_class remove_content(std::vector<mpz_class>& integers);
  StepId record(StepKind kind, std::vector<Summand> summands, const Element& f,
                const mpq_class& factor = 1);
};

}  // namespace sigmoller::field
