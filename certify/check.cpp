#include "check.hpp"

#include "answers/answer.hpp"
#include "claims/ties.hpp"
#include "sparse/evidence.hpp"

namespace certify {
namespace {

constexpr Rule question_named{"question", "question-named"};
constexpr Rule same_question{"question", "same-question"};
constexpr Rule claim_made{"required claim", "claim-made"};

// The kinds of file, by the start of their first line. The first that fits is taken.
struct FileKind {
  std::string_view start;
  Finding (*check)(Lines& lines, Line first, const Request& request);
};
constexpr FileKind file_kinds[] = {
    {"sigmoller-answer 2", check_evidence_file},
    {"sigmoller-answer 4", check_evidence_file},
    {"sigmoller-answer ", check_answer_file},
    {"", check_certificate_file},
};

// A question's name, and its operands as a set. Those of `structure` keep their places.
std::pair<std::string, std::set<std::string>> split_question(const std::string& text) {
  Cursor in{text, 0, true};
  std::pair<std::string, std::set<std::string>> question;
  question.first = in.name();
  for (const bool listed = question.first == "structure"; !in.done(); in.take(",")) {
    const std::string operand(is_digit(in.peek()) && listed ? in.take_while(is_digit) : in.name());
    question.second.insert(listed ? std::to_string(question.second.size()) + ' ' + operand
                                  : operand);
  }
  return question;
}

void check_question(const Finding& finding, const Request& request) {
  if (request.question) {
    if (split_question(*request.question) == split_question(finding.question)) return;
    return reject(
        same_question, 0,
        "the file answers " + excerpt(finding.question) + ", not " + excerpt(*request.question));
  }
  const auto is_claimed = [&](const std::string& name) { return finding.claims.contains(name); };
  const bool asks_for_basis =
      request.basis || request.print_basis || std::ranges::any_of(request.required, is_claimed);
  if (!finding.is_of_another_ideal || !asks_for_basis) return;
  if (request.arguments && finding.has_arguments) return;
  reject(question_named, 0,
         "the file gives the result of " + excerpt(finding.question) +
             ", not the basis of its generators; if that is what you asked, add --question " +
             excerpt(finding.question));
}

void check_required(const Finding& finding, const Request& request) {
  for (const std::string& name : request.required) {
    if (finding.claims.contains(name)) continue;
    const auto* claim = std::ranges::find(claim_names, name, &ClaimName::name);
    reject(claim_made, 0,
           "the file does not show " + excerpt(name) +
               (claim == std::end(claim_names) ? "" : std::string("; ") + claim->advice));
  }
}

void expect_no_more(Lines& lines) {
  for (Line line; lines.next(line);) {
    if (std::ranges::all_of(line.text, is_blank)) continue;
    throw Failure(Status::unreadable, "text follows 'end'", line.number);
  }
}

}  // namespace

Verified check(Lines& lines, const Request& request) {
  if (request.question) {
    try {
      split_question(*request.question);
    } catch (Failure& failure) {
      failure.file = "--question";
      throw;
    }
  }
  Line first;
  lines.next(first);
  const FileKind& kind = *std::ranges::find_if(
      file_kinds, [&](const FileKind& each) { return first.text.starts_with(each.start); });
  Finding finding = kind.check(lines, std::move(first), request);
  expect_no_more(lines);
  check_question(finding, request);
  if (!finding.basis && (request.basis || request.print_basis)) {
    Cursor::fail("this answer is no basis, so --basis and --print-basis do not apply");
  }
  if (request.arguments && finding.question == "gb") {
    Cursor::fail("this is no answer, so --arguments does not apply");
  }
  if (request.labels && !finding.matches_labels) {
    Cursor::fail("an answer has no labels, so --labels does not apply");
  }
  check_required(finding, request);
  Verified result{"VERIFIED: " + finding.words, finding.basis.value_or("")};
  if (request.problem) result.verdict += "; matches the problem file";
  if (request.arguments) result.verdict += "; matches the arguments file";
  if (request.basis) result.verdict += "; matches the basis file";
  if (request.labels) result.verdict += "; matches the labels file";
  if (finding.assumes_prime) {
    result.verdict += "; assumes that the ring's modulus, a Baillie-PSW probable prime, is prime";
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
