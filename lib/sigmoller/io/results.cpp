#include "sigmoller/io/results.hpp"

#include "sigmoller/base/error.hpp"
#include "sigmoller/io/write.hpp"
#include "sigmoller/io/writers/json.hpp"
#include "sigmoller/io/writers/systems.hpp"

namespace sigmoller {
namespace {

bool is_json(Format format) {
  require_text_or_json(format);
  return format == Format::json;
}

Json scalars_to_json(const AnyRing& ring, const std::vector<Scalar>& scalars) {
  Json list = Json::array();
  for (const Scalar& c : scalars) list.push_back(ring.to_string(c));
  return list;
}

}  // namespace

void require_text_or_json(Format format) {
  if (format != Format::plain && format != Format::json) {
    throw InputError("this result is no list of polynomials, so --format must be text or json");
  }
}

std::string format_membership(Format format, const std::vector<bool>& members) {
  if (is_json(format)) return json_line({{"member", members}}) + '\n';
  std::string text;
  for (const bool member : members) text += member ? "yes\n" : "no\n";
  return text;
}

std::string format_equality(Format format, bool equal) {
  if (is_json(format)) return json_line({{"equal", equal}}) + '\n';
  return equal ? "yes\n" : "no\n";
}

std::string format_audit(Format format, const PolynomialRing& ring, const Audit& audit,
                         std::size_t list_size) {
  const bool yes = audit.finding == Audit::Finding::strong_basis;
  const std::string finding = audit.to_string(list_size);
  const std::string witness = to_string(ring, audit.witness);
  if (is_json(format)) {
    return json_line({{"strong_basis", yes},
                      {"finding", finding},
                      {"witness", yes ? Json() : Json(witness)}}) +
           '\n';
  }
  if (yes) return "yes: " + finding + '\n';
  const bool outside = audit.finding == Audit::Finding::outside;
  return "no: " + finding + (outside ? "\nits normal form: " : "\nwitness: ") + witness + '\n';
}

std::string format_primes(Format format, const AnyRing& ring, const Primes& primes) {
  if (is_json(format)) {
    return json_line({{"all_but", primes.all_but},
                      {"primes", scalars_to_json(ring, primes.primes)},
                      {"unsplit", scalars_to_json(ring, primes.unsplit)}}) +
           '\n';
  }
  if (primes.primes.empty() && primes.unsplit.empty()) {
    return primes.all_but ? "a solution modulo every prime\n" : "a solution modulo no prime\n";
  }
  std::string text = primes.all_but
                         ? "a solution modulo all but finitely many primes; the exceptions:\n"
                         : "a solution modulo these primes only:\n";
  for (const Scalar& p : primes.primes) text += ring.to_string(p) + '\n';
  for (const Scalar& u : primes.unsplit) {
    text += "the prime factors of " + ring.to_string(u) + ", which could not be split\n";
  }
  return text;
}

std::string format_syzygies(Format format, const Problem& problem, const Syzygies& syzygies) {
  const PolynomialRing& ring = problem.ring;
  const PolynomialRing& entries = ring.entry_ring();
  if (is_json(format)) {
    Json rows = Json::array();
    for (const CofactorVector& row : syzygies.rows) rows.push_back(to_json(entries, row));
    return format_problem(format, ring, problem.generators,
                          {"generators", {{"syzygies", json_line(rows)}}});
  }
  std::string text = format_problem(format, entries, {});
  // The form for an ideal of a ring without relations is fixed, and has no such line.
  if (ring.has_relations() && !problem.generators.empty()) {
    text += "rank: " + std::to_string(problem.generators.size()) + '\n';
  }
  for (const CofactorVector& row : syzygies.rows) {
    const auto spell = [&](const Polynomial& f) { return to_string(entries, f); };
    text.append("[").append(systems::join(row, ", ", spell)).append("]\n");
  }
  return text;
}

std::string format_statistics(Format format, const Solution& solution, Algorithm algorithm) {
  const Statistics& s = solution.statistics;
  Json all{{"route", s.route},
           {"basis", solution.basis.size()},
           {"weak_basis", s.weak_basis},
           {"pairs", s.pairs},
           {"reductions", s.reductions},
           {"reductions_to_zero", s.reductions_to_zero},
           {"work", s.work}};
  if (algorithm == Algorithm::paper) {
    all.update(Json{{"s_polynomials", s.s_polynomials},
                    {"coprime", s.coprime},
                    {"chain", s.chain},
                    {"f5", s.f5},
                    {"syzygy", s.syzygy},
                    {"singular", s.singular},
                    {"one_singular", s.one_singular}});
  }
  if (is_json(format)) return json_line(all);
  std::string text;
  for (const auto& [name, value] : all.items()) {
    text.append(name).append(": ");
    text.append(value.is_string() ? value.get<std::string>() : value.dump()) += '\n';
  }
  return text;
}

CofactorTable::CofactorTable(Format format, PolynomialRing ring)
    : format_(format), ring_(std::move(ring)) {
  require_text_or_json(format);
}

void CofactorTable::add(const Polynomial& f, const std::optional<CofactorVector>& row) {
  if (format_ == Format::json) {
    rows_.append(lifted_.empty() ? "" : ", ") +=
        json_line(row ? to_json(ring_.entry_ring(), *row) : Json());
    lifted_.push_back(to_sparse(f));
  } else if (row) {
    rows_ += "# cofactors of " + sigmoller::to_string(ring_, f) + '\n';
    for (const Polynomial& q : *row) {
      rows_.append(sigmoller::to_string(ring_.entry_ring(), q)) += '\n';
    }
  } else {
    rows_ += "# not in the ideal: " + sigmoller::to_string(ring_, f) + '\n';
  }
}

void CofactorTable::add_sparse(const SparsePolynomial& f, const std::optional<SparseCofactors>& row,
                               std::size_t generators) {
  std::vector<std::string> texts(row ? generators : 0, "0");
  for (std::size_t k = 0; row && k < row->size(); ++k) {
    texts[(*row)[k].first] = sigmoller::to_string(ring_, (*row)[k].second);
  }
  if (format_ == Format::json) {
    rows_.append(lifted_.empty() ? "" : ", ") += json_line(row ? Json(texts) : Json());
    lifted_.push_back(f);
    return;
  }
  rows_ +=
      (row ? "# cofactors of " : "# not in the ideal: ") + sigmoller::to_string(ring_, f) + '\n';
  for (const std::string& text : texts) rows_.append(text) += '\n';
}

std::string CofactorTable::to_string() const {
  if (format_ == Format::plain) return format_problem(format_, ring_.entry_ring(), {}) + rows_;
  return format_polynomials(format_, ring_, lifted_,
                            {"polynomials", {{"cofactors", '[' + rows_ + ']'}}});
}

}  // namespace sigmoller
