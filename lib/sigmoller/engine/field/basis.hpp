// A growing basis over a field, and its critical pairs after the criteria of Gebauer and Möller.
// Modulo a prime power the prime counts as one more variable of a leading monomial.
#pragma once

#include "sigmoller/engine/field/space.hpp"
#include "sigmoller/kernel/divisor_index.hpp"

namespace sigmoller::field {

class Basis {
 public:
  explicit Basis(const Monoid& monoid, Positions positions = {})
      : monoid_(&monoid), positions_(positions), leads_(monoid) {}

  std::uint32_t size() const { return leads_.size(); }
  const ElementPointer& operator[](std::uint32_t i) const { return elements_[i]; }
  // The indices of the elements whose leading monomial no later one divides.
  const std::vector<std::uint32_t>& minimal() const { return minimal_; }
  // Those of them that make a pair with an element that leads at m.
  std::vector<std::uint32_t> partners(Monomial m) const;
  const DivisorIndex& leads() const { return leads_; }

  // No leading monomial so far may divide that of f.
  void add(ElementPointer f);
  // By an element with the same leading monomial.
  void replace(std::uint32_t i, ElementPointer f);
  bool is_reducible(Monomial m) const { return reducer(m) != nullptr; }
  // Of the elements whose leading monomial divides m, a short one of least valuation, or null.
  const Element* reducer(Monomial m) const;
  // After this, threads may ask at once for the reducers of distinct monomials that exist now.
  void make_room_for_choices() const;

 private:
  // The best divisor of a monomial among the first so many elements.
  struct Choice {
    std::uint32_t best = none, scanned = 0;
  };
  static constexpr std::uint32_t none = UINT32_MAX;

  const Monoid* monoid_;
  Positions positions_;
  std::vector<ElementPointer> elements_;
  std::vector<std::uint64_t> ranks_;  // the valuation, and then the length
  std::vector<std::uint32_t> minimal_;
  mutable ByPosition<std::uint32_t> minimal_by_position_;
  std::vector<bool> is_minimal_;
  DivisorIndex leads_;
  mutable std::vector<Choice> choices_;  // by monomial
};

// A minimal generator of (leading monomials) : that of f, and an element that gives it.
struct Colon {
  Exponents exponents;
  std::uint32_t partner;
  bool is_coprime;  // the generator is a leading monomial itself
};
std::vector<Colon> minimal_colons(const Monoid& monoid, const Basis& basis, const Element& f,
                                  std::uint64_t& work);

struct Pair {
  Monomial lcm;
  std::uint32_t i, j;  // i < j
  std::int64_t degree;
};
// Whether a later element divides the pair's lcm, and has a smaller lcm with each of the two.
bool follows_by_chain(const Monoid& monoid, const Basis& basis, const Pair& pair);

}  // namespace sigmoller::field
