#include "sigmoller/io/readers/plain.hpp"

#include "sigmoller/ideal/membership.hpp"
#include "sigmoller/io/readers/printed/output.hpp"
#include "sigmoller/io/readers/quotients/vectors.hpp"
#include "sigmoller/io/readers/syntax/orders.hpp"
#include "sigmoller/io/readers/syntax/variables.hpp"
#include "sigmoller/io/readers/typed/header.hpp"
#include "sigmoller/io/readers/typed/markers.hpp"
#include "sigmoller/io/text/lines.hpp"

namespace sigmoller::syntax {
namespace {

template <class Read>
auto read_value(const Source& source, Source::Span span, Read read) {
  Lexer lexer(source, Language::plain, span.begin, span.end);
  auto value = read(lexer);
  if (!lexer.peek().is_end()) lexer.expected("the end of the line");
  return value;
}

// The coefficients and the variables, as far as the header and the caller state them.
RingText stated_ring(const Source& source, const Header& header, const OutsideRing& outside,
                     Context& context) {
  RingText ring;
  if (header.ring) {
    ring = read_value(source, *header.ring, [&](Lexer& lexer) {
      RingText text = read_ring_text(lexer, context);
      if (text.variables.empty() && !header.variables && !outside.is_known()) {
        lexer.expected("the variables, as in ZZ[x, y]");
      }
      return text;
    });
  } else if (outside.asked) {
    ring = outside.asked->whole ? *outside.asked : RingText{outside.asked->coefficients};
  } else if (outside.fallback != nullptr) {
    ring.coefficients = outside.fallback->coefficients().spec();
  } else {
    const std::string_view text = source.text();
    const auto lines = lines_of(text);
    const auto first = std::ranges::find_if_not(lines, &std::string_view::empty, content_of);
    source.fail(first == lines.end() ? 0 : begin_in(text, content_of(*first)),
                "no ring is stated; begin with a line such as 'ring: ZZ[x, y]', or give --ring");
  }
  if (header.variables) {
    const auto names = read_value(source, *header.variables,
                                  [&](Lexer& lexer) { return read_variable_list(lexer, context); });
    if (!ring.variables.empty() && ring.variables != names) {
      source.fail(header.variables->begin, "these are not the variables of the ring line");
    }
    ring.variables = names;
  }
  if (ring.variables.empty() && outside.asked) ring.variables = outside.asked->variables;
  if (ring.variables.empty() && outside.fallback != nullptr) {
    ring.variables = outside.fallback->entry_ring().variables();
  }
  return ring;
}

// The text has vectors if it says so, or if its caller does.
std::size_t stated_rank(const Source& source, const Header& header, const OutsideRing& outside) {
  if (!header.rank) {
    return outside.rank == 0 && outside.fallback != nullptr ? outside.fallback->rank()
                                                            : outside.rank;
  }
  Context context;
  return read_value(source, *header.rank, [&](Lexer& lexer) { return read_rank(lexer, context); });
}

PlainFile read_submodule(const Source& source, const Header& header, const PolynomialRing& entries,
                         std::size_t rank, Position position) {
  if (header.position) position = read_value(source, *header.position, read_position);
  PlainFile file{source.at(0, [&] { return entries.free_module(rank, position); }), {}};
  Lexer lexer(source, Language::plain, header.end);
  Context context;
  file.list.polynomials = read_vectors(lexer, file.ring, context);
  return file;
}

}  // namespace

PlainFile read_plain(Source& source, const OutsideRing& outside, const Context::Lookup& named,
                     bool wants_formulas) {
  const std::size_t rank = stated_rank(source, find_header(source), outside);
  if (rank == 0) flatten_output(source);
  source.transliterate(true);
  const Header header = find_header(source);
  Context context;
  context.named = named;
  RingText stated = stated_ring(source, header, outside, context);
  std::vector<std::size_t> starts;
  const bool inferred = stated.variables.empty();
  if (inferred) {
    if (rank == 0) starts = blank_markers(source, header.end, {});
    stated.variables = variables_in_text(source, header.end, stated.coefficients.parameter);
    if (stated.variables.empty()) {
      source.fail(header.end, "the text has no variables; name them, as in --ring 'ZZ[x, y]'");
    }
  }
  const bool borrowed = outside.fallback != nullptr && !header.ring && !header.variables;
  const std::size_t place =
      header.ring ? begin_in(source.text(), unindented(source.text().substr(header.ring->begin)))
                  : 0;
  PolynomialRing ring =
      borrowed ? outside.fallback->entry_ring() : ring_from(source, place, std::move(stated));
  if (header.order) {
    ring = ring.with_outer_order(read_value(source, *header.order, [&](Lexer& lexer) {
      return read_order(lexer, context, ring.outer_variables());
    }));
  }
  check_title(source, header, ring);
  if (inferred) {
    source.note(header.end,
                "the variables are taken from the text: the ring is " + ring.to_string());
  }
  if (rank != 0) {
    return read_submodule(source, header, ring, rank,
                          borrowed ? outside.fallback->position() : Position::last);
  }
  if (header.position) source.fail(header.position->begin, "a position needs a line 'rank: N' too");
  if (!inferred) {
    std::optional<Names> names;  // most files never need them here
    starts = blank_markers(source, header.end, [&](std::string_view word) {
      if (!names) names.emplace(ring, Language::plain);
      return word.size() <= max_name_length && names->splits(std::string(word));
    });
  }
  PlainList list;
  const auto read_list = [&](Context& own) {
    Lexer lexer(source, Language::plain, header.end);
    list = read_plain_list(lexer, ring, own, starts);
  };
  if (wants_formulas || ring.variables().size() > most_dense_variables) {
    read_unexpanded(ring, context, read_list);
  } else {
    read_list(context);
  }
  return {std::move(ring), std::move(list), context.unexpanded};
}

}  // namespace sigmoller::syntax
