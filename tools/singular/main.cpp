// The program sigmoller-singular: Singular's command line, with every answer checked.
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <iostream>

#include "cli/input.hpp"
#include "cli/output.hpp"
#include "cli/prover.hpp"
#include "process/checker.hpp"
#include "process/exit_status.hpp"
#include "process/watch.hpp"
#include "sigmoller/base/version.hpp"
#include "singular/usage.hpp"

namespace sigmoller::cli {
namespace {

struct Request {
  std::string text;
  std::vector<std::string> files;
  std::vector<std::string> options{"--check", "--quiet"};
};

Request read_request(const std::vector<std::string>& words) {
  Request request;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::string& word = words[i];
    const std::string name = word.substr(0, word.find('='));
    const auto is_any = [&](std::string_view names) {
      return std::ranges::count(split(names, ' '), name) > 0;
    };
    const auto value = [&] {
      if (name != word) return word.substr(name.size() + 1);
      if (++i == words.size()) throw InputError(word + " needs a value");
      return words[i];
    };
    if (is_any("-c --execute")) {
      request.text += value() + "\n";
    } else if (is_any("--time-limit --memory-limit --threads")) {
      request.options.push_back(name + "=" + value());
    } else if (!word.starts_with('-') || word == "-") {
      request.files.push_back(word);
    } else if (!is_any("-q --quiet -t --no-tty -qt -tq --no-rc --no-warn --no-shell")) {
      throw InputError("the option " + word + " is not known; see sigmoller-singular --help");
    }
  }
  return request;
}

// Programs that drive Singular look for these lines in its output, and stop at an empty one.
void print_error(std::string_view message) {
  std::string lines;
  for (const std::string_view line : split(message, '\n'))
    lines.append("   ? ").append(line) += '\n';
  print(lines);
}

int run_singular(const std::vector<std::string>& words) {
  if (std::ranges::count(words, "--help") + std::ranges::count(words, "-h") > 0)
    return print(singular_usage), exit_done;
  if (std::ranges::count(words, "--version") > 0) {
    return print("sigmoller-singular " + std::string(version()) + "\n"), exit_done;
  }
  const Request request = read_request(words);
  const Command command{.name = "singular",
                        .group = Group::other,
                        .operands = "",
                        .summary = "",
                        .example = "",
                        .options = "check threads",
                        .run = nullptr};
  const Call call(command, request.options);
  watch_limits(call);
  find_checker();
  // Several of these programs may share the folder.
  const char* folder = std::getenv("SIGMOLLER_CERTIFICATES");
  std::size_t verified = 0;
  SingularSession session(request.files.empty() ? "<stdin>" : display_name(request.files[0]), print,
                          print_error,
                          session_prover(call, folder != nullptr ? folder : "",
                                         std::to_string(getpid()) + "-", verified));
  set_activity("running the script");
  bool goes_on = session.feed(request.text);
  for (const std::string& path : request.files)
    goes_on = goes_on && session.feed(read_file(path) + "\n");
  for (std::string line; goes_on && request.files.empty() && std::getline(std::cin, line);) {
    goes_on = session.feed(line + "\n");
  }
  session.finish();
  return session.reached_limit() ? exit_limit : session.has_failed() ? exit_bad_input : exit_done;
}

void report_to_driver(int /*status*/, const std::string& message) {
  try {
    print_error(message);
  } catch (const Error&) {
    note(message + "\n");
  }
}

}  // namespace
}  // namespace sigmoller::cli

int main(int count, char** words) {
  using namespace sigmoller::cli;
  std::ios::sync_with_stdio(false);
  return exit_status_of([&] { return run_singular({words + 1, words + count}); }, report_to_driver);
}
