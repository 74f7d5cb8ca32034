// A theory as a file for Coq. Check.v explains the form of the evidence.
#include <algorithm>

#include "sigmoller/io/provers/provers.hpp"

namespace sigmoller::provers {
namespace {

// With the words that the libraries of the evidence reserve.
constexpr std::string_view coq_keywords =
    " Axiom CoFixpoint Definition Fixpoint Hypothesis IF Parameter Prop SProp Set Theorem Type "
    "Variable as at by cofix else end exists exists2 fix for forall fun if in is let match mod of "
    "return struct then using where with ";

// Coq's parser recurses on each digit and each bracket, so both are kept few.
constexpr std::size_t digit_bits = 4096;  // as in Check.v
constexpr std::size_t piece_terms = 128;
constexpr std::size_t coq_list_length = 64;

std::string coq_atom(const Expression& e) {
  using Kind = Expression::Kind;
  if (e.kind == Kind::number) return "(num " + e.value.get_str() + ')';
  if (e.kind == Kind::variable) return "(var " + std::to_string(e.index + 1) + ')';
  // Coq reads "-3" as one numeral.
  if (e.kind != Kind::negation || e.operands[0].kind != Kind::number) return {};
  return "(num (-" + e.operands[0].value.get_str() + "))";
}

std::string coq_coefficient(const mpz_class& c) {
  const std::string digits = mpz_class(abs(c)).get_str(16), sign = c < 0 ? "(M 0x" : "(P 0x";
  constexpr std::size_t step = digit_bits / 4;
  const std::size_t lows = (digits.size() - 1) / step, high = digits.size() - lows * step;
  std::string text;
  for (std::size_t i = 0; i < lows; ++i) text += "(W ";
  text += sign + digits.substr(0, high) + ')';
  for (std::size_t i = high; i < digits.size(); i += step) {
    text += ' ' + sign + digits.substr(i, step) + "))";
  }
  return text;
}

// Lexicographic, by decreasing monomial.
bool comes_first(const IntegerTerm* a, const IntegerTerm* b) {
  const auto key = [](const Power& p) { return std::pair(-std::int64_t{p.variable}, p.exponent); };
  return std::ranges::lexicographical_compare(b->powers, a->powers, {}, key, key);
}

// Of sorted terms that share their first `depth` powers, without those.
std::string horner(std::span<const IntegerTerm* const> terms, std::size_t depth) {
  if (terms.empty()) return "Zero";
  if (terms[0]->powers.size() == depth) return coq_coefficient(terms[0]->coefficient);
  const Power first = terms[0]->powers[depth];
  const auto shared = static_cast<std::size_t>(std::ranges::count_if(
      terms, [&](const auto* t) { return t->powers.size() > depth && t->powers[depth] == first; }));
  return "(H " + horner(terms.first(shared), depth + 1) + ' ' + std::to_string(first.variable + 1) +
         ' ' + std::to_string(first.exponent) + (shared > 2 ? "\n  " : " ") +
         horner(terms.subspan(shared), depth) + ')';
}

// VarMap reads an index from its lowest bit. This subtree is reached by the bits of `path`, and
// `top` is the next bit.
std::string coq_table(std::size_t count, std::size_t path, std::size_t top) {
  const std::size_t index = path + top;
  if (index > count) return "Empty";
  const std::string value = 'v' + std::to_string(index);
  if (path + 2 * top > count) return "(Elt " + value + ')';
  return "(Branch " + coq_table(count, path, 2 * top) + ' ' + value +
         (8 * top < count ? "\n  " : " ") + coq_table(count, path + top, 2 * top) + ')';
}

class CoqWriter {
 public:
  CoqWriter(const Theory& theory, const std::string& name)
      : theory_(theory), name_(name), ring_(ring_name(theory.variables)) {
    // No variable has a prime of its own.
    for (const std::string& x : theory.variables) {
      names_.push_back(is_listed(coq_keywords, x) ? x + '\'' : x);
    }
  }

