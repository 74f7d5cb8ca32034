// How large a quotient is.
#include <algorithm>

#include "sigmoller/io/readers/scripts/evaluator/ideals.hpp"

namespace sigmoller::script {
namespace {

Ring* scalar_ring(const IdealPtr& of) {
  return of->ring->entries != nullptr ? of->ring->entries : of->ring;
}

// The monomials in these variables that no corner divides, once the other variables are set to 1.
// Nothing if they are infinitely many.
std::optional<std::vector<Exponents>> below(Algebra& e, std::vector<Exponents> corners,
                                            const std::vector<bool>& kept) {
  const std::size_t n = kept.size();
  std::vector<bool> is_bounded(n);
  for (Exponents& corner : corners) {
    e.spend(n);
    for (std::size_t i = 0; i < n; ++i) corner[i] *= static_cast<Exponent>(kept[i]);
    const auto zeros = static_cast<std::size_t>(std::ranges::count(corner, 0));
    if (zeros == n) return std::vector<Exponents>();
    if (zeros + 1 == n) is_bounded[std::ranges::max_element(corner) - corner.begin()] = true;
  }
  if (is_bounded != kept) return std::nullopt;
  std::vector<Exponents> all{Exponents(n)};
  for (std::size_t i = 0; i < n; ++i) {
    for (std::size_t k = 0; kept[i] && k < all.size(); ++k) {
      e.spend(4 + n + corners.size() / 2);
      Exponents next = all[k];
      ++next[i];
      const auto divides = [&](const Exponents& corner) {
        return std::ranges::equal(corner, next, std::less_equal());
      };
      if (std::ranges::none_of(corners, divides)) all.push_back(std::move(next));
    }
  }
  return all;
}

}  // namespace

Structure Ideals::structure_of(const IdealPtr& ideal) {
  note_use(ideal);
  require_computing();
  const Problem given = problem(ideal);
  Structure found;
  ask([&](Answerer& answerer) { found = answerer.structure(given); });
  return found;
}

std::int64_t Ideals::dimension(const IdealPtr& ideal) {
  // The systems differ in what they count of other coefficients.
  const bool over_integers = scalar_ring(ideal)->coefficients == integers() &&
                             (is(System::singular) || is(System::macaulay2));
  note_use(ideal);
  if (degree_of_field(ideal->ring) == 0 && !over_integers)
    refuse("this dimension is understood over a field only");
  return structure_of(ideal).dimension;
}

std::int64_t Ideals::vector_space_dimension(const IdealPtr& ideal) {
  note_use(ideal);
  const std::size_t degree = degree_of_field(ideal->ring);
  if (degree == 0) refuse("this dimension is understood over a field only");
  const Structure found = structure_of(ideal);
  return found.decomposition ? static_cast<std::int64_t>(found.decomposition->rank / degree) : -1;
}

std::vector<std::vector<Exponents>> Ideals::leading_exponents(const IdealPtr& of) {
  note_use(of);
  Ring* ring = scalar_ring(of);
  if (!is_field(ring)) refuse("this is understood over QQ and GF(p) only");
  require_one_level(ring);
  const std::size_t rank = library_ring(of->ring).rank();
  std::vector<std::vector<Exponents>> all(std::max<std::size_t>(rank, 1));
  for (const Poly& f : reduced_basis(of)) {
    const Exponents lead = to_polynomial(f).leading_term().exponents;
    all[rank == 0 ? 0 : lead[1]].emplace_back(lead.end() - static_cast<std::ptrdiff_t>(ring->count),
                                              lead.end());
  }
  return all;
}

std::size_t Ideals::free_positions(const IdealPtr& hidden) {
  return std::ranges::count_if(leading_exponents(hidden), &std::vector<Exponents>::empty);
}

std::vector<Poly> Ideals::standard_monomials(const IdealPtr& of) {
  const std::vector<std::vector<Exponents>> corners = leading_exponents(of);
  std::vector<Exponents> found;
  for (Exponent t = 0; t < std::ssize(corners); ++t) {
    auto own = below(*this, corners[t], std::vector(scalar_ring(of)->count, true));
    if (!own) refuse("the quotient has no finite basis");
    for (Exponents& exponents : *own) {
      const auto s = static_cast<Exponent>(corners.size()) - 1 - t;
      if (of->ring->entries != nullptr) exponents.insert(exponents.begin(), {s, t});
      found.push_back(std::move(exponents));
    }
  }
  const Order& order = library_ring(of->ring).order();
  std::ranges::sort(found, [&](const auto& a, const auto& b) { return order.compare(a, b) < 0; });
  std::vector<Poly> all;
  all.reserve(found.size());
  for (const Exponents& exponents : found) all.push_back(monomial(of->ring, exponents));
  return all;
}

// The sum over the coordinate spaces of greatest dimension on which the leading ideal vanishes.
std::int64_t Ideals::multiplicity(const IdealPtr& of) {
  if (scalar_ring(of)->has_weights) refuse("a degree in a ring with weights is not understood");
  const std::vector<std::vector<Exponents>> corners = leading_exponents(of);
  const std::int64_t free_variables = dimension(of);
  if (free_variables < 0) return 0;
  std::vector kept(scalar_ring(of)->count, true);
  std::fill_n(kept.begin(), free_variables, false);
  std::size_t sum = 0;
  do {
    spend(8 * corners.size());
    for (const std::vector<Exponents>& own : corners) sum += below(*this, own, kept).value().size();
  } while (std::next_permutation(kept.begin(), kept.end()));
  return static_cast<std::int64_t>(sum);
}

}  // namespace sigmoller::script
