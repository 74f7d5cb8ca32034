// Vectors and submodules of free modules.
#include <algorithm>

#include "sigmoller/io/readers/scripts/evaluator/operators.hpp"

namespace sigmoller::script {

Value Operators::column(const Values& given, Ring* ring) {
  Values entries;
  for (const Value& entry : given) entries.emplace_back(to_poly(entry, ring));
  const auto ends_in_zero = [&] { return expansion(to_poly(entries.back())).empty(); };
  while (is(System::singular) && entries.size() > 1 && ends_in_zero()) entries.pop_back();
  if (entries.empty()) refuse("a vector needs an entry");
  return list(std::move(entries), Shape::column);
}

Value Operators::column(const Poly& vector) {
  const std::vector<Poly> entries = entries_of(vector);
  return column({entries.begin(), entries.end()}, vector->ring->entries);
}

std::size_t Operators::rank_of(const Values& values) {
  std::size_t rank = 0;
  for (const Value& value : values) {
    const IdealPtr hidden = submodule_in(value);
    const List *vector = shaped(value, Shape::column), *entries = shaped(value, Shape::matrix);
    const std::size_t own = hidden != nullptr    ? library_ring(hidden->ring).rank()
                            : vector != nullptr  ? vector->items.size()
                            : entries != nullptr ? entries->rows()
                                                 : 1;
    // Only Singular fills a short vector with zeros.
    if (rank != 0 && own != rank && !is(System::singular))
      refuse("these belong to free modules of different ranks");
    rank = std::max(rank, own);
  }
  return rank;
}

IdealPtr Operators::to_module(const Values& values, std::size_t rank) {
  // What Singular's sat gives, as for an ideal.
  if (const List* pair = values.size() == 1 ? shaped(values[0], Shape::list) : nullptr;
      pair != nullptr && is(System::singular) && pair->items.size() == 2 &&
      pair->items[1].is<UnknownPtr>()) {
    return to_module({pair->items[0]}, rank);
  }
  Ring* ring = is(System::singular) ? basering() : ring_of(values);
  if (ring == nullptr) refuse("expected vectors of polynomials");
  Ring* free = free_module(ring, std::max(rank, rank_of(values)));
  IdealPtr result = ideal(free, {});
  for (const Value& value : values) {
    IdealPtr part = submodule_in(value);
    if (part == nullptr && value.is<IdealPtr>()) part = to_ideal(value);
    if (part != nullptr && part->ring != free) {
      part = image(part, free, [this, free](const Poly& f) {
        return to_vector(free, f->ring->entries != nullptr ? entries_of(f) : std::vector{f});
      });
    } else if (part == nullptr) {
      std::vector<Poly> vectors;
      for (const Value& vector : columns_of(value)) {
        std::vector<Poly> entries;
        for (const Value& f : shaped(vector, Shape::column)->items) entries.push_back(to_poly(f));
        vectors.push_back(to_vector(free, entries));
      }
      part = ideal(free, std::move(vectors));
    }
    if (values.size() == 1) return part;
    result = sum(std::move(result), part);
  }
  return result;
}

Values Operators::columns_of(const Value& value) {
  if (shaped(value, Shape::column) != nullptr) return {value};
  Values all;
  if (const IdealPtr hidden = submodule_in(value)) {
    for (const Poly& vector : std::vector(generators(hidden))) all.push_back(column(vector));
    return all;
  }
  if (!value.is_scalar() && !value.is<IdealPtr>() && shaped(value, Shape::matrix) == nullptr)
    expected("a vector or a module", value);
  Ring* ring = ring_of({value});
  const ListPtr rows = transposed(to_matrix(value));
  for (std::size_t i = 0; i < rows->rows(); ++i) {
    const auto row = std::span(rows->items).subspan(i * rows->columns, rows->columns);
    all.push_back(column({row.begin(), row.end()}, ring != nullptr ? ring : basering()));
  }
  return all;
}

ListPtr Operators::module_matrix(const Value& value) {
  const std::size_t rank = rank_of({value});
  Values entries;
  for (const Value& vector : columns_of(value)) {
    Values some = shaped(vector, Shape::column)->items;
    spend(rank);
    some.resize(rank, count(0));
    std::ranges::move(some, std::back_inserter(entries));
  }
  // The other systems write generators as rows.
  const ListPtr rows = matrix(std::move(entries), rank);
  return is(System::singular) || is(System::macaulay2) ? transposed(rows) : rows;
}

Problem Operators::module_problem(const IdealPtr& hidden) {
  Problem result = problem(hidden);
  if (!hidden->ring->entries->later_entries_are_greater || result.ring.rank() == 1) return result;
  notice(offset, "earlier entries of a vector are taken as greater, unlike in " + system_name() +
                     "; 'sigmoller run' keeps the script's order");
  for (Polynomial& vector : result.generators) {
    std::vector<Polynomial> entries = result.ring.entries(vector);
    std::ranges::reverse(entries);
    vector = result.ring.vector(entries);
  }
  return result;
}

Value Operators::module_item(const Value& container, const Values& indices) {
  if (indices.size() > 1) return item(to_matrix(container), indices);
  if (const IdealPtr hidden = submodule_in(container)) {
    const std::vector<Poly>& all = generators(hidden);
    return column(all[place(indices[0], all.size())]);
  }
  const Values& entries = shaped(container, Shape::column)->items;
  if (is(System::singular) && to_small(indices[0]) > std::ssize(entries)) return to_poly(count(0));
  return entries[place(indices[0], entries.size())];
}

Value Operators::module_arithmetic(char sign, const Value& a, const Value& b) {
  // Macaulay2's `gens gb M` and `syz M` are matrices.
  const auto is_matrix = [](const Value& value) {
    const IdealPtr hidden = submodule_in(value);
    return hidden != nullptr ? hidden->is_sequence : shaped(value, Shape::matrix) != nullptr;
  };
  if (is_matrix(a) || is_matrix(b) || (sign == '*' && submodule_in(a) && submodule_in(b))) {
    const auto entries = [&](const Value& side) {
      return side.is_scalar() ? side : to_matrix(side);
    };
    ListPtr left = a.is_scalar() ? nullptr : to_matrix(a);
    // Singular's vector has lost the zeros at its end.
    const bool is_short = is(System::singular) && left != nullptr && sign == '*' && is_of_module(b);
    Value result = matrix_arithmetic(sign, entries(a),
                                     entries(is_short ? module(to_module({b}, left->columns)) : b));
    const bool is_vector = shaped(b, Shape::column) != nullptr && !is(System::singular);
    return is_vector ? columns_of(result).at(0) : result;
  }
  const bool is_sum = sign == '+' || sign == '-';
  if (submodule_in(a) == nullptr && submodule_in(b) == nullptr && !a.is<IdealPtr>() &&
      !b.is<IdealPtr>()) {
    if (!is_sum && !b.is_scalar() && (sign == '/' || !a.is_scalar())) refuse_operands(sign, a, b);
    const std::size_t rank = is_sum ? rank_of({a, b}) : 0;
    const auto entries = [&](const Value& side) -> Value {
      if (!is_sum && side.is_scalar()) return side;
      Values all = shaped(columns_of(side).at(0), Shape::column)->items;
      all.resize(std::max(rank, all.size()), count(0));
      return matrix(std::move(all), 1);
    };
    return columns_of(matrix_arithmetic(sign, entries(a), entries(b))).at(0);
  }
  IdealPtr result;
  if (sign == '+') {
    result = to_module({a, b});
  } else if (sign == '*' && is_of_module(a) != is_of_module(b)) {
    const IdealPtr vectors = to_module({is_of_module(a) ? a : b});
    const Value& other = is_of_module(a) ? b : a;
    if (!other.is_scalar() && !other.is<IdealPtr>()) refuse_operands(sign, a, b);
    const IdealPtr factors = to_ideal(other, vectors->ring->entries);
    Ring* free = vectors->ring;
    result = ideal(free, {});
    for (const Poly& factor : std::vector(spanning(factors))) {
      result =
          sum(std::move(result), image(vectors, free, [this, free, factor](const Poly& vector) {
                std::vector<Poly> entries = entries_of(vector);
                for (Poly& f : entries) f = multiply(factor, f);
                return to_vector(free, entries);
              }));
    }
  } else {
    refuse_operands(sign, a, b);
  }
  // Which of its repeats Singular drops is not followed.
  const bool may_drop = is(System::singular) && !a.is_scalar() && !b.is_scalar();
  return module(may_drop ? regenerated(result) : result);
}

bool Operators::same_in_module(const Value& a, const Value& b) {
  const IdealPtr first = submodule_in(a), second = submodule_in(b);
  const auto is_zero_number = [&](const Value& side) {
    return side.is<Number>() && to_number(side) == 0;
  };
  if (is_zero_number(a)) return same_in_module(b, a);
  if (first != nullptr && is_zero_number(b) && !is(System::singular))
    return contains(ideal(first->ring, {}), spanning(first));
  if (first != nullptr && second != nullptr && !first->is_sequence && !second->is_sequence &&
      !is(System::singular)) {
    rank_of({a, b});
    return same_ideal(first, second);
  }
  if (is(System::singular) && (first != nullptr || second != nullptr)) refuse_operands('=', a, b);
  if (is_zero_number(b)) return same(to_matrix(a), b);
  if (first != nullptr || second != nullptr) return same(to_matrix(a), to_matrix(b));
  return same(to_matrix(arithmetic('-', a, b)), count(0));
}

}  // namespace sigmoller::script
