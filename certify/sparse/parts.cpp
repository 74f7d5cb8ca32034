// The answers of version 4 that rest on whole bases. Each part is a file of version 2 about `gb`,
// and must have the generators that the question needs.
#include <algorithm>
#include <iterator>
#include <memory>

#include "sparse/evidence_file.hpp"

namespace certify::sparse {
namespace {

constexpr Rule part_ring{"answer", "sparse-part-ring"};
constexpr Rule part_order{"answer", "sparse-part-order"};
constexpr Rule part_inputs{"answer", "sparse-part-inputs"};
constexpr Rule part_eliminates{"answer", "sparse-eliminates"};
constexpr Rule form_reduced{"answer", "sparse-form-reduced"};
constexpr Rule form_congruent{"answer", "sparse-form-congruent"};

using List = std::vector<Polynomial>;
using Part = std::unique_ptr<EvidenceFile>;

Part next_part(EvidenceFile& answer) {
  if (answer.file.line.text != "sigmoller-answer 2") {
    throw Failure(Status::unreadable, "the answer lacks a basis that it rests on",
                  answer.file.line.number);
  }
  Part part =
      std::make_unique<EvidenceFile>(answer.file.lines, answer.file.line, answer.space.method);
  if (part->question != "gb")
    throw Failure(Status::unreadable, "a part must be a basis", part->line);
  if (part->space.ring != answer.space.ring) {
    reject(part_ring, part->line, "this part has other coefficients than the question");
  }
  part->check_basis();
  part->require_end();
  answer.file.advance();
  return part;
}

// Zeros do not count, nor does the n of ZZ/n.
void require_inputs(const EvidenceFile& part, List inputs) {
  List own = part.generators;
  const auto is_zero = [&](const Polynomial& f) { return part.nonzero_terms(f).empty(); };
  std::erase_if(own, is_zero);
  std::erase_if(inputs, is_zero);
  const auto same = [&](const Polynomial& f, const Polynomial& g) {
    return is_zero(part.reader.arithmetic.subtract(f, g));
  };
  if (std::ranges::equal(own, inputs, same)) return;
  reject(part_inputs, part.line, "this part is about another ideal than the question needs");
}

// In the question's variables and order.
Part part_on(EvidenceFile& answer, List inputs) {
  Part part = next_part(answer);
  if (part->space.names != answer.space.names) {
    throw Failure(Status::unreadable, "this part has other variables than the question",
                  part->line);
  }
  if (!part->space.order.is_equivalent(answer.space.order)) {
    reject(part_order, part->line, "this part has another order than the question");
  }
  require_inputs(*part, std::move(inputs));
  return part;
}

Polynomial renumbered(Polynomial f, const std::vector<std::uint32_t>& places,
                      const Arithmetic& arithmetic) {
  for (Term& term : f) {
    for (auto& power : term.powers) power.first = places[power.first];
    std::ranges::sort(term.powers);
  }
  return arithmetic.collect(std::move(f));
}

// A part whose variables are some tags, and then the question's in any sequence.
class Auxiliary {
 public:
  Auxiliary(EvidenceFile& answer, std::uint32_t tags)
      : answer_(answer), part_(next_part(answer)), is_lost_(tags, true), origins_(tags) {
    const std::vector<std::string>& names = part_->space.names;
    places_.resize(answer.space.names.size());
    for (std::size_t x = tags; x < names.size(); ++x) {
      const auto found = answer.space.variables.find(names[x]);
      if (found == answer.space.variables.end()) break;
      places_[found->second] = static_cast<std::uint32_t>(x);
      origins_.push_back(static_cast<std::uint32_t>(found->second));
    }
    // No ring has a name twice.
    if (origins_.size() != names.size() || names.size() != tags + places_.size()) {
      throw Failure(Status::unreadable, "this part has other variables than the question needs",
                    part_->line);
    }
    is_lost_.resize(names.size());
    for (const std::string& name : answer.operands) {
      is_lost_[places_[answer.space.variables.at(name)]] = true;
    }
  }

  // The term times f, which is in the question's variables.
  Polynomial times(Term factor, const Polynomial& f) const {
    Arithmetic& arithmetic = part_->reader.arithmetic;
    return arithmetic.multiply({std::move(factor)}, renumbered(f, places_, arithmetic));
  }
  Polynomial sum(std::vector<Term> terms) const {
    return part_->reader.arithmetic.collect(std::move(terms));
  }

