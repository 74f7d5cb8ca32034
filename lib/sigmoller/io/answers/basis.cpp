// The answers that rest on whole bases in any number of variables. A basis is the arguments of a
// file of version 2, each shown to be a member. Any other answer has such files for its parts.
#include <algorithm>
#include <unordered_map>

#include "sigmoller/base/error.hpp"
#include "sigmoller/ideal/sparse/blocks.hpp"
#include "sigmoller/ideal/sparse/operations.hpp"
#include "sigmoller/io/answers/evidence_writer.hpp"

namespace sigmoller {
namespace {

using deduction::SparseList;

// Multiplied out, so that no factor gets a name.
std::vector<Formula> flattened(const PolynomialRing& ring, std::span<const Formula> list) {
  std::vector<Formula> flat;
  flat.reserve(list.size());
  for (const Formula& f : list) {
    flat.push_back(f.kind() == Formula::Kind::terms ? f : Formula(expand(ring, f)));
  }
  return flat;
}

// Writes the question, and then each basis that is asked for as a part.
class AnswerByParts {
 public:
  AnswerByParts(Answerer& owner, const std::string& question, const FormulaProblem& ideal,
                std::span<const Formula> arguments)
      : ideal_(ideal),
        arguments_(arguments),
        flat_(deduction::with_relations(ideal.ring, flattened(ideal.ring, ideal.generators))),
        flat_arguments_(flattened(ideal.ring, arguments)),
        statement_(flat_, flat_arguments_, owner.options().observer),
        writer(owner, question, statement_, true) {}

  deduction::SparseSolver solver() {
    return [this](const FormulaProblem& part) {
      SparseSolution solution = writer.parts().basis(part);
      if (statistics.route.empty()) statistics = std::move(solution.statistics);
      return std::move(solution.basis);
    };
  }
  void finish(const SparseList* basis) { writer.finish(ideal_, arguments_, basis); }

  Statistics statistics;  // of the first part

 private:
  const FormulaProblem& ideal_;
  std::span<const Formula> arguments_;
  FormulaProblem flat_;
  std::vector<Formula> flat_arguments_;
  deduction::Statement statement_;

 public:
  EvidenceWriter writer;
};

SparseList sparse_list(const Problem& result) {
  SparseList list;
  for (const Polynomial& g : result.generators) list.push_back(to_sparse(g));
  return list;
}

// By increasing index.
std::vector<Variable> indices_of(const PolynomialRing& ring, std::span<const std::string> names) {
  std::unordered_map<std::string_view, bool> is_found;
  for (const std::string& name : names) is_found[name];
  std::vector<Variable> indices;
  for (Variable x = 0; x < ring.variables().size(); ++x) {
    const auto entry = is_found.find(ring.variables()[x]);
    if (entry == is_found.end()) continue;
    entry->second = true;
    indices.push_back(x);
  }
  for (const std::string& name : names) {
    if (is_found[name]) continue;
    throw InputError("cannot eliminate '" + name + "': it is not a variable of the ring");
  }
  return indices;
}

}  // namespace

bool Answerer::takes_sparse_bases(const PolynomialRing& ring) const {
  return ring.variables().size() > most_dense_variables && may_stop_early(ring);
}

SparseList Answerer::forms_by_sparse_basis(const FormulaProblem& ideal,
                                           std::span<const Formula> goals) {
  AnswerByParts answer(*this, "reduce", ideal, goals);
  SparseList forms = deduction::sparse_normal_forms(ideal, goals, answer.solver());
  for (const SparsePolynomial& form : forms) answer.writer.answer(form);
  answer.finish(nullptr);
  return forms;
}

SparseList Answerer::elimination(const FormulaProblem& ideal,
                                 const std::vector<std::string>& variables) {
  if (!takes_sparse_bases(ideal.ring)) return sparse_list(eliminate(expand(ideal), variables));
  const std::vector<Variable> indices = indices_of(ideal.ring, variables);
  std::string question = "eliminate";
  for (const std::string& name : variables) question += ' ' + name;
  AnswerByParts answer(*this, question, ideal, {});
  SparseList basis = deduction::sparse_elimination(ideal, indices, answer.solver());
  answer.finish(&basis);
  return basis;
}

SparseList Answerer::operation(IdealOperation operation, const FormulaProblem& first,
                               const FormulaProblem& second) {
  struct Kind {
    const char* question;
    Problem (Answerer::*dense)(const Problem&, const Problem&);
  };
  const Kind kind = operation == IdealOperation::intersect ? Kind{"intersect", &Answerer::intersect}
                    : operation == IdealOperation::quotient ? Kind{"quotient", &Answerer::quotient}
                                                            : Kind{"saturate", &Answerer::saturate};
  if (!takes_sparse_bases(first.ring)) {
    return sparse_list((this->*kind.dense)(expand(first), expand(second)));
  }
  const std::vector<Formula> others = in_ring(second, first.ring).generators;
  AnswerByParts answer(*this, kind.question, first, others);
  SparseList basis = deduction::sparse_operation(operation, first, others, answer.solver());
  answer.finish(&basis);
  return basis;
}

SparseSolution Answerer::basis(const FormulaProblem& ideal) {
  const PolynomialRing& ring = ideal.ring;
  require_no_rank(ring, "a basis of formulas");
  if (ring.has_relations()) {
    AnswerByParts answer(*this, "gb", ideal, {});
    SparseList basis = deduction::sparse_basis_in_quotient(ideal, answer.solver());
    answer.finish(&basis);
    return {std::move(basis), std::move(answer.statistics)};
  }
  const FormulaProblem flat{ring, flattened(ring, ideal.generators)};
  deduction::Statement statement(flat, {}, options_.observer);
  deduction::Steps steps(statement, statement.generators, certifies());
  SparseAlgebra& algebra = statement.algebra;
  SparseSolution solution;
  std::vector<deduction::Outcome> outcomes;
  for (auto& [terms, step] : deduction::sparse_basis(steps, options_, solution.statistics)) {
    // As in any basis that is returned, the n of ZZ/n is left out.
    if (!algebra.equal(terms, steps.value(0)))
      solution.basis.push_back(algebra.release(ring, terms));
    if (!certifies()) continue;
    statement.goals.push_back(std::move(terms));
    outcomes.emplace_back().sum = {{step, algebra.constant(algebra.one)}};
  }
  if (!certifies()) return solution;
  EvidenceWriter writer(*this, "gb", statement);
  writer.evidence(steps, outcomes);
  writer.finish(ideal, {}, &solution.basis);
  return solution;
}

}  // namespace sigmoller
