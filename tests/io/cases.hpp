// Tables of texts, each with how it must be read or why it must be refused.
#pragma once

#include <gtest/gtest.h>

#include <algorithm>

#include "sigmoller/base/error.hpp"
#include "sigmoller/io/read.hpp"
#include "sigmoller/io/write.hpp"

namespace sigmoller::testing {

struct Case {
  std::string text, expected;
};

// "ZZ[x, y]; lex; x + 1; y", or else the error.
inline std::string summary(const std::string& text, const std::string& name = "f") {
  try {
    const Problem problem = read_problem(text, name);
    std::string result = problem.ring.to_string() + "; " + problem.ring.order().to_string();
    for (const Polynomial& f : problem.generators) result += "; " + to_string(problem.ring, f);
    return result;
  } catch (const InputError& error) {
    return std::string("refused: ") + error.what();
  } catch (const LimitError& error) {
    return std::string("limit: ") + error.what();
  }
}

// Each text follows `before`, and each summary follows `start`.
inline void expect_read(const std::string& before, const std::string& start,
                        const std::vector<Case>& cases) {
  for (const auto& [text, expected] : cases) {
    EXPECT_EQ(summary(before + text), start + expected) << text;
  }
}

// The first line of each message holds the expected words.
inline void expect_stopped(const std::string& how, const std::string& before,
                           const std::vector<Case>& cases) {
  for (const auto& [text, expected] : cases) {
    const std::string result = summary(before + text);
    const std::string line = result.substr(0, std::min<std::size_t>(result.find('\n'), 400));
    EXPECT_TRUE(line.starts_with(how + ": f:") && line.find(expected) != line.npos)
        << text.substr(0, 200) << "\n  gave " << line << "\n  without " << expected;
  }
}

inline void expect_refused(const std::string& before, const std::vector<Case>& cases) {
  expect_stopped("refused", before, cases);
}

}  // namespace sigmoller::testing
