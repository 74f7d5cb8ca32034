#include "check.hpp"

#include "certificate.hpp"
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
           "the file has another ring, " + quoted(declared.ring_text()));
  } else if (!declared.order.is_equivalent(space.order)) {
    reject({claim, same_order.name}, 3,
           "the file has another order, " + quoted(declared.order.text()));
  }
}

void compare_problem(const Certificate& certificate, const Request& request) {
  const Space& space = certificate.space;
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
  const std::vector<Polynomial> stated = file.polynomials(space);
  for (std::size_t k = 0; k < std::min(stated.size(), certificate.inputs.size()); ++k) {
    if (canonical_text(space, space.subtract(stated[k], certificate.inputs[k])) != "0") {
      reject(same_inputs, 5 + k, "input " + std::to_string(k + 1) + " differs from the problem's");
    }
  }
  if (stated.size() != certificate.inputs.size()) {
    reject(same_input_count, 5,
           "the problem has " + std::to_string(stated.size()) + " polynomials, the certificate " +
               std::to_string(certificate.inputs.size()));
  }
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
      reject(same_basis, lines[j], "the file lacks the element " + quoted(text));
    }
  }
  if (listed.empty()) return;
  reject(same_basis, lines.empty() ? 0 : lines.back(),
         "the file's polynomial " + std::to_string(listed.begin()->second) + " is extra");
}

std::string count(std::size_t n, const std::string& noun) {
  return std::to_string(n) + " " + noun + (n == 1 ? "" : "s");
}

}  // namespace

Verified check(Lines& lines, const Request& request) {
  Line first;
  lines.next(first);
  Certificate certificate(lines, first);
  const Space& space = certificate.space;
  if (request.problem) compare_problem(certificate, request);
  const auto basis_file = request.basis ? std::optional(PlainFile(*request.basis)) : std::nullopt;
  certificate.check(request.threads);
  if (Line more; lines.next(more))
    throw Failure(Status::unreadable, "text follows 'end'", more.number);
  const Basis& basis = *certificate.basis;
  const PairCounts& pairs = certificate.pairs;
  if (basis_file) compare_basis(basis, *basis_file);

  Verified result;
  std::size_t size = 0;
  if (request.print_basis) {
    result.basis = "ring: " + space.ring_text() + "\norder: " + space.order.text() + "\n";
  }
  for (const Polynomial& g : basis.elements) {
    if (g[0].monomial == space.monomials->one() && canonical_text(space, g) == "0") continue;
    ++size;
    if (request.print_basis) result.basis += space.text(g) + "\n";
  }
  std::string& verdict = result.verdict;
  verdict = "VERIFIED: membership (" + count(certificate.steps, "step") + ")";
  if (certificate.labelled_steps != 0) {
    verdict += ", signatures (" + count(certificate.labelled_steps, "label") + "), monotonicity (" +
               count(certificate.weak_steps, "weak step") + ")";
  }
  verdict += ", generation (" + count(certificate.inputs.size(), "input") + "), strong basis (" +
             count(pairs.all, "pair") + ", " + std::to_string(pairs.reduced) +
             " reduced), reducedness (" + count(size, "element") + ")";
  if (request.problem) verdict += "; matches the problem file";
  if (request.basis) verdict += "; matches the basis file";
  if (space.ring.assumes_prime()) {
    verdict += "; assumes that the ring's modulus, a Baillie-PSW probable prime, is prime";
  }
  return result;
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
