// Numbers and coefficients as bytes, for a later run of the same program to read back.
#pragma once

#include <gmpxx.h>

#include <string>
#include <string_view>

#include "sigmoller/poly/polynomial.hpp"

namespace sigmoller {

// For a journal that does not fit the run that reads it.
[[noreturn]] void throw_foreign_journal();

// What a Scalar of a built-in ring holds.
enum class ScalarType {
  integer,
  word,
  fraction,
  quadratic,
  word_polynomial,
  integer_polynomial,
  rational_polynomial
};
// Throws InputError for any other ring.
ScalarType scalar_type(const AnyRing& ring);

class Encoder {
 public:
  explicit Encoder(ScalarType type) : type_(type) {}

  // Seven bits to a byte, so that small numbers are short.
  void number(std::uint64_t n) {
    for (; n >= 0x80; n >>= 7) bytes.push_back(static_cast<char>(n | 0x80));
    bytes.push_back(static_cast<char>(n));
  }
  void text(std::string_view text);
  void exponents(std::span<const Exponent> exponents);

  void put(long a) { number(static_cast<std::uint64_t>(a)); }
  void put(const Integer& a);
  void put(const mpz_class& a);
  void put(const Scalar& a);

  std::string bytes;

 private:
  void put_limbs(std::span<const Limb> magnitude, bool negative);

  ScalarType type_;
};

class Decoder {
 public:
  Decoder(ScalarType type, std::string_view bytes) : type_(type), rest_(bytes) {}

  bool is_empty() const { return rest_.empty(); }
  std::uint64_t number();
  // A number below the bound.
  std::size_t index(std::size_t bound);
  // How many items follow.
  std::size_t count() { return index(rest_.size()); }
  std::string_view take(std::size_t bytes);
  Exponents exponents(std::size_t variables);

  void get(long& a) { a = static_cast<long>(number()); }
  void get(Integer& a);
  void get(mpz_class& a);
  void get(Scalar& a);

 private:
  template <class Element>
  Element next();

  ScalarType type_;
  std::string_view rest_;
};

}  // namespace sigmoller
