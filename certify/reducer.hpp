// Reduction by a list of polynomials.
#pragma once

#include <mutex>
#include <optional>

#include "accumulator.hpp"
#include "dense.hpp"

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
  struct Tail {
    Packed whole;
    DenseRow small;  // unless it is empty, this and `rest` add up to the whole
    Packed rest;
  };
  struct Row {
    Order::Key key = 0;
    Monomial monomial = nullptr;
    std::optional<std::size_t> divisor;

    std::atomic<std::uint32_t> column = -1;  // given when the monomial first stands in a tail
    std::mutex building;
    std::atomic<const Tail*> tail = nullptr;
  };
  std::vector<Packed> tails_;  // of the elements
  // Rows pay when the elements share their monomials, when the same monomials are reduced again and
  // again, or when quotients swell. Until then the reducers are plain multiples of the elements.
  mutable std::atomic<bool> keeps_rows_ = false;
  long longest_ = 0;  // the words in the longest coefficient
  std::vector<Monomial> leads_;
  std::vector<std::uint64_t> masks_;  // by preference
  std::vector<std::size_t> classes_;  // equal leading coefficients share a class
  std::vector<std::vector<bool>> divides_;
  mutable std::mutex rows_mutex_;
  mutable std::deque<Row> rows_;
  mutable std::deque<Tail> row_tails_;
  mutable MonomialIds columns_;
  mutable std::vector<Row*> rows_by_id_;
};

// Each thread needs its own. They share the rows that they build.
class Reducer {
 public:
  explicit Reducer(const Basis& basis) : basis_(basis), space_(basis.space) {}

  // By a strong basis this is the canonical normal form, with terms in no particular order.
  Polynomial reduce(const Polynomial& f);
  // The remainder of the S-polynomial of two elements, where i is the divisor of their lcm.
  Polynomial reduce_pair(std::size_t i, std::size_t j);

 private:
  using Row = Basis::Row;
  struct Sum {
    Accumulator sparse;  // has a slot for each column of `dense`
    DenseSum dense;
  };
  Row& row(std::uint32_t id) {
    return id < rows_.size() && rows_[id] != nullptr ? *rows_[id] : find_row(id);
  }
  Row& find_row(std::uint32_t id);
  void build(Row& wanted);
  void store(Row& target, const Polynomial& tail);
  void add(Sum& sum, const Scalar& c, const Basis::Tail& tail);
  void add_multiple(Sum& sum, const Scalar& c, std::size_t k, Monomial u);
  Scalar take(Sum& sum, const Row& at) const;
  Polynomial finish(Sum& sum);

  const Basis& basis_;
  const Space& space_;
  std::vector<Row*> rows_;  // by monomial id
  Sum sum_, row_sum_;
  std::size_t monomials_met_ = 0, multiples_added_ = 0;
};

}  // namespace certify
