#include "claims/ties.hpp"

#include "algebra/method.hpp"
#include "algebra/quotient.hpp"
#include "text/expression.hpp"

namespace certify {
namespace {

constexpr Rule same_ring{"problem", "same-ring"};
constexpr Rule same_relations{"problem", "same-relations"};
constexpr Rule same_order{"problem", "same-order"};
constexpr Rule same_input_count{"problem", "same-input-count"};
constexpr Rule same_inputs{"problem", "same-inputs"};
constexpr Rule same_basis{"basis file", "same-basis"};

std::set<std::string> relation_texts(const Space& space, const Polynomials& relations) {
  std::set<std::string> texts{"0"};
  for (const Polynomial& f : moved(relations, space)) texts.insert(canonical_text(space, f));
  return texts;
}

void compare_spaces(const Space& space, const Space& declared, const char* claim) {
  const Order& order = declared.entry_space().order;
  if (declared.ring != space.ring || declared.names != space.names) {
    reject({claim, same_ring.name}, 2,
           "the file has another ring, " + excerpt(declared.ring_text()));
  } else if (declared.rank != space.rank ||
             relation_texts(space, declared.relations) != relation_texts(space, space.relations)) {
    reject({claim, same_relations.name}, 2, "the file has other relations, or another rank");
  } else if (!order.is_equivalent(space.entry_space().order) ||
             declared.position_first != space.position_first) {
    reject({claim, same_order.name}, 3, "the file has another order, " + excerpt(order.text()));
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

// The file may list the elements in any order.
void compare_basis(const Basis& basis, const PlainFile& file) {
  const std::vector<std::size_t>& lines = basis.lines;
  const Space& space = basis.space;
  std::vector<std::string> own(basis.elements.size());
  space.method->for_each("basis element", own.size(), [&] {
    return [&](std::size_t j) { own[j] = canonical_text(space, basis.elements[j]); };
  });
  std::multimap<std::string, std::size_t> listed;
  const auto list = [&](std::string text) { listed.emplace(std::move(text), listed.size() + 1); };
  if (space.entries || !space.method->takes_shortcuts()) {
    for (Polynomial& f : file.polynomials(space)) list(canonical_text(space, std::move(f)));
  } else {
    // A canonical text reads as the polynomial that it was written from.
    const std::set<std::string_view> known(own.begin(), own.end());
    ExpressionReader reader(space);
    file.for_each([&](Cursor& in) {
      const std::string_view text = in.text.substr(in.at);
      list(known.contains(text) ? std::string(text) : canonical_text(space, reader.read(in)));
    });
  }
  listed.erase("0");
  for (std::size_t j = 0; j < own.size(); ++j) {
    if (own[j] != "0" && !listed.extract(own[j])) {
      reject(same_basis, lines[j], "the file lacks the element " + excerpt(own[j]));
    }
  }
  if (listed.empty()) return;
  reject(same_basis, lines.empty() ? 0 : lines.back(),
         "the file's polynomial " + std::to_string(listed.begin()->second) + " is extra");
}

}  // namespace

std::string canonical_text(const Space& space, Polynomial f) {
  if (space.ring.base == Ring::Base::residues) {
    const Scalar n(space.ring.modulus);
    for (Term& term : f) term.coefficient = space.ring.divide(term.coefficient, n).residue;
  }
  return space.text(space.collect(std::move(f)));
}

PlainFile problem_file(const Space& space, const std::string& path, const Request& request) {
  PlainFile file(path);
  std::optional<Space> declared = file.declared();
  if (!declared) {
    Failure failure(Status::unreadable,
                    "no 'ring:' line; `sigmoller convert` makes the plain form");
    failure.file = path;
    throw Failure(failure);
  }
  if (request.order) {
    Cursor in{*request.order, 0, true};
    try {
      read_outer_order(*declared, in);
    } catch (Failure& failure) {
      failure.file = "--order";
      throw;
    }
  }
  compare_spaces(space, *declared, same_ring.claim);
  return file;
}

PlainFile arguments_file(const Space& space, const std::string& path) {
  PlainFile file(path);
  if (const auto declared = file.declared(); declared && declared->ring != space.ring) {
    reject(same_ring, 2, "the arguments have another ring, " + excerpt(declared->ring_text()));
  }
  return file;
}

PlainFile basis_file(const Space& space, const std::string& path) {
  PlainFile file(path);
  if (const auto declared = file.declared()) compare_spaces(space, *declared, same_basis.claim);
  return file;
}

void tie_problem(const Space& space, const Polynomials& inputs, const Request& request) {
  if (!request.problem) return;
  compare_lists(space, inputs, problem_file(space, *request.problem, request), "input", 5);
}

void tie_arguments(const Space& space, const Polynomials& arguments, std::size_t line,
                   const Request& request) {
  if (!request.arguments) return;
  compare_lists(space, arguments, arguments_file(space, *request.arguments), "argument", line);
}

Polynomials printed_elements(const Basis& basis) {
  Polynomials elements = basis.elements;
  std::erase_if(elements, [&](const Polynomial& g) {
    return g[0].monomial == basis.space.monomials->one() && canonical_text(basis.space, g) == "0";
  });
  return elements;
}

void tie_basis(const Basis& basis, const Request& request, Finding& finding) {
  const Space& space = basis.space;
  if (request.basis) compare_basis(basis, basis_file(space, *request.basis));
  finding.basis.emplace();
  if (!request.print_basis) return;
  *finding.basis =
      "ring: " + space.ring_text() + "\norder: " + space.entry_space().order.text() + "\n";
  if (space.entries) {
    *finding.basis += "rank: " + std::to_string(space.rank) +
                      "\nposition: " + (space.position_first ? "first\n" : "last\n");
  }
  for (const Polynomial& g : printed_elements(basis)) *finding.basis += space.text(g) + "\n";
}

}  // namespace certify
