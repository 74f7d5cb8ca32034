#include "sigmoller/io/provers/provers.hpp"

#include <algorithm>

#include "sigmoller/base/error.hpp"
#include "sigmoller/io/writers/json.hpp"

namespace sigmoller::provers {

void require_file_fits(std::size_t bytes) {
  if (bytes > max_file_bytes) throw LimitError("the prover's file is beyond the limit of 1 GiB");
}

std::string ring_name(const std::vector<std::string>& variables) {
  std::string name = "R";
  for (std::size_t i = 0; std::ranges::count(variables, name) != 0; ++i) {
    name = 'R' + std::to_string(i);
  }
  return name;
}

bool is_listed(std::string_view list, const std::string& word) {
  return list.find(' ' + word + ' ') != std::string_view::npos;
}

std::string wrapped(const std::vector<std::string>& words, std::string_view indent) {
  constexpr std::size_t width = 90;
  std::string text;
  std::size_t line = 0;
  for (const std::string& word : words) {
    if (text.size() > line && text.size() - line + word.size() > width) {
      text.append("\n").append(indent);
      line = text.size();
    } else if (!text.empty()) {
      text += ' ';
    }
    text += word;
  }
  return text;
}

// `atom` writes what the prover has its own form for, and gives nothing for the rest.
std::string constructors(const Expression& e, std::string (*atom)(const Expression&)) {
  using Kind = Expression::Kind;
  std::string text = atom(e);
  if (!text.empty()) return text;
  const std::string first = constructors(e.operands[0], atom);
  if (e.kind == Kind::negation) return "(neg " + first + ')';
  if (e.kind == Kind::power) return "(pow " + first + ' ' + std::to_string(e.index) + ')';
  for (std::size_t i = e.operands.size() - 1; i > 0; --i) {
    text += e.kind == Kind::product ? "(mul " : e.operands[i].subtracted ? "(sub " : "(add ";
  }
  text += first;
  for (std::size_t i = 1; i < e.operands.size(); ++i) {
    text += ' ' + constructors(e.operands[i], atom) + ')';
  }
  return text;
}

std::string write_json(const Theory& theory) {
  const auto terms_of = [](const Cofactor& q) {
    Json terms = Json::array();
    for (const auto& [coefficient, powers] : q) {
      Json monomial = Json::array();
      for (const auto& [x, exponent] : powers) monomial.push_back(Json::array({x, exponent}));
      terms.push_back(Json::array({coefficient.get_str(), std::move(monomial)}));
    }
    return terms;
  };
  Json facts = Json::array(), lemmas = Json::array(), theorems = Json::array();
  for (const Lemma& lemma : theory.lemmas) {
    Json row = Json::array();
    for (const auto& [i, q] : lemma.row) row.push_back(Json::array({i, terms_of(q)}));
    lemmas.push_back({{"statement", terms_of(lemma.terms)}, {"row", std::move(row)}});
  }
  for (const ClearedFormula& f : theory.facts)
    facts.push_back(infix(f.numerator, theory.variables));
  for (const Theorem& theorem : theory.theorems) {
    std::vector<Json> cofactors(theory.facts.size() + theory.lemmas.size(), terms_of({}));
    for (const auto& [i, q] : theorem.row) cofactors[i] = terms_of(q);
    theorems.push_back({{"goal", infix(theorem.goal.numerator, theory.variables)},
                        {"multiplier", theorem.multiplier.get_str()},
                        {"cancelled", theorem.cancelled.get_str()},
                        {"power", theorem.power},
                        {"cofactors", std::move(cofactors)}});
  }
  return json_line({{"variables", theory.variables},
                    {"modulus", theory.modulus.get_str()},
                    {"facts", std::move(facts)},
                    {"lemmas", std::move(lemmas)},
                    {"theorems", std::move(theorems)}});
}

}  // namespace sigmoller::provers
