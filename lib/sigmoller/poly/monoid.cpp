#include "sigmoller/poly/monoid.hpp"

#include <algorithm>
#include <random>

#include "sigmoller/base/error.hpp"
#include "sigmoller/poly/formula.hpp"

namespace sigmoller {

Monoid::Monoid(Order order)
    : order_(std::move(order)),
      variables_(order_.variables()),
      mask_width_(static_cast<Exponent>(
          std::clamp<std::size_t>(64 / std::max<std::size_t>(variables_, 1), 1, 32))),
      first_bits_(divisor_mask(Exponents(variables_, 1).data())),
      buckets_(256),
      scratch_(variables_),
      other_scratch_(variables_) {
  std::mt19937 fixed_sequence;
  for (std::size_t i = 0; i < variables_; ++i) hash_weights_.push_back(fixed_sequence() | 1);
  lay_out_key();
  intern_scratch();
}

Monomial Monoid::intern(std::span<const Exponent> exponents) {
  std::ranges::copy(exponents, scratch_.begin());
  return intern_scratch();
}

Monomial Monoid::variable(std::size_t index) {
  std::ranges::fill(scratch_, 0);
  scratch_[index] = 1;
  return intern_scratch(hash_weights_[index]);
}

Monomial Monoid::multiply(Monomial a, Monomial b) {
  if (a == one) return b;
  const std::uint32_t hash = hashes_[a] + hashes_[b];
  const Exponent* x = data(a);
  const Exponent* y = data(b);
  for (std::size_t at = home(hash); buckets_[at].monomial != none;
       at = (at + 1) & (buckets_.size() - 1)) {
    if (buckets_[at].hash != hash) continue;
    const Exponent* z = data(buckets_[at].monomial);
    Exponent difference = 0;
    for (std::size_t i = 0; i < variables_; ++i) difference |= (x[i] + y[i]) ^ z[i];
    if (difference == 0) return buckets_[at].monomial;
  }
  for (std::size_t i = 0; i < variables_; ++i) scratch_[i] = x[i] + y[i];
  return intern_scratch(hash);
}

std::vector<Monomial> Monoid::multiply(Monomial t, std::span<const Monomial> monomials) {
  if (t == one) return {monomials.begin(), monomials.end()};
  std::vector<Monomial> products(monomials.size());
  for (const Monomial m : monomials) __builtin_prefetch(&buckets_[home(hashes_[t] + hashes_[m])]);
  for (std::size_t i = 0; i < monomials.size(); ++i) products[i] = multiply(t, monomials[i]);
  return products;
}

Monomial Monoid::quotient(Monomial a, Monomial b) {
  if (a == b) return one;
  for (std::size_t i = 0; i < variables_; ++i) scratch_[i] = data(a)[i] - data(b)[i];
  return intern_scratch(hashes_[a] - hashes_[b]);
}

Monomial Monoid::lcm(Monomial a, Monomial b) {
  for (std::size_t i = 0; i < variables_; ++i) scratch_[i] = std::max(data(a)[i], data(b)[i]);
  return intern_scratch();
}

Monomial Monoid::colon(Monomial a, Monomial b) {
  for (std::size_t i = 0; i < variables_; ++i) scratch_[i] = std::max(data(a)[i] - data(b)[i], 0);
  return intern_scratch();
}

bool Monoid::coprime(Monomial a, Monomial b) const {
  if ((facts_[a].mask & facts_[b].mask) == 0) return true;
  for (std::size_t i = 0; i < variables_; ++i) {
    if (data(a)[i] != 0 && data(b)[i] != 0) return false;
  }
  return true;
}

int Monoid::compare_products(Monomial a, Monomial b, Monomial c, Monomial d) const {
  for (std::size_t i = 0; i < variables_; ++i) {
    scratch_[i] = data(a)[i] + data(b)[i];
    other_scratch_[i] = data(c)[i] + data(d)[i];
  }
  return order_.compare(scratch_, other_scratch_);
}

std::uint64_t Monoid::divisor_mask(const Exponent* exponents) const {
  const Exponent width = mask_width_;
  std::uint64_t mask = 0;
  for (std::size_t i = 0; i < variables_; ++i) {
    mask |= ((std::uint64_t{1} << std::min(exponents[i], width)) - 1) << (i * width % 64);
  }
  return mask;
}

std::uint64_t Monoid::colon_mask(Monomial a, Monomial b) const {
  const Exponent* x = data(a);
  const Exponent* y = data(b);
  std::uint64_t mask = 0;
  for (std::size_t i = 0; i < variables_; ++i) {
    const Exponent bits = x[i] > y[i] ? std::min(x[i], mask_width_) : 0;
    mask |= ((std::uint64_t{1} << bits) - 1) << (i * mask_width_ % 64);
  }
  return mask;
}

// A key is the leading forms of the order, packed into fields.
void Monoid::lay_out_key() {
  const auto& forms = order_.forms();
  const auto narrow = static_cast<int>(std::clamp<std::size_t>(56 / (forms.size() | 1), 3, 24));
  int free = 64;
  for (const Order::Form& form : forms) {
    const int width = std::min(free, form.size() > 1 ? std::max(narrow, 8) : narrow);
    if (width == 0) break;
    free -= width;
    const std::int64_t top = (std::int64_t{1} << width) - 1;
    const bool falls = std::ranges::any_of(form, [](const auto& term) { return term.second < 0; });
    field_weights_.insert(field_weights_.end(), form.begin(), form.end());
    const std::int64_t offset = !falls ? 0 : form.size() == 1 ? top - 1 : top / 2;
    fields_.push_back({field_weights_.size(), offset, falls ? 1 : 0, top, free});
  }
}

// A field that saturates ends the key, as the later forms then say nothing.
std::uint64_t Monoid::order_key(const Exponent* exponents) const {
  std::uint64_t key = 0;
  std::size_t next = 0;
  for (const Field& field : fields_) {
    std::int64_t value = field.offset;
    for (; next < field.end; ++next) {
      value += field_weights_[next].second * exponents[field_weights_[next].first];
    }
    if (value >= field.top) return key | static_cast<std::uint64_t>(field.top) << field.shift;
    if (value < field.least) return key;
    key |= static_cast<std::uint64_t>(value) << field.shift;
  }
  return key;
}

std::size_t Monoid::home(std::uint32_t hash) const {
  return (hash * 0x9e3779b97f4a7c15U >> 32) & (buckets_.size() - 1);
}

Monomial Monoid::intern_scratch() {
  std::uint32_t hash = 0;
  for (std::size_t i = 0; i < variables_; ++i) {
    hash += hash_weights_[i] * static_cast<std::uint32_t>(scratch_[i]);
  }
  return intern_scratch(hash);
}

Monomial Monoid::intern_scratch(std::uint32_t hash) {
  std::size_t at = home(hash);
  for (; buckets_[at].monomial != none; at = (at + 1) & (buckets_.size() - 1)) {
    const Bucket& bucket = buckets_[at];
    if (bucket.hash == hash &&
        std::equal(scratch_.begin(), scratch_.end(), data(bucket.monomial))) {
      return bucket.monomial;
    }
  }
  const Monomial m = append_scratch(hash);
  buckets_[at] = {hash, m};
  if (2 * size() > buckets_.size()) grow();
  return m;
}

Monomial Monoid::append_scratch(std::uint32_t hash) {
  if (size() >= none / 2) throw LimitError("the run needs more than 2^31 distinct monomials");
  // With this many, a run that is otherwise small would fill the memory within seconds.
  constexpr std::size_t many_variables = 8192;
  if (variables_ > many_variables) require_dense_fits(size(), variables_);
  std::int64_t degree = 0;
  for (const Exponent exponent : scratch_) {
    if (exponent > max_exponent) exponent_overflow();
    degree += exponent;
  }
  exponents_.insert(exponents_.end(), scratch_.begin(), scratch_.end());
  facts_.push_back({order_key(scratch_.data()), divisor_mask(scratch_.data()), degree});
  hashes_.push_back(hash);
  return static_cast<Monomial>(size() - 1);
}

void Monoid::grow() {
  const std::size_t count = 2 * buckets_.size();
  buckets_ = std::vector<Bucket>();  // so that the two tables never stand side by side
  buckets_.resize(count);
  for (Monomial m = 0; m < size(); ++m) {
    std::size_t at = home(hashes_[m]);
    while (buckets_[at].monomial != none) at = (at + 1) & (buckets_.size() - 1);
    buckets_[at] = {hashes_[m], m};
  }
}

}  // namespace sigmoller
