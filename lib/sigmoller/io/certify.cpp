#include "sigmoller/io/certify.hpp"

#include <optional>

#include "sigmoller/base/error.hpp"
#include "sigmoller/engine/options.hpp"
#include "sigmoller/engine/relations.hpp"
#include "sigmoller/io/answers/answer_writer.hpp"
#include "sigmoller/io/certificate/writer.hpp"
#include "sigmoller/proof/expanded.hpp"
#include "sigmoller/proof/tee.hpp"

namespace sigmoller {

Solution solve_and_certify(const Problem& problem, SolveOptions options, OutputFile& file,
                           Cofactors cofactors, const std::function<void()>& on_solved) {
  if (problem.ring.has_relations()) {
    // The basis rests on two certificates, so the file is an answer to the question "gb".
    Answerer answerer(file, resources_of(options), cofactors);
    AnswerWriter writer(answerer, "gb", problem);
    Solution solution = solve_and_certify(lowered(problem), options, file, cofactors, on_solved);
    solution.basis = raised(problem.ring, std::move(solution.basis));
    writer.finish();
    return solution;
  }
  CertificateWriter writer(cofactors, file.folder());
  ExpandedCofactors expander(writer, [&options, calls = 0U]() mutable {
    if (options.observer != nullptr && ++calls % 256 == 0) options.observer->poll({});
  });
  // The automatic route has rival passes, whose steps must not get into the file.
  if (options.all_syzygies && options.algorithm != Algorithm::automatic) {
    writer.keep_labelled_basis();
    expander.keep_labelled_basis();
  }
  ProofSink* const given = options.proof;
  options.proof = cofactors == Cofactors::expanded ? static_cast<ProofSink*>(&expander) : &writer;
  std::optional<Tee> both;
  if (given != nullptr) options.proof = &both.emplace(*options.proof, *given);
  Solution solution = solve(problem, options);
  if (on_solved) on_solved();
  writer.write(file);
  return solution;
}

Solution solve_and_certify(const Problem& problem, const std::string& path,
                           const SolveOptions& options, Cofactors cofactors) {
  if (path.empty()) throw InputError("the name of the certificate is empty");
  OutputFile file(path);
  Solution solution = solve_and_certify(problem, options, file, cofactors);
  file.commit();
  return solution;
}

}  // namespace sigmoller
