// The program sigmoller: finds the command, runs it, and reports its failure.
#include "cli/checkpoint.hpp"
#include "cli/help.hpp"
#include "cli/output.hpp"
#include "process/exit_status.hpp"
#include "process/watch.hpp"
#include "sigmoller/base/version.hpp"

namespace sigmoller::cli {
namespace {

int run(const std::vector<std::string>& words) {
  if (words.empty()) {
    note(program_help());
    return exit_bad_input;
  }
  if (words[0] == "--version") {
    print("sigmoller " + std::string(version()) + "\n");
    return exit_done;
  }
  if (words[0] == "--help" || words[0] == "-h" || words[0] == "help") {
    print(words.size() > 1 ? command_help(find_command(words[1])) : program_help());
    return exit_done;
  }
  const Command& command = find_command(words[0]);
  const Call call(command, {words.begin() + 1, words.end()});
  if (call.has("help")) {
    print(command_help(command));
    return exit_done;
  }
  watch_limits(call);
  const int status = command.run(call);
  if (status <= exit_no) remove_checkpoint();
  return status;
}

// Editors jump to "file:line:column:" only at the start of a line.
std::string with_source(const std::string& message) {
  const auto parts = split(std::string_view(message).substr(0, message.find('\n')), ':');
  for (std::size_t i = 1; i + 1 < parts.size(); ++i) {
    if (parts[i].find_first_not_of("0123456789") == std::string_view::npos) return message;
  }
  return "sigmoller: " + message;
}

void report(int status, const std::string& message) {
  std::string text = with_source(message);
  if (status == exit_limit) text.append("\n").append(how_far()).append(save_checkpoint());
  note(text + "\n");
}

}  // namespace
}  // namespace sigmoller::cli

int main(int count, char** words) {
  using namespace sigmoller::cli;
  return exit_status_of([&] { return run({words + 1, words + count}); }, report);
}
