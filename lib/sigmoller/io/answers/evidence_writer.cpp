// Compiled alone, for its inner loops.
#include "sigmoller/io/answers/evidence_writer.hpp"

#include <algorithm>

namespace sigmoller {

using deduction::Outcome;

EvidenceWriter::EvidenceWriter(Answerer& owner, const std::string& question,
                               deduction::Statement& statement, bool has_parts)
    : owner_(owner),
      question_(question),
      statement_(statement),
      file_(owner.path_.empty() ? owner.file_ : &own_file_.emplace(owner.path_)),
      packer_(statement.ring.coefficients()) {
  if (file_ == nullptr) return;
  if (owner.on_writing) owner.on_writing(true);
  const std::size_t relations = statement.ring.relations().size();
  line(has_parts || relations > 0 ? "sigmoller-answer 4" : "sigmoller-answer 2");
  line("ring " + statement.ring.to_string() + "\norder " + statement.ring.order().to_string() +
       "\nquestion " + question);
  for (std::size_t i = 0; i < statement.names.size(); ++i) {
    start("let _", i + 1);
    polynomial(statement.names[i]);
  }
  for (const TermList& f : std::span(statement.generators).subspan(relations)) {
    text_ << "generator";
    polynomial(f);
  }
  for (const TermList& f :
       std::span(statement.goals).subspan(question == "equal" ? relations : 0)) {
    text_ << "argument";
    polynomial(f);
  }
}

Answerer EvidenceWriter::parts() {
  if (file_ == nullptr) return Answerer(owner_.options_);
  file_->write(text_.view());
  text_.clear();
  if (owner_.on_writing) owner_.on_writing(false);
  return {*file_, owner_.options_, owner_.cofactors_};
}

void EvidenceWriter::answer(const SparsePolynomial& f) {
  if (file_ == nullptr) return;
  text_ << "answer";
  polynomial(f);
}

void EvidenceWriter::start(std::string_view word, std::size_t number) {
  spell_number(static_cast<std::int64_t>(number), text_ << word);
}

void EvidenceWriter::end_line() {
  text_ << '\n';
  if (text_.size() < 1 << 16) return;
  file_->write(text_.view());
  text_.clear();
}

void EvidenceWriter::line(std::string_view text) {
  if (file_ == nullptr) return;
  text_ << text;
  end_line();
}

void EvidenceWriter::variable(Variable x, Bytes& out) const {
  const std::vector<std::string>& names = statement_.ring.variables();
  if (x < names.size()) {
    out << names[x];
  } else {
    spell_number(static_cast<std::int64_t>(x - names.size() + 1), out << '_');
  }
}

void EvidenceWriter::term(const Scalar& c, std::span<const Power> powers, bool continues) {
  coefficient_.clear();
  monomial_.clear();
  packer_.pack(c, coefficient_);
  for (const auto& [x, exponent] : powers) {
    if (monomial_.size() > 0) monomial_ << '*';
    variable(x, monomial_);
    if (exponent > 1) spell_number(exponent, monomial_ << '^');
  }
  const char* packed = coefficient_.view().data();
  spell_term(packed, monomial_.view(), continues, text_);
}

// The last word of a line.
void EvidenceWriter::polynomial(const TermList& f) {
  text_ << (f.empty() ? " 0" : " ");
  for (const TableTerm& t : f) {
    term(t.coefficient, statement_.algebra.table.powers(t.monomial), &t != f.data());
  }
  end_line();
}

void EvidenceWriter::polynomial(const SparsePolynomial& f) {
  text_ << (f.is_zero() ? " 0" : " ");
  for (const SparseTerm& t : f.terms) term(t.coefficient, t.powers, &t != f.terms.data());
  end_line();
}

void EvidenceWriter::sum(const deduction::Combination& sum) {
  for (const auto& [step, cofactor] : sum) {
    if (cofactor.empty()) continue;
    start("add ", step);
    polynomial(cofactor);
  }
}

// A derived step that nothing uses is written as an empty sum, which keeps the numbers.
void EvidenceWriter::derivation(deduction::Steps& steps, const std::vector<Outcome>& outcomes) {
  const StepId first = steps.first_derived();
  std::vector<char> is_rule(steps.derived().size());
  for (const StepId step : steps.rules()) {
    if (step >= first) {
      is_rule[step - first] = 1;
    } else if (step != 0) {
      start("rule ", step);
      end_line();
    }
  }
  std::vector<char> is_used = is_rule;
  const auto mark = [&](const deduction::Combination& combination) {
    for (const deduction::Use& use : combination) {
      if (use.step >= first) is_used[use.step - first] = 1;
    }
  };
  for (const Outcome& outcome : outcomes) {
    if (outcome.sum) mark(*outcome.sum);
  }
  for (std::size_t i = is_used.size(); i-- > 0;) {
    if (is_used[i] != 0) mark(steps.derived()[i].sum);
  }
  while (!is_used.empty() && is_used.back() == 0) is_used.pop_back();
  for (std::size_t i = 0; i < is_used.size(); ++i) {
    if (is_used[i] != 0) sum(steps.derived()[i].sum);
    start("step ", first + i);
    if (is_rule[i] != 0) {
      polynomial(steps.derived()[i].value);
      start("rule ", first + i);
    }
    end_line();
  }
}

void EvidenceWriter::evidence(deduction::Steps& steps, const std::vector<Outcome>& outcomes) {
  if (file_ == nullptr) return;
  if (std::ranges::any_of(outcomes, [](const Outcome& o) { return o.sum.has_value(); })) {
    derivation(steps, outcomes);
  }
  for (std::size_t i = 0; i < outcomes.size(); ++i) {
    if (const auto& found = outcomes[i].sum) {
      sum(*found);
      start("member ", i + 1);
      end_line();
    }
  }
  separations(outcomes);
}

void EvidenceWriter::cofactors(std::size_t goal, const SparseCofactors& row) {
  if (file_ == nullptr) return;
  for (const auto& [index, cofactor] : row) {
    start("add ", index + 1);
    polynomial(cofactor);
  }
  start("member ", goal + 1);
  end_line();
}

void EvidenceWriter::separations(const std::vector<Outcome>& outcomes) {
  if (file_ == nullptr) return;
  std::vector<const deduction::Separation*> written;
  for (std::size_t i = 0; i < outcomes.size(); ++i) {
    if (const std::optional<Point>& point = outcomes[i].point) {
      start("point ", i + 1);
      text_ << ' ';
      term(point->modulus, {}, false);
      for (const auto& [x, value] : point->values) {
        text_ << ' ' << statement_.ring.variables()[x] << '=';
        term(value, {}, false);
      }
      end_line();
    }
    const deduction::Separation* separation = outcomes[i].separation.get();
    if (separation == nullptr || std::ranges::count(written, separation) > 0) continue;
    written.push_back(separation);
    text_ << "variables";
    for (const Variable x : separation->variables) variable(x, text_ << ' ');
    line("\norder " + separation->order.to_string());
    if (separation->degree) line("degree " + std::to_string(*separation->degree));
    for (const TermList& g : separation->elements) {
      text_ << "element";
      polynomial(g);
    }
    text_ << "outside";
    for (std::size_t k = i; k < outcomes.size(); ++k) {
      if (outcomes[k].separation.get() == separation) start(" ", k + 1);
    }
    end_line();
  }
}

void EvidenceWriter::finish(const FormulaProblem& problem, std::span<const Formula> arguments,
                            const std::vector<SparsePolynomial>* basis) {
  if (file_ == nullptr) return;
  file_->write((text_ << "end\n").view());
  if (own_file_) own_file_->commit();
  Claim& claim = owner_.claim_.emplace(Claim{question_, {problem.ring, {}}});
  claim.generator_formulas = problem.generators;
  claim.argument_formulas.assign(arguments.begin(), arguments.end());
  if (basis != nullptr) claim.sparse_basis = *basis;
}

}  // namespace sigmoller
