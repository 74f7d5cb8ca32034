// Compiled alone, for its inner loops.
#include "sparse/reduced_basis.hpp"

#include <algorithm>
#include <climits>
#include <map>

namespace certify::sparse {
namespace {

constexpr Rule sparse_g_pair{"strong basis", "sparse-g-pair"};
constexpr Rule sparse_s_pair{"strong basis", "sparse-s-pair"};
constexpr Rule sparse_inputs{"generation", "sparse-inputs"};
constexpr Rule sparse_increasing{"reducedness", "sparse-increasing"};
constexpr Rule sparse_minimal{"reducedness", "sparse-minimal"};
constexpr Rule sparse_associate{"reducedness", "sparse-associate"};
constexpr Rule sparse_residue{"reducedness", "sparse-residue"};

// What a holds beyond b. It is empty just if a divides b.
Powers excess(const Powers& a, const Powers& b) {
  Powers rest;
  auto other = b.begin();
  for (const auto& [x, exponent] : a) {
    while (other != b.end() && other->first < x) ++other;
    const std::uint32_t shared = other != b.end() && other->first == x ? other->second : 0;
    if (exponent > shared) rest.emplace_back(x, exponent - shared);
  }
  return rest;
}

Powers lcm_of(const Powers& a, const Powers& b) { return product(excess(a, b), b); }

}  // namespace

ReducedBasis::ReducedBasis(const Space& space, const std::vector<Polynomial>& elements,
                           std::size_t line)
    : space_(space),
      ring_(space.ring),
      elements_(elements),
      line_(line),
      weights_(space.names.size()),
      leading_with_(space.names.size()),
      listed_under_(space.names.size() + 1) {
  long row = 0;
  for (const auto& entries : space.order.rows()) {
    for (const auto& [x, weight] : entries) weights_[x].emplace_back(row, weight);
    ++row;
  }
  std::map<std::string, std::pair<Scalar, std::size_t>> distinct;
  for (const Polynomial& g : elements) {
    const std::size_t k = leads_.size();
    if (g.empty()) throw Failure(Status::unreadable, "a basis cannot hold zero", line + k);
    leads_.push_back(*std::ranges::max_element(g, {}, [&](auto& t) { return key(t.powers); }));
    distinct.try_emplace(ring_.text(lead(k).coefficient), lead(k).coefficient, 0);
    std::vector<std::size_t>* shortest = &listed_under_.back();
    for (const auto& [x, exponent] : lead(k).powers) {
      leading_with_[x].push_back(k);
      if (x == lead(k).powers[0].first || listed_under_[x].size() < shortest->size()) {
        shortest = &listed_under_[x];
      }
    }
    shortest->push_back(k);
  }
  for (auto& [name, own] : distinct) {
    for (const auto& other : distinct) {
      own.second += ring_.exact_quotient(own.first, other.second.first) ? 1 : 0;
    }
  }
  for (const Term& t : leads_) {
    divisor_counts_.push_back(distinct.at(ring_.text(t.coefficient)).second);
  }
}

// The rows that are not zero, in turn, and an end. An earlier row lies further from that end.
ReducedBasis::Key ReducedBasis::key(const Powers& powers) const {
  Key rows;
  for (const auto& [x, exponent] : powers) {
    for (const auto& [row, weight] : weights_[x]) rows.emplace_back(row, weight * exponent);
  }
  std::ranges::sort(rows);
  Key result;
  result.reserve(rows.size() + 1);
  for (std::size_t i = 0; i < rows.size();) {
    auto [row, value] = rows[i];
    while (++i < rows.size() && rows[i].first == row) value += rows[i].second;
    if (value != 0) result.emplace_back(value > 0 ? LONG_MAX - row : row - LONG_MAX, value);
  }
  result.emplace_back(0, 0);
  return result;
}

bool ReducedBasis::coefficient_divides(std::size_t i, std::size_t j) const {
  return ring_.exact_quotient(lead(j).coefficient, lead(i).coefficient).has_value();
}

bool ReducedBasis::precedes(std::size_t i, std::size_t j) const {
  return std::pair(divisor_counts_[i], i) < std::pair(divisor_counts_[j], j);
}

std::vector<std::size_t> ReducedBasis::divisors(const Powers& u) const {
  std::vector<std::size_t> found = listed_under_.back();
  for (const auto& power : u) {
    for (const std::size_t k : listed_under_[power.first]) {
      const auto is_in_u = [&](const auto& own) {
        const auto at = std::ranges::lower_bound(u, own);
        return at != u.end() && at->first == own.first;
      };
      if (std::ranges::all_of(lead(k).powers, is_in_u)) found.push_back(k);
    }
  }
  return found;
}

std::optional<std::size_t> ReducedBasis::preferred(const Powers& u) const {
  const std::vector<std::size_t> found = divisors(u);
  if (found.empty()) return std::nullopt;
  return std::ranges::min(found, [&](std::size_t i, std::size_t j) { return precedes(i, j); });
}

bool ReducedBasis::reduces_to_zero(const Polynomial& f, const Powers& multiplier) const {
  std::map<Key, Term, std::greater<>> sum;
  const auto add = [&](const Polynomial& g, const Powers& t, const Scalar& factor) {
    for (const auto& [powers, c] : g) {
      Powers u = product(t, powers);
      Term& term = sum[key(u)];
      term = {std::move(u), ring_.add(term.coefficient, ring_.multiply(factor, c))};
    }
  };
  for (add(f, multiplier, 1); !sum.empty(); sum.erase(sum.begin())) {
    const auto& [u, c] = sum.begin()->second;
    if (c.is(0)) continue;
    const std::optional<std::size_t> k = preferred(u);
    const auto quotient = k ? ring_.exact_quotient(c, lead(*k).coefficient) : std::nullopt;
    if (!k || !quotient) return false;
    add(elements_[*k], excess(u, lead(*k).powers), ring_.negate(*quotient));
  }
  return true;
}

bool ReducedBasis::divides(const Term& t) const {
  const std::optional<std::size_t> k = preferred(t.powers);
  return k && ring_.exact_quotient(t.coefficient, lead(*k).coefficient);
}

bool ReducedBasis::can_reduce(const Term& t) const {
  const std::optional<std::size_t> k = preferred(t.powers);
  return k && !ring_.divide(t.coefficient, lead(*k).coefficient).quotient.is(0);
}

void ReducedBasis::check_element(std::size_t j) const {
  const auto refuse = [&](const Rule& rule, const std::string& why) {
    reject(rule, line_ + j, "basis element " + std::to_string(j + 1) + ": " + why);
  };
  for (const std::size_t i : divisors(lead(j).powers)) {
    if (i == j || !coefficient_divides(i, j)) continue;
    refuse(sparse_minimal, "its leading term is a multiple of that of another");
  }
  if (j > 0 && key(lead(j).powers) <= key(lead(j - 1).powers)) {
    refuse(sparse_increasing, "its leading monomial is not above the previous one");
  }
  if (!ring_.is_chosen_associate(lead(j).coefficient)) {
    refuse(sparse_associate, "its leading coefficient is not the chosen associate");
  }
  for (const auto& [u, c] : elements_[j]) {
    if (u != lead(j).powers && can_reduce({u, c})) {
      refuse(sparse_residue, "its term " + excerpt(text({{u, c}})) + " can be reduced");
    }
  }
}

// For an i that precedes j. The reduction of j's multiple begins with the preferred element at the
// lcm, and that pair is the only one needed there.
void ReducedBasis::check_pair(std::size_t i, std::size_t j) const {
  const auto refuse = [&](const Rule& rule, const std::string& what) {
    reject(rule, line_ + std::max(i, j),
           "basis elements " + std::to_string(i + 1) + " and " + std::to_string(j + 1) + what);
  };
  const bool has_tails = elements_[i].size() + elements_[j].size() > 2;
  if (!has_tails && coefficient_divides(i, j)) return;
  const Powers lcm = lcm_of(lead(i).powers, lead(j).powers);
  const std::vector<std::size_t> found = divisors(lcm);
  if (!coefficient_divides(i, j)) {
    const auto serves = [&](auto k) {
      return coefficient_divides(k, i) && coefficient_divides(k, j);
    };
    if (std::ranges::none_of(found, serves)) refuse(sparse_g_pair, " lack their G-pair");
    return;
  }
  const auto settles = [&](std::size_t k) {
    if (k == j || !coefficient_divides(k, j)) return false;
    const bool is_smaller = lcm_of(lead(k).powers, lead(j).powers) != lcm;
    if (precedes(k, j) && (is_smaller || precedes(k, i))) return true;
    return is_smaller && lcm_of(lead(k).powers, lead(i).powers) != lcm;
  };
  if (std::ranges::any_of(found, settles)) return;
  if (reduces_to_zero(elements_[j], excess(lcm, lead(j).powers))) return;
  refuse(sparse_s_pair, " have an S-pair that leaves a remainder");
}

// A pair that is left out is coprime, and one of its leading coefficients is a unit.
void ReducedBasis::check(const std::vector<Polynomial>& generators) const {
  std::vector<std::size_t> not_monic;
  for (std::size_t j = 0; j < elements_.size(); ++j) {
    if (!ring_.exact_quotient(1, lead(j).coefficient)) not_monic.push_back(j);
  }
  for (std::size_t j = 0; j < elements_.size(); ++j) {
    std::vector<std::size_t> partners;
    if (std::ranges::binary_search(not_monic, j)) partners = not_monic;
    for (const auto& power : lead(j).powers) {
      std::ranges::copy(leading_with_[power.first], std::back_inserter(partners));
    }
    std::ranges::sort(partners);
    partners.erase(std::unique(partners.begin(), partners.end()), partners.end());
    for (const std::size_t i : partners) {
      if (precedes(i, j)) check_pair(i, j);
    }
  }
  if (ring_.base == Ring::Base::residues && !reduces_to_zero({{{}, Scalar(ring_.modulus)}}, {})) {
    reject(sparse_inputs, 0, "the ring's modulus does not reduce to zero");
  }
  for (std::size_t k = 0; k < generators.size(); ++k) {
    if (reduces_to_zero(generators[k], {})) continue;
    reject(sparse_inputs, line_ - generators.size() + k,
           "input " + std::to_string(k + 1) + " does not reduce to zero");
  }
  for (std::size_t j = 0; j < elements_.size(); ++j) check_element(j);
}

std::string ReducedBasis::text(const Polynomial& f) const {
  std::map<Key, std::string, std::greater<>> parts;
  for (auto [powers, c] : f) {
    if (ring_.base == Ring::Base::residues) c = ring_.divide(c, Scalar(ring_.modulus)).residue;
    if (c.is(0)) continue;
    std::string& part = parts[key(powers)] = ring_.text(c);
    for (const auto& [x, exponent] : powers) {
      part.append("*").append(space_.names[x]);
      if (exponent > 1) part.append("^").append(std::to_string(exponent));
    }
    if (part.starts_with("1*") || part.starts_with("-1*")) part.erase(part.find('1'), 2);
  }
  std::string result;
  for (const auto& [place, part] : parts) {
    result += result.empty() ? part : part[0] == '-' ? " - " + part.substr(1) : " + " + part;
  }
  return result.empty() ? "0" : result;
}

}  // namespace certify::sparse
