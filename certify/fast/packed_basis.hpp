// A basis with its tails packed, an index of its leading monomials, and the rows that its reducers
// share.
#pragma once

#include <mutex>

#include "algebra/basis.hpp"
#include "fast/divisor_index.hpp"
#include "fast/order_key.hpp"
#include "fast/sums/accumulator.hpp"
#include "fast/sums/dense.hpp"

namespace certify {

class PackedBasis final : public Basis {
 public:
  PackedBasis(const Space& space, Polynomials elements, std::vector<std::size_t> lines);

  std::optional<std::size_t> divisor(Monomial u) const override;
  std::unique_ptr<Reducer> reducer() const override;

 private:
  friend class DirectReducer;
  friend class RowReducer;
  // Adds the multiple of element j that its S-pair with i needs, with monomials from the table. The
  // first step of the reduction subtracts the multiple of element i.
  void add_multiple(Accumulator& sum, SharedMonomials& table, std::size_t i, std::size_t j) const;

  // The reducer of a monomial u: a combination of multiples of elements, none of them above u, with
  // the leading term coefficient(divisor) * u and a reduced tail.
  struct Tail {
    mpz_class denominator;  // of the rest; 1 unless the basis is rational
    Packed whole;
    DenseRow small;  // unless it is empty, this and `rest` add up to the whole
    Packed rest;
    std::vector<std::uint32_t> columns;  // of the whole, for a small prime, if `small` is empty
    std::size_t width = 0;               // each of them is below this
  };
  struct Row {
    OrderKey key = 0;
    Monomial monomial = nullptr;
    std::optional<std::size_t> divisor;

    std::atomic<std::uint32_t> column = -1;  // given when the monomial first stands in a tail
    std::mutex building;
    std::atomic<const Tail*> tail = nullptr;
  };
  DivisorIndex index_;         // by preference
  std::vector<Packed> tails_;  // of the elements
  // Over QQ the tails are those of the monic elements, as integers over these denominators.
  bool is_rational_;
  std::vector<mpz_class> denominators_;
  bool is_monic_ = true;  // as the tails are kept
  long small_prime_ = 0;  // of the field, if its rows go into a ResidueSum
  // Rows pay when the elements share their monomials, when the same monomials are reduced again and
  // again, or when quotients swell. Until then the reducers are plain multiples of the elements.
  mutable std::atomic<bool> keeps_rows_ = false;
  long longest_ = 1;  // the words in the longest coefficient
  alignas(64) mutable BriefMutex rows_mutex_;
  mutable std::deque<Row> rows_;
  mutable std::deque<Tail> row_tails_;
  mutable MonomialIds columns_;
  mutable std::vector<Row*> rows_by_id_;
};

}  // namespace certify
