// Memberships as theorems that Lean 4 or Coq checks: in every commutative ring, the generators'
// being zero implies that each goal is zero.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "sigmoller/io/answer.hpp"

namespace sigmoller {

// `json` is the evidence alone, for a tactic that builds the proof itself.
enum class ProofLanguage { lean, coq, json };

// Throws InputError unless the name is "lean", "coq" or "json".
ProofLanguage parse_prover(std::string_view name);

struct ProveOptions {
  ProofLanguage prover = ProofLanguage::lean;
  std::string name = "goal";  // the theorems are goal_1, goal_2, ...
};

struct ProverFile {
  std::string text;                      // empty unless every goal is a member
  std::vector<std::size_t> non_members;  // places in the list of goals
};

// The cofactors come from `answerer`, with its options, and it certifies them if it is set to.
// If the file has lemmas about gates, it certifies the memberships instead.
// Throws InputError for a ring that is not built in, and LimitError for a file that is too large.
ProverFile prove(Answerer& answerer, const FormulaProblem& ideal, std::span<const Formula> goals,
                 const ProveOptions& options = {});
ProverFile prove(const FormulaProblem& ideal, std::span<const Formula> goals,
                 const ProveOptions& options = {});

}  // namespace sigmoller
