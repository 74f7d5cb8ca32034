#include "sigmoller/io/read.hpp"

#include <algorithm>

#include "sigmoller/ideal/membership.hpp"
#include "sigmoller/io/readers/data/aiger.hpp"
#include "sigmoller/io/readers/data/data.hpp"
#include "sigmoller/io/readers/file_text.hpp"
#include "sigmoller/io/readers/quotients/vectors.hpp"
#include "sigmoller/io/readers/syntax/orders.hpp"
#include "sigmoller/io/readers/transcript.hpp"
#include "sigmoller/io/text/lines.hpp"

namespace sigmoller {
namespace {

using namespace syntax;

// Reads a piece of the plain form, which must be the whole text.
template <class Read>
auto read_piece(std::string_view text, const std::string& name, Read read,
                Source::NoteSink note = {}) {
  Source source(text, name, std::move(note));
  source.transliterate(true);
  Lexer lexer(source, Language::plain);
  Context context;
  auto result = read(lexer, context);
  if (!lexer.peek().is_end()) lexer.expected("nothing more");
  return result;
}

RingText asked_ring(const std::string& text) {
  RingText ring = read_piece(text, "--ring", read_ring_text);
  // Nobody means polynomials in the one variable i.
  if (!ring.whole && ring.coefficients == RingSpec{} &&
      ring.variables == std::vector<std::string>{"i"}) {
    ring = {{RingSpec::Kind::quadratic, 0, "i", 0, 1}};
  }
  Source(text, "--ring").at(0, [&] { return make_ring(ring.coefficients); });
  return ring;
}

}  // namespace

class ProblemFile::Content {
 public:
  Content(Source source, ReadOptions options, const PolynomialRing* fallback,
          const Context::Lookup& named = {})
      : source_(std::move(source)),
        options_(std::move(options)),
        outside_{{}, fallback, options_.rank} {
    if (!options_.ring.empty()) outside_.asked = asked_ring(options_.ring);
    if (trimmed(source_.text()).empty()) {
      source_.fail(0, "the file is empty; a problem begins with a line such as 'ring: ZZ[x, y]'");
    }
    if (const auto format = detect_data_format(source_, outside_.is_known())) {
      data_ = read_data(source_, *format, outside_);
    } else if (const auto system = prepare_script(source_)) {
      script_.emplace(source_, *system);
    } else {
      plain_ = read_plain(source_, outside_, named, options_.formulas);
    }
  }

  const ReadOptions& options() const { return options_; }

  Problem problem() {
    if (!options_.ideal.empty()) return ideal(options_.ideal);
    if (data_) return as_asked(*data_);
    if (plain_) return as_asked(dense(plain_->list.generators(source_)));
    std::vector<std::string> notices;
    Problem problem = as_asked(script_->main_ideal(notices));
    std::vector<ScriptQuestion> others = script_->questions();
    std::erase_if(others, [](const ScriptQuestion& question) { return question.is_basis; });
    if (!others.empty()) {
      notices.push_back(
          source_.name() + ":" + std::to_string(others[0].line) +
          ": note: only the ideal is taken; 'sigmoller run' answers the question " +
          in_quotes(others[0].text) +
          (others.size() > 1 ? " and " + std::to_string(others.size() - 1) + " more" : ""));
    }
    if (options_.note) std::ranges::for_each(notices, options_.note);
    return problem;
  }

  bool has_formulas() const { return plain_ && plain_->unexpanded; }

  FormulaProblem formula_problem() {
    const PlainList::Entry* entry = options_.ideal.empty() ? nullptr : plain_entry(options_.ideal);
    if (!has_formulas() || (entry == nullptr && !options_.ideal.empty()))
      return to_formulas(problem());
    const PlainList& list = plain_.value().list;
    FormulaProblem found =
        formulas(entry != nullptr ? list.members(*entry) : list.generators(source_));
    found.ring = as_asked({std::move(found.ring), {}}).ring;
    return found;
  }

  Problem ideal(const std::string& name) {
    if (script_) return as_asked(script_->ideal(name));
    const PlainList::Entry* entry = plain_entry(name);
    if (entry != nullptr) return as_asked(dense(plain_->list.members(*entry)));
    std::string names;
    for (const std::string& known : ideal_names())
      names += (names.empty() ? "; it has " : ", ") + known;
    throw InputError(source_.name() + " has no ideal " + in_quotes(name) + names);
  }

