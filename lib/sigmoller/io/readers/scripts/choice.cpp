#include "sigmoller/io/readers/scripts/choice.hpp"

#include <algorithm>
#include <array>

namespace sigmoller::script {
namespace {

IdealPtr underlying(const IdealPtr& ideal) {
  return ideal->source != nullptr ? ideal->source : ideal;
}

bool holds_polynomials(const Value& value) {
  const auto* list = value.get<ListPtr>();
  return list != nullptr && (*list)->shape <= Shape::set &&
         std::ranges::any_of((*list)->items, &Value::is<Poly>) &&
         std::ranges::all_of((*list)->items, &Value::is_scalar);
}

std::string_view example_of(System system) {
  constexpr std::array examples{
      "'ring R = integer, (x, y), dp; ideal I = x^2 + y, 2*x;'",
      "'R = ZZ[x, y]; I = ideal(x^2 + y, 2*x)'",
      "'R.<x, y> = PolynomialRing(ZZ); I = R.ideal(x^2 + y, 2*x)'",
      "'R<x, y> := PolynomialRing(IntegerRing(), 2); I := ideal<R | x^2 + y, 2*x>;'",
      "'R, (x, y) = polynomial_ring(ZZ, [:x, :y]); I = ideal(R, [x^2 + y, 2*x])'",
      "'GroebnerBasis[{x^2 + y, 2 x}, {x, y}]'",
      "'Basis([x^2 + y, 2*x], tdeg(x, y));'",
      "'groebner([x**2 + y, 2*x], x, y)'"};
  return examples.at(static_cast<std::size_t>(system));
}

struct Chooser {
  Evaluator& e;
  const Lines& lines;
  std::size_t end;
  bool takes_modules;

  // A cokernel stands for its relations, and any other quotient of modules for nothing.
  IdealPtr module_in(const Value& value) const {
    if (!is_subquotient(value)) return submodule_in(value);
    const auto [generators, relations] = e.to_subquotient(value);
    const bool is_whole = e.is_whole_as_written(generators);
    if (relations->computed_at || !e.spanning(relations).empty())
      return is_whole ? relations : nullptr;
    return is_whole ? nullptr : generators;
  }

  // By the places of their definitions.
  template <class Test>
  std::vector<Candidate> named(Test test) const {
    std::vector<Candidate> all;
    for (const auto& [name, bindings] : e.globals().names) {
      for (const Binding& binding : bindings) {
        const IdealPtr hidden = module_in(binding.value);
        const Value value = hidden != nullptr && takes_modules ? hidden : binding.value;
        if (name != e.last_value_name() && test(value))
          all.push_back({name, binding.offset, value});
      }
    }
    std::ranges::stable_sort(all, {}, &Candidate::offset);
    return all;
  }

  std::string describe(const IdealPtr& ideal, std::size_t offset) const {
    const auto names = named([&](const Value& value) {
      return value.is<IdealPtr>() && *value.get<IdealPtr>() == ideal;
    });
    return names.empty() ? "the ideal of line " + std::to_string(lines.line_of(offset))
                         : "the ideal " + in_quotes(names[0].name);
  }

  bool same_generators(const IdealPtr& a, const IdealPtr& b) const {
    if (a == b) return true;
    if (a->ring->names != b->ring->names || a->ring->order != b->ring->order ||
        a->ring->base() != b->ring->base() || a->pending || b->pending ||
        a->ring->cover != b->ring->cover) {
      return false;
    }
    return a->ring->relations.empty() &&
           std::ranges::equal(a->generators, b->generators, [&](const Poly& f, const Poly& g) {
             return e.equal(f, e.convert(g, f->ring));
           });
  }

  // The last of those that the script asks about.
  Candidate last_used(const std::vector<Ideals::Use>& uses, const std::string& why,
                      std::vector<std::string>& notices) const {
    const Ideals::Use& last = uses.back();
    if (last.refusal) throw Refusal(*last.refusal);
    const IdealPtr ideal = underlying(last.ideal);
    const auto other = std::ranges::find_if(uses, [&](const Ideals::Use& use) {
      return use.ideal == nullptr || !same_generators(underlying(use.ideal), ideal);
    });
    if (other != uses.end()) {
      notices.push_back(lines.remark(
          last.offset, "taking " + describe(ideal, last.offset) + ", the last " + why + "; line " +
                           std::to_string(lines.line_of(other->offset)) + " is about another"));
    }
    return {"", last.offset, ideal};
  }

  // Ideals that are part of no other.
  std::vector<Candidate> whole_ideals() const {
    std::vector<Candidate> all = named([](const Value& value) { return value.is<IdealPtr>(); });
    for (const Ideals::Use& shown : e.shown_ideals) {
      if (takes_modules || shown.ideal->ring->entries == nullptr)
        all.push_back({"", shown.offset, shown.ideal});
    }
    std::set<const Ideal*> seen;
    std::erase_if(all, [&](const Candidate& candidate) {
      const IdealPtr ideal = underlying(*candidate.value.get<IdealPtr>());
      return ideal->is_part || ideal->is_sequence || ideal->ring->count == 0 ||
             !seen.insert(ideal.get()).second;
    });
    return all;
  }

