#include "cli/question.hpp"

#include <algorithm>

#include "cli/input.hpp"
#include "cli/output.hpp"
#include "process/watch.hpp"
#include "sigmoller/base/error.hpp"
#include "sigmoller/io/certificate/stored.hpp"
#include "sigmoller/io/write.hpp"

namespace sigmoller::cli {
namespace {

// A stored basis is of no use in another order.
GivenIdeal replaced(GivenIdeal given, Problem problem) {
  const PolynomialRing& old = given.problem.ring;
  if (old.variables() == problem.ring.variables() && old.has_same_relations(problem.ring) &&
      old.order() == problem.ring.order()) {
    return given;
  }
  return {std::move(problem)};
}

// Each text is a POLY, or @FILE.
template <class Read>
auto read_operands(std::span<const std::string> texts, ProblemFile& file,
                   const PolynomialRing& ring, Read typed, Read in_file) {
  decltype((file.*typed)("", ring, "")) list;
  for (std::size_t i = 0; i < texts.size(); ++i) {
    const std::string path = texts[i].starts_with('@') ? texts[i].substr(1) : "";
    auto part = path.empty()
                    ? (file.*typed)(texts[i], ring, "<polynomial " + std::to_string(i + 1) + ">")
                    : (file.*in_file)(read_file(path), ring, display_name(path));
    // Else "are all of these members?" would be answered with yes.
    if (part.empty()) throw InputError(texts[i] + " holds no polynomial");
    std::ranges::move(part, std::back_inserter(list));
  }
  return list;
}

}  // namespace

Question::Question(const Call& call, Formulas wanted)
    : call_(&call),
      session_(call),
      format_(parse_format(call.text("format", "text"))),
      first_(load_first(wanted)),
      answerer_(session_.answerer()) {
  list({}, "");  // refuses a ring that the format lacks, before any work is done
}

GivenIdeal Question::load_first(Formulas wanted) {
  ReadOptions options = read_options(*call_);
  options.formulas = wanted == Formulas::always;
  const std::string name = display_name(call_->operands()[0]);
  std::string bytes = read_file(call_->operands()[0]);
  if (!is_certificate(bytes)) {
    file_ = std::make_unique<ProblemFile>(bytes, name, options);
    if (wanted == Formulas::never || !file_->has_formulas())
      return with_chosen_order(*call_, file_->problem());
    return Problem{formulas_.emplace(with_chosen_order(*call_, file_->formula_problem())).ring, {}};
  }
  if (call_->has("ring") || !options.ideal.empty()) {
    throw InputError(
        name + " is a certificate, which has one ring and one ideal; leave out --ring and --ideal");
  }
  GivenIdeal given = read_stored_ideal(std::move(bytes), name);
  file_ = std::make_unique<ProblemFile>(plain_header(given.problem.ring), name,
                                        options);  // it defines no names
  Problem ordered = with_chosen_order(*call_, given.problem);
  return replaced(std::move(given), std::move(ordered));
}

void Question::expand_first() {
  if (formulas_) first_ = expand(*formulas_);
  formulas_.reset();
}

std::optional<FormulaProblem> Question::second_formulas() {
  if (call_->operands().size() < 2 || call_->has("by")) return std::nullopt;
  const std::string name = display_name(call_->operands()[1]);
  const std::string& bytes = second_bytes_.emplace(read_file(call_->operands()[1]));
  if (is_certificate(bytes)) return std::nullopt;
  ReadOptions options = read_options(*call_, 1);
  options.formulas = true;
  FormulaProblem problem = ProblemFile(ring(), bytes, name, options).formula_problem();
  try {
    return in_ring(std::move(problem), ring());
  } catch (const InputError& error) {
    throw InputError(name + ": " + error.what());
  }
}

GivenIdeal Question::second() {
  const ReadOptions options = read_options(*call_, 1);
  const bool has_file = call_->operands().size() > 1;
  if (call_->has("by")) {
    if (has_file || !options.ideal.empty()) {
      throw InputError("--by gives the second ideal, and so does " +
                       std::string(has_file ? "the second file" : "the second --ideal") +
                       "; keep one");
    }
    return Problem{ring(), read_polynomials(call_->texts("by"))};
  }
  if (!has_file && options.ideal.empty()) {
    throw InputError(
        "the second ideal is missing; give a second file, or --ideal twice\nUsage: sigmoller " +
        std::string(call_->command().name) + " " + std::string(call_->command().operands));
  }
  const std::string name = display_name(call_->operands().back());
  const auto load = [&]() -> GivenIdeal {
    if (!has_file) return file_->ideal(options.ideal);
    std::string bytes = second_bytes_ ? std::move(*second_bytes_) : read_file(call_->operands()[1]);
    if (is_certificate(bytes)) return read_stored_ideal(std::move(bytes), name);
    return ProblemFile(ring(), bytes, name, options).problem();
  };
  GivenIdeal given = load();
  Problem moved = in_first_ring(given.problem, name);
  return replaced(std::move(given), std::move(moved));
}

std::vector<Polynomial> Question::claimed_basis() {
  if (call_->operands().size() == 1) return second().problem.generators;
  const std::string name = display_name(call_->operands()[1]);
  const std::string bytes = read_file(call_->operands()[1]);
  if (!is_certificate(bytes)) return read_basis(bytes, ring(), name, read_options(*call_, 1));
  const Ideal stored = read_certificate(bytes, name);
  return read_basis(to_string(Problem{stored.ring(), stored.basis()}), ring(), name,
                    read_options(*call_, 1));
}

Problem Question::in_first_ring(const Problem& problem, const std::string& name) const {
  try {
    return in_ring(problem, ring());
  } catch (const InputError& error) {
    throw InputError(name + ": " + error.what());
  }
}

std::vector<Polynomial> Question::polynomials() {
  return read_polynomials(std::span(call_->operands()).subspan(1));
}

std::vector<Polynomial> Question::read_polynomials(std::span<const std::string> texts) {
  return read_operands(texts, *file_, ring(), &ProblemFile::polynomials,
                       &ProblemFile::polynomials_in);
}

std::vector<Formula> Question::goals() {
  return read_operands(std::span(call_->operands()).subspan(1), *file_, ring(),
                       &ProblemFile::formulas, &ProblemFile::formulas_in);
}

Answerer& Question::answerer() {
  set_activity("computing");
  return answerer_;
}

std::string Question::list(std::span<const Polynomial> polynomials, const std::string& key) const {
  return format_problem(format_, ring(), polynomials, {key});
}

Format Question::text_or_json() const {
  if (call_->is_format_implied() && format_ != Format::json) return Format::plain;
  require_text_or_json(format_);
  return format_;
}

int Question::conclude(std::optional<std::string_view> result, bool yes) {
  if (answerer_.claim()) session_.tie(*answerer_.claim());
  session_.conclude();
  if (result) print_result(*call_, *result);
  session_.report();
  return yes ? exit_done : exit_no;
}

}  // namespace sigmoller::cli
