// An exact sum of multiples of polynomials. All of the checker's heavy arithmetic happens here.
#pragma once

#include <span>

#include "space.hpp"

namespace certify {

// The monomials of m * f, in the order of f's terms.
std::vector<Monomial> shift(Monomials& monomials, Monomial m, const Polynomial& f);

class Accumulator {
 public:
  Accumulator();
  ~Accumulator();

  void clear();
  void add(const Scalar& c, const Polynomial& f);
  // Adds c * m * f, given shift(m, f).
  void add(const Scalar& c, const Polynomial& f, std::span<const Monomial> shifted);

  // Each monomial met since clear() has a slot. Slots count from 0 in the order of first use.
  std::size_t slot(Monomial m) {
    return m->id < slots_.size() && slots_[m->id] != none ? slots_[m->id] : open_slot(m);
  }
  std::size_t size() const { return monomials_.size(); }
  Monomial monomial(std::size_t slot) const { return monomials_[slot]; }
  // These leave zero behind.
  Scalar take(std::size_t slot, const Ring& ring);
  Polynomial take_all(const Ring& ring);

 private:
  static constexpr std::uint32_t none = -1;
  struct Cell;
  std::size_t open_slot(Monomial m);
  void add_terms(const Scalar& c, const Polynomial& f, auto monomial_at);

  std::vector<std::uint32_t> slots_;  // by monomial id
  std::vector<std::uint32_t> ids_;    // by slot, as clear() may outlive the monomials
  std::vector<Monomial> monomials_;
  std::vector<Cell> cells_;
};

}  // namespace certify