  std::string write() {
    const std::string module = name_ + "_evidence";
    text_ =
        "(* Written by sigmoller, from a problem over " + theory_.ring +
        ". The theorems are at the end.\n   The module before them is evidence, which Coq checks "
        "and a reader need not. *)\n"
        "From Coq Require Bool List ZArith Morphisms Cring Rings_Z EnvRing VarMap.\n\nModule " +
        module + ".\nImport Bool List ZArith Morphisms Cring EnvRing VarMap ListNotations.\n\n";
    text_ += coq_checker;
    text_ += '\n';
    std::vector<std::string> facts;
    facts.reserve(theory_.facts.size());
    for (const auto& f : theory_.facts) facts.push_back(constructors(f.numerator, coq_atom));
    define_list("facts", facts);
    if (!theory_.lemmas.empty()) write_lemmas();
    for (std::size_t i = 0; i < theory_.theorems.size(); ++i) write_evidence(i);
    text_ += "End " + module + ".\n";

    write_notations(module);
    for (std::size_t i = 0; i < theory_.theorems.size(); ++i) write_theorem(i);
    text_ += "End Theorems.\n";
    return std::move(text_);
  }

 private:
  // The last items come first, so that each part can end in the next.
  void define_list(const std::string& name, const std::vector<std::string>& items,
                   const std::string& type = "term") {
    std::string rest = "nil";
    for (std::size_t part = (std::max<std::size_t>(items.size(), 1) - 1) / coq_list_length;;
         --part) {
      const std::string own = part == 0 ? name : name + '_' + std::to_string(part);
      text_.append("Definition ").append(own).append(" : list ").append(type).append(" :=\n");
      const std::size_t end = std::min(items.size(), (part + 1) * coq_list_length);
      for (std::size_t i = part * coq_list_length; i < end; ++i) text_ += "  " + items[i] + " ::\n";
      text_ += "  " + rest + ".\n";
      if (part == 0) return;
      rest = own;
    }
  }

  // A balanced sum of pieces. Each has a definition of its own, unless it is the only one.
  std::string pieces(std::span<const IntegerTerm* const> terms, bool whole) {
    if (terms.size() > piece_terms) {
      const std::string first = pieces(terms.first(terms.size() / 2), false);
      return "(add " + first + ' ' + pieces(terms.subspan(terms.size() / 2), false) + ')';
    }
    if (whole) return horner(terms, 0);
    std::string piece = "piece" + std::to_string(++pieces_);
    text_ += "Definition " + piece + " := " + horner(terms, 0) + ".\n";
    require_file_fits(text_.size());
    return piece;
  }

  std::string cofactor(const Cofactor& q) {
    std::vector<const IntegerTerm*> terms;
    for (const IntegerTerm& term : q) terms.push_back(&term);
    std::ranges::sort(terms, comes_first);
    return pieces(terms, true);
  }

  void write_lemmas() {
    std::vector<std::string> lemmas;
    for (const Lemma& lemma : theory_.lemmas) {
      std::string text = "(Claim " + constructors(lemma.statement, coq_atom);
      for (const auto& [i, q] : lemma.row) text += " (Use " + std::to_string(i) + ' ' + cofactor(q);
      lemmas.push_back(text + " nil" + std::string(lemma.row.size() + 1, ')'));
    }
    define_list("lemmas", lemmas, "lemma");
    text_ += "Definition known := facts ++ map fst lemmas.\nLemma derived : check_lemmas " +
             theory_.modulus.get_str() +
             " facts lemmas = true.\nProof. vm_cast_no_check (eq_refl true). Qed.\n";
  }