  std::vector<std::string> ideal_names() const {
    if (script_) return script_->ideal_names();
    std::vector<std::string> names;
    for (std::size_t i = 0; plain_ && i < plain_->list.entries.size(); ++i) {
      const PlainList::Entry& entry = plain_->list.entries[i];
      if (entry.is_list && !entry.name.empty()) names.push_back(entry.name);
    }
    return names;
  }

  std::optional<std::vector<Polynomial>> value(const std::string& name,
                                               const PolynomialRing& ring) {
    if (script_) return script_->polynomials(name, ring);
    const PlainList::Entry* entry = plain_entry(name);
    if (entry == nullptr) return std::nullopt;
    if (!entry->is_list && ideal_names().empty() && !std::exchange(told_of_generator_, true)) {
      source_.note(entry->offset, in_quotes(name) + " is itself one of the generators");
    }
    return moved_to(ring, dense(plain_->list.members(*entry), false), source_.name());
  }

  // The file's names, for a text in this ring.
  Context::Lookup lookup(const PolynomialRing& ring) {
    using Values = std::map<std::string, std::optional<std::vector<Polynomial>>>;
    return
        [this, &ring, values = std::make_shared<Values>()](const Source& text, const Token& word) {
          const auto [entry, is_new] = values->try_emplace(word.text);
          auto& found = entry->second;
          if (is_new) found = value(word.text, ring);
          if (found && found->size() != 1) {
            text.fail(word.begin, in_quotes(word.text) + " is a list, and no polynomial");
          }
          return found ? static_cast<const Polynomial*>(found->data()) : nullptr;
        };
  }

 private:
  FormulaProblem formulas(std::vector<Polynomial> list) const {
    const PlainFile& plain = plain_.value();
    FormulaProblem problem{plain.ring, {}};
    problem.generators.reserve(list.size());
    for (Polynomial& f : list) {
      problem.generators.push_back(plain.unexpanded->formula(std::exchange(f, {})));
    }
    return problem;
  }

  Problem dense(std::vector<Polynomial> list, bool is_problem = true) const {
    if (!has_formulas()) return {plain_.value().ring, std::move(list)};
    return source_.at(0, [&] {
      const FormulaProblem problem = formulas(std::move(list));
      if (is_problem) require_few_occurring(problem);
      return expand(problem);
    });
  }

  const PlainList::Entry* plain_entry(const std::string& name) const {
    const PlainList::Entry* entry = plain_ ? plain_->list.find(name) : nullptr;
    if (entry != nullptr && entry->is_repeated) {
      source_.fail(entry->offset, in_quotes(name) + " is ambiguous: it is defined twice");
    }
    return entry;
  }

  Problem as_asked(Problem problem) const {
    const std::optional<RingText>& asked = outside_.asked;
    const PolynomialRing& ring = problem.ring.entry_ring();
    if (options_.rank != 0 && options_.rank != problem.ring.rank()) {
      throw InputError(source_.name() + " does not have the rank " + std::to_string(options_.rank) +
                       "; --rank is for a file of vectors that states no rank");
    }
    if (asked &&
        (asked->coefficients != ring.coefficients().spec() ||
         (!asked->variables.empty() && asked->variables != ring.variables()) ||
         (asked->whole ? !ring.has_same_relations(*asked->whole) : ring.has_relations()))) {
      throw InputError(source_.name() + " is in " + problem.ring.to_string() + ", and not in " +
                       in_quotes(options_.ring) + "; --ring is for a file that states no ring");
    }
    return problem;
  }

