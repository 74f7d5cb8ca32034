// A theory as a file for Lean 4. lean/Sigmoller/Check.lean explains the form of the evidence.
#include <algorithm>

#include "sigmoller/io/provers/provers.hpp"

namespace sigmoller::provers {
namespace {

// The keywords of Lean's core that have no underscore. A word with one is always quoted.
constexpr std::string_view lean_keywords =
    " Prop Sort StateRefT Type abbrev at attribute axiom bif break by calc catch class coinductive "
    "continue def deriving do dsimproc elab else end example exists export extends finally for "
    "forall from fun generalizing have haveI hiding idbg if import in include inductive "
    "inferInstanceAs infix infixl infixr initialize instance let letI local logNamedError "
    "logNamedErrorAt logNamedWarning logNamedWarningAt macro match matches meta mut mutual "
    "namespace nofun nomatch noncomputable nonrec notation omit opaque open partial postfix prefix "
    "private protected public renaming repeat return scoped seal section show simproc sorry "
    "structure suffices syntax then theorem throwNamedError throwNamedErrorAt try universe unless "
    "unsafe unseal until using variable where while with ";

// To find the type of one exponent Lean goes over the whole statement again. So the types are given
// if there are more exponents, or more pairs of one and a fact.
constexpr std::size_t max_untyped_exponents = 40;
constexpr std::size_t max_untyped_pairs = 400;
// It reads a numeral in quadratic time too.
constexpr std::size_t chunk_bits = 4096;
// And it elaborates many small definitions faster than one large one. They are marked
// noncomputable, or it would compile them.
constexpr std::size_t list_length = 64;
// The kernel keeps some kilobytes for each product of two terms until a theorem ends.
constexpr std::size_t batch_products = 16384;

std::string lean_name(const std::string& name) {
  const std::size_t bar = name.find('_');
  const bool plain =
      bar == std::string::npos
          ? !is_listed(lean_keywords, name)
          : bar == 1 || name.find_first_not_of("_0123456789", bar) == std::string::npos;
  return plain ? name : "«" + name + "»";
}

std::string lean_atom(const Expression& e) {
  using Kind = Expression::Kind;
  if (e.kind == Kind::number) return "(num " + e.value.get_str() + ')';
  if (e.kind == Kind::variable) return "(var " + std::to_string(e.index) + ')';
  if (e.kind != Kind::power || e.operands[0].kind != Kind::variable) return {};
  return "(varPow " + std::to_string(e.operands[0].index) + ' ' + std::to_string(e.index) + ')';
}

std::string lean_table(const std::vector<std::string>& values, std::size_t from, std::size_t to) {
  if (to - from == 1) return "(leaf " + values[from] + ')';
  const std::size_t middle = (from + to) / 2;
  return "(node " + std::to_string(middle) + ' ' + lean_table(values, from, middle) +
         (to - from > 4 ? "\n  " : " ") + lean_table(values, middle, to) + ')';
}

std::size_t bits_of(const mpz_class& n) { return mpz_sizeinbase(n.get_mpz_t(), 2); }

class LeanWriter {
 public:
  LeanWriter(const Theory& theory, const std::string& name)
      : theory_(theory), name_(name), ring_(ring_name(theory.variables)) {
    // Lean hashes a number by its low bits, which powers of 2 would make equal.
    mpz_class prime = 2;
    for (const std::string& variable : theory.variables) {
      names_.push_back(lean_name(variable));
      mpz_nextprime(prime.get_mpz_t(), prime.get_mpz_t());
      codes_.push_back(prime);
    }
  }

  std::string write() {
    text_ = "/-\nWritten by sigmoller, from a problem over " + theory_.ring +
            ". The theorems are at the end.\nAll that comes before them is evidence, which Lean "
            "checks and a reader need not.\n-/\nset_option maxRecDepth 1000000\n"
            "set_option maxHeartbeats 0\nset_option linter.unusedVariables false\nuniverse u\n\n"
            "namespace " +
            name_ + "_evidence\n\n";
    text_ += lean_checker;
    text_ += "\nopen Sigmoller Expr Table\n\n";
    write_theory();
    write_batches();
    for (std::size_t i = 0; i < theory_.theorems.size(); ++i) write_evidence(i);
    text_ += "\nend " + name_ + "_evidence\n";
    for (std::size_t i = 0; i < theory_.theorems.size(); ++i) write_theorem(i);
    return std::move(text_);
  }

 private:
  // The last items come first, so that each part can end in the next. An item is a function of the
  // rest of the list.
  void define_list(const std::string& name, const std::string& type,
                   const std::vector<std::string>& items, std::string rest) {
    for (std::size_t part = (items.size() - std::min<std::size_t>(items.size(), 1)) / list_length;;
         --part) {
      const std::string own = part == 0 ? name : name + '_' + std::to_string(part);
      text_.append("noncomputable def ").append(own).append(" : ").append(type).append(" :=\n");
      const std::size_t end = std::min(items.size(), (part + 1) * list_length);
      for (std::size_t i = part * list_length; i < end; ++i) text_ += "  " + items[i] + " <|\n";
      text_ += "  " + rest + '\n';
      require_file_fits(text_.size());
      if (part == 0) return;
      rest = own;
    }
  }

