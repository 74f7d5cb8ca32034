// Buchberger's algorithm for strong bases, on monomials that cost what they hold. An element meets
// only those that share a variable with it, so the number of variables does not matter.
#pragma once

#include <queue>
#include <unordered_map>

#include "sigmoller/ideal/deduction/steps.hpp"

namespace sigmoller::deduction {

// A member of the ideal that is not zero, by decreasing monomial.
struct SparseElement {
  TermList terms;
  StepId step;

  Monomial lm() const { return terms[0].monomial; }
  const Scalar& lc() const { return terms[0].coefficient; }
};

// Monomials with numbers, each listed under one of its variables.
class SparseDivisors {
 public:
  explicit SparseDivisors(SparseAlgebra& algebra) : algebra_(algebra) {}
  void add(Monomial m, std::uint32_t number);
  // The numbers of the divisors of m.
  std::vector<std::uint32_t> of(Monomial m) const;

 private:
  SparseAlgebra& algebra_;
  std::unordered_map<Variable, std::vector<std::pair<Monomial, std::uint32_t>>> lists_;
};

class SparseCompletion {
 public:
  // Adds to the statistics.
  SparseCompletion(Steps& steps, Statistics& statistics);
  SparseCompletion(const SparseCompletion&) = delete;

  // The terms of these two may come in any order.
  void add_generator(SparseElement f);
  // Those with one label, which is not zero, are a strong basis by themselves.
  void add_finished(SparseElement g, std::size_t label);
  // The reduced strong basis, by increasing leading monomial.
  std::vector<SparseElement> finish();
  // By the elements so far. If they are a strong basis, the first is the normal form.
  TermList remainder(TermList f);
  bool is_reducible(const Scalar& c, Monomial m) const;

 private:
  struct Member {
    SparseElement g;
    std::size_t label;
    bool is_monic, is_active = true;
  };
  enum class Kind : std::uint8_t { g_pair, generator, s_pair };
  struct Task {
    Monomial monomial;
    Kind kind;
    std::uint32_t i, j;
  };
  struct Later {
    const SparseCompletion* owner;
    bool operator()(const Task& a, const Task& b) const;
  };
  struct Part {
    Scalar coefficient;
    Monomial monomial;
    const SparseElement* g;
  };

  bool is_above(Monomial a, Monomial b) const;
  Monomial lcm(Monomial a, Monomial b);
  std::vector<std::uint32_t> active_divisors(Monomial m) const;
  const SparseElement* best_divisor(const Scalar& c, Monomial m) const;
  TermList divide(std::vector<Part>& parts, Monomial kept);
  SparseElement reduce(std::vector<Part> parts, Monomial kept = Monoid::none);
  StepId record(std::vector<Part> parts);
  std::vector<std::uint32_t> partners(const Member& member);
  void insert(SparseElement g, std::size_t label);
  bool follows_by_chain(const Task& pair);
  std::vector<Part> parts(const Task& task);

  Steps& steps_;
  SparseAlgebra& algebra_;
  const AnyRing& ring_;
  Statistics& statistics_;
  std::deque<SparseElement> generators_;
  std::deque<Member> members_;
  SparseDivisors leads_;
  std::unordered_map<Variable, std::vector<std::uint32_t>> leading_with_;
  std::vector<std::uint32_t> not_monic_;
  std::priority_queue<Task, std::vector<Task>, Later> queue_;
  bool is_whole_ring_ = false;
};

}  // namespace sigmoller::deduction
