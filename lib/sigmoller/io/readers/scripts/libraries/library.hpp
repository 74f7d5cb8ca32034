// The functions that a script may call. Each system has a table of its own names, most of which
// stand for operations that all share.
#pragma once

#include <span>
#include <unordered_map>

#include "sigmoller/io/readers/scripts/evaluated_script.hpp"
#include "sigmoller/io/readers/scripts/evaluator/value.hpp"

namespace sigmoller::script {

class Evaluator;

struct Call {
  std::string_view name;
  std::size_t offset = 0;
  Values arguments{};
  std::vector<std::pair<std::string, Value>> options{};  // one that is not taken is refused
  const Node* node = nullptr;                            // for a function that quotes

  Value& operator[](std::size_t i) { return arguments.at(i); }
  std::size_t size() const { return arguments.size(); }
  Values from(std::size_t first) const;
  // The option with one of these names.
  std::optional<Value> take(std::string_view names);
  // Refuses any option that is left, apart from these.
  void finish(std::string_view harmless = {});
};

struct Builtin {
  // As `least`: the name is a constant, or the function evaluates its arguments itself.
  static constexpr int constant = -1, quoting = -2;
  static constexpr int any = 1 << 30;

  // With commas between them. A method begins with '.', an attribute with '@', and a system's own
  // meaning of an operator with "op ".
  std::string_view names;
  int least, most;  // arguments
  Value (*function)(Evaluator&, Call&);
};

// A system's names for a shared operation.
struct Alias {
  std::string_view names, operation;
};

class Library {
 public:
  // Lists of words, with spaces between them.
  struct Words {
    std::string_view basis;  // calls for a basis
    std::string_view ideal;  // make an ideal from generators
    std::string_view printing;
    std::string_view unsafe;    // could change anything
    std::string_view harmless;  // not understood, but known to change nothing and to make no ring
  };

  Library(Words words, std::initializer_list<std::span<const Builtin>> tables,
          std::initializer_list<std::span<const Alias>> aliases);

  const Builtin* function(std::string_view name) const;
  const Builtin* primitive(std::string_view name) const;

  Words words;

 private:
  std::unordered_map<std::string_view, const Builtin*> functions_, operators_;
};

const Library& library_of(syntax::System system);

// One file each.
std::span<const Builtin> shared_primitives();
std::span<const Builtin> shared_list_operations();
std::span<const Builtin> shared_polynomial_operations();
std::span<const Builtin> shared_ideal_operations();
std::span<const Builtin> shared_ring_operations();
std::span<const Builtin> shared_module_operations();
std::span<const Builtin> shared_matrix_operations();
std::span<const Builtin> python_functions();
std::span<const Builtin> python_list_functions();
std::span<const Alias> python_aliases();
std::span<const Builtin> singular_ring_functions();
std::span<const Builtin> singular_ideal_functions();
std::span<const Builtin> macaulay2_ring_functions();
std::span<const Builtin> macaulay2_list_functions();
std::span<const Builtin> macaulay2_ideal_functions();
std::span<const Builtin> macaulay2_module_functions();
std::span<const Builtin> magma_ring_functions();
std::span<const Builtin> oscar_ring_functions();
std::span<const Builtin> sage_ring_functions();
const Library& singular_library();
const Library& macaulay2_library();
const Library& sage_library();
const Library& sympy_library();
const Library& magma_library();
const Library& oscar_library();
const Library& mathematica_library();
const Library& maple_library();

}  // namespace sigmoller::script
