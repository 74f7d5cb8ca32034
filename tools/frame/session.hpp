// What all commands that compute bases share: the options "@solve", and the certificate.
#pragma once

#include <optional>

#include "frame/command.hpp"
#include "sigmoller/engine/solve.hpp"
#include "sigmoller/io/output_file.hpp"

namespace sigmoller::cli {

// Make one first, so that a bad call is refused before any work. Then solve(), conclude(), print.
class Session {
 public:
  explicit Session(const Call& call);

  // From the command line, with the progress observer and without a proof sink.
  SolveOptions& options() { return options_; }
  // Whether --certificate or --check was given.
  bool certifies() const { return file_.has_value(); }

  // If the session certifies, each call appends a whole certificate to its file.
  Solution solve(const Problem& problem);
  // Appends other lines, likewise.
  void write(std::string_view text);
  // With --check, passes the checker this option with a file that holds the problem.
  void tie(const std::string& option, const Problem& problem);
  // Runs the checker if asked, and throws unless it verifies. Then gives the file its name.
  void conclude();
  // Shows the verdict, if there is one. It follows the result, where a reader will see it.
  void report() const;

 private:
  const Call* call_;
  SolveOptions options_;
  std::optional<OutputFile> file_;
  std::vector<std::unique_ptr<OutputFile>> tied_files_;
  std::vector<std::string> checker_options_;
  std::string verdict_;
};

}  // namespace sigmoller::cli
