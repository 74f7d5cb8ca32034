// Reduction by a list of polynomials.
#pragma once

#include <mutex>
#include <optional>

#include "accumulator.hpp"

namespace certify {

// Non-zero polynomials, and what is known about their leading terms.
class Basis {
 public:
  Basis(const Space& space, std::vector<Polynomial> elements, std::vector<std::size_t> lines);

  const Space& space;
  std::vector<Polynomial> elements;  // with sorted terms
  std::vector<std::size_t> lines;    // where each stands, for messages
  // All indices. An element precedes those whose leading coefficient its own divides properly.
  std::vector<std::size_t> preference;

  Monomial lead(std::size_t i) const { return leads_[i]; }
  const Scalar& coefficient(std::size_t i) const { return elements[i][0].coefficient; }
  bool coefficient_divides(std::size_t i, std::size_t j) const {
    return divides_[classes_[i]][classes_[j]];
  }
  // The first element by preference whose leading monomial divides u. Once the G-pairs are
  // checked, its leading coefficient is D(u).
  std::optional<std::size_t> divisor(Monomial u) const;

 private:
  friend class Reducer;
  // The reducer of a monomial u: a combination of multiples of elements, none of them above u, with
  // the leading term coefficient(divisor) * u and a reduced tail.
  struct Row {
    Order::Key key = 0;
    Monomial monomial = nullptr;
    std::optional<std::size_t> divisor;

    std::atomic<const Packed*> tail = nullptr;
  };
  std::vector<Packed> tails_;  // of the elements
  std::vector<Monomial> leads_;
  std::vector<std::uint64_t> masks_;  // by preference
  std::vector<std::size_t> classes_;  // equal leading coefficients share a class
  std::vector<std::vector<bool>> divides_;
  mutable std::mutex rows_mutex_;
  mutable std::deque<Row> rows_;
  mutable std::deque<Packed> row_tails_;
  mutable std::vector<Row*> rows_by_id_;
};

// Each thread needs its own. They share the rows that they build.
class Reducer {
 public:
  explicit Reducer(const Basis& basis) : basis_(basis), space_(basis.space) {}

  // By a strong basis this is the canonical normal form, with terms in no particular order.
  Polynomial reduce(const Polynomial& f);
  // The remainder of the S-polynomial of two elements. Leading coefficient i must divide j.
  Polynomial reduce_pair(std::size_t i, std::size_t j);

 private:
  using Row = Basis::Row;
  Row& row(std::uint32_t id) {
    return id < rows_.size() && rows_[id] != nullptr ? *rows_[id] : find_row(id);
  }
  Row& find_row(std::uint32_t id);
  void build(Row& wanted);
  Polynomial finish(Accumulator& sum);

  const Basis& basis_;
  const Space& space_;
  std::vector<Row*> rows_;  // by monomial id
  Accumulator sum_, row_sum_;
};

}  // namespace certify
