// A coefficient ring chosen at run time. It is a Pid itself, so everything above the engine's inner
// loops is compiled once and serves every ring, a user's own included.
#pragma once

#include <any>
#include <memory>
#include <optional>
#include <utility>

#include "sigmoller/ring/concept.hpp"

namespace sigmoller {

// An element of an AnyRing. Word-sized elements are held inline.
class Scalar {
 public:
  Scalar() = default;  // zero, in every ring

  template <class Element>
  static Scalar of(Element value) {
    Scalar result;
    result.value_ = std::move(value);
    return result;
  }

  // Throws std::bad_any_cast for an element of another kind of ring.
  template <class Element>
  const Element& as() const {
    static const Element zero{};
    return value_.has_value() ? std::any_cast<const Element&>(value_) : zero;
  }

  template <class Element>
  Element& in_place() {
    return value_.has_value() ? std::any_cast<Element&>(value_) : value_.emplace<Element>();
  }

 private:
  std::any value_;
};

// Which ring is meant, as a problem file says it.
struct RingSpec {
  enum class Kind {
    integers,               // ZZ
    integers_modulo,        // ZZ/n: computed over ZZ with n added to the ideal
    prime_field,            // GF(n)
    rationals,              // QQ
    prime_field_parameter,  // GF(n)[parameter]
    rationals_parameter,    // QQ[parameter]
    localised,              // ZZ_(n)
    quadratic,              // ZZ[parameter]/(parameter^2 + b*parameter + c)
    custom,                 // defined outside the library
  };
  Kind kind = Kind::integers;
  Integer n{};
  std::string parameter{};
  Integer b{}, c{};
  std::string custom_name{};

  // "ZZ/12", "GF(7)[t]", "ZZ[w]/(w^2 - w + 5)".
  std::string to_string() const;
  bool operator==(const RingSpec&) const = default;
};

class AnyRing {
 public:
  using Element = Scalar;

  // If the spec names a parameter, `ring.parameter()` must give that element.
  template <Pid R>
  AnyRing(R ring, RingSpec spec)
      : ring_(std::make_shared<Model<R>>(std::move(ring))),
        spec_(std::make_shared<RingSpec>(std::move(spec))) {}

  const RingSpec& spec() const { return *spec_; }
  // The n of ZZ/n, and zero for every other ring. The ring's own arithmetic ignores it.
  Integer modulus() const {
    return spec_->kind == RingSpec::Kind::integers_modulo ? spec_->n : Integer();
  }
  // The wrapped ring, if it is an R.
  template <Pid R>
  const R* target() const {
    const auto* model = dynamic_cast<const Model<R>*>(ring_.get());
    return model ? &model->ring : nullptr;
  }
  std::optional<Scalar> parameter() const { return ring_->parameter(); }

  Scalar from_integer(const Integer& n) const { return ring_->from_integer(n); }
  bool is_zero(const Scalar& a) const { return ring_->is_zero(a); }
  bool is_unit(const Scalar& a) const { return ring_->is_unit(a); }
  Scalar add(const Scalar& a, const Scalar& b) const { return ring_->add(a, b); }
  Scalar subtract(const Scalar& a, const Scalar& b) const { return ring_->subtract(a, b); }
  Scalar multiply(const Scalar& a, const Scalar& b) const { return ring_->multiply(a, b); }
  void add_product(Scalar& sum, const Scalar& a, const Scalar& b) const {
    ring_->add_product(sum, a, b);
  }
  Scalar gcd(const Scalar& a, const Scalar& b) const { return ring_->gcd(a, b); }
  bool divides(const Scalar& d, const Scalar& a) const { return ring_->divides(d, a); }
  Bezout<Scalar> bezout(const Scalar& a, const Scalar& b) const { return ring_->bezout(a, b); }
  Division<Scalar> divide(const Scalar& a, const Scalar& d) const { return ring_->divide(a, d); }
  Scalar normalising_unit(const Scalar& a) const { return ring_->normalising_unit(a); }
  std::size_t size(const Scalar& a) const { return ring_->size(a); }
  std::string to_string(const Scalar& a) const { return ring_->to_string(a); }

