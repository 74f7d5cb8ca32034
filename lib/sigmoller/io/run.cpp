#include "sigmoller/io/run.hpp"

#include <algorithm>

#include "sigmoller/io/readers/file_text.hpp"
#include "sigmoller/io/readers/scripts/script.hpp"
#include "sigmoller/io/readers/transcript.hpp"
#include "sigmoller/io/writers/json.hpp"

namespace sigmoller {
namespace {

using namespace script;

ScriptValue list_of(std::vector<ScriptValue> items) {
  return {ScriptValue::Kind::list, false, {}, std::move(items)};
}

// Strings and rings answer nothing.
void add_answers(Evaluator& e, const Value& value, std::vector<ScriptValue>& answers,
                 bool is_item = false) {
  const Evaluator::Level level(e);
  std::vector<ScriptValue> parts;
  if (const auto* flag = value.get<bool>()) {
    answers.push_back({ScriptValue::Kind::truth, *flag});
  } else if (value.is_scalar()) {
    answers.push_back({ScriptValue::Kind::polynomial, false, e.plain_text(value)});
  } else if (const auto* string = value.get<TextPtr>()) {
    for (const Value& part : (*string)->quoted) add_answers(e, part, answers);
  } else if (const IdealPtr hidden = submodule_in(value)) {
    for (const Poly& vector : hidden->is_listed ? e.spanning(hidden) : e.reduced_basis(hidden)) {
      const std::vector<Poly> entries = e.entries_of(vector);
      add_answers(e, e.list({entries.begin(), entries.end()}), parts);
    }
    answers.push_back(list_of(std::move(parts)));
  } else if (is_subquotient(value)) {
    const auto [generators, relations] = e.to_subquotient(value);
    if (!e.spanning(relations).empty())
      e.refuse("a quotient of modules is not printed; ask for its relations");
    add_answers(e, e.module(generators), answers);
  } else if (const List* vector = shaped(value, Shape::column)) {
    add_answers(e, e.list(vector->items), answers);
  } else if (const auto* unknown = value.get<UnknownPtr>();
             unknown != nullptr && (*unknown)->is_side_result && is_item) {
    e.notice(e.offset, (*unknown)->refusal.cause + ", and is left out");
  } else if (const auto* ideal = value.get<IdealPtr>()) {
    const bool as_listed =
        (*ideal)->is_listed ||
        ((*ideal)->is_sequence && ((*ideal)->hides_generators || !(*ideal)->computed_at));
    if (!as_listed && (*ideal)->is_sequence && (*ideal)->source == nullptr) e.generators(*ideal);
    for (const Poly& f : (*ideal)->is_listed ? e.spanning(*ideal)
                         : as_listed         ? e.generators(*ideal)
                                             : e.reduced_basis(*ideal))
      add_answers(e, f, parts);
    answers.push_back(list_of(std::move(parts)));
  } else if (const List* tuple = shaped(value, Shape::tuple);
             tuple != nullptr && e.is(System::singular)) {
    for (const Value& part : tuple->items) add_answers(e, part, answers);
  } else if (const List* matrix = shaped(value, Shape::matrix)) {
    std::vector<ScriptValue> rows(matrix->rows(), list_of({}));
    const ListPtr entries = e.to_list(value);
    for (std::size_t i = 0; i < entries->items.size(); ++i)
      add_answers(e, entries->items[i], rows[i / matrix->columns].items);
    answers.push_back(rows.size() == 1 ? rows[0] : list_of(std::move(rows)));
  } else if (value.is<UnknownPtr>() || shaped(value, Shape::dictionary) != nullptr ||
             shaped(value, Shape::rule) != nullptr) {
    e.expected("a value that can be printed", value);
  } else if (e.is_list(value)) {
    const Values items = e.members(value);
    for (const Value& item : items) add_answers(e, item, parts, true);
    if (parts.size() == 1 && std::ranges::any_of(items, &Value::is<UnknownPtr>)) {
      answers.push_back(std::move(parts[0]));
    } else if (!parts.empty() || items.empty()) {
      answers.push_back(list_of(std::move(parts)));
    }
  } else if (const auto* symbol = value.get<Symbol>();
             symbol != nullptr && symbol->name != "stdio") {
    e.expected("a value", value);
  }
}

// A file of Python or Julia prints only what it is told to. One that tells it nothing, or that has
// prompts, is a session.
bool is_session(std::string_view original, std::string_view code) {
  for (const std::string_view prompt : {"sage:", ">>>", "In [", "julia>", "\"cell_type\""}) {
    if (original.find(prompt) != original.npos) return true;
  }
  return code.find("print") == code.npos;
}

Json json_of(const ScriptValue& value) {
  if (value.kind == ScriptValue::Kind::truth) return value.truth;
  if (value.kind == ScriptValue::Kind::polynomial) return value.text;
  Json items = Json::array();
  for (const ScriptValue& item : value.items) items.push_back(json_of(item));
  return items;
}

std::string text_of(const ScriptValue& value) {
  if (value.kind == ScriptValue::Kind::truth) return value.truth ? "yes" : "no";
  if (value.kind == ScriptValue::Kind::polynomial) return value.text;
  std::string items;
  for (const ScriptValue& item : value.items) items += (items.empty() ? "" : ", ") + text_of(item);
  return "[" + items + "]";
}

}  // namespace

Prover certifying_prover(const std::string& folder, const SolveOptions& options) {
  const auto next_path = [folder, written = std::make_shared<std::size_t>(0)] {
    return folder + "/" + std::to_string(++*written) + ".cert";
  };
  return {[=](const Problem& problem) {
            return solve_and_certify(problem, next_path(), options).basis;
          },
          [=](const std::function<void(Answerer&)>& question) {
            Answerer answerer(next_path(), options);
            question(answerer);
          }};
}

ScriptRun run_script(std::string_view text, const std::string& file_name, const Prover& prover) {
  ScriptRun run;
  syntax::Source source = syntax::open_source(
      text, file_name, [&](const std::string& note) { run.notices.push_back(note); });
  const std::optional<System> system = syntax::prepare_script(source);
  if (!system) {
    source.fail(
        0,
        "this is no script of a system that is known here; for a problem file use 'sigmoller gb'");
  }
  Lines lines(source);
  Evaluator e(*system, Mode::answering, prover);
  e.echoes = is_session(text, source.text());
  e.on_show = [&](std::size_t offset, const Values& values, const std::string&) {
    std::vector<ScriptValue> answers;
    for (const Value& value : values) add_answers(e, value, answers);
    for (ScriptValue& answer : answers) {
      e.spend(40);
      run.answers.push_back({lines.line_of(offset), lines.quote(e, offset), std::move(answer)});
    }
  };
  try {
    execute_script(e, source.text());
    if (run.answers.empty()) {
      for (const auto& [offset, value] : e.assigned_results) e.offset = offset, e.show({value});
    }
  } catch (const Refusal& refusal) {
    raise(source, refusal);
  }
  for (const Refusal& notice : e.notices)
    run.notices.push_back(lines.remark(notice.offset, notice.cause));
  return run;
}

std::string to_text(const std::vector<ScriptAnswer>& answers) {
  std::string text;
  for (const auto& [line, question, value] : answers) {
    text += "# line " + std::to_string(line) + ": " + question + "\n";
    if (value.kind != ScriptValue::Kind::list || value.items.empty()) text += text_of(value) + "\n";
    for (const ScriptValue& item : value.items) text += text_of(item) + "\n";
  }
  return text;
}

std::string to_json(const std::vector<ScriptAnswer>& answers) {
  std::string text;
  for (const auto& [line, question, value] : answers) {
    text += text.empty() ? "\n    " : ",\n    ";
    text += json_line({{"line", line}, {"question", question}, {"value", json_of(value)}});
  }
  return "{\n  \"answers\": [" + text + (text.empty() ? "" : "\n  ") + "]\n}\n";
}

}  // namespace sigmoller
