// Reductions and pair loops whose outcome is taken from the pass's journal, or else computed and
// added to it.
#pragma once

#include "sigmoller/engine/core/workspace.hpp"

namespace sigmoller {

// What a journal holds of labelled polynomials, which may be null, and of coefficients.
template <Pid R>
class OutcomeCoding {
 public:
  static void put(Journal& /*journal*/, Encoder& out, const ElementOf<R>& c) { out.put(c); }
  static void get(Journal& /*journal*/, Decoder& in, ElementOf<R>& c) { in.get(c); }

  static void put(Journal& journal, Encoder& out, const Shared<R>& g) {
    out.number(g ? 1 : 0);
    if (!g) return;
    out.number(g->value.size());
    for (const Monomial m : g->value.monomials) journal.put_monomial(m);
    for (const ElementOf<R>& c : g->value.coefficients) out.put(c);
    journal.put_monomial(g->label.monomial);
    out.number(g->label.index);
    journal.put_step(g->step);
  }
  static void get(Journal& journal, Decoder& in, Shared<R>& result) {
    if (in.number() == 0) return;
    Labelled<R> g;
    g.value.monomials.resize(in.count());
    g.value.coefficients.resize(g.value.size());
    for (Monomial& m : g.value.monomials) m = journal.get_monomial();
    for (ElementOf<R>& c : g.value.coefficients) in.get(c);
    g.label.monomial = journal.get_monomial();
    g.label.index = static_cast<std::uint32_t>(in.number());
    g.step = journal.get_step();
    result = std::make_shared<Labelled<R>>(std::move(g));
  }
};

// Calls `reduce`, which sets the outcomes, unless the journal has them. It may change caches but
// nothing else. Once this returns, the caller must use the outcomes before it charges more work, or
// an OverBudget would make it ask twice. A call within `reduce` is part of the same record.
template <Pid R, class Reduce, class... Outcomes>
void journalled(Workspace<R>& space, const std::vector<Multiple<R>>& parts, Reduce reduce,
                Outcomes&... outcomes) {
  Journal* const journal = space.journal.get();
  if (journal == nullptr || journal->is_reducing) return reduce();
  std::uint32_t question = 0;
  for (const Multiple<R>& part : parts) {
    question = 31 * question + part.g->value.size() + space.monoid.key(part.monomial) % 65521;
  }
  if (journal->has_record()) {
    space.counter.charge(journal->work_ahead());
    Decoder& in = journal->replay(question);
    (OutcomeCoding<R>::get(*journal, in, outcomes), ...);
    return;
  }
  journal->is_reducing = true;
  try {
    reduce();
  } catch (...) {
    journal->is_reducing = false;
    throw;
  }
  journal->is_reducing = false;
  Encoder& out = journal->begin_outcome(question);
  (OutcomeCoding<R>::put(*journal, out, outcomes), ...);
  journal->end_record();
}

// For a loop over candidates of which few have any effect. `attempt(i)` says whether that one had,
// and `loop` calls its argument in place of `attempt`. A later run attempts only those that had.
template <Pid R, class Attempt, class Loop>
void journalled_attempts(Workspace<R>& space, std::size_t candidates, Attempt attempt, Loop loop) {
  constexpr std::uint64_t grain_per_candidate = 1 << 15;
  Journal* journal = space.journal.get();
  if (candidates <= space.counter.grain / grain_per_candidate) journal = nullptr;
  if (journal != nullptr && journal->has_record()) {
    Decoder& in = journal->replay(candidates);
    for (std::size_t n = in.count(); n > 0; --n) attempt(in.index(candidates));
    return;
  }
  std::vector<std::size_t> effective;
  loop([&](std::size_t i) {
    if (attempt(i) && journal != nullptr) effective.push_back(i);
  });
  if (journal == nullptr) return;
  Encoder& out = journal->begin_outcome(candidates);
  out.number(effective.size());
  for (const std::size_t i : effective) out.number(i);
  journal->end_record();
}

}  // namespace sigmoller