  [[noreturn]] void refuse_choice(const std::vector<Candidate>& all) const {
    std::string names;
    for (const Candidate& candidate : std::span(all).first(std::min<std::size_t>(all.size(), 8))) {
      if (!candidate.name.empty()) names += (names.empty() ? "" : ", ") + in_quotes(candidate.name);
    }
    throw Refusal{all[1].offset, "this is ambiguous: line " +
                                     std::to_string(lines.line_of(all[0].offset)) +
                                     " has an ideal too; ask for the basis of the one you mean" +
                                     (names.empty() ? "" : ", or give --ideal one of " + names)};
  }

  Candidate choose(std::vector<std::string>& notices) const {
    if (!e.basis_calls.empty())
      return last_used(e.basis_calls, "whose basis is asked for", notices);
    for (const Candidate& lost : named([](const Value& value) { return value.is<UnknownPtr>(); })) {
      const Unknown& unknown = **lost.value.get<UnknownPtr>();
      if (unknown.may_be_ideal) throw Refusal(unknown.refusal);
    }
    for (const Evaluator::Skipped& statement : e.skipped) {
      if (statement.shows_ideal) throw Refusal(statement.refusal);
    }
    std::vector<Candidate> all = whole_ideals();
    // An operation whose result is only shown is a question about the ideal that the script states.
    const auto is_answer = [&](const Candidate& c) {
      const IdealPtr ideal = underlying(e.to_ideal(c.value));
      return c.name.empty() && ideal->computed_at && !ideal->hides_generators;
    };
    if (!std::ranges::all_of(all, is_answer)) {
      std::erase_if(all, is_answer);
    } else if (const auto stated = named([](const Value& value) {
                 return value.is<IdealPtr>() && !(*value.get<IdealPtr>())->is_reduced &&
                        (*value.get<IdealPtr>())->source == nullptr;
               });
               (!all.empty() || !e.shown_ideals.empty()) && stated.size() == 1) {
      return stated[0];
    }
    std::vector<Ideals::Use> uses = e.other_uses;
    std::erase_if(uses, [&](const Ideals::Use& use) {
      if (use.ideal->ring->entries != nullptr) return !takes_modules;
      return use.ideal->ring->cover != nullptr && use.ideal->generators.empty();
    });
    const auto is_stated = [&](const Ideals::Use& use) {
      return underlying(use.ideal)->is_part ||
             underlying(use.ideal) == underlying(e.to_ideal(all[0].value));
    };
    if (all.size() == 1 && (uses.empty() || (!e.to_ideal(all[0].value)->is_reduced &&
                                             std::ranges::all_of(uses, is_stated)))) {
      if (named([](const Value& value) { return value.is<IdealPtr>(); }).size() > 1) {
        notices.push_back(lines.remark(
            all[0].offset, "taking " + describe(e.to_ideal(all[0].value), all[0].offset) +
                               ", which is made from the others"));
      }
      return all[0];
    }
    if (!uses.empty()) {
      const std::size_t before = notices.size();
      Candidate chosen = last_used(uses, "that a question is about", notices);
      const auto other = std::ranges::find_if(all, [&](const Candidate& c) {
        return underlying(e.to_ideal(c.value)) != e.to_ideal(chosen.value);
      });
      if (other != all.end() && notices.size() == before) {
        notices.push_back(lines.remark(
            chosen.offset, "taking " + describe(e.to_ideal(chosen.value), chosen.offset) +
                               ", which this is about, and not " +
                               describe(e.to_ideal(other->value), other->offset)));
      }
      return chosen;
    }
    const auto unread = std::ranges::find_if(e.skipped, &Evaluator::Skipped::names_ideal);
    if (all.empty() && unread != e.skipped.end()) throw Refusal(unread->refusal);
    if (all.empty()) {
      all = named([](const Value& value) {
        if (!holds_polynomials(value)) return false;
        const List& list = **value.get<ListPtr>();
        const auto is_variable = [](const Value& f) {
          return f.is<Poly>() &&
                 std::ranges::count((*f.get<Poly>())->ring->variables, *f.get<Poly>()) > 0;
        };
        return !list.is_part &&
               (list.shape == Shape::list || !std::ranges::all_of(list.items, is_variable));
      });
    }
    if (all.size() > 1) refuse_choice(all);
    if (!all.empty()) return all[0];
    if (!e.skipped.empty()) throw Refusal(e.skipped[0].refusal);
    throw Refusal{end,
                  "no ideal is declared; add lines such as " + std::string(example_of(e.system()))};
  }
};

}  // namespace

Candidate main_candidate(Evaluator& e, const Lines& lines, std::size_t end,
                         std::vector<std::string>& notices) {
  Chooser chooser{e, lines, end, false};
  // Beside an ideal, a module is mostly its syzygies.
  chooser.takes_modules = !e.basis_calls.empty() || chooser.whole_ideals().empty();
  return chooser.choose(notices);
}

std::vector<Candidate> named_candidates(Evaluator& e, const Lines& lines) {
  return Chooser{e, lines, 0, true}.named(
      [](const Value& value) { return value.is<IdealPtr>() || holds_polynomials(value); });
}

}  // namespace sigmoller::script
