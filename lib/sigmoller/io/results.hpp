// The printed forms of the results that are no list of polynomials, as text or as JSON.
#pragma once

#include "sigmoller/io/answer.hpp"
#include "sigmoller/io/formats.hpp"

namespace sigmoller {

// Throws InputError unless the format is plain or json, as each function here does.
void require_text_or_json(Format format);

std::string format_membership(Format format, const std::vector<bool>& members);
// The same with the points: in the text, after each "no", as by describe().
std::string format_membership(Format format, const PolynomialRing& ring,
                              const std::vector<Membership>& found);
// "at x = 1, y = 0, where z = 2, modulo 3".
std::string describe(const PolynomialRing& ring, const Point& point);
// As format_problem(), multiplied out. The plain form takes any number of variables.
std::string format_formulas(Format format, const FormulaProblem& list, const std::string& key);
// As format_problem(). Only text and JSON cost nothing for the variables that a term lacks.
std::string format_polynomials(Format format, const PolynomialRing& ring,
                               std::span<const SparsePolynomial> list, const JsonLayout& json = {});
std::string format_equality(Format format, bool equal);
std::string format_audit(Format format, const PolynomialRing& ring, const Audit& audit,
                         std::size_t list_size);
std::string format_primes(Format format, const AnyRing& ring, const Primes& primes);
// "ZZ + (ZZ/3)^2".
std::string to_string(const AnyRing& ring, const Decomposition& sum);
std::string format_structure(Format format, const PolynomialRing& ring, const Structure& structure);
std::string format_syzygies(Format format, const Problem& problem, const Syzygies& syzygies);
// The JSON is one object without a line end, to become a member of a JsonLayout.
std::string format_statistics(Format format, const Solution& solution, Algorithm algorithm);

// Collects the rows of Answerer::lift or matrix. They are far smaller as text than as polynomials.
class CofactorTable {
 public:
  CofactorTable(Format format, PolynomialRing ring);

  void add(const Polynomial& f, const std::optional<CofactorVector>& row);
  // For an ideal with so many generators.
  void add_sparse(const SparsePolynomial& f, const std::optional<SparseCofactors>& row,
                  std::size_t generators);
  std::string to_string() const;

 private:
  Format format_;
  PolynomialRing ring_;
  std::vector<SparsePolynomial> lifted_;
  std::string rows_;
};

}  // namespace sigmoller