  // Returns the table of these items. Its larger parts are defined, each under a name of its own.
  std::string define_table(const std::string& name, const std::string& type,
                           const std::vector<std::string>& items, std::size_t from,
                           std::size_t to) {
    const std::size_t middle = (from + to) / 2;
    if (to - from > list_length) {
      const std::string below = define_table(name, type, items, from, middle);
      return "(node " + std::to_string(middle) + ' ' + below + ' ' +
             define_table(name, type, items, middle, to) + ')';
    }
    std::string own = name + '_' + std::to_string(from);
    text_ += "noncomputable def " + own + " : Table " + type + " :=\n  " +
             lean_table(items, from, to) + '\n';
    require_file_fits(text_.size());
    return own;
  }

  void write_theory() {
    std::vector<std::string> codes, facts, lemmas, rows;
    codes.reserve(codes_.size());
    for (const mpz_class& code : codes_) codes.push_back(code.get_str());
    facts.reserve(theory_.facts.size());
    for (const auto& f : theory_.facts) facts.push_back(constructors(f.numerator, lean_atom));
    for (const Lemma& lemma : theory_.lemmas) {
      const std::string name = "lemma" + std::to_string(rows.size());
      lemmas.push_back('(' + packed(lemma.terms, name) + ')');
      std::string row = "(";
      for (const std::string& use : uses(lemma.row, name)) row += use + " <| ";
      rows.push_back(row + "Row.nil)");
    }
    // A table is never empty.
    const auto table = [&](const std::string& name, const std::string& type,
                           const std::vector<std::string>& items, const std::string& filler) {
      if (items.empty()) return "(leaf " + filler + ')';
      return define_table(name, type, items, 0, items.size());
    };
    std::string fields = "  code := Table.get " + table("codes", "Nat", codes, "3");
    fields += "\n  last := " + std::to_string(std::max<std::size_t>(names_.size(), 1) - 1) +
              "\n  modulus := " + theory_.modulus.get_str() +
              "\n  count := " + std::to_string(facts.size());
    fields += "\n  given := " + table("facts", "Expr", facts, "(num 0)");
    fields += "\n  lemmas := Table.get " + table("lemmas", "Poly", lemmas, "Poly.nil");
    fields += "\n  rows := Table.get " + table("rows", "Row", rows, "Row.nil");
    text_ += "noncomputable def theory : Theory where\n" + fields + '\n';
  }

  void write_batches() {
    text_ += "theorem derived0 : theory.Derived 0 := theory.start (by decide +kernel)\n";
    const std::vector<std::size_t> lengths = known_lengths(theory_);
    std::size_t done = 0, products = 0;
    for (std::size_t n = 1; n <= theory_.lemmas.size(); ++n) {
      products += count_products(theory_.lemmas[n - 1].row, lengths);
      if (products < batch_products && n - done < list_length && n < theory_.lemmas.size())
        continue;
      text_ += "theorem derived" + std::to_string(n) + " : theory.Derived " + std::to_string(n) +
               " := derived" + std::to_string(done) + ".more " + std::to_string(n - done) +
               " (by decide +kernel)\n";
      done = n;
      products = 0;
    }
  }

  std::vector<std::string> uses(const Row& row, const std::string& name) {
    std::vector<std::string> items;
    for (const auto& [i, q] : row) {
      const std::string digits = packed(q, name + '_' + std::to_string(i) + "_digits");
      items.push_back("Row.use " + std::to_string(i) + " (" + digits + ')');
    }
    return items;
  }

  // A call of `unpack`, whose chunks are defined under this name if they are many.
  std::string packed(const Cofactor& q, const std::string& name) {
    if (q.empty()) return "Poly.nil";
    std::vector<std::pair<mpz_class, const mpz_class*>> terms;
    std::size_t monomial_bits = 0, magnitude_bits = 0;
    for (const auto& [coefficient, powers] : q) {
      mpz_class monomial = 1, power;
      for (const auto& [x, exponent] : powers) {
        mpz_pow_ui(power.get_mpz_t(), codes_[x].get_mpz_t(), static_cast<unsigned long>(exponent));
        monomial *= power;
      }
      monomial_bits = std::max(monomial_bits, bits_of(monomial));
      magnitude_bits = std::max(magnitude_bits, bits_of(coefficient));
      require_file_fits(text_.size() + q.size() * (monomial_bits + magnitude_bits) / 4);
      terms.emplace_back(std::move(monomial), &coefficient);
    }
    std::ranges::sort(terms);

    const std::size_t width = monomial_bits + 1 + magnitude_bits;
    const std::size_t per_chunk = std::max<std::size_t>(1, chunk_bits / width);
    std::vector<std::string> chunks;
    for (std::size_t first = 0; first < terms.size(); first += per_chunk) {
      mpz_class digits;
      for (std::size_t i = std::min(terms.size(), first + per_chunk); i-- > first;) {
        const auto& [monomial, c] = terms[i];
        const mpz_class with_sign = abs(*c) * 2 + (*c < 0 ? 1 : 0);
        digits = (digits << width) + (with_sign << monomial_bits) + monomial;
      }
      chunks.push_back("List.cons (nat_lit 0x" + digits.get_str(16) + ')');
    }
    if (chunks.size() > 1) define_list(name, "List Nat", chunks, "[]");
    return "unpack " + std::to_string(monomial_bits) + ' ' + std::to_string(magnitude_bits) + ' ' +
           (chunks.size() > 1 ? name : '(' + chunks[0] + " [])");
  }

