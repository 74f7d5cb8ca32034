// The second layer of the evaluator: ideals, whose bases are computed only when they are needed.
#pragma once

#include "sigmoller/io/readers/scripts/evaluator/algebra.hpp"
#include "sigmoller/io/run.hpp"

namespace sigmoller::script {

enum class Mode : std::uint8_t {
  reading,    // nothing is computed
  computing,  // as much as the script's ideals need
  answering,  // and what it prints
};

class Ideals : public Algebra {
 public:
  Ideals(System system, Mode mode, Prover prover)
      : Algebra(system), mode_(mode), prover_(std::move(prover)) {}

  Mode mode() const { return mode_; }

  // Where the script asks about an ideal.
  struct Use {
    std::size_t offset;
    IdealPtr ideal;  // null if it is not understood
    std::optional<Refusal> refusal{};
  };
  std::vector<Use> basis_calls, other_uses;
  void note_use(const IdealPtr& ideal);

  // ideals.cpp
  IdealPtr ideal(Ring* ring, std::vector<Poly> generators);
  // The script's call for a basis.
  IdealPtr basis_call(const IdealPtr& ideal, bool is_sequence);
  // The same ideal, as an ideal or as a list.
  IdealPtr viewed(const IdealPtr& ideal, bool is_sequence);
  // The same ideal, with generators that only the script's own system knows.
  IdealPtr regenerated(const IdealPtr& ideal);
  // Some generators, for what does not depend on their choice.
  const std::vector<Poly>& spanning(const IdealPtr& ideal);
  // Those that the script's system has, in their places.
  const std::vector<Poly>& generators(const IdealPtr& ideal);
  // If nothing else holds the first, it is extended in place.
  IdealPtr sum(IdealPtr first, const IdealPtr& second);
  IdealPtr product(const IdealPtr& first, const IdealPtr& second);
  IdealPtr ideal_power(const IdealPtr& base, std::int64_t exponent);
  // Under a homomorphism of rings.
  IdealPtr image(const IdealPtr& ideal, Ring* target, const std::function<Poly(const Poly&)>& map);
  IdealPtr moved_to(const IdealPtr& ideal, Ring* target);
  Problem problem(const IdealPtr& ideal);

  // questions.cpp
  // By decreasing leading monomial.
  const std::vector<Poly>& reduced_basis(const IdealPtr& ideal);
  bool contains(const IdealPtr& ideal, const std::vector<Poly>& polynomials);
  bool same_ideal(const IdealPtr& first, const IdealPtr& second);
  Poly normal_form(const Poly& f, const IdealPtr& ideal);
  // By the generators as they are, which need not be a basis.
  Poly remainder(const Poly& f, const IdealPtr& divisors);
  Poly canonical(const Poly& f) override;
  bool is_basis(const IdealPtr& ideal);

  // derived_ideals.cpp
  // Some q with f = q[0]*g[0] + ..., for the generators in their places. Nothing for a non-member.
  std::optional<std::vector<Poly>> cofactors(const Poly& f, const IdealPtr& ideal);
  // Of the generators in their places, as an ideal of a free module.
  IdealPtr syzygies(const IdealPtr& ideal);
  IdealPtr eliminate(const IdealPtr& ideal, const std::vector<std::size_t>& variables);
  IdealPtr operate(IdealOperation operation, const IdealPtr& first, const IdealPtr& second);
  // Of the map that sends the variables of the source to these images.
  IdealPtr kernel(Ring* source, const std::vector<Poly>& images);
  IdealPtr leading_ideal(const IdealPtr& ideal);

  // staircase.cpp
  // The first is -1 for the unit ideal, and the second -1 if it is infinite.
  std::int64_t dimension(const IdealPtr& ideal);
  std::int64_t vector_space_dimension(const IdealPtr& ideal);
  // The monomials that no leading monomial divides, by increasing order. They must be finitely
  // many.
  std::vector<Poly> standard_monomials(const IdealPtr& ideal);
  // That of the leading ideal.
  std::int64_t multiplicity(const IdealPtr& ideal);
  // The rank of the quotient by a submodule: at so many positions nothing leads.
  std::size_t free_positions(const IdealPtr& hidden);

 protected:
  // A condition is being tested for a statement that may not depend on it.
  bool may_defer = false;

 private:
  bool is_relation(const Poly& f) override;
  IdealPtr derived(Ring* ring, std::initializer_list<IdealPtr> parts,
                   std::function<std::vector<Poly>()> compute);
  IdealPtr computed(std::initializer_list<IdealPtr> parts,
                    const std::function<std::vector<SparsePolynomial>()>& basis);
  void compact(Ideal& ideal);
  void require_computing() const;
  void ask(const std::function<void(Answerer&)>& question);
  FormulaProblem formulas(const IdealPtr& ideal);
  std::vector<SparsePolynomial> solved(const FormulaProblem& problem);
  std::vector<Poly> from_basis(Ring* ring, std::vector<SparsePolynomial> basis);
  FormulaProblem formula_problem(const IdealPtr& ideal);
  Structure structure_of(const IdealPtr& ideal);
  Problem listed_problem(const IdealPtr& ideal);
  // By position, and without it. An ideal has one position.
  std::vector<std::vector<Exponents>> leading_exponents(const IdealPtr& ideal);

  Mode mode_;
  Prover prover_;
};

}  // namespace sigmoller::script
