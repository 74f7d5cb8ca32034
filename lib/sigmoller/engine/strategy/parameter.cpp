// K[t][x] as K[x, t].
// Compiled alone, for its inner loops.
#include <NTL/ZZ_limbs.h>

#include "sigmoller/engine/strategy/translation.hpp"
#include "sigmoller/ring/builtin/modular_polynomials.hpp"
#include "sigmoller/ring/builtin/rational_polynomials.hpp"
#include "sigmoller/ring/gmp.hpp"
#include "sigmoller/ring/lcm.hpp"

namespace sigmoller {
namespace {

// A polynomial in t: powers, which differ, with their coefficients in K.
using Powers = std::vector<std::pair<Exponent, Scalar>>;

void assign(NTL::ZZ& to, const mpz_class& from) {
  NTL::ZZ_limbs_set(to, mpz_limbs_read(from.get_mpz_t()),
                    static_cast<long>(mpz_size(from.get_mpz_t())));
  if (sgn(from) < 0) NTL::negate(to, to);
}

class ParameterRun final : public Translation {
 public:
  ParameterRun(RunContext& run_context, const Order& order, Generators generators, Route route)
      : Translation(run_context, field_of(run_context.log.ring), "parameter as a variable"),
        order_(order),
        generators_(std::move(generators)),
        route_(std::move(route)),
        is_rational_(outer_ring_.target<RationalPolynomials>() != nullptr),
        is_long_(outer_ring_.target<BigFieldPolynomials>() != nullptr) {}

 private:
  static AnyRing field_of(const AnyRing& ring) {
    if (ring.target<RationalPolynomials>() != nullptr)
      return make_ring({RingSpec::Kind::rationals});
    return make_ring({RingSpec::Kind::prime_field, ring.spec().n});
  }

  Powers split(const Scalar& a) const {
    Powers powers;
    if (is_rational_) {
      const auto& [numerator, denominator] = a.as<RationalPolynomials::Element>();
      for (long k = NTL::deg(numerator); k >= 0; --k) {
        if (NTL::IsZero(numerator[k]) != 0) continue;
        mpq_class c(to_mpz(Integer(numerator[k])), to_mpz(Integer(denominator)));
        c.canonicalize();
        powers.emplace_back(k, Scalar::of(std::move(c)));
      }
    } else if (is_long_) {
      const auto& f = a.as<NTL::ZZX>();
      for (long k = NTL::deg(f); k >= 0; --k) {
        if (NTL::IsZero(f[k]) == 0) powers.emplace_back(k, Scalar::of(Integer(f[k])));
      }
    } else {
      const auto& f = a.as<NTL::zz_pX>();
      for (long k = NTL::deg(f); k >= 0; --k) {
        if (const long c = NTL::rep(f[k]); c != 0) powers.emplace_back(k, Scalar::of(c));
      }
    }
    if (powers.front().first > max_exponent) exponent_overflow();
    return powers;
  }

  // Equal powers add up. The list is left empty, with its room.
  Scalar joined(Powers& powers) const {
    Scalar sum = is_rational_ ? joined_fractions(powers) : joined_residues(powers);
    powers.clear();
    return sum;
  }

  static long length_of(const Powers& powers) {
    return std::ranges::max_element(powers, {}, &Powers::value_type::first)->first + 1;
  }

  Scalar joined_residues(const Powers& powers) const {
    const long length = length_of(powers);
    if (is_long_) {
      const NTL::ZZ p = outer_ring_.spec().n.to_zz();
      NTL::ZZX f;
      f.SetLength(length);
      for (const auto& [k, c] : powers) NTL::AddMod(f[k], f[k], *ZZView(c.as<Integer>()), p);
      f.normalize();
      return Scalar::of(std::move(f));
    }
    // Residues are added by hand, since making the modulus current costs more than all the rest.
    const long p = outer_ring_.spec().n.small();
    NTL::zz_pX f;
    f.SetLength(length);
    for (const auto& [k, c] : powers) {
      f[k].LoopHole() = NTL::AddMod(NTL::rep(f[k]), c.as<long>(), p);
    }
    f.normalize();
    return Scalar::of(std::move(f));
  }

  static Scalar joined_fractions(Powers& powers) {
    const long length = length_of(powers);
    std::vector<mpq_class*> sums(length);
    for (auto& [k, c] : powers) {
      auto& fraction = c.in_place<mpq_class>();
      if (const mpq_class* earlier = std::exchange(sums[k], &fraction)) fraction += *earlier;
    }
    mpz_class common = 1;
    for (const mpq_class* c : sums) {
      if (c != nullptr) make_multiple(common, c->get_den());
    }
    Scalar result;
    auto& f = result.in_place<RationalPolynomials::Element>();
    assign(f.denominator, common);
    f.numerator.SetLength(length);
    mpz_class numerator;
    for (long k = 0; k < length; ++k) {
      if (sums[k] == nullptr) continue;
      if (sums[k]->get_den() == common) {
        assign(f.numerator[k], sums[k]->get_num());
        continue;
      }
      mpz_divexact(numerator.get_mpz_t(), common.get_mpz_t(), sums[k]->get_den_mpz_t());
      assign(f.numerator[k], numerator *= sums[k]->get_num());
    }
    f.numerator.normalize();
    return result;
  }

