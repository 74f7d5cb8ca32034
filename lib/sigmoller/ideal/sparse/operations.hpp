// Normal forms and the operations on ideals, in any number of variables. They rest on reduced
// strong bases in rings without relations. docs/reference/membership-certificates.md states each
// ideal whose basis is asked for, because the checker must arrive at the same generators.
#pragma once

#include <functional>

#include "sigmoller/ideal/membership.hpp"
#include "sigmoller/poly/monomial_table.hpp"

namespace sigmoller::deduction {

using SparseList = std::vector<SparsePolynomial>;
// Gives the reduced strong basis, without the n of ZZ/n.
using SparseSolver = std::function<SparseList(const FormulaProblem&)>;

// The ring's relations, and then these. The ring stays as it is.
FormulaProblem with_relations(const PolynomialRing& ring, std::span<const Formula> generators);

// The results are those of solve(), Ideal::reduce, eliminate() and the others.
SparseList sparse_basis_in_quotient(const FormulaProblem& ideal, const SparseSolver& solve);
SparseList sparse_normal_forms(const FormulaProblem& ideal, std::span<const Formula> goals,
                               const SparseSolver& solve);
SparseList sparse_elimination(const FormulaProblem& ideal, std::span<const Variable> variables,
                              const SparseSolver& solve);
SparseList sparse_operation(IdealOperation operation, const FormulaProblem& first,
                            std::span<const Formula> second, const SparseSolver& solve);

}  // namespace sigmoller::deduction