  // The elements that lack the tags and the eliminated variables. If the tag d is kept, their
  // coefficients of 1 and of d.
  List free_elements(List inputs, std::optional<std::uint32_t> d = {}) {
    require_inputs(*part_, std::move(inputs));
    if (d) is_lost_[*d] = false;
    const auto is_free = [&](const Term& t) {
      return std::ranges::none_of(t.powers,
                                  [&](const auto& p) -> bool { return is_lost_[p.first]; });
    };
    List found;
    for (std::size_t k = 0; k < part_->arguments.size(); ++k) {
      if (!is_free(part_->basis->lead(k))) continue;
      Polynomial coefficients[2];
      for (Term term : part_->arguments[k]) {
        if (!is_free(term))
          reject(part_eliminates, part_->line, "this part's order does not eliminate");
        const bool has_d = !term.powers.empty() && term.powers[0].first == d;
        if (has_d && term.powers[0].second > 1) continue;
        if (has_d) term.powers.erase(term.powers.begin());
        coefficients[has_d ? 1 : 0].push_back(std::move(term));
      }
      for (Polynomial& h : coefficients) {
        found.push_back(renumbered(std::move(h), origins_, answer_.reader.arithmetic));
      }
    }
    return found;
  }

 private:
  EvidenceFile& answer_;
  Part part_;
  std::vector<bool> is_lost_;
  std::vector<std::uint32_t> places_, origins_;  // of the question's variables, and of the part's
};

// Generators of the result, from the auxiliary ideals of answers/operations.cpp.
List result_of_operation(EvidenceFile& answer) {
  const std::string& question = answer.question;
  const List& second = answer.arguments;
  const std::size_t tags = question == "eliminate"   ? 0
                           : question == "intersect" ? 1
                           : question == "quotient"  ? 3
                                                     : std::max<std::size_t>(second.size(), 1);
  Auxiliary part(answer, static_cast<std::uint32_t>(tags));
  const Term one{{}, 1}, minus_one{{}, answer.space.ring.negate(1)}, t{{{0, 1}}, 1};
  List inputs;
  for (const Polynomial& f : answer.with_relations(answer.generators)) {
    inputs.push_back(part.times(question == "intersect" ? t : one, f));
  }
  if (question == "eliminate") return part.free_elements(std::move(inputs));
  if (question == "intersect") {
    for (const Polynomial& g : answer.with_relations(second)) {
      inputs.push_back(answer.reader.arithmetic.subtract(part.times(t, g), part.times(one, g)));
    }
    return part.free_elements(std::move(inputs));
  }
  const bool is_quotient = question == "quotient";
  std::vector<Term> terms{is_quotient ? Term{{{2, 1}}, 1} : minus_one};
  for (std::uint32_t j = 0; j < second.size(); ++j) {
    Term factor = is_quotient ? t : Term{{{j, 1}}, 1};
    if (is_quotient && j > 0) factor.powers.emplace_back(1, j);
    std::ranges::move(part.times(std::move(factor), second[j]), std::back_inserter(terms));
  }
  inputs.push_back(part.sum(std::move(terms)));
  if (!is_quotient) return part.free_elements(std::move(inputs));
  for (const Powers& square : {Powers{{0, 2}}, Powers{{0, 1}, {2, 1}}, Powers{{2, 2}}}) {
    inputs.push_back({{square, 1}});
  }
  return part.free_elements(std::move(inputs), 2);
}

void check_normal_forms(EvidenceFile& answer, Finding& finding) {
  const Part part = part_on(answer, answer.with_relations(answer.generators));
  for (const Polynomial& f : answer.arguments) {
    answer.file.read("answer ", [&](Cursor& in) {
      const Polynomial form = answer.reader.read(in);
      if (std::ranges::any_of(form, [&](const Term& t) { return part->basis->can_reduce(t); })) {
        reject(form_reduced, in.line, "this normal form can be reduced");
      }
      if (part->basis->reduces_to_zero(answer.reader.arithmetic.subtract(f, form), {})) return;
      reject(form_congruent, in.line, "this is not the normal form of its polynomial");
    });
  }
  finding.words += counted(answer.arguments.size(), "normal form") + " by a strong basis";
}

}  // namespace

void EvidenceFile::check_by_parts(const Request& request, Finding& finding) {
  if (question == "reduce") return check_normal_forms(*this, finding);
  const Part result =
      part_on(*this, question == "gb" ? with_relations(generators) : result_of_operation(*this));
  List shown = result->arguments;
  if (!relations.empty()) {
    const Part zero = part_on(*this, relations);
    shown.clear();
    for (std::size_t k = 0; k < result->arguments.size(); ++k) {
      // The result of an elimination need not hold the relations, so they stand in for none of it.
      const Polynomial& g = result->arguments[k];
      const bool is_left_out = question == "eliminate"
                                   ? zero->basis->reduces_to_zero(g, {})
                                   : zero->basis->divides(result->basis->lead(k));
      if (!is_left_out) shown.push_back(g);
    }
  }
  finding.words +=
      "the result is a reduced strong basis (" + counted(shown.size(), "element") + ")";
  finding.is_of_another_ideal = question != "gb";
  tie_elements(*result->basis, shown, request, finding);
}

}  // namespace certify::sparse