 private:
  using In = const Scalar&;

  struct Interface {
    virtual ~Interface() = default;
    virtual std::optional<Scalar> parameter() const = 0;
    virtual Scalar from_integer(const Integer& n) const = 0;
    virtual bool is_zero(In a) const = 0;
    virtual bool is_unit(In a) const = 0;
    virtual Scalar add(In a, In b) const = 0;
    virtual Scalar subtract(In a, In b) const = 0;
    virtual Scalar multiply(In a, In b) const = 0;
    virtual void add_product(Scalar& sum, In a, In b) const = 0;
    virtual Scalar gcd(In a, In b) const = 0;
    virtual bool divides(In d, In a) const = 0;
    virtual Bezout<Scalar> bezout(In a, In b) const = 0;
    virtual Division<Scalar> divide(In a, In d) const = 0;
    virtual Scalar normalising_unit(In a) const = 0;
    virtual std::size_t size(In a) const = 0;
    virtual std::string to_string(In a) const = 0;
  };

  template <Pid R>
  struct Model final : Interface {
    explicit Model(R wrapped) : ring(std::move(wrapped)) {}
    static const ElementOf<R>& in(In a) { return a.as<ElementOf<R>>(); }
    static Scalar out(ElementOf<R> a) { return Scalar::of(std::move(a)); }

    std::optional<Scalar> parameter() const override {
      if constexpr (requires { ring.parameter(); }) {
        return out(ring.parameter());
      } else {
        return std::nullopt;
      }
    }
    Scalar from_integer(const Integer& n) const override { return out(ring.from_integer(n)); }
    bool is_zero(In a) const override { return ring.is_zero(in(a)); }
    bool is_unit(In a) const override { return sigmoller::is_unit(ring, in(a)); }
    Scalar add(In a, In b) const override { return out(ring.add(in(a), in(b))); }
    Scalar subtract(In a, In b) const override { return out(ring.subtract(in(a), in(b))); }
    Scalar multiply(In a, In b) const override { return out(ring.multiply(in(a), in(b))); }
    void add_product(Scalar& sum, In a, In b) const override {
      sigmoller::add_product(ring, sum.in_place<ElementOf<R>>(), in(a), in(b));
    }
    Scalar gcd(In a, In b) const override { return out(sigmoller::gcd(ring, in(a), in(b))); }
    bool divides(In d, In a) const override { return sigmoller::divides(ring, in(d), in(a)); }
    Bezout<Scalar> bezout(In a, In b) const override {
      auto [g, u, v] = ring.bezout(in(a), in(b));
      return {out(std::move(g)), out(std::move(u)), out(std::move(v))};
    }
    Division<Scalar> divide(In a, In d) const override {
      auto [quotient, residue] = ring.divide(in(a), in(d));
      return {out(std::move(quotient)), out(std::move(residue))};
    }
    Scalar normalising_unit(In a) const override { return out(ring.normalising_unit(in(a))); }
    std::size_t size(In a) const override { return ring.size(in(a)); }
    std::string to_string(In a) const override { return ring.to_string(in(a)); }

    R ring;
  };

  std::shared_ptr<const Interface> ring_;
  std::shared_ptr<const RingSpec> spec_;
};

// Throws InputError unless a parameter or a variable may have this name.
void require_name(const std::string& name);

// The library's ring for a spec. Throws InputError, with the way round it, if that is not a PID.
AnyRing make_ring(const RingSpec& spec);

// An element of R as an element of the AnyRing that wraps R, and back. R may be AnyRing itself.
template <Pid R>
Scalar to_scalar(ElementOf<R> a) {
  if constexpr (std::same_as<R, AnyRing>) {
    return a;
  } else {
    return Scalar::of(std::move(a));
  }
}

template <Pid R>
const ElementOf<R>& from_scalar(const Scalar& a) {
  if constexpr (std::same_as<R, AnyRing>) {
    return a;
  } else {
    return a.as<ElementOf<R>>();
  }
}

}  // namespace sigmoller
