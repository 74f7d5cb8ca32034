// One reader for each language.
#pragma once

#include "sigmoller/io/syntax/expression.hpp"

namespace sigmoller::syntax {

// The polynomials of the plain form, up to the end of the text.
std::vector<Polynomial> read_plain_list(Lexer& lexer, const PolynomialRing& ring, Context& context);

Problem read_plain(Source& source);

}  // namespace sigmoller::syntax
