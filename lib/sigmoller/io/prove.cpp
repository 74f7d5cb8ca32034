#include "sigmoller/io/prove.hpp"

#include "sigmoller/base/error.hpp"
#include "sigmoller/engine/relations.hpp"
#include "sigmoller/io/provers/provers.hpp"
#include "sigmoller/io/provers/sharing.hpp"

namespace sigmoller {

ProofLanguage parse_prover(std::string_view name) {
  if (name == "lean") return ProofLanguage::lean;
  if (name == "coq") return ProofLanguage::coq;
  if (name == "json") return ProofLanguage::json;
  throw InputError("a proof's format is lean, coq or json, not '" + std::string(name) + "'");
}

ProverFile prove(Answerer& answerer, const FormulaProblem& ideal, std::span<const Formula> goals,
                 const ProveOptions& options) {
  require_name(options.name);
  if (goals.empty()) throw InputError("there is no polynomial to prove");
  if (ideal.ring.rank() > 0)
    throw InputError("theorems can be written of polynomials, not of vectors");
  if (ideal.ring.has_relations()) {
    FormulaProblem plain = to_formulas(lowered({ideal.ring, {}}));
    plain.generators.insert(plain.generators.end(), ideal.generators.begin(),
                            ideal.generators.end());
    return prove(answerer, plain, goals, options);
  }
  provers::Theory theory = provers::state_theory(ideal, goals);
  ProverFile file;
  const auto take = [&](std::size_t i, const std::optional<SparseCofactors>& row) {
    if (!row) file.non_members.push_back(i);
    if (!file.non_members.empty()) return;
    theory.theorems[i] = provers::with_evidence(theory, theory.theorems[i].goal, ideal.ring, *row);
  };
  if (const std::vector<Formula> lemmas = provers::add_lemmas(theory, ideal); lemmas.empty()) {
    answerer.cofactors(ideal, goals, take);
  } else {
    // A certificate must be about the generators as they were given.
    answerer.membership(ideal, goals);
    FormulaProblem extended = ideal;
    extended.generators.insert(extended.generators.end(), lemmas.begin(), lemmas.end());
    Answerer(answerer.options()).cofactors(extended, goals, take);
  }
  if (!file.non_members.empty()) return file;
  provers::drop_unused_lemmas(theory);
  if (theory.lemmas.empty()) {
    provers::share_theorems(theory, ideal, goals, answerer.options().observer);
  }
  switch (options.prover) {
    case ProofLanguage::lean:
      file.text = provers::write_lean(theory, options.name);
      break;
    case ProofLanguage::coq:
      file.text = provers::write_coq(theory, options.name);
      break;
    case ProofLanguage::json:
      file.text = provers::write_json(theory);
      break;
  }
  return file;
}

ProverFile prove(const FormulaProblem& ideal, std::span<const Formula> goals,
                 const ProveOptions& options) {
  Answerer answerer;
  return prove(answerer, ideal, goals, options);
}

}  // namespace sigmoller