  Source source_;
  ReadOptions options_;
  OutsideRing outside_;
  // One of these three.
  std::optional<Problem> data_;
  std::optional<PlainFile> plain_;
  std::optional<EvaluatedScript> script_;
  bool told_of_generator_ = false;
};

ProblemFile::ProblemFile(std::string_view text, const std::string& name, ReadOptions options) {
  const std::string circuit =
      is_aiger(text) ? aiger_as_plain(text, name, options.ring.empty()) : "";
  Source source = open_source(circuit.empty() ? text : circuit, name, options.note);
  content_ = std::make_unique<Content>(std::move(source), std::move(options), nullptr);
}

ProblemFile::ProblemFile(const PolynomialRing& ring, std::string_view text, const std::string& name,
                         ReadOptions options) {
  const std::string circuit = is_aiger(text) ? aiger_as_plain(text, name, false) : "";
  Source source = open_source(circuit.empty() ? text : circuit, name, options.note);
  content_ = std::make_unique<Content>(std::move(source), std::move(options), &ring);
}

ProblemFile::ProblemFile(ProblemFile&&) noexcept = default;
ProblemFile& ProblemFile::operator=(ProblemFile&&) noexcept = default;
ProblemFile::~ProblemFile() = default;

Problem ProblemFile::problem() { return content_->problem(); }

Problem ProblemFile::ideal(const std::string& name) { return content_->ideal(name); }

std::vector<std::string> ProblemFile::ideal_names() const { return content_->ideal_names(); }

std::vector<Polynomial> ProblemFile::polynomials(std::string_view text, const PolynomialRing& ring,
                                                 const std::string& name) {
  const std::string word(trimmed(text));
  if (!word.empty() && word.size() <= max_name_length && first_word(word) == word &&
      is_letter(word[0]) && !Names(ring, Language::plain).splits(word)) {
    if (auto list = content_->value(word, ring)) return std::move(*list);
  }
  const auto read = [&](Lexer& lexer, Context& context) {
    if (ring.rank() == 0) context.named = content_->lookup(ring);
    return read_element(lexer, ring, context);
  };
  return {read_piece(text, name, read, content_->options().note)};
}

std::vector<Polynomial> ProblemFile::polynomials_in(std::string_view text,
                                                    const PolynomialRing& ring,
                                                    const std::string& name) {
  const ReadOptions options{.note = content_->options().note};
  Content other(open_source(text, name, options.note), options, &ring, content_->lookup(ring));
  return moved_to(ring, other.problem(), name);
}

bool ProblemFile::has_formulas() const { return content_->has_formulas(); }

FormulaProblem ProblemFile::formula_problem() { return content_->formula_problem(); }

std::vector<Formula> ProblemFile::formulas(std::string_view text, const PolynomialRing& ring,
                                           const std::string& name) {
  // A lone word may be the name of a list.
  if (ring.rank() != 0 || first_word(trimmed(text)) == trimmed(text)) {
    return to_formulas({ring, polynomials(text, ring, name)}).generators;
  }
  const auto read = [&](Lexer& lexer, Context& context) {
    context.named = content_->lookup(ring);
    const Lexer start = lexer;
    Polynomial f;
    read_unexpanded(ring, context, [&](Context& own) {
      lexer = start;
      f = ExpressionReader(lexer, ring, own).equation();
    });
    return context.unexpanded ? context.unexpanded->formula(f) : Formula(f);
  };
  return {read_piece(text, name, read, content_->options().note)};
}

std::vector<Formula> ProblemFile::formulas_in(std::string_view text, const PolynomialRing& ring,
                                              const std::string& name) {
  const ReadOptions options{.note = content_->options().note, .formulas = true};
  Content other(open_source(text, name, options.note), options, &ring, content_->lookup(ring));
  return moved_to(ring, other.formula_problem(), name);
}

Problem read_problem(std::string_view text, const std::string& file_name) {
  return ProblemFile(text, file_name).problem();
}

Problem read_problem(std::string_view text, const std::string& file_name, ReadOptions options) {
  return ProblemFile(text, file_name, std::move(options)).problem();
}

Polynomial parse_polynomial(std::string_view text, const PolynomialRing& ring,
                            const std::string& name) {
  return read_piece(text, name, [&](Lexer& lexer, Context& context) {
    return read_element(lexer, ring, context);
  });
}

std::vector<Polynomial> parse_polynomials(std::string_view text, const PolynomialRing& ring,
                                          const std::string& name) {
  return read_piece(text, name, [&](Lexer& lexer, Context& context) {
    if (ring.rank() != 0) return read_vectors(lexer, ring, context);
    return read_plain_list(lexer, ring, context).generators(lexer.source());
  });
}

Order parse_order(std::string_view text, std::size_t variables, const std::string& name) {
  return read_piece(text, name, [&](Lexer& lexer, Context& context) {
    return read_order(lexer, context, variables);
  });
}

PolynomialRing parse_ring(std::string_view text, const std::string& name) {
  return read_piece(text, name, read_ring);
}

}  // namespace sigmoller
