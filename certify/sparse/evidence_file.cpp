#include "sparse/evidence_file.hpp"

#include "answers/answer.hpp"
#include "claims/ties.hpp"

namespace certify {
namespace sparse {
namespace {

constexpr Rule same_formulas{"problem", "same-formulas"};
constexpr Rule same_formula_count{"problem", "same-formula-count"};
constexpr Rule answer_shown{"answer", "answer-shown"};
constexpr Rule elements_inside{"membership", "sparse-elements"};
constexpr Rule same_elements{"basis file", "same-elements"};

using Shown = std::vector<std::optional<bool>>;

std::vector<Polynomial> read_list(LineReader& file, FormulaReader& reader, const char* start) {
  std::vector<Polynomial> list;
  while (file.is_at(start)) file.read(start, [&](Cursor& in) { list.push_back(reader.read(in)); });
  return list;
}

// The ring and the order are stated as in version 1, or with relations as in version 3.
Line as_dense_version(Line first) {
  if (first.text == "sigmoller-answer 2" || first.text == "sigmoller-answer 4") --first.text.back();
  return first;
}

Polynomial sparse_form(const certify::Polynomial& f, const Arithmetic& arithmetic) {
  std::vector<Term> terms;
  for (const auto& [monomial, c] : f) {
    Powers powers;
    for (std::uint32_t x = 0; x < monomial->exponents.size(); ++x) {
      if (monomial->exponents[x] != 0) powers.emplace_back(x, monomial->exponents[x]);
    }
    terms.push_back({std::move(powers), c});
  }
  return arithmetic.collect(std::move(terms));
}

std::optional<bool> all_shown(const Shown& shown) {
  if (std::ranges::count(shown, std::optional(false)) > 0) return false;
  return std::ranges::count(shown, std::optional<bool>()) > 0 ? std::nullopt : std::optional(true);
}

std::string grounds(const Evidence& evidence) {
  std::string words = counted(evidence.derived_steps, "derived step");
  if (evidence.points > 0) words += ", " + counted(evidence.points, "point");
  if (evidence.bases > 0) words += ", a strong basis";
  return " (" + words + ")";
}

void read_answers(LineReader& file, const Shown& shown, Finding& finding) {
  const bool is_reduce = finding.question == "reduce";
  std::size_t yes = 0;
  for (std::size_t k = 0; k < shown.size(); ++k) {
    file.read("answer ", [&](Cursor& in) {
      const bool said = in.take(is_reduce ? "0" : "yes");
      if (!said && (is_reduce || !in.take("no"))) in.expected(is_reduce ? "0" : "yes or no");
      if (shown[k] != said) reject(answer_shown, in.line, "the evidence does not show this answer");
      yes += said ? 1 : 0;
      if (k < 20) finding.words += std::string(k > 0 ? ", " : "").append(in.text.substr(7));
    });
  }
  if (shown.size() > 20) finding.words += ", ...; " + std::to_string(yes) + " members in all";
  if (shown.empty()) finding.words += "nothing is asked";
  if (shown.empty() || is_reduce) return;
  if (yes == 0 || yes == shown.size()) finding.claims = {yes == 0 ? "no" : "yes"};
}

}  // namespace

EvidenceFile::EvidenceFile(Lines& lines, Line first, const MethodPointer& method)
    : is_version_4(first.text == "sigmoller-answer 4"),
      file{lines, as_dense_version(std::move(first)),
           "the answer is cut off before its own 'end' line"},
      space(read_answer_header(file, method)),
      reader(space) {
  file.read("question ", [&](Cursor& in) { read_question(in); });
  for (const auto& q : space.relations) relations.push_back(sparse_form(q, reader.arithmetic));
  while (question != "gb" && file.is_at("let ")) {
    file.read("let _" + std::to_string(reader.names().size() + 1) + " ",
              [&](Cursor& in) { reader.define_next_name(reader.read(in)); });
  }
  line = file.line.number;
  generators = read_list(file, reader, "generator ");
  if (takes_arguments()) arguments = read_list(file, reader, "argument ");
}

void EvidenceFile::read_question(Cursor& in) {
  question = in.name();
  const auto is_among = [&](std::initializer_list<std::string_view> names) {
    return std::ranges::count(names, question) > 0;
  };
  if (space.entries) Cursor::fail("version 4 is not for submodules");
  if (!is_among({"gb", "member", "reduce", "lift", "equal"})) {
    if (!is_version_4) Cursor::fail("version 2 answers only gb, member, reduce, lift and equal");
    if (!is_among({"eliminate", "intersect", "quotient", "saturate"})) {
      Cursor::fail("version 4 does not answer the question " + excerpt(question));
    }
  }
  while (question == "eliminate" && in.take(" ")) {
    if (!space.variables.contains(operands.emplace_back(in.name()))) {
      Cursor::fail(excerpt(operands.back()) + " is not a variable");
    }
  }
}

std::vector<Polynomial> EvidenceFile::with_relations(const std::vector<Polynomial>& list) const {
  std::vector<Polynomial> all = relations;
  all.insert(all.end(), list.begin(), list.end());
  return all;
}

Polynomial EvidenceFile::nonzero_terms(Polynomial f) const {
  const Ring& ring = space.ring;
  if (ring.base != Ring::Base::residues) return f;
  const Scalar n(ring.modulus);
  std::erase_if(f, [&](const Term& t) { return ring.divide(t.coefficient, n).residue.is(0); });
  return f;
}

// Where both use the same names, nothing needs to be multiplied out.
void EvidenceFile::compare(const std::vector<Polynomial>& own, const PlainFile& given,
                           const std::string& noun, std::size_t first_line) {
  std::size_t k = 0;
  given.for_each([&](Cursor& in) {
    Polynomial f = reader.read(in, false);
    if (k++ >= own.size()) return;
    f = reader.without_names(nonzero_terms(reader.arithmetic.subtract(std::move(f), own[k - 1])));
    if (nonzero_terms(std::move(f)).empty()) return;
    reject(same_formulas, first_line + k - 1,
           noun + " " + std::to_string(k) + " differs from the problem's");
  });
  if (k == own.size()) return;
  reject(same_formula_count, first_line,
         "the problem has " + counted(k, "polynomial") + ", the certificate " +
             std::to_string(own.size()));
}

// The file may list the elements in any order.
void EvidenceFile::tie_elements(const ReducedBasis& order, const std::vector<Polynomial>& elements,
                                const Request& request, Finding& finding) {
  finding.claims = {"membership", "generation", "strong-basis", "reducedness"};
  std::string& printed = finding.basis.emplace();
  if (!request.basis && !request.print_basis) return;
  std::vector<std::string> own, listed;
  own.reserve(elements.size());
  for (const Polynomial& g : elements) own.push_back(order.text(g));
  std::erase(own, "0");
  if (request.print_basis) {
    printed = "ring: " + space.ring_text() + "\norder: " + space.order.text() + "\n";
    for (const std::string& text : own) printed.append(text) += '\n';
  }
  if (!request.basis) return;
  basis_file(space, *request.basis).for_each([&](Cursor& in) {
    listed.push_back(order.text(reader.read(in, false)));
  });
  std::erase(listed, "0");
  std::ranges::sort(own);
  std::ranges::sort(listed);
  const auto [one, other] = std::ranges::mismatch(own, listed);
  if (one != own.end() && (other == listed.end() || *one < *other)) {
    reject(same_elements, 0, "the file lacks the element " + excerpt(*one));
  } else if (other != listed.end()) {
    reject(same_elements, 0, "the file's polynomial " + excerpt(*other) + " is extra");
  }
}

std::string EvidenceFile::check_basis() {
  const Evidence evidence(file, space, reader, generators, arguments, false);
  const std::size_t first = line + generators.size();
  basis = std::make_unique<ReducedBasis>(space, arguments, first);
  for (std::size_t k = 0; k < arguments.size(); ++k) {
    if (evidence.members[k] != true)
      reject(elements_inside, first + k, "this element is not derived");
  }
  basis->check(generators);
  return "membership (" + counted(evidence.derived_steps, "step") + "), generation (" +
         counted(generators.size(), "input") + "), strong basis, reducedness (" +
         counted(arguments.size(), "element") + ")";
}

void EvidenceFile::check_membership(Finding& finding) {
  // Nothing needs the lists as they were stated any more.
  generators.insert(generators.begin(), relations.begin(), relations.end());
  if (question == "equal") arguments.insert(arguments.begin(), relations.begin(), relations.end());
  const Evidence evidence(file, space, reader, generators, arguments, question == "lift");
  if (question == "equal") {
    file.read("exchange", [](Cursor&) {});
    Shown both = Evidence(file, space, reader, arguments, generators, false).members;
    both.insert(both.end(), evidence.members.begin(), evidence.members.end());
    return read_answers(file, {all_shown(both)}, finding);
  }
  read_answers(file, evidence.members, finding);
  finding.words += grounds(evidence);
}

void EvidenceFile::require_end() const {
  if (file.line.text == "end") return;
  throw Failure(Status::unreadable, "expected 'end', found " + excerpt(file.line.text),
                file.line.number);
}

Finding EvidenceFile::check(const Request& request) {
  if (request.problem) {
    compare(generators, problem_file(space, *request.problem, request), "input", line);
  }
  if (request.arguments) {
    compare(arguments, arguments_file(space, *request.arguments), "argument",
            line + generators.size());
  }
  Finding finding;
  finding.question = question;
  for (const std::string& operand : operands) finding.question += " " + operand;
  finding.words = question + ": ";
  finding.has_arguments = question != "gb" && takes_arguments();
  finding.assumes_prime = space.ring.assumes_prime();
  const bool is_membership = question == "member" || question == "lift" || question == "equal" ||
                             (question == "reduce" && !file.is_at("sigmoller-answer"));
  if (is_version_4 && relations.empty() && (is_membership || question == "gb")) {
    throw Failure(Status::unreadable, "this answer belongs in version 2", 1);
  }
  if (is_membership) {
    check_membership(finding);
  } else if (is_version_4 && reader.names().empty()) {
    check_by_parts(request, finding);
  } else if (question == "gb") {
    finding.words = check_basis();
    tie_elements(*basis, arguments, request, finding);
  } else {
    throw Failure(Status::unreadable, "parts are for version 4, and go without names",
                  file.line.number);
  }
  require_end();
  return finding;
}

}  // namespace sparse

Finding check_evidence_file(Lines& lines, Line first, const Request& request) {
  return sparse::EvidenceFile(lines, std::move(first), method_for(request)).check(request);
}

}  // namespace certify
