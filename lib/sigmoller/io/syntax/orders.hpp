// Monomial orders under the names that the various systems give them.
#pragma once

#include "sigmoller/io/syntax/expression.hpp"

namespace sigmoller::syntax {

using Row = std::vector<std::int64_t>;

// An order that needs no arguments. Fails if the word names none, or one that is not global.
Order named_order(const Source& source, const Token& word, std::size_t variables);

// A list of weights in any brackets.
Row read_row(Lexer& lexer, Context& context);

// Compares by the rows, padded with zeros, and then by `ties`.
Order refine(const Source& source, std::size_t offset, Order::Matrix rows, const Order& ties);
// By weight, then by reverse lex or lex, without the total degree in between.
Order weighted_order(const Source& source, std::size_t offset, const Row& weights, bool reverse);
Order matrix_order(const Source& source, std::size_t offset, const Order::Matrix& rows);
// From the entries of a square matrix, row by row.
Order square_matrix_order(const Source& source, std::size_t offset, const Row& entries);
// One block stands for itself.
Order block_order(const Source& source, std::size_t offset, const std::vector<Order>& blocks);

// As after `order:`, or in a Singular ring.
Order read_order(Lexer& lexer, Context& context, std::size_t variables);

}  // namespace sigmoller::syntax
