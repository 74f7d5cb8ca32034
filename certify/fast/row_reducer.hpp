// Reduction by rows: multiples of the elements whose tails are reduced already.
#pragma once

#include "fast/direct_reducer.hpp"

namespace certify {

// Each thread needs its own. They share the rows that they build.
class RowReducer final : public Reducer {
 public:
  explicit RowReducer(const PackedBasis& basis)
      : Reducer(basis),
        basis_(basis),
        space_(basis.space),
        direct_(basis),
        residues_(basis.small_prime_) {}

  Polynomial reduce(const Polynomial& f) override;
  Polynomial reduce_pair(std::size_t i, std::size_t j) override;

 private:
  using Row = PackedBasis::Row;
  struct Sum {
    Accumulator sparse;  // has a slot for each column of `dense`
    DenseSum dense;
  };
  Row& row(std::uint32_t id) {
    return id < rows_.size() && rows_[id] != nullptr ? *rows_[id] : find_row(id);
  }
  Row& find_row(std::uint32_t id);
  // What stands for a monomial if the basis is monic: a finished tail, or else its own column.
  struct Use {
    const PackedBasis::Tail* tail = nullptr;
    std::uint32_t column = UINT32_MAX;
  };
  bool has_use(std::uint32_t id) const {
    return id < uses_.size() && (uses_[id].tail != nullptr || uses_[id].column != UINT32_MAX);
  }
  void find_use(std::uint32_t id);
  MonomialIds times_variable(const MonomialIds& ids, std::size_t variable);
  void build(Row& wanted);
  void store(Row& target, const Polynomial& tail, const mpz_class& denominator);
  void add(Sum& sum, const Scalar& c, const PackedBasis::Tail& tail);
  Scalar take(Sum& sum, const Row& at) const;
  // The normal form of sum / denominator is the result over the new denominator.
  Polynomial finish(Sum& sum, mpz_class& denominator);
  Polynomial finish_monic(Sum& sum, mpz_class& denominator);
  // The normal form of these terms, modulo a small prime.
  PackedBasis::Tail combine_residues(const MonomialIds& ids, std::span<const long> residues);
  std::uint32_t column_of(Row& at);

  const PackedBasis& basis_;
  const Space& space_;
  DirectReducer direct_;
  std::vector<Row*> rows_;  // by monomial id
  std::vector<Use> uses_;   // likewise; far smaller than the rows, so that it stays in the cache
  // For each variable, the id of its product with each monomial, or 0 if that is not known yet.
  std::vector<MonomialIds> products_;
  std::size_t kept_products_ = 0;
  Sum sum_, row_sum_;
  ResidueSum residues_;
  MonomialIds columns_;  // a copy of the start of the basis's
};

}  // namespace certify
