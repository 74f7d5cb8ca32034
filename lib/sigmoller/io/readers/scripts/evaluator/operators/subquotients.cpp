// Quotients of modules, in both senses: by a submodule, as in coker A, and as in N : I.
#include <algorithm>

#include "sigmoller/io/readers/scripts/evaluator/operators.hpp"

namespace sigmoller::script {

IdealPtr Operators::whole_module(Ring* free) {
  std::vector<Poly> units, entries;
  while (units.size() < library_ring(free).rank()) {
    entries.assign(units.size(), constant(free->entries, 0));
    entries.push_back(constant(free->entries, 1));
    units.push_back(to_vector(free, entries));
  }
  return ideal(free, std::move(units));
}

bool Operators::is_whole_as_written(const IdealPtr& hidden) {
  if (hidden->computed_at) return false;
  const IdealPtr whole = whole_module(hidden->ring);
  return std::ranges::equal(spanning(hidden), spanning(whole), [&](const Poly& f, const Poly& g) {
    return expansion(subtract(f, g)).empty();
  });
}

Value Operators::subquotient(const Subquotient& parts) {
  if (parts.generators->ring != parts.relations->ring) refuse("these belong to different modules");
  // As a problem, a quotient stands for its relations.
  if (parts.relations->computed_at || !spanning(parts.relations).empty())
    parts.generators->is_part = true;
  return list({parts.generators, parts.relations}, Shape::subquotient);
}

Operators::Subquotient Operators::to_subquotient(const Value& value) {
  if (const List* parts = shaped(value, Shape::subquotient))
    return {*parts->items[0].get<IdealPtr>(), *parts->items[1].get<IdealPtr>()};
  const IdealPtr hidden = value.is<IdealPtr>() ? to_ideal(value) : submodule_in(value);
  if (hidden == nullptr || hidden->is_sequence) expected("a module", value);
  const IdealPtr all = to_module({value});
  return {all, ideal(all->ring, {})};
}

IdealPtr Operators::preimage(const std::vector<Poly>& columns, const IdealPtr& target) {
  const std::size_t kept = columns.size();
  Ring* free = free_module(target->ring->entries, kept);
  std::vector<Poly> both = columns;
  both.insert(both.end(), spanning(target).begin(), spanning(target).end());
  return image(syzygies(ideal(target->ring, std::move(both))), free,
               [this, free, kept](const Poly& vector) {
                 std::vector<Poly> entries = entries_of(vector);
                 entries.resize(kept);
                 return to_vector(free, entries);
               });
}

IdealPtr Operators::presentation(const Subquotient& parts) {
  const auto& [top, relations] = parts;
  if (is_whole_as_written(top)) return relations;
  return spanning(top).empty() ? whole_module(top->ring) : preimage(spanning(top), relations);
}

IdealPtr Operators::module_by_module(const IdealPtr& first, const IdealPtr& second) {
  Ring* ring = first->ring->entries;
  IdealPtr common;
  for (const Poly& vector : std::vector(spanning(second))) {
    const IdealPtr own = image(preimage({vector}, first), ring,
                               [this](const Poly& factor) { return entries_of(factor).at(0); });
    common = common == nullptr ? own : operate(IdealOperation::intersect, common, own);
  }
  return common != nullptr ? common : ideal(ring, {constant(ring, 1)});
}

IdealPtr Operators::module_by_ideal(const IdealPtr& first, const IdealPtr& second) {
  const Value whole = module(whole_module(first->ring));
  IdealPtr common;
  for (const Poly& f : std::vector(spanning(second))) {
    const IdealPtr multiples = to_module({arithmetic('*', f, whole)});
    const IdealPtr own = preimage(spanning(multiples), first);
    common = common == nullptr ? own : operate(IdealOperation::intersect, common, own);
  }
  return common != nullptr ? common : to_module({whole});
}

IdealPtr Operators::saturated_module(IdealPtr first, const IdealPtr& second) {
  while (true) {
    IdealPtr next = module_by_ideal(first, second);
    if (contains(first, spanning(next))) return next;
    first = std::move(next);
  }
}

bool Operators::is_in_subquotient(const Subquotient& part, const Subquotient& whole) {
  if (part.generators->ring != whole.generators->ring) refuse("these belong to different modules");
  return same_ideal(part.relations, whole.relations) &&
         contains(sum(whole.generators, whole.relations), spanning(part.generators));
}

bool Operators::same_subquotient(const Value& a, const Value& b) {
  // Sage compares generators.
  if (!is(System::macaulay2)) refuse_operands('=', a, b);
  if (a.is<Number>()) return same_subquotient(b, a);
  const Subquotient first = to_subquotient(a);
  if (b.is<Number>() && to_number(b) == 0)
    return contains(first.relations, spanning(first.generators));
  if (b.is<IdealPtr>() || a.is<IdealPtr>()) refuse_operands('=', a, b);
  const Subquotient second = to_subquotient(b);
  return is_in_subquotient(first, second) && is_in_subquotient(second, first);
}

Value Operators::subquotient_arithmetic(char sign, const Value& a, const Value& b) {
  const auto is_factor = [](const Value& side) { return side.is_scalar() || side.is<IdealPtr>(); };
  if (sign == '*' && is_factor(a) && is(System::macaulay2)) {
    const auto [top, relations] = to_subquotient(b);
    return subquotient({to_module({arithmetic('*', a, module(top))}), relations});
  }
  if (sign != '/' && sign != '+') refuse_operands(sign, a, b);
  const auto [top, relations] = to_subquotient(a);
  if (sign == '/' && is_factor(b) && !(a.is<IdealPtr>() && b.is<IdealPtr>())) {
    if (a.is<IdealPtr>() || !is(System::macaulay2)) refuse_operands(sign, a, b);
    const IdealPtr multiples = to_module({arithmetic('*', b, module(top))});
    return subquotient({top, regenerated(sum(multiples, relations))});
  }
  const Subquotient other = to_subquotient(b);
  if (other.generators->ring != top->ring) refuse("these belong to different modules");
  // The systems ignore, or reject, relations that the second has and the first lacks.
  const bool fits = sign == '+' ? same_ideal(relations, other.relations)
                                : spanning(other.relations).empty() ||
                                      contains(relations, spanning(other.relations));
  if (!fits) refuse("these are no submodules of one module");
  if (sign == '+') return subquotient({regenerated(sum(top, other.generators)), relations});
  if (spanning(relations).empty()) return subquotient({top, other.generators});
  return subquotient({top, regenerated(sum(other.generators, relations))});
}

}  // namespace sigmoller::script
