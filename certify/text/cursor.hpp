// A position in a text, with the small readers that all the parsers share.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>

#include "failure.hpp"

namespace certify {

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
constexpr bool is_name_part(char c) { return is_letter(c) || is_digit(c) || c == '_'; }
constexpr bool is_blank(char c) { return c == ' ' || c == '\t' || c == '\r' || c == '\n'; }

// Quotes a file's text for a message, so that it can neither flood nor steer a terminal.
inline std::string excerpt(std::string_view text) {
  std::string shown(text.substr(0, 60));
  std::ranges::replace_if(
      shown, [](char c) { return c < ' ' || c > '~'; }, '?');
  return "'" + shown + (text.size() > shown.size() ? "...'" : "'");
}

inline std::string counted(std::size_t n, const std::string& noun) {
  return std::to_string(n) + " " + noun + (n == 1 ? "" : "s");
}

struct Cursor {
  std::string_view text;
  std::size_t line = 0;  // of the text's first character
  bool spaced = false;   // whether blanks may stand between tokens
  std::size_t at = 0;

  [[gnu::always_inline]] char peek() {
    while (spaced && at < text.size() && is_blank(text[at])) ++at;
    return at < text.size() ? text[at] : '\0';
  }
  bool done() { return peek() == '\0' && at == text.size(); }
  [[gnu::always_inline]] bool take(std::string_view token) {
    if (peek() != token[0]) return false;
    if (token.size() > 1 && !text.substr(at).starts_with(token)) return false;
    at += token.size();
    return true;
  }
  std::string_view take_while(auto belongs) {
    peek();
    const char* start = text.data() + at;
    const char* end = std::find_if_not(start, text.data() + text.size(), belongs);
    at += end - start;
    return {start, end};
  }
  [[gnu::always_inline]] void expect(std::string_view token) {
    if (!take(token)) expected(excerpt(token));
  }
  void expect_end() {
    if (!done()) expected("the end of the line");
  }
  std::string_view name() {
    if (!is_letter(peek())) expected("a name");
    return take_while(is_name_part);
  }
  long natural(const char* what, long limit) {
    if (!is_digit(peek())) expected(what);
    long value = 0;
    for (; at < text.size() && is_digit(text[at]); ++at) {
      value = value * 10 + (text[at] - '0');
      if (value > limit) limits::exceed(what, limit);
    }
    return value;
  }
  [[noreturn]] void expected(const std::string& what) {
    fail("expected " + what + ", found " +
         (done() ? "the end of the line" : excerpt(text.substr(at, 12))));
  }
  [[noreturn]] static void fail(const std::string& why) { throw Failure(Status::unreadable, why); }

  // Runs a parser, and gives any failure the place at which the cursor then stands.
  auto locate(auto parse) {
    try {
      return parse();
    } catch (Failure& failure) {
      if (failure.line != 0) throw;
      const std::string_view before = text.substr(0, at);
      failure.line = line + std::ranges::count(before, '\n');
      failure.column = at - (before.rfind('\n') + 1) + 1;
      throw;
    }
  }
};

}  // namespace certify