  void write_evidence(std::size_t index) {
    const Theorem& theorem = theory_.theorems[index];
    const std::string n = std::to_string(index + 1);
    text_ += "\nnoncomputable def target" + n +
             " : Expr := " + constructors(theorem.goal.numerator, lean_atom) + '\n';
    define_list("row" + n, "Row", uses(theorem.row, "row" + n), "Row.nil");
    const std::string lemmas = std::to_string(theory_.lemmas.size());
    text_ += "theorem checked" + n + " : theory.check " + lemmas + " 0x" +
             theorem.multiplier.get_str(16) + " target" + n + " row" + n +
             " = true := by\n  decide +kernel\n";

    std::vector<std::string> values;
    for (std::size_t i = 0; i < names_.size(); ++i) values.push_back('v' + std::to_string(i));
    const std::string binders = values.empty() ? "" : " (" + wrapped(values, "    ") + " : R)";
    if (values.empty()) values.emplace_back("(0 : R)");
    text_ += "theorem proof" + n + " {R : Type u} [Lean.Grind.CommRing R]" + binders + " :\n" +
             assumptions(theorem, "R") + "    Implies (R := R) " +
             lean_table(values, 0, values.size()) + ".get theory.facts target" + n + " :=\n  ";
    const std::string evidence = " derived" + lemmas + " checked" + n;
    if (theorem.cancelled == 1) {
      text_ += "sound_modulo _" + evidence + (theory_.modulus != 0 ? "\n" : " rfl\n");
    } else {
      text_ += "sound_cancelling _ (nat_lit " + theorem.cancelled.get_str() + ") " +
               std::to_string(theorem.power) + evidence + " rfl (by decide +kernel)\n";
    }
  }

  // What the theorem asks of the ring.
  std::string assumptions(const Theorem& theorem, const std::string& ring) const {
    if (theory_.modulus != 0)
      return "    (" + theory_.modulus.get_str() + " : " + ring + ") = 0 →\n";
    if (theorem.cancelled == 1) return {};
    return "    (∀ a : " + ring + ", " + theorem.cancelled.get_str() + " * a = 0 → a = 0) →\n";
  }

  void write_theorem(std::size_t index) {
    const Theorem& theorem = theory_.theorems[index];
    std::size_t powers = count_powers(theorem.goal.numerator);
    for (const ClearedFormula& f : theory_.facts) powers += count_powers(f.numerator);
    std::string exponent_type;
    if (powers > max_untyped_exponents || powers * theory_.facts.size() > max_untyped_pairs) {
      exponent_type = std::ranges::count(names_, "Nat") == 0 ? "Nat" : "_root_.Nat";
    }
    const auto equation = [&](const Expression& e) {
      const std::string left = infix(e, names_, exponent_type);
      return "    " + (has_variable(e) ? left : '(' + left + " : " + ring_ + ')') + " = 0";
    };

    const std::string n = std::to_string(index + 1);
    text_ += "\ntheorem " + name_ + '_' + n + " : ∀ {" + ring_ +
             " : Type u} [Lean.Grind.CommRing " + ring_ + ']';
    if (!names_.empty()) text_ += " (" + wrapped(names_, "      ") + " : " + ring_ + ')';
    text_ += ",\n" + assumptions(theorem, ring_);
    for (const ClearedFormula& f : theory_.facts) text_ += equation(f.numerator) + " →\n";
    text_ += equation(theorem.goal.numerator) + " :=\n  @" + name_ + "_evidence.proof" + n + '\n';
    require_file_fits(text_.size());
  }

  const Theory& theory_;
  const std::string& name_;
  std::string ring_;
  std::vector<std::string> names_;
  std::vector<mpz_class> codes_;
  std::string text_;
};

}  // namespace

std::string write_lean(const Theory& theory, const std::string& name) {
  return LeanWriter(theory, name).write();
}

}  // namespace sigmoller::provers
