// The whole check, from a certificate's lines to the verdict.
#pragma once

#include <optional>
#include <string>

#include "lines.hpp"

namespace certify {

struct Request {
  std::optional<std::string> problem, basis;  // paths
  std::optional<std::string> order;           // stands in for the order of the problem file
  bool print_basis = false;
  std::size_t threads = 1;
  std::optional<std::string> arguments{};  // a path, for an answer to a question
};

struct Verified {
  std::string verdict;
  std::string basis;  // in the plain form, if asked for
};

// Returns only if every claim holds. Otherwise it throws a Failure.
Verified check(Lines& lines, const Request& request);

// The verdict for a rejection, or else the message for standard error.
std::string describe(const Failure& failure, const std::string& certificate_path);

}  // namespace certify
