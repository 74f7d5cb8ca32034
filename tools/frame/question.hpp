// What the commands that answer a question share. docs/answer-certificates.md defines their file.
#pragma once

#include "frame/session.hpp"
#include "sigmoller/ideal/lift.hpp"
#include "sigmoller/io/formats.hpp"

namespace sigmoller::cli {

// An ideal from a problem file, or from a stored certificate together with its basis.
struct Given {
  Problem problem;
  std::optional<std::vector<Polynomial>> basis{};
  std::string certificate{};  // the bytes of the file
  std::string name{};
};

// Make one, then state(), compute with its ideal() and solver(), answer(), and conclude().
class Question {
 public:
  // Reads the first operand.
  explicit Question(const Call& call);

  const Given& first() const { return first_; }
  const Problem& problem() const { return first_.problem; }
  const PolynomialRing& ring() const { return first_.problem.ring; }
  Session& session() { return session_; }
  // The second operand, in the ring of the first.
  Given second() const;
  // The operands after the first.
  std::vector<Polynomial> polynomials() const;

  void state(const std::string& question, std::span<const Polynomial> arguments = {});
  // Each basis from these two becomes a part of the certificate.
  Ideal ideal(const Given& given);
  Solver solver();
  void answer(const std::string& words);
  void answer(const std::string& words, std::span<const Polynomial> polynomials);

  // A list of polynomials in the chosen format, under this key in JSON.
  std::string list(std::span<const Polynomial> polynomials, const std::string& key) const;
  // For the results that are no list of polynomials: whether JSON was chosen. Any other format
  // than text is refused.
  bool wants_json() const;
  // Checks if asked to, prints the result, and returns the exit status.
  int conclude(const std::string& result, bool yes = true);

 private:
  const Call* call_;
  Session session_;
  Format format_;
  Given first_;
};

// "[a, b]".
std::string bracketed(const std::vector<std::string>& entries);
// The same with polynomials as entries, in quotes for JSON.
std::string bracketed(const PolynomialRing& ring, std::span<const Polynomial> row, bool json);

}  // namespace sigmoller::cli