  void write_evidence(std::size_t index) {
    const Theorem& theorem = theory_.theorems[index];
    const std::string n = std::to_string(index + 1);
    text_ +=
        "\nDefinition target" + n + " := " + constructors(theorem.goal.numerator, coq_atom) + ".\n";
    std::vector<std::string> uses;
    uses.reserve(theorem.row.size());
    for (const auto& [i, q] : theorem.row) {
      uses.push_back("(" + std::to_string(i) + "%N, " + cofactor(q) + ')');
    }
    define_list("row" + n, uses, "(N * term)");
    text_ += "Lemma checked" + n + " : check_row " + theory_.modulus.get_str() + " 0x" +
             theorem.multiplier.get_str(16) + (theory_.lemmas.empty() ? " facts" : " known") +
             " target" + n + " row" + n +
             " = true.\nProof. vm_cast_no_check (eq_refl true). Qed.\n";

    std::string lemma = theory_.modulus != 0 ? "sound_modulo" : "sound";
    std::string arguments = (theory_.modulus != 0 ? " _ _ _ _ checked" : " _ _ _ checked") + n;
    if (theorem.cancelled != 1) {
      lemma = "sound_cancelling";
      text_ += "Lemma power" + n + " : divides_power 0x" + theorem.multiplier.get_str(16) + ' ' +
               theorem.cancelled.get_str() + ' ' + std::to_string(theorem.power) +
               " = true.\nProof. vm_cast_no_check (eq_refl true). Qed.\n";
      arguments = " _ _ _ _ _ _ checked" + n + " power" + n;
    }
    std::vector<std::string> values;
    for (std::size_t i = 1; i <= names_.size(); ++i) values.push_back('v' + std::to_string(i));
    text_ += "Definition proof" + n + " R `{Notation_of R}";
    if (!values.empty()) text_ += " (" + wrapped(values, "    ") + " : R)";
    const std::string table = " (R := R) " + coq_table(values.size(), 0, 1);
    text_ += " :=\n  ";
    if (theory_.lemmas.empty()) {
      text_ += lemma + table + arguments + ".\n";
    } else if (lemma == "sound") {
      text_ += "by_lemmas" + table + " _ _ _ derived (sound _" + arguments + ").\n";
    } else {
      text_ += "fun assumed => by_lemmas" + std::string(theory_.modulus != 0 ? "_modulo" : "") +
               table + (theory_.modulus != 0 ? " _ _ _ _ derived assumed (" : " _ _ _ derived (") +
               lemma + " _" + arguments + " assumed).\n";
    }
  }

  // These names start as no variable's does.
  void write_notations(const std::string& module) {
    text_ +=
        "\nSection Theorems.\nImport BinNat BinInt.\n"
        "(* Any commutative ring, with any equivalence for its equality. *)\nContext {" +
        ring_ + " : Type} {_zero _one _add _mul _sub _opp _eq}\n  {_ops : @Ncring.Ring_ops " +
        ring_ +
        " _zero _one _add _mul _sub _opp _eq}\n"
        "  {_ring : Ncring.Ring (Ro := _ops)} {_commutative : Cring.Cring (Rr := _ring)}\n"
        "  {_notation : " +
        module + ".Notation_of " + ring_ +
        " (commutative := _commutative)}.\n"
        "Local Coercion " +
        name_ + "_numeral (k : Z) : " + ring_ + " := " + module +
        ".number k.\nLocal Open Scope Z_scope.\n"
        "Local Infix \"+\" := _add.\nLocal Infix \"-\" := _sub.\nLocal Infix \"*\" := _mul.\n"
        "Local Notation \"- a\" := (_opp a).\n"
        "Local Notation \"a ^ e\" := (" +
        module +
        ".raise (Notation_of := _notation) a e%N).\n"
        "Local Infix \"==\" := _eq (at level 70).\n";
  }

  void write_theorem(std::size_t index) {
    const Theorem& theorem = theory_.theorems[index];
    const std::string n = std::to_string(index + 1);
    text_ += "\nTheorem " + name_ + '_' + n + " :";
    if (!names_.empty()) text_ += " forall " + wrapped(names_, "    ") + " : " + ring_ + ',';
    text_ += '\n';
    if (theory_.modulus != 0) text_ += "  " + theory_.modulus.get_str() + " == 0 ->\n";
    if (theorem.cancelled != 1) {
      text_ += "  (forall a : " + ring_ + ", " + theorem.cancelled.get_str() +
               " * a == 0 -> a == 0) ->\n";
    }
    for (const auto& f : theory_.facts) text_ += "  " + infix(f.numerator, names_) + " == 0 ->\n";
    text_ += "  " + infix(theorem.goal.numerator, names_) + " == 0.\nProof. exact_no_check (@" +
             name_ + "_evidence.proof" + n + " _ _ _ _ _ _ _ _ _ _ _ _notation). Qed.\n";
    require_file_fits(text_.size());
  }

  const Theory& theory_;
  const std::string& name_;
  std::string ring_;
  std::vector<std::string> names_;
  std::size_t pieces_ = 0;
  std::string text_;
};

}  // namespace

std::string write_coq(const Theory& theory, const std::string& name) {
  return CoqWriter(theory, name).write();
}

}  // namespace sigmoller::provers
