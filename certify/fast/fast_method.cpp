#include "fast/fast_method.hpp"

#include <condition_variable>

#include "claims/derivation.hpp"
#include "fast/packed_basis.hpp"
#include "fast/packed_step.hpp"
#include "fast/workers.hpp"

namespace certify {
namespace {

Accumulator& scratch(const Space& space) {
  thread_local Accumulator sum;
  sum.start(space);
  return sum;
}

// Consecutive lines of the derivation, which one thread takes through all stages.
struct Batch {
  static constexpr std::size_t most_lines = 32, most_bytes = 1 << 15;
  std::vector<Line> lines;
  std::vector<std::shared_ptr<Step>> steps;  // null for the lines that are not steps

  void read(Derivation& derivation) {
    LineReader& text = derivation.text;
    for (std::size_t bytes = 0;
         bytes < most_bytes && lines.size() < most_lines && derivation.has_line(); text.advance()) {
      bytes += text.line.text.size();
      lines.push_back(std::move(text.line));
    }
    progress.done = text.line.number;
  }
  void for_each_line(FirstFailure& failure, auto work) {
    for (std::size_t i = 0; i < lines.size(); ++i) {
      failure.attempt(lines[i].number, [&] { work(lines[i], steps[i]); });
    }
  }
};

}  // namespace

std::unique_ptr<Monomials> FastMethod::monomials(std::size_t variables) const {
  return std::make_unique<SharedMonomials>(variables);
}

Polynomial FastMethod::collect(const Space& space, std::vector<Term> terms) const {
  if (terms.size() == 1 && !terms[0].coefficient.is(0)) return terms;
  Accumulator& places = scratch(space);
  std::size_t distinct = 0;
  for (Term& term : terms) {
    const std::size_t place = places.slot(term.monomial->id);
    Term& sum = terms[place];
    if (place < distinct) {
      sum.coefficient = space.ring.add(sum.coefficient, term.coefficient);
    } else if (++distinct; &sum != &term) {
      sum = std::move(term);
    }
  }
  terms.resize(distinct);
  std::erase_if(terms, [](const Term& term) { return term.coefficient.is(0); });
  return terms;
}

Polynomial FastMethod::multiply(const Space& space, const Polynomial& f,
                                const Polynomial& g) const {
  if (f.size() == 1 && g.size() == 1) return collect(space, {space.multiply(f[0], g[0])});
  Accumulator& sum = scratch(space);
  const Packed packed(space.ring, g);
  for (const Term& term : f) {
    sum.add(term.coefficient, packed, packed.shift(table_of(space), term.monomial));
  }
  return sum.take_all();
}

std::unique_ptr<Basis> FastMethod::basis(const Space& space, Polynomials elements,
                                         std::vector<std::size_t> lines) const {
  return std::make_unique<PackedBasis>(space, std::move(elements), std::move(lines));
}

void FastMethod::for_each(const char* unit, std::size_t count,
                          const std::function<Task()>& make_task) const {
  progress.unit = unit;
  progress.done = 0;
  progress.total = count;
  std::atomic<std::size_t> next = 0;
  FirstFailure failure;
  run_workers(count < 8 ? 1 : threads_, [&] {
    const Task task = make_task();
    for (std::size_t i = next++; i < count; i = next++) {
      failure.attempt(i, [&] { task(i); });
      ++progress.done;
    }
  });
  failure.rethrow();
}

void FastMethod::pack_inputs(Derivation& derivation) {
  for (auto& [number, input] : derivation.live) {
    input = std::make_shared<PackedStep>(derivation.space, std::move(*input));
  }
}

// Parsing and arithmetic run in parallel. Reading and admitting go in the order of the file.
void FastMethod::check_steps(Derivation& derivation) const {
  pack_inputs(derivation);
  std::mutex reading, admitting;
  std::condition_variable turn_passed;
  std::size_t tickets = 0, turn = 0;
  FirstFailure failure;
  run_workers(threads_, [&] {
    for (WordReader words(derivation.space);;) {
      Batch batch;
      std::unique_lock lock(reading);
      if (!failure.happened()) {
        failure.attempt(derivation.text.line.number + Batch::most_lines,
                        [&] { batch.read(derivation); });
      }
      if (batch.lines.empty()) return;
      batch.steps.resize(batch.lines.size());
      const std::size_t ticket = tickets++;
      lock.unlock();
      batch.for_each_line(failure, [&](const Line& line, std::shared_ptr<Step>& step) {
        std::optional<Step> parsed = derivation.parse(line, words);
        if (parsed) step = std::make_shared<PackedStep>(derivation.space, std::move(*parsed));
      });
      lock = std::unique_lock(admitting);
      turn_passed.wait(lock, [&] { return turn == ticket; });
      batch.for_each_line(
          failure, [&](const Line& line, const auto& step) { derivation.admit(line, step); });
      ++turn;
      lock.unlock();
      turn_passed.notify_all();
      batch.for_each_line(failure, [&](const Line&, const auto& step) {
        if (step) derivation.check_value(*step);
      });
    }
  });
  failure.rethrow();
}

MethodPointer fast_method(std::size_t threads) { return std::make_shared<FastMethod>(threads); }

}  // namespace certify
