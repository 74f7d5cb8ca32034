#include "sigmoller/kernel/fraction_sums.hpp"

#include <vector>

#include "sigmoller/ring/builtin/rationals.hpp"
#include "sigmoller/ring/lcm.hpp"

namespace sigmoller {
namespace {

// The common denominator grows. A sum keeps the one that it had when it last changed.
class LazyFractionSums final : public FractionSums {
 public:
  void reserve(std::size_t slots) override {
    if (sums_.size() < slots) sums_.resize(2 * slots);
  }

  void add(const Scalar& factor, std::span<const Slot> slots,
           std::span<const Scalar> coefficients) override {
    own_ = 1;
    for (const Scalar& c : coefficients) make_multiple(own_, c.as<mpq_class>().get_den());
    scale_ = factor.as<mpq_class>();
    if (own_ != 1) scale_ /= own_;
    product_ = denominators_.back().value;
    if (make_multiple(product_, scale_.get_den())) denominators_.push_back({product_});
    mpz_divexact(product_.get_mpz_t(), product_.get_mpz_t(), scale_.get_den_mpz_t());
    multiplier_ = product_ * scale_.get_num();
    for (std::size_t i = 0; i < slots.size(); ++i) {
      const auto& c = coefficients[i].as<mpq_class>();
      mpz_srcptr numerator = c.get_num_mpz_t();
      if (c.get_den() != own_) {
        mpz_divexact(product_.get_mpz_t(), own_.get_mpz_t(), c.get_den_mpz_t());
        product_ *= c.get_num();
        numerator = product_.get_mpz_t();
      }
      mpz_addmul(over_latest(sums_[slots[i]]).get_mpz_t(), multiplier_.get_mpz_t(), numerator);
    }
  }

  Scalar take(Slot slot) override {
    Sum& sum = sums_[slot];
    if (sgn(sum.numerator) == 0) return {};
    mpq_class value(sum.numerator, denominators_[sum.denominator].value);
    if (sum.denominator != 0) value.canonicalize();
    sum.numerator = 0;
    return Scalar::of(std::move(value));
  }

  void all_taken() override {
    denominators_.resize(1);
    denominators_[0].ratio_to = 0;
  }

 private:
  struct Sum {
    mpz_class numerator;
    std::size_t denominator = 0;  // its index
  };
  // Each divides the next.
  struct Denominator {
    mpz_class value = 1;
    mpz_class ratio{};  // of a later one to this
    std::size_t ratio_to = 0;
  };

  mpz_class& over_latest(Sum& sum) {
    const std::size_t latest = denominators_.size() - 1;
    if (sum.denominator != latest && sgn(sum.numerator) != 0) {
      Denominator& old = denominators_[sum.denominator];
      if (old.ratio_to != latest) {
        mpz_divexact(old.ratio.get_mpz_t(), denominators_.back().value.get_mpz_t(),
                     old.value.get_mpz_t());
        old.ratio_to = latest;
      }
      sum.numerator *= old.ratio;
    }
    sum.denominator = latest;
    return sum.numerator;
  }

  std::vector<Sum> sums_;
  std::vector<Denominator> denominators_{Denominator{}};
  // These keep their storage from call to call.
  mpz_class own_, product_, multiplier_;
  mpq_class scale_;
};

}  // namespace

std::unique_ptr<FractionSums> FractionSums::over(const AnyRing& ring) {
  if (ring.target<Rationals>() == nullptr) return nullptr;
  return std::make_unique<LazyFractionSums>();
}

}  // namespace sigmoller