  RunPointer start_inner() override {
    std::vector<Derived> generators;
    for (const Derived& f : *generators_) {
      Derived& g = generators.emplace_back(Derived{{}, f.step});
      for (const Term& term : f.value.terms) {
        for (auto& [k, c] : split(term.coefficient)) {
          g.value.terms.push_back({std::move(c), term.exponents});
          g.value.terms.back().exponents.push_back(k);
        }
      }
    }
    return route_(run_context_, Order::blocks({order_, Order::lex(1)}), std::move(generators));
  }

  Polynomial translated(Polynomial inner) const override {
    Polynomial f;
    Powers powers;
    for (Term& term : inner.terms) {
      const Exponent k = term.exponents.back();
      term.exponents.pop_back();
      if (f.is_zero() || f.terms.back().exponents != term.exponents) {
        if (!f.is_zero()) f.terms.back().coefficient = joined(powers);
        f.terms.push_back({{}, std::move(term.exponents)});
      }
      powers.emplace_back(k, std::move(term.coefficient));
    }
    f.terms.back().coefficient = joined(powers);
    if (!is_rational_) return f;
    std::vector<RationalPolynomials::Element*> coefficients;
    coefficients.reserve(f.terms.size());
    for (Term& term : f.terms) {
      coefficients.push_back(&term.coefficient.in_place<RationalPolynomials::Element>());
    }
    RationalPolynomials::divide_by_first_lead(coefficients);
    return f;
  }

  Pass outer_pass(const Pass& pass) const {
    return {pass.index, PassKind::plain, false, order_, monoid_};
  }
  void begin_pass(const Pass& pass) override { outer_->begin_pass(outer_pass(pass)); }

  // The part in x of a pass's monomial, and its power of t.
  std::pair<Monomial, Exponent> parts(const Pass& pass, Monomial m) {
    if (pass.index >= parts_.size()) parts_.resize(pass.index + 1);
    auto& known = parts_[pass.index];
    if (m >= known.size()) known.resize(pass.monoid->size(), {Monoid::none, 0});
    if (known[m].first == Monoid::none) {
      const auto exponents = pass.monoid->exponents(m);
      const std::size_t n = order_.variables();
      known[m] = {monoid_->intern(exponents.first(n)), exponents[n]};
    }
    return known[m];
  }

  // A term of a step, or of its value.
  struct Piece {
    StepId step;
    Monomial monomial;
    Exponent power;
    Scalar* coefficient;
  };
  // By step, and then by decreasing monomial. It uses up the coefficients.
  std::vector<Summand> gathered(std::vector<Piece> pieces) const {
    const auto is_before = [&](const Piece& a, const Piece& b) {
      return a.step != b.step ? a.step < b.step : monoid_->less(b.monomial, a.monomial);
    };
    std::ranges::sort(pieces, is_before);
    std::vector<Summand> sums;
    sums.reserve(pieces.size());
    Powers powers;
    for (std::size_t i = 0; i < pieces.size(); ++i) {
      const Piece& piece = pieces[i];
      powers.emplace_back(piece.power, std::move(*piece.coefficient));
      if (i + 1 < pieces.size() && !is_before(piece, pieces[i + 1])) continue;
      Scalar c = joined(powers);
      if (!outer_ring_.is_zero(c)) sums.push_back({std::move(c), piece.monomial, piece.step});
    }
    return sums;
  }

  void add(const Pass& pass, Step step) override {
    std::vector<Piece> summands;
    std::vector<Piece> terms;
    summands.reserve(step.summands.size());
    terms.reserve(step.value.size());
    for (auto& [c, m, used] : step.summands) {
      const auto [monomial, power] = parts(pass, m);
      summands.push_back({used, monomial, power, &c});
    }
    for (auto& [c, m] : step.value) {
      const auto [monomial, power] = parts(pass, m);
      terms.push_back({0, monomial, power, &c});
    }
    step.summands = gathered(std::move(summands));
    std::vector<Summand> value = gathered(std::move(terms));
    step.value.clear();
    for (Summand& term : value) step.value.push_back({std::move(term.coefficient), term.monomial});
    outer_->add(outer_pass(pass), std::move(step));
  }

  const Order order_;
  Generators generators_;
  Route route_;
  const bool is_rational_, is_long_;
  std::shared_ptr<Monoid> monoid_ = std::make_shared<Monoid>(order_);
  std::vector<std::vector<std::pair<Monomial, Exponent>>> parts_;  // by pass and monomial
};

}  // namespace

bool has_parameter_over_field(const AnyRing& ring) {
  return ring.target<RationalPolynomials>() != nullptr ||
         ring.target<WordFieldPolynomials>() != nullptr ||
         ring.target<BigFieldPolynomials>() != nullptr;
}

RunPointer start_with_parameter_as_variable(RunContext& run_context, const Order& order,
                                            Generators generators, Route route) {
  return std::make_unique<ParameterRun>(run_context, order, std::move(generators),
                                        std::move(route));
}

}  // namespace sigmoller
