// An answer file of version 2 or 4, from its statement to its end.
// docs/reference/membership-certificates.md defines both.
#pragma once

#include "sparse/evidence.hpp"
#include "sparse/reduced_basis.hpp"
#include "text/plain_file.hpp"

namespace certify::sparse {

class EvidenceFile {
 public:
  // Reads the statement. The first line has been taken from `lines` already.
  EvidenceFile(Lines& lines, Line first, const MethodPointer& method);
  EvidenceFile(const EvidenceFile&) = delete;

  // If it returns, the answer is right.
  Finding check(const Request& request);
  // For `gb` in version 2, where the arguments are the basis. Returns that in words.
  std::string check_basis();
  void require_end() const;

  std::vector<Polynomial> with_relations(const std::vector<Polynomial>& list) const;
  // Over ZZ/n, without the terms that n divides.
  Polynomial nonzero_terms(Polynomial f) const;

  const bool is_version_4;
  LineReader file;
  const Space space;
  FormulaReader reader;
  std::string question;
  std::vector<std::string> operands;
  std::size_t line = 0;  // of the first generator
  std::vector<Polynomial> relations, generators, arguments;
  std::unique_ptr<ReducedBasis> basis;  // once it is checked

 private:
  void read_question(Cursor& in);
  bool takes_arguments() const {
    return question != "eliminate" && !(question == "gb" && is_version_4);
  }
  void compare(const std::vector<Polynomial>& own, const PlainFile& given, const std::string& noun,
               std::size_t first_line);
  void check_membership(Finding& finding);
  void tie_elements(const ReducedBasis& order, const std::vector<Polynomial>& elements,
                    const Request& request, Finding& finding);
  void check_by_parts(const Request& request, Finding& finding);  // in parts.cpp
};

}  // namespace certify::sparse
