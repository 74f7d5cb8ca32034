// From a value to what an operation needs.
#include <algorithm>

#include "sigmoller/io/readers/scripts/evaluator/operators.hpp"

namespace sigmoller::script {

Operators::~Operators() {
  for (const ListPtr& list : changed_) list->items.clear();
}

Operators::Level::Level(Operators& owner) : owner_(owner) {
  constexpr std::size_t max_depth = 1600;
  if (owner.depth_ >= max_depth) {
    owner.limit("calls and brackets nest deeper than the limit of " + std::to_string(max_depth) +
                " levels");
  }
  owner.spend(2);
  ++owner.depth_;
}

Ring* Operators::basering() {
  if (ring_fault) throw Refusal(*ring_fault);
  if (current_ring == nullptr) refuse("no polynomial ring is declared before this");
  return current_ring;
}

std::string Operators::kind_of(const Value& value) {
  if (const auto* unknown = value.get<UnknownPtr>()) throw Refusal((*unknown)->refusal);
  // It may be a variable of a ring that was not understood.
  if (value.is<Symbol>() && ring_fault) throw Refusal(*ring_fault);
  if (const auto* symbol = value.get<Symbol>())
    refuse(in_quotes(symbol->name) + " is not declared");
  if (value.is<bool>()) return "a truth value";
  if (value.is<Number>()) return "a number";
  if (value.is<Poly>()) return "a polynomial";
  if (value.is<Ring*>()) return "a ring";
  if (value.is<TextPtr>()) return "a string";
  if (shaped(value, Shape::matrix) != nullptr) return "a matrix";
  if (shaped(value, Shape::set) != nullptr) return "a set, which has no order";
  if (shaped(value, Shape::column) != nullptr) return "a vector";
  if (shaped(value, Shape::module) != nullptr) return "a module";
  if (is_subquotient(value)) return is(System::sage) ? "a module" : "a quotient of modules";
  if (is_list(value)) return "a list";
  if (value.is<IdealPtr>()) return "an ideal";
  return value.is_nothing() ? "nothing" : value.is<ListPtr>() ? "a rule or a map" : "a function";
}

void Operators::expected(const std::string& what, const Value& found) {
  refuse("expected " + what + ", found " + kind_of(found));
}

mpq_class Operators::to_number(const Value& value) {
  if (const auto* n = value.get<Number>()) return n->value;
  if (const auto* flag = value.get<bool>()) return *flag ? 1 : 0;
  if (const auto* f = value.get<Poly>(); f != nullptr && (*f)->ring->base().n.is_zero()) {
    if (const auto constant = as_constant(*f)) return *constant;
  }
  expected("a number", value);
}

mpz_class Operators::to_integer(const Value& value) {
  const mpq_class n = to_number(value);
  if (n.get_den() != 1) refuse("expected an integer, found a fraction");
  return n.get_num();
}

std::int64_t Operators::to_small(const Value& value) {
  const mpz_class n = to_integer(value);
  if (mpz_sizeinbase(n.get_mpz_t(), 2) > 48)
    limit("this is beyond any limit on an exponent or a count");
  return n.get_si();
}

std::size_t Operators::to_count(const Value& value) {
  const std::int64_t n = to_small(value);
  if (n < 0) refuse("expected a count, found a negative number");
  spend(n);
  return static_cast<std::size_t>(n);
}

bool Operators::truth(const Value& value) {
  if (const auto* flag = value.get<bool>()) return *flag;
  if (const auto* n = value.get<Number>()) return n->value != 0;
  // Maple decides an equation where it needs a truth value.
  if (const List* sides = shaped(value, Shape::rule); sides != nullptr && is(System::maple))
    return same_as_written(sides->items[0], sides->items[1]);
  if (is_python()) {
    if (const auto* f = value.get<Poly>()) return !is_zero(*f);
    if (const auto* string = value.get<TextPtr>()) return !(*string)->text.empty();
    if (is_list(value)) return !members(value).empty();
    if (value.is_nothing()) return false;
  }
  expected("a truth value", value);
}

Ring* Operators::to_ring(const Value& value) {
  if (!value.is<Ring*>()) expected("a ring", value);
  return *value.get<Ring*>();
}

std::string Operators::to_name(const Value& value) {
  if (const auto* string = value.get<TextPtr>()) return (*string)->text;
  if (const auto* symbol = value.get<Symbol>()) return symbol->name;
  if (const auto* f = value.get<Poly>()) {
    if (const auto index = as_variable(*f)) return (*f)->ring->names[*index];
  }
  expected("a name", value);
}

std::size_t Operators::to_variable(const Value& value, Ring* ring) {
  if (!value.is<Poly>() && !value.is<TextPtr>()) expected("a variable", value);
  const std::string name = to_name(value);
  if (ring->is_symbolic) symbol(name);
  const auto found = ring->places.find(name);
  if (found == ring->places.end()) refuse(in_quotes(name) + " is not among the variables");
  return found->second;
}

Ring* Operators::ring_of(const Values& values, Ring* ring) {
  const Level level(*this);
  spend(values.size() / 4);
  for (const Value& value : values) {
    Ring* found = nullptr;
    if (const auto* f = value.get<Poly>()) found = (*f)->ring;
    if (const auto* ideal = value.get<IdealPtr>()) found = (*ideal)->ring;
    if (found != nullptr && found->entries != nullptr) found = found->entries;
    if (const auto* inner = value.get<ListPtr>()) found = ring_of((*inner)->items, ring);
    if (found != nullptr) ring = ring == nullptr ? found : common_ring(ring, found);
  }
  return ring;
}

Poly Operators::to_poly(const Value& value, Ring* ring) {
  if (const auto* f = value.get<Poly>()) return ring == nullptr ? *f : convert(*f, ring);
  if (!value.is_scalar()) expected("a polynomial", value);
  return constant(ring != nullptr ? ring : basering(), to_number(value));
}

void Operators::collect_generators(const Value& value, Ring* ring, IdealPtr& result) {
  const Level level(*this);
  if (const auto* part = value.get<IdealPtr>()) {
    if (!(*part)->computed_at) spend(4 * generators(*part).size());
    result = sum(std::move(result), moved_to(*part, ring));
  } else if (const List* equation = shaped(value, Shape::rule)) {
    const Value sides = arithmetic('-', equation->items[0], equation->items[1]);
    collect_generators(sides, ring, result);
  } else if (const auto* inner = value.get<ListPtr>()) {
    // Singular's sat gave a list with the exponent before version 4.4, and gives the ideal since.
    const Values& parts = (*inner)->items;
    if (is(System::singular) && parts.size() == 2 && parts[1].is<UnknownPtr>()) {
      return collect_generators(parts[0], ring, result);
    }
    const bool by_columns = (*inner)->shape == Shape::matrix && is(System::macaulay2);
    (*inner)->is_part = true;
    for (const Value& entry : members(by_columns ? transposed(*inner) : value)) {
      collect_generators(entry, ring, result);
    }
  } else if (result->computed_at) {
    result = sum(std::move(result), ideal(ring, {to_poly(value, ring)}));
  } else {
    result->generators.push_back(to_poly(value, ring));
  }
}

IdealPtr Operators::to_ideal(Values values, Ring* ring) {
  if (ring == nullptr) ring = ring_of(values);
  if (ring == nullptr) {
    for (const Value& value : flattened(values)) to_number(value);
    ring = basering();
  }
  IdealPtr result = ideal(ring, {});
  if (const auto* first = values.empty() ? nullptr : values[0].get<IdealPtr>();
      first != nullptr && (*first)->ring == ring) {
    if (values.size() == 1 && (*first)->source != nullptr) return viewed(*first, false);
    if (first->use_count() == 1 && !(*first)->computed_at) {
      generators(*first);
      result->generators = std::move((*first)->generators);
      values.erase(values.begin());
    }
  }
  for (const Value& value : values) collect_generators(value, ring, result);
  return result;
}

IdealPtr Operators::to_ideal(const Value& value, Ring* ring) {
  const auto* given = value.get<IdealPtr>();
  if (given != nullptr && (ring == nullptr || ring == (*given)->ring)) return *given;
  return to_ideal(Values{value}, ring);
}

ListPtr Operators::to_matrix(const Value& value) {
  if (shaped(value, Shape::matrix) != nullptr) return to_list(value);
  if (value.is_scalar()) return matrix({value}, 1);
  if (is_of_module(value)) return module_matrix(value);
  Values rows = items(value);
  if (!rows.empty() && is_list(rows[0])) return from_rows(rows);
  const std::size_t columns = rows.size();
  return matrix(std::move(rows), columns);
}

bool Operators::is_list(const Value& value) const {
  if (const auto* ideal = value.get<IdealPtr>()) return (*ideal)->is_sequence;
  const auto* list = value.get<ListPtr>();
  return list != nullptr && (*list)->shape <= Shape::vector;
}

ListPtr Operators::to_list(const Value& value) {
  if (const auto* ideal = value.get<IdealPtr>()) {
    const std::vector<Poly>& all = generators(*ideal);
    return list({all.begin(), all.end()});
  }
  if (const auto* string = value.get<TextPtr>(); string != nullptr && is_python()) {
    Values letters;
    spend(4 * (*string)->text.size());
    for (const char c : (*string)->text) letters.push_back(text({c}));
    return list(std::move(letters));
  }
  const auto* given = value.get<ListPtr>();
  if (given == nullptr || (*given)->shape == Shape::set || (*given)->shape > Shape::matrix) {
    expected("a list", value);
  }
  if ((*given)->spoiled != nullptr) throw Refusal((*given)->spoiled->refusal);
  if ((*given)->shape != Shape::dictionary) return *given;
  Values keys;
  for (const Value& pair : (*given)->items) keys.push_back(to_list(pair)->items[0]);
  return list(std::move(keys));
}

Values Operators::items(const Value& value) {
  const ListPtr all = to_list(value);
  spend(all->items.size() / 2);
  if (all->shape != Shape::matrix || !is(System::sage)) return all->items;
  // Sage runs through the rows.
  Values rows;
  for (std::size_t i = 0; i < all->rows(); ++i) rows.push_back(item(value, {count(i)}));
  return rows;
}

Values Operators::members(const Value& value) {
  const List* set = shaped(value, Shape::set);
  if (set != nullptr && set->spoiled != nullptr) throw Refusal(set->spoiled->refusal);
  return set != nullptr ? set->items : items(value);
}

Values Operators::flattened(const Values& values) {
  const Level level(*this);
  Values flat;
  for (const Value& value : values) {
    if (is_list(value) || shaped(value, Shape::matrix) != nullptr) {
      std::ranges::move(flattened(members(value)), std::back_inserter(flat));
    } else {
      flat.push_back(value);
    }
  }
  spend(flat.size());
  return flat;
}

}  // namespace sigmoller::script
