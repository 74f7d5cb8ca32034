#include "frame/question.hpp"

#include "frame/input.hpp"
#include "frame/output.hpp"
#include "frame/watch.hpp"
#include "sigmoller/base/error.hpp"
#include "sigmoller/io/certificate_syntax.hpp"
#include "sigmoller/io/read.hpp"
#include "sigmoller/io/stored_certificate.hpp"
#include "sigmoller/io/write.hpp"

namespace sigmoller::cli {
namespace {

Given load(const std::string& path) {
  std::string bytes = read_file(path);
  const std::string name = display_name(path);
  if (!is_certificate(bytes)) return {.problem = read_problem(bytes, name), .name = name};
  const Ideal stored = read_certificate(bytes, name);
  return {stored.problem(), stored.basis(), std::move(bytes), name};
}

// A stored basis is of no use in another order.
Given replaced(Given given, Problem problem) {
  const PolynomialRing& old = given.problem.ring;
  if (old.variables() == problem.ring.variables() && old.order() == problem.ring.order()) {
    return given;
  }
  return {.problem = std::move(problem), .name = given.name};
}

Given load_first(const Call& call) {
  Given given = load(call.operands()[0]);
  Problem ordered = with_chosen_order(call, given.problem);
  return replaced(std::move(given), std::move(ordered));
}

}  // namespace

Question::Question(const Call& call)
    : call_(&call),
      session_(call),
      format_(parse_format(call.text("format", "text"))),
      first_(load_first(call)) {
  list({}, "");  // refuses a ring that the format lacks, before any work is done
}

Given Question::second() const {
  Given given = load(call_->operands()[1]);
  try {
    Problem moved = in_ring(given.problem, ring());
    return replaced(std::move(given), std::move(moved));
  } catch (const InputError& error) {
    throw InputError(display_name(call_->operands()[1]) + ": " + error.what());
  }
}

std::vector<Polynomial> Question::polynomials() const {
  std::vector<Polynomial> list;
  for (const std::string& text : std::span(call_->operands()).subspan(1)) {
    const std::string name = "<polynomial " + std::to_string(list.size() + 1) + ">";
    list.push_back(parse_polynomial(text, ring(), name));
  }
  return list;
}

void Question::state(const std::string& question, std::span<const Polynomial> arguments) {
  set_activity("computing");
  if (!session_.certifies()) return;
  session_.tie("--problem", problem());
  if (!arguments.empty())
    session_.tie("--arguments", {ring(), {arguments.begin(), arguments.end()}});
  session_.write("sigmoller-answer 1\nring " + ring().to_string() + "\norder " +
                 ring().order().to_string() + "\nquestion " + question + '\n');
  for (const Polynomial& f : problem().generators) {
    session_.write("generator " + certificate_word(ring(), f) + '\n');
  }
  for (const Polynomial& f : arguments) {
    session_.write("argument " + certificate_word(ring(), f) + '\n');
  }
}

Ideal Question::ideal(const Given& given) {
  if (!given.basis) return Ideal(given.problem, solver());
  if (session_.certifies()) {
    unpack_certificate(given.certificate, given.name,
                       [&](std::string_view text) { session_.write(text); });
  }
  return {given.problem, *given.basis};
}

Solver Question::solver() {
  return [this](const Problem& auxiliary) {
    std::vector<Polynomial> basis = session_.solve(auxiliary).basis;
    set_activity("computing");
    return basis;
  };
}

void Question::answer(const std::string& words) { answer(words, {}); }

void Question::answer(const std::string& words, std::span<const Polynomial> polynomials) {
  if (!session_.certifies()) return;
  session_.write(words.empty() ? "answer" : "answer " + words);
  for (const Polynomial& f : polynomials) session_.write(' ' + certificate_word(ring(), f));
  session_.write("\n");
}

std::string Question::list(std::span<const Polynomial> polynomials, const std::string& key) const {
  return format_problem(format_, ring(), polynomials, {key});
}

bool Question::wants_json() const {
  if (format_ != Format::plain && format_ != Format::json) {
    throw InputError("this result is no list of polynomials, so --format must be text or json");
  }
  return format_ == Format::json;
}

int Question::conclude(const std::string& result, bool yes) {
  session_.write("end\n");
  session_.conclude();
  print_result(*call_, result);
  session_.report();
  return yes ? exit_done : exit_no;
}

std::string bracketed(const std::vector<std::string>& entries) {
  std::string text = "[";
  for (const std::string& entry : entries)
    text.append(&entry == entries.data() ? "" : ", ") += entry;
  return text + ']';
}

std::string bracketed(const PolynomialRing& ring, std::span<const Polynomial> row, bool json) {
  std::vector<std::string> entries;
  for (const Polynomial& f : row) {
    entries.push_back(json ? json_string(to_string(ring, f)) : to_string(ring, f));
  }
  return bracketed(entries);
}

}  // namespace sigmoller::cli
