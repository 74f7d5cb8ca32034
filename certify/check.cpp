#include "check.hpp"

#include "answer.hpp"
#include "plain_file.hpp"

namespace certify {
namespace {

constexpr Rule same_ring{"problem", "same-ring"};
constexpr Rule same_order{"problem", "same-order"};
constexpr Rule same_input_count{"problem", "same-input-count"};
constexpr Rule same_inputs{"problem", "same-inputs"};
constexpr Rule same_basis{"basis file", "same-basis"};

// A text that is the same for polynomials that are equal in the user's ring, ZZ/n included.
std::string canonical_text(const Space& space, Polynomial f) {
  if (space.ring.base == Ring::Base::residues) {
    const Scalar n(space.ring.modulus);
    for (Term& term : f) term.coefficient = space.ring.divide(term.coefficient, n).residue;
  }
  return space.text(space.collect(std::move(f)));
}

void compare_spaces(const Space& space, const Space& declared, const char* claim) {
  if (declared.ring != space.ring || declared.names != space.names) {
    reject({claim, same_ring.name}, 2,
           "the file has another ring, " + excerpt(declared.ring_text()));
  } else if (!declared.order.is_equivalent(space.order)) {
    reject({claim, same_order.name}, 3,
           "the file has another order, " + excerpt(declared.order.text()));
  }
}

void compare_lists(const Space& space, const Polynomials& own, const PlainFile& file,
                   const std::string& noun, std::size_t line) {
  const Polynomials stated = file.polynomials(space);
  for (std::size_t k = 0; k < std::min(stated.size(), own.size()); ++k) {
    if (canonical_text(space, space.subtract(stated[k], own[k])) != "0") {
      reject(same_inputs, line + k,
             noun + " " + std::to_string(k + 1) + " differs from the problem's");
    }
  }
  if (stated.size() != own.size()) {
    reject(same_input_count, line,
           "the problem has " + std::to_string(stated.size()) + " polynomials, the certificate " +
               std::to_string(own.size()));
  }
}

void compare_problem(const Space& space, const Polynomials& inputs, const Request& request) {
  const PlainFile file(*request.problem);
  std::optional<Space> declared = file.declared();
  if (!declared) {
    Failure failure(Status::unreadable,
                    "no 'ring:' line; `sigmoller convert` makes the plain form");
    failure.file = *request.problem;
    throw Failure(failure);
  }
  if (request.order) {
    Cursor in{*request.order, 0, true};
    try {
      declared->order = Order(in, declared->names.size());
    } catch (Failure& failure) {
      failure.file = "--order";
      throw;
    }
  }
  compare_spaces(space, *declared, same_ring.claim);
  compare_lists(space, inputs, file, "input", 5);
}

// The file may list the elements in any order.
void compare_basis(const Basis& basis, const PlainFile& file) {
  const std::vector<std::size_t>& lines = basis.lines;
  const Space& space = basis.space;
  if (const auto declared = file.declared()) compare_spaces(space, *declared, same_basis.claim);
  std::multimap<std::string, std::size_t> listed;
  for (Polynomial& f : file.polynomials(space)) {
    listed.emplace(canonical_text(space, std::move(f)), listed.size() + 1);
  }
  listed.erase("0");
  for (std::size_t j = 0; j < basis.elements.size(); ++j) {
    const std::string text = canonical_text(space, basis.elements[j]);
    if (text != "0" && !listed.extract(text)) {
      reject(same_basis, lines[j], "the file lacks the element " + excerpt(text));
    }
  }
  if (listed.empty()) return;
  reject(same_basis, lines.empty() ? 0 : lines.back(),
         "the file's polynomial " + std::to_string(listed.begin()->second) + " is extra");
}

Polynomials printed_elements(const Basis& basis) {
  Polynomials elements = basis.elements;
  std::erase_if(elements, [&](const Polynomial& g) {
    return g[0].monomial == basis.space.monomials->one() && canonical_text(basis.space, g) == "0";
  });
  return elements;
}

// What follows the last line of either kind of file. The basis is null if the file states none.
Verified conclude(Lines& lines, const Request& request, const std::optional<PlainFile>& basis_file,
                  const Space& space, const Basis* basis, const std::string& claims) {
  if (Line more; lines.next(more)) {
    throw Failure(Status::unreadable, "text follows 'end'", more.number);
  }
  if (basis == nullptr && (basis_file || request.print_basis)) {
    Cursor::fail("this answer is no basis, so --basis and --print-basis do not apply");
  }
  if (basis_file) compare_basis(*basis, *basis_file);
  Verified result{"VERIFIED: " + claims, ""};
  if (request.print_basis) {
    result.basis = "ring: " + space.ring_text() + "\norder: " + space.order.text() + "\n";
    for (const Polynomial& g : printed_elements(*basis)) result.basis += space.text(g) + "\n";
  }
  if (request.problem) result.verdict += "; matches the problem file";
  if (request.arguments) result.verdict += "; matches the arguments file";
  if (request.basis) result.verdict += "; matches the basis file";
  if (space.ring.assumes_prime()) {
    result.verdict += "; assumes that the ring's modulus, a Baillie-PSW probable prime, is prime";
  }
  return result;
}

std::string claims_of(const Certificate& certificate) {
  std::string claims = "membership (" + counted(certificate.steps, "step") + ")";
  if (certificate.labelled_steps != 0) {
    claims += ", signatures (" + counted(certificate.labelled_steps, "label") +
              "), monotonicity (" + counted(certificate.weak_steps, "weak step") + ")";
  }
  return claims + ", generation (" + counted(certificate.inputs.size(), "input") +
         "), strong basis (" + counted(certificate.pairs.all, "pair") + ", " +
         std::to_string(certificate.pairs.reduced) + " reduced), reducedness (" +
         counted(printed_elements(*certificate.basis).size(), "element") + ")";
}

void compare_arguments(const Answer& answer, const PlainFile& file) {
  const std::size_t line = 5 + answer.generators.size();
  if (const auto declared = file.declared(); declared && declared->ring != answer.space.ring) {
    reject(same_ring, 2, "the arguments have another ring, " + excerpt(declared->ring_text()));
  }
  compare_lists(answer.space, answer.arguments, file, "argument", line);
}

}  // namespace

Verified check(Lines& lines, const Request& request) {
  Line first;
  lines.next(first);
  const auto basis_file = request.basis ? std::optional(PlainFile(*request.basis)) : std::nullopt;
  if (first.text.starts_with("sigmoller-answer ")) {
    Answer answer(lines, first);
    if (request.problem) compare_problem(answer.space, answer.generators, request);
    if (request.arguments) compare_arguments(answer, PlainFile(*request.arguments));
    const std::string words = answer.check(request.threads);
    return conclude(lines, request, basis_file, answer.space,
                    answer.result ? &*answer.result : nullptr, answer.question + ": " + words);
  }
  Certificate certificate(lines, first);
  if (request.arguments) Cursor::fail("this is no answer, so --arguments does not apply");
  if (request.problem) compare_problem(certificate.space, certificate.inputs, request);
  certificate.check(request.threads);
  return conclude(lines, request, basis_file, certificate.space, &*certificate.basis,
                  claims_of(certificate));
}

std::string describe(const Failure& failure, const std::string& certificate_path) {
  const std::string line = std::to_string(failure.line);
  if (failure.status == Status::rejected) {
    return "REJECTED: " + failure.claim + ": " + (failure.line != 0 ? "line " + line + ": " : "") +
           failure.what();
  }
  std::string place = failure.file.empty() ? certificate_path : failure.file;
  if (failure.line != 0) place += ":" + line;
  if (failure.column != 0) place += ":" + std::to_string(failure.column);
  return place + ": " + failure.what();
}

}  // namespace certify
