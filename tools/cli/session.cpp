#include "cli/session.hpp"

#include <algorithm>
#include <filesystem>

#include "cli/checkpoint.hpp"
#include "cli/output.hpp"
#include "process/checker.hpp"
#include "process/watch.hpp"
#include "sigmoller/engine/options.hpp"
#include "sigmoller/io/certify.hpp"
#include "sigmoller/io/write.hpp"

namespace sigmoller::cli {
namespace {

constexpr unsigned max_threads = 1024;

PaperOptions chosen_criteria(const Call& call) {
  PaperOptions options;
  if (!call.has("without")) return options;
  if (call.text("algorithm") != "paper") throw InputError("--without needs --algorithm paper");
  const std::map<std::string_view, bool*> switches{
      {"coprime", &options.coprime},
      {"chain", &options.chain},
      {"f5", &options.f5},
      {"syzygy", &options.syzygy},
      {"singular", &options.singular},
      {"one-singular", &options.one_singular},
      {"smallest-coefficient", &options.smallest_coefficient},
      {"interreduce", &options.interreduce},
      {"leading-residue", &options.leading_residue}};
  const std::string list = call.text("without");
  for (const std::string_view name : split(list, ',')) {
    if (!switches.contains(name)) {
      std::vector<std::string_view> names;
      names.reserve(switches.size());
      for (const auto& entry : switches) names.push_back(entry.first);
      throw InputError("--without does not know '" + std::string(name) + "'" +
                       suggestion(name, names) + "\nIt takes the " +
                       std::string(find_option("without").help) + ".");
    }
    *switches.at(name) = false;
  }
  return options;
}

bool same_file(const std::string& a, const std::string& b) {
  namespace fs = std::filesystem;
  std::error_code error;
  if (fs::exists(a, error)) return fs::is_regular_file(a, error) && fs::equivalent(a, b, error);
  const fs::path whole = fs::weakly_canonical(fs::absolute(a, error), error);
  return !whole.empty() && whole == fs::weakly_canonical(fs::absolute(b, error), error);
}

// Such slips would otherwise cost the user a file, or the work of a long run.
void check_destinations(const Call& call) {
  const std::string certificate = call.text("certificate");
  const std::string output = call.text("output", "-");
  const std::string checkpoint = call.text("checkpoint");
  if (certificate == "-") {
    throw InputError("--certificate needs a file's name: standard output holds the result");
  }
  if (output != "-") const OutputFile probe(output);
  std::vector<std::string> inputs = call.texts("by");
  inputs.insert(inputs.end(), call.operands().begin(), call.operands().end());
  for (const std::string& path : {certificate, output, checkpoint}) {
    if (path.empty() || path == "-") continue;
    for (std::string operand : inputs) {
      if (operand.starts_with('@')) operand.erase(0, 1);
      if (same_file(path, operand == "-" ? "/dev/stdin" : operand)) {
        throw InputError(path + " is an input, and would be overwritten; choose another name");
      }
    }
  }
  if (!certificate.empty() && same_file(certificate, output == "-" ? "/dev/stdout" : output)) {
    throw InputError("the certificate and the result cannot both go to " + certificate);
  }
  for (const std::string& path : {certificate, output}) {
    if (!checkpoint.empty() && !path.empty() && same_file(checkpoint, path)) {
      throw InputError("the checkpoint needs a file of its own, and not " + path);
    }
  }
}

}  // namespace

Session::Session(const Call& call, const std::string& certificate) : call_(&call) {
  options_.algorithm = algorithm_named(call.has("algorithm") ? call.text("algorithm") : "auto");
  options_.paper = chosen_criteria(call);
  options_.threads = static_cast<unsigned>(call.number("threads", 1, 1, max_threads));
  options_.observer = &progress_observer();
  check_destinations(call);
  if (call.has("check")) find_checker();
  options_.checkpoint = checkpoint_of(call);
  if (call.has("certificate") || call.has("check")) file_.emplace(certificate);
}

Solution Session::solve(const Problem& problem) {
  set_activity("computing");
  if (!file_) return sigmoller::solve(problem, options_);
  return solve_and_certify(problem, options_, *file_, cofactors(),
                           [] { set_activity("writing the certificate"); });
}

Answerer Session::answerer() {
  Answerer answerer = file_ ? Answerer(*file_, options_, cofactors()) : Answerer(options_);
  answerer.on_writing = [](bool writing) {
    set_activity(writing ? "writing the certificate" : "computing");
  };
  return answerer;
}

Cofactors Session::cofactors() const {
  if (call_->text("cofactors") == "full") return Cofactors::full;
  return call_->text("cofactors") == "expanded" ? Cofactors::expanded : Cofactors::factored;
}

void Session::tie(const Claim& claim) {
  if (!call_->has("check")) return;
  checker_options_.insert(checker_options_.end(),
                          {"--question", claim.question.empty() ? "gb" : claim.question});
  tie("--problem", claim.problem_text());
  if (const std::string text = claim.arguments_text(); !text.empty()) tie("--arguments", text);
  if (const std::string text = claim.basis_text(); !text.empty()) tie("--basis", text);
}

void Session::tie(const PolynomialRing& ring, const LabelledBases& bases) {
  if (!call_->has("check")) return;
  checker_options_.emplace_back("--require=signatures,monotonicity,signature-basis");
  tie("--labels", to_string(ring, bases));
}

void Session::tie(const std::string& option, const std::string& text) {
  OutputFile& file = *tied_files_.emplace_back(std::make_unique<OutputFile>(""));
  file.write(text);
  checker_options_.insert(checker_options_.end(), {option, file.stage()});
}

void Session::check() {
  if (call_->has("check")) {
    // A relative name could start with a dash.
    std::vector<std::string> arguments{std::filesystem::absolute(file_->stage()), "--threads",
                                       std::to_string(options_.threads)};
    arguments.insert(arguments.end(), checker_options_.begin(), checker_options_.end());
    if (call_->has("quiet")) arguments.emplace_back("--quiet");
    verdict_ = run_checker(arguments);
  }
}

void Session::conclude_part() {
  check();
  if (file_) file_->commit();
}

void Session::conclude() {
  check();
  stop_watching_limits();
  set_activity("writing the result");
  if (file_) file_->commit();
}

void Session::report() const {
  if (!call_->has("quiet")) note(verdict_);
}

}  // namespace sigmoller::cli
