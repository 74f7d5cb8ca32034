// The values of scripts.
#pragma once

#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <unordered_map>
#include <variant>

#include "sigmoller/io/readers/scripts/parsers/tree.hpp"
#include "sigmoller/poly/formula.hpp"
#include "sigmoller/ring/gmp.hpp"

namespace sigmoller::script {

struct Ring;
struct Element;
struct Ideal;
struct List;
struct Text;
struct Scope;
struct Builtin;
using Poly = std::shared_ptr<Element>;
using IdealPtr = std::shared_ptr<Ideal>;
using ListPtr = std::shared_ptr<List>;
using TextPtr = std::shared_ptr<const Text>;

// Polynomials over ZZ, ZZ/n, GF(p), QQ or ZZ_(p), perhaps modulo relations. A tower such as
// QQ[t][x] is computed in QQ[x, t], and becomes a ring of the library only for a question.
struct Ring {
  PolynomialRing flat;
  std::vector<std::string> names{};  // as the script spells them; its own come first
  std::size_t count = 0;             // of its own variables
  std::unordered_map<std::string, std::size_t> places{};
  Ring* coefficients = nullptr;  // null for a ring of numbers
  Ring* cover = nullptr;         // of which it is a quotient
  std::vector<Poly> relations{};
  std::optional<Order> order{};
  std::optional<Refusal> fault{};  // why there is no order
  bool has_weights = false;        // so that the degree of a variable may not be 1
  bool is_symbolic = false;        // it gains a variable whenever a new symbol is used
  std::optional<PolynomialRing> library{};
  std::vector<Poly> variables{};  // those that were needed
  Poly placeholder{};             // the zero of an ideal that was declared without generators

  // If only an order was asked of the script's ring, that ring.
  Ring* original = nullptr;
  // If this is a field that one root generates, the degree of that root.
  std::size_t field_degree = 0;

  // How the script's system compares the terms of vectors.
  std::optional<Position> position = Position::last;  // nothing if it is between two blocks
  bool later_entries_are_greater = true;
  std::map<std::size_t, Ring*> free_modules{};  // by rank
  // A free module is held as a ring, as the library holds it. This is where its entries lie.
  Ring* entries = nullptr;

  const RingSpec& base() const { return flat.coefficients().spec(); }
};

// A polynomial. It is multiplied out only when its terms are needed.
struct Element {
  // A remainder that is not yet computed. Whether it is zero may be far easier to find.
  struct Pending {
    std::function<bool()> is_zero;
    std::function<Poly()> value;
  };

  Ring* ring;
  Formula formula{};
  std::uint64_t size = 1;  // of the formula
  // Its value at a fixed point modulo a prime. If two differ, then so do the polynomials.
  std::optional<std::uint64_t> sample{};
  bool is_expanded = false;
  std::unique_ptr<Pending> pending{};
};

struct Ideal {
  Ring* ring;
  std::vector<Poly> generators{};
  std::function<std::vector<Poly>()> pending{};  // computes them
  std::size_t depth = 0;                         // of pending ideals that wait for each other
  IdealPtr source{};                             // whose basis this is
  std::optional<std::vector<Poly>> basis{};
  std::vector<Poly> listed{};  // that basis, in the order of the script's system
  // Where the script computed it. Its own system may then have chosen other generators.
  std::optional<std::size_t> computed_at{};
  bool is_reduced = false;        // its generators are the reduced strong basis
  bool hides_generators = false;  // and the basis is no substitute for them
  bool is_listed = false;         // its generators are what is asked for, as remainders are
  bool has_basis_call = false;    // the script has asked for its basis
  bool was_used = false;          // in a question
  bool is_sequence = false;       // to the script it is a list of generators
  bool is_part = false;           // of another ideal
  bool needs_compacting = false;  // Singular has dropped its zeros and repeats
  Poly last_member{};             // which is not proved a second time
};

struct Number {
  mpq_class value;
  bool is_machine = true;  // an int of Singular, Python or Julia, whose quotient is no fraction
};

struct Symbol {
  std::string name;
};

struct Closure {
  const Node* node;
  Scope* scope;
};

// What a statement that is not understood has left in a name.
struct Unknown {
  Refusal refusal;
  bool may_be_ideal = false;
  bool is_side_result = false;  // the rest of a result may be printed without it
};
using UnknownPtr = std::shared_ptr<const Unknown>;

template <class Kind, class Variant>
inline constexpr bool is_alternative = false;
template <class Kind, class... Kinds>
inline constexpr bool is_alternative<Kind, std::variant<Kinds...>> =
    (std::is_same_v<Kind, Kinds> || ...);

class Value {
  using Variant = std::variant<std::monostate, bool, Number, Poly, IdealPtr, ListPtr, Ring*,
                               TextPtr, Symbol, Closure, const Builtin*, UnknownPtr>;

 public:
  Value() = default;  // nothing
  template <class Kind>
    requires is_alternative<Kind, Variant>
  Value(Kind value) : value_(std::move(value)) {}

  template <class Kind>
  const Kind* get() const {
    return std::get_if<Kind>(&value_);
  }
  template <class Kind>
  bool is() const {
    return get<Kind>() != nullptr;
  }
  bool is_nothing() const { return value_.index() == 0; }
  bool is_scalar() const { return is<Number>() || is<Poly>() || is<bool>(); }

 private:
  Variant value_;
};

using Values = std::vector<Value>;

struct Text {
  std::string text;
  Values quoted{};  // the values that were written into it
};

struct List {
  enum class Shape : std::uint8_t {
    list,
    tuple,
    set,
    dictionary,   // of pairs
    vector,       // with arithmetic by entries
    matrix,       // row by row
    rule,         // a pair: an option, a substitution or an equation
    map,          // its source, its target, and the images of the variables
    term,         // a name, and arguments that are kept for later, as of a monomial order
    column,       // an element of a free module; Singular's has no zeros at its end
    module,       // an ideal of a free module, hidden from the functions of ideals
    subquotient,  // two of those: its generators, and its relations
  };
  Shape shape;
  Values items;
  std::size_t columns = 0;
  std::size_t depth = 1;
  bool is_mutable = false;   // in a language whose other lists are not
  bool holds_lists = false;  // that were put in later
  bool is_part = false;      // of another list or of an ideal
  UnknownPtr spoiled{};      // a statement that is not understood may have changed it

  std::size_t rows() const { return columns == 0 ? 0 : items.size() / columns; }
};
using Shape = List::Shape;

inline Value number(mpq_class value, bool is_machine = true) {
  return Number{std::move(value), is_machine};
}
inline Value count(std::size_t n) { return number(static_cast<unsigned long>(n)); }
inline Value text(std::string content) {
  return std::make_shared<const Text>(Text{std::move(content)});
}

// The list, if the value is one of this shape.
inline const List* shaped(const Value& value, Shape shape) {
  const ListPtr* list = value.get<ListPtr>();
  return list != nullptr && (*list)->shape == shape ? list->get() : nullptr;
}

// What a submodule hides, or null for any other value.
inline IdealPtr submodule_in(const Value& value) {
  const List* module = shaped(value, Shape::module);
  return module == nullptr ? nullptr : *module->items[0].get<IdealPtr>();
}
inline bool is_subquotient(const Value& value) {
  return shaped(value, Shape::subquotient) != nullptr;
}
inline bool is_of_module(const Value& value) {
  return shaped(value, Shape::module) != nullptr || shaped(value, Shape::column) != nullptr;
}

}  // namespace sigmoller::script
