// Compiled alone, for its inner loops.
#include "sigmoller/poly/notation.hpp"

#include <array>
#include <charconv>
#include <utility>

namespace sigmoller {
namespace {

// Most pieces of a polynomial have a character or two, and a string is slow to take them singly.
class Pieces {
 public:
  explicit Pieces(std::string& out) : out_(out) {}

  void add(std::string_view piece) {
    if (piece.size() > longest) {
      flush();
      out_ += piece;
      return;
    }
    char* next = room();
    size_ += piece.size();
    if (piece.size() == 1) {
      *next = piece[0];
    } else {
      for (const char c : piece) *next++ = c;
    }
  }
  void add(Exponent exponent) {
    char* next = room();
    size_ += std::to_chars(next, next + longest, exponent).ptr - next;
  }
  void flush() { out_.append(buffer_.data(), std::exchange(size_, 0)); }

 private:
  static constexpr std::size_t longest = 15;

  char* room() {
    if (size_ + longest > buffer_.size()) flush();
    return buffer_.data() + size_;
  }

  std::string& out_;
  std::size_t size_ = 0;
  std::array<char, 2048> buffer_;
};

void add_monomial(Pieces& out, const Exponents& exponents, const Notation& notation, bool first) {
  for (std::size_t i = 0; i < exponents.size(); ++i) {
    if (exponents[i] == 0) continue;
    if (!std::exchange(first, false)) out.add(notation.times);
    out.add(notation.variables[i]);
    if (exponents[i] == 1) continue;
    out.add(notation.open_exponent);
    out.add(exponents[i]);
    out.add(notation.close_exponent);
  }
  if (first) out.add("1");
}

}  // namespace

void append_polynomial(std::string& out, const AnyRing& ring, const Polynomial& f,
                       const Notation& notation) {
  Pieces pieces(out);
  if (f.is_zero()) pieces.add("0");
  for (const Term& term : f.terms) {
    const std::string text = ring.to_string(term.coefficient);
    const bool sum = is_sum(text);
    const bool negative = !sum && text.starts_with('-');
    if (&term != f.terms.data()) {
      pieces.add(negative ? " - " : " + ");
    } else if (negative) {
      pieces.add("-");
    }
    const std::string_view coefficient = std::string_view(text).substr(negative ? 1 : 0);
    const bool one = coefficient == "1";
    if (sum) pieces.add("(");
    if (notation.respell && !one) {
      pieces.add(notation.respell(coefficient));
    } else if (!one) {
      pieces.add(coefficient);
    }
    if (sum) pieces.add(")");
    add_monomial(pieces, term.exponents, notation, one);
  }
  pieces.flush();
}

}  // namespace sigmoller
