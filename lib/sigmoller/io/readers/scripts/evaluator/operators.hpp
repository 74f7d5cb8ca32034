// The third layer of the evaluator: what the operators do to values of every kind.
#pragma once

#include "sigmoller/io/readers/scripts/evaluator/ideals.hpp"

namespace sigmoller::script {

class Operators : public Ideals {
 public:
  using Ideals::Ideals;
  // Lists may hold each other.
  ~Operators() override;

  Ring* current_ring = nullptr;       // Singular's basering; elsewhere the last that was made
  std::optional<Refusal> ring_fault;  // why that is not known
  Ring* basering();

  // One more level of recursion, while it lives.
  class Level {
   public:
    explicit Level(Operators& owner);
    Level(const Level&) = delete;
    Level& operator=(const Level&) = delete;
    ~Level() { --owner_.depth_; }

   private:
    Operators& owner_;
  };

  // conversions.cpp. Each refuses a value of another kind.
  [[noreturn]] void expected(const std::string& what, const Value& found);
  mpq_class to_number(const Value& value);
  mpz_class to_integer(const Value& value);
  std::int64_t to_small(const Value& value);
  std::size_t to_count(const Value& value);
  bool truth(const Value& value);
  Ring* to_ring(const Value& value);
  // Of a string, a symbol or a variable.
  std::string to_name(const Value& value);
  std::size_t to_variable(const Value& value, Ring* ring);
  // The ring that holds all the polynomials in these values, or else `ring`.
  Ring* ring_of(const Values& values, Ring* ring = nullptr);
  // A number needs the ring. Without one, it belongs to the current ring.
  Poly to_poly(const Value& value, Ring* ring = nullptr);
  // Lists and matrices stand for their entries, and an equation for the difference of its sides.
  IdealPtr to_ideal(Values values, Ring* ring = nullptr);
  IdealPtr to_ideal(const Value& value, Ring* ring = nullptr);
  ListPtr to_matrix(const Value& value);
  // Also the generators of an ideal and the keys of a dictionary.
  ListPtr to_list(const Value& value);
  Values items(const Value& value);
  // Also of a set, in any order.
  Values members(const Value& value);
  Values flattened(const Values& values);
  bool is_list(const Value& value) const;

  // lists.cpp
  ListPtr list(Values items, Shape shape = Shape::list);
  ListPtr term(const std::string& name, Values arguments);
  ListPtr range(const mpz_class& first, const mpz_class& last, const mpz_class& step = 1);
  ListPtr variables(Ring* ring);
  // The list itself where the language changes lists in place or nothing else holds it, else a
  // copy.
  ListPtr changeable(Value value);
  void store(const ListPtr& list, std::size_t place, Value item);
  Value concatenated(Value first, const Value& second);
  std::size_t place(const Value& index, std::size_t size);
  Value item(const Value& container, const Values& indices);
  Value with_item(Value container, const Values& indices, Value item);

  std::vector<std::vector<std::size_t>> subsets(std::size_t n, std::size_t size);
  // Applies a homomorphism to a polynomial, or to each in a list, a matrix or an ideal.
  Value mapped(const Value& value, Ring* target, const std::function<Poly(const Poly&)>& map);
  // Pairs of a variable and its image, all at once.
  Value substituted(const Value& value, const Values& pairs);

  // matrices.cpp
  ListPtr matrix(Values entries, std::size_t columns);
  ListPtr from_rows(const Values& rows);
  ListPtr transposed(const ListPtr& matrix);
  Value determinant(const ListPtr& matrix);
  Values minors(const ListPtr& matrix, std::size_t size);

  // modules.cpp
  Value column(const Values& entries, Ring* ring);
  Value column(const Poly& vector);
  Value module(const IdealPtr& hidden) { return list({hidden}, Shape::module); }
  // The length of the longest vector in these values.
  std::size_t rank_of(const Values& values);
  // What vectors, submodules and the columns of matrices span. An ideal has rank 1.
  IdealPtr to_module(const Values& values, std::size_t rank = 0);
  // The generators, as the script's system has them.
  Values columns_of(const Value& value);
  // In the library's order of vectors, in which earlier entries are greater.
  Problem module_problem(const IdealPtr& hidden);

  // subquotients.cpp. Each IdealPtr is a submodule, unless it is said otherwise.
  struct Subquotient {
    IdealPtr generators, relations;
  };
  IdealPtr whole_module(Ring* free);
  // Whether its generators are the unit vectors.
  bool is_whole_as_written(const IdealPtr& hidden);
  Value subquotient(const Subquotient& parts);
  // An ideal or a submodule has no relations.
  Subquotient to_subquotient(const Value& value);
  // The q for which q[0]*columns[0] + ... lies in the target.
  IdealPtr preimage(const std::vector<Poly>& columns, const IdealPtr& target);
  // The relations of a cokernel that is isomorphic to it.
  IdealPtr presentation(const Subquotient& parts);
  // first : second. The result of the one is an ideal, and so is the divisor of the other two.
  IdealPtr module_by_module(const IdealPtr& first, const IdealPtr& second);
  IdealPtr module_by_ideal(const IdealPtr& first, const IdealPtr& second);
  IdealPtr saturated_module(IdealPtr first, const IdealPtr& second);
  bool is_in_subquotient(const Subquotient& part, const Subquotient& whole);

  // operators.cpp
  Value arithmetic(char sign, Value a, const Value& b);
  Value negated(const Value& a);
  Value raised(const Value& base, const Value& exponent);
  // The quotient and the remainder of integers.
  std::pair<Value, Value> divided(const Value& a, const Value& b);
  bool same(const Value& a, const Value& b);
  // For the systems that compare symbolic expressions by their form.
  bool same_as_written(const Value& a, const Value& b);
  int compare(const Value& a, const Value& b);

  // texts.cpp
  std::string written(const Value& value);
  // A number or a polynomial, as the other commands write it.
  std::string plain_text(const Value& value);
  // The texts of the values, one after the other.
  Value joined(const Values& values, std::string_view between = {});
  // As Singular shows a value of this name, or prints it if there is none.
  std::string singular_display(const Value& value, const std::string& name);
  bool short_output = true;  // Singular's `short`

 protected:
  virtual Value apply(const Value& function, Values arguments) = 0;
  bool has_mutable_lists() const { return is_python() || is(System::oscar); }

 private:
  void collect_generators(const Value& value, Ring* ring, IdealPtr& result);
  Value number_arithmetic(char sign, const Number& a, const Number& b);
  Value polynomial_arithmetic(char sign, const Value& a, const Value& b);
  Value ideal_arithmetic(char sign, Value a, const Value& b);
  Value matrix_arithmetic(char sign, const Value& a, const Value& b);
  Value list_arithmetic(char sign, Value a, const Value& b);
  Value module_arithmetic(char sign, const Value& a, const Value& b);
  Value subquotient_arithmetic(char sign, const Value& a, const Value& b);
  bool same_subquotient(const Value& a, const Value& b);
  bool same_in_module(const Value& a, const Value& b);
  Value module_item(const Value& container, const Values& indices);
  ListPtr module_matrix(const Value& value);
  std::optional<Poly> inverse_coefficient(const Poly& f);
  std::string tower_text(const Poly& f);
  std::string vector_text(const Value& vector, bool in_brackets);
  [[noreturn]] void refuse_operands(char sign, const Value& a, const Value& b);
  std::string kind_of(const Value& value);
  std::string polynomial_text(const Poly& f, bool as_singular);

  std::size_t depth_ = 0;
  std::vector<ListPtr> changed_;  // lists that were given lists
};

}  // namespace sigmoller::script
