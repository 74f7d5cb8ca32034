// Compiled alone, for its inner loops.
#include "sigmoller/ideal/sparse/completion.hpp"

#include <algorithm>
#include <map>
#include <tuple>

namespace sigmoller::deduction {
namespace {

constexpr Variable under_no_variable = UINT32_MAX;

}  // namespace

// The shortest list keeps a variable that is in many monomials from having a long one.
void SparseDivisors::add(Monomial m, std::uint32_t number) {
  auto* shortest = m == MonomialTable::one ? &lists_[under_no_variable] : nullptr;
  for (const Power& power : algebra_.table.powers(m)) {
    auto& list = lists_[power.variable];
    if (shortest == nullptr || list.size() < shortest->size()) shortest = &list;
  }
  if (shortest != nullptr) shortest->emplace_back(m, number);
}

std::vector<std::uint32_t> SparseDivisors::of(Monomial m) const {
  std::vector<std::uint32_t> found;
  const auto search = [&](Variable x) {
    const auto list = lists_.find(x);
    if (list == lists_.end()) return;
    algebra_.charge(list->second.size() / 16);
    for (const auto& [divisor, number] : list->second) {
      if (algebra_.table.divides(divisor, m)) found.push_back(number);
    }
  };
  search(under_no_variable);
  for (const Power& power : algebra_.table.powers(m)) search(power.variable);
  return found;
}

bool SparseCompletion::Later::operator()(const Task& a, const Task& b) const {
  if (a.monomial != b.monomial) return owner->is_above(a.monomial, b.monomial);
  return std::tie(a.kind, a.j, a.i) > std::tie(b.kind, b.j, b.i);
}

SparseCompletion::SparseCompletion(Steps& steps, Statistics& statistics)
    : steps_(steps),
      algebra_(steps.algebra),
      ring_(algebra_.ring),
      statistics_(statistics),
      leads_(algebra_),
      queue_(Later{this}) {}

bool SparseCompletion::is_above(Monomial a, Monomial b) const {
  const MonomialTable& table = algebra_.table;
  return a != b && compare(steps_.statement.ring.order(), table.powers(a), table.powers(b)) > 0;
}

Monomial SparseCompletion::lcm(Monomial a, Monomial b) {
  algebra_.charge(1);
  std::vector<Power> all;
  std::ranges::merge(algebra_.table.powers(a), algebra_.table.powers(b), std::back_inserter(all),
                     [](const Power& p, const Power& q) {
                       return std::pair(p.variable, -p.exponent) <
                              std::pair(q.variable, -q.exponent);
                     });
  all.erase(std::ranges::unique(all, {}, &Power::variable).begin(), all.end());
  return algebra_.table.intern(all);
}

void SparseCompletion::add_generator(SparseElement f) {
  std::ranges::sort(
      f.terms, [&](Monomial a, Monomial b) { return is_above(a, b); }, &TableTerm::monomial);
  queue_.push({f.lm(), Kind::generator, static_cast<std::uint32_t>(generators_.size()), 0});
  generators_.push_back(std::move(f));
}

void SparseCompletion::add_finished(SparseElement g, std::size_t label) {
  std::ranges::sort(
      g.terms, [&](Monomial a, Monomial b) { return is_above(a, b); }, &TableTerm::monomial);
  if (is_reducible(g.lc(), g.lm())) return add_generator(std::move(g));
  insert(std::move(g), label);
}

std::vector<std::uint32_t> SparseCompletion::active_divisors(Monomial m) const {
  std::vector<std::uint32_t> found = leads_.of(m);
  std::erase_if(found, [&](std::uint32_t k) { return !members_[k].is_active; });
  return found;
}

bool SparseCompletion::is_reducible(const Scalar& c, Monomial m) const {
  return std::ranges::any_of(
      active_divisors(m), [&](std::uint32_t k) { return divides(ring_, members_[k].g.lc(), c); });
}

// The shortest that cancels the term, or else one whose coefficient no other divides properly.
const SparseElement* SparseCompletion::best_divisor(const Scalar& c, Monomial m) const {
  const SparseElement *exact = nullptr, *least = nullptr;
  for (const std::uint32_t k : active_divisors(m)) {
    const SparseElement& g = members_[k].g;
    if (members_[k].is_monic || divides(ring_, g.lc(), c)) {
      if (exact == nullptr || g.terms.size() < exact->terms.size()) exact = &g;
    } else if (least == nullptr || divides(ring_, g.lc(), least->lc())) {
      least = &g;
    }
  }
  return exact != nullptr ? exact : least;
}

// The remainder of the sum of the parts, which grow until it is their sum.
TermList SparseCompletion::divide(std::vector<Part>& parts, Monomial kept) {
  const auto above = [&](Monomial a, Monomial b) { return is_above(a, b); };
  std::map<Monomial, Scalar, decltype(above)> sum(above);
  const auto add = [&](const Part& part) {
    for (const auto& [c, m] : part.g->terms) {
      Scalar product = algebra_.multiply(part.coefficient, c);
      const auto [place, is_new] = sum.try_emplace(algebra_.table.multiply(part.monomial, m));
      place->second = is_new ? std::move(product) : ring_.add(place->second, product);
    }
  };
  std::ranges::for_each(parts, add);
  TermList rest;
  for (; !sum.empty(); sum.erase(sum.begin())) {
    auto& [u, c] = *sum.begin();
    // Before the basis is strong, a residue may be a multiple of another leading coefficient.
    for (int round = 0; round < 2 && u != kept && !ring_.is_zero(c); ++round) {
      const SparseElement* g = best_divisor(c, u);
      const Scalar quotient = g != nullptr ? ring_.divide(c, g->lc()).quotient : Scalar();
      if (ring_.is_zero(quotient)) break;
      parts.push_back({algebra_.negate(quotient), algebra_.table.quotient(u, g->lm()), g});
      add(parts.back());
    }
    if (!ring_.is_zero(c)) rest.push_back({std::move(c), u});
  }
  return rest;
}

TermList SparseCompletion::remainder(TermList f) {
  const SparseElement given{std::move(f), 0};
  std::vector<Part> parts{{algebra_.one, MonomialTable::one, &given}};
  return divide(parts, Monoid::none);
}

// The terms are empty if the sum reduces to zero.
SparseElement SparseCompletion::reduce(std::vector<Part> parts, Monomial kept) {
  SparseElement rest{divide(parts, kept), 0};
  if (rest.terms.empty()) return rest;
  if (const Scalar unit = ring_.normalising_unit(rest.lc()); !equal(ring_, unit, algebra_.one)) {
    for (TableTerm& t : rest.terms) t.coefficient = algebra_.multiply(unit, t.coefficient);
    for (Part& part : parts) part.coefficient = algebra_.multiply(unit, part.coefficient);
  }
  rest.step = record(std::move(parts));
  return rest;
}

StepId SparseCompletion::record(std::vector<Part> parts) {
  if (!steps_.records) return 0;
  if (parts.size() == 1 && parts[0].monomial == MonomialTable::one &&
      equal(ring_, parts[0].coefficient, algebra_.one)) {
    return parts[0].g->step;
  }
  std::ranges::stable_sort(parts, {}, [](const Part& part) { return part.g->step; });
  Combination sum;
  for (auto& [c, m, g] : parts) {
    if (sum.empty() || sum.back().step != g->step) sum.push_back({g->step, {}});
    sum.back().cofactor.push_back({std::move(c), m});
  }
  for (Use& use : sum) algebra_.collect(use.cofactor);
  return steps_.derive({}, std::move(sum));
}

// Any other pair is coprime with a monic side, and so needs no work.
std::vector<std::uint32_t> SparseCompletion::partners(const Member& member) {
  std::vector<std::uint32_t> found;
  const auto take = [&](std::vector<std::uint32_t>& list) {
    std::erase_if(list, [&](std::uint32_t k) { return !members_[k].is_active; });
    found.insert(found.end(), list.begin(), list.end());
    list.push_back(static_cast<std::uint32_t>(members_.size() - 1));
  };
  for (const Power& power : algebra_.table.powers(member.g.lm())) {
    take(leading_with_[power.variable]);
  }
  if (!member.is_monic) take(not_monic_);
  algebra_.charge(1 + found.size());
  std::ranges::sort(found);
  found.erase(std::unique(found.begin(), found.end()), found.end());
  return found;
}

// The update of Gebauer and Möller, with terms in place of monomials.
void SparseCompletion::insert(SparseElement g, std::size_t label) {
  MonomialTable& table = algebra_.table;
  const auto j = static_cast<std::uint32_t>(members_.size());
  const bool is_monic = ring_.is_unit(g.lc());
  const Member& own = members_.emplace_back(Member{std::move(g), label, is_monic});
  const Monomial lm = own.g.lm();
  if (is_monic && lm == MonomialTable::one) {
    is_whole_ring_ = true;
    for (std::uint32_t k = 0; k < j; ++k) members_[k].is_active = false;
  }
  struct Offer {
    Scalar coefficient;
    Monomial monomial;
    std::uint32_t partner;
  };
  std::vector<Offer> offers;
  for (const std::uint32_t i : partners(own)) {
    Member& other = members_[i];
    const bool divides_other = is_monic || divides(ring_, own.g.lc(), other.g.lc());
    if (divides_other && table.divides(lm, other.g.lm())) other.is_active = false;
    if (label != 0 && label == other.label) continue;
    if (!divides_other && !divides(ring_, other.g.lc(), own.g.lc())) {
      queue_.push({lcm(lm, other.g.lm()), Kind::g_pair, i, j});
    }
    if (own.g.terms.size() == 1 && other.g.terms.size() == 1) continue;
    offers.push_back({colon(ring_, other.g.lc(), own.g.lc()), lcm(lm, other.g.lm()), i});
  }
  std::ranges::stable_sort(offers, {}, [&](const Offer& offer) {
    return std::pair(table.degree(offer.monomial), ring_.size(offer.coefficient));
  });
  SparseDivisors kept(algebra_);
  for (std::uint32_t k = 0; k < offers.size(); ++k) {
    const Offer& offer = offers[k];
    const Monomial t = table.quotient(offer.monomial, lm);
    const auto covers = [&](std::uint32_t earlier) {
      return divides(ring_, offers[earlier].coefficient, offer.coefficient);
    };
    if (std::ranges::any_of(kept.of(t), covers)) continue;
    kept.add(t, k);
    queue_.push({offer.monomial, Kind::s_pair, offer.partner, j});
    ++statistics_.pairs;
  }
  leads_.add(lm, j);
}

// Whether a later element divides the pair's lcm, and has a smaller lcm with each of the two.
bool SparseCompletion::follows_by_chain(const Task& pair) {
  const auto lcm_of = [&](const SparseElement& f, const SparseElement& g) {
    return ring_.multiply(f.lc(), colon(ring_, g.lc(), f.lc()));
  };
  const Scalar c = lcm_of(members_[pair.i].g, members_[pair.j].g);
  return std::ranges::any_of(active_divisors(pair.monomial), [&](std::uint32_t k) {
    const SparseElement& link = members_[k].g;
    const auto is_smaller = [&](const SparseElement& f) {
      return lcm(f.lm(), link.lm()) != pair.monomial || !divides(ring_, c, lcm_of(f, link));
    };
    return k > pair.j && divides(ring_, link.lc(), c) && is_smaller(members_[pair.i].g) &&
           is_smaller(members_[pair.j].g);
  });
}

// None if the task needs no reduction.
std::vector<SparseCompletion::Part> SparseCompletion::parts(const Task& task) {
  if (task.kind == Kind::generator) {
    return {{algebra_.one, MonomialTable::one, &generators_[task.i]}};
  }
  const SparseElement &f = members_[task.i].g, &g = members_[task.j].g;
  const auto [gcd, u, v] = ring_.bezout(f.lc(), g.lc());
  const bool is_g_pair = task.kind == Kind::g_pair;
  if (is_g_pair ? is_reducible(gcd, task.monomial) : follows_by_chain(task)) return {};
  return {{is_g_pair ? u : exact_quotient(ring_, g.lc(), gcd),
           algebra_.table.quotient(task.monomial, f.lm()), &f},
          {is_g_pair ? v : algebra_.negate(exact_quotient(ring_, f.lc(), gcd)),
           algebra_.table.quotient(task.monomial, g.lm()), &g}};
}

std::vector<SparseElement> SparseCompletion::finish() {
  while (!queue_.empty() && !is_whole_ring_) {
    const Task task = queue_.top();
    queue_.pop();
    std::vector<Part> sum = parts(task);
    if (sum.empty()) continue;
    SparseElement g =
        reduce(std::move(sum), task.kind == Kind::g_pair ? task.monomial : Monoid::none);
    ++statistics_.reductions;
    ++(g.terms.empty() ? statistics_.reductions_to_zero : statistics_.weak_basis);
    if (!g.terms.empty()) insert(std::move(g), 0);
  }
  std::vector<Member*> active;
  for (Member& member : members_) {
    if (member.is_active) active.push_back(&member);
  }
  std::ranges::sort(active, [&](auto* f, auto* g) { return is_above(g->g.lm(), f->g.lm()); });
  // From below, so that each tail meets only finished elements.
  for (Member* member : active) {
    member->g = reduce({{algebra_.one, MonomialTable::one, &member->g}}, member->g.lm());
  }
  std::vector<SparseElement> basis;
  basis.reserve(active.size());
  for (Member* member : active) basis.push_back(std::move(member->g));
  return basis;
}

}  // namespace sigmoller::deduction
