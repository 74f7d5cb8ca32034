#include "sigmoller/io/formats.hpp"

#include <map>

#include "sigmoller/base/parallel.hpp"
#include "sigmoller/io/syntax/characters.hpp"
#include "sigmoller/io/syntax/source.hpp"
#include "sigmoller/io/systems/systems.hpp"
#include "sigmoller/io/write.hpp"

namespace sigmoller {
namespace {

std::string write_json(const PolynomialRing& ring, std::span<const Polynomial> polynomials,
                       const JsonLayout& layout) {
  std::string text = "{\n  \"ring\": " + json_string(ring.to_string()) + ",\n  \"coefficients\": " +
                     json_string(ring.coefficients().spec().to_string()) + ",\n  \"variables\": [" +
                     systems::join(ring.variables(), ", ", json_string) +
                     "],\n  \"order\": " + json_string(ring.order().to_string()) + ",\n  " +
                     json_string(layout.key) + ": [";
  text += systems::join(polynomials, ",", [&](const Polynomial& f) {
    return "\n    " + json_string(to_string(ring, f));
  });
  text += polynomials.empty() ? "]" : "\n  ]";
  for (const auto& [key, value] : layout.members) {
    text.append(",\n  ").append(json_string(key)).append(": ").append(value);
  }
  return text += "\n}\n";
}

}  // namespace

Format parse_format(std::string_view name) {
  using enum Format;
  static const std::map<std::string, Format> formats{
      {"text", plain},        {"plain", plain},  {"json", json},
      {"singular", singular}, {"m2", macaulay2}, {"macaulay2", macaulay2},
      {"magma", magma},       {"sage", sage},    {"latex", latex}};
  const auto found = formats.find(syntax::lower_case(name));
  if (found != formats.end()) return found->second;
  throw InputError("unknown format " + syntax::in_quotes(name) +
                   "; use text, json, singular, m2, magma, sage or latex");
}

std::string format_problem(Format format, const PolynomialRing& ring,
                           std::span<const Polynomial> polynomials, const JsonLayout& json,
                           unsigned threads) {
  switch (format) {
    case Format::json:
      return write_json(ring, polynomials, json);
    case Format::singular:
      return systems::write_singular(ring, polynomials);
    case Format::macaulay2:
      return systems::write_macaulay2(ring, polynomials);
    case Format::magma:
      return systems::write_magma(ring, polynomials);
    case Format::sage:
      return systems::write_sage(ring, polynomials);
    case Format::latex:
      return systems::write_latex(ring, polynomials);
    case Format::plain:
      break;
  }
  std::vector<std::string> lines(polynomials.size());
  for_each_in_parallel(threads, lines.size(),
                       [&](std::size_t i) { lines[i] = to_string(ring, polynomials[i]); });
  std::string text = plain_header(ring);
  std::size_t size = text.size();
  for (const std::string& line : lines) size += line.size() + 1;
  text.reserve(size);
  for (const std::string& line : lines) text.append(line).push_back('\n');
  return text;
}

std::string json_string(std::string_view text) {
  std::string result = "\"";
  while (!text.empty()) {
    const auto [code, length] = syntax::first_character(text);
    if (code == syntax::invalid_character) {
      result += "\\ufffd";
    } else if (code < 0x20) {
      result.append(code < 0x10 ? "\\u000" : "\\u001").push_back("0123456789abcdef"[code % 16]);
    } else {
      if (code == '"' || code == '\\') result += '\\';
      result += text.substr(0, length);
    }
    text.remove_prefix(length);
  }
  return result += '"';
}

}  // namespace sigmoller
