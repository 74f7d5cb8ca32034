/-
The `sigmoller` tactic. The program finds cofactors, and Lean's kernel checks them.
-/
import Lean.Elab.Tactic.ElabTerm
import Lean.Meta.Tactic.AuxLemma
import Lean.Data.Json
import Sigmoller.Reify

open Lean Meta Elab Tactic

register_option sigmoller.program : String := {
  defValue := "sigmoller"
  descr := "the program that the sigmoller tactic runs" }

register_option sigmoller.timeLimit : Nat := {
  defValue := 60
  descr := "the seconds that the sigmoller tactic gives the program" }

namespace Sigmoller

section
open Lean.Grind
variable {R : Type u} [CommRing R]

theorem difference_of_eq {a b : R} : a = b → a - b = 0 := AddCommGroup.sub_eq_zero_iff.2
theorem eq_of_difference {a b : R} : a - b = 0 → a = b := AddCommGroup.sub_eq_zero_iff.1

theorem characteristic (n : Nat) [IsCharP R n] : (OfNat.ofNat n : R) = 0 :=
  (IsCharP.ofNat_eq_zero_iff n n).2 (Nat.mod_self n)

theorem cancels [NoNatZeroDivisors R] (k : Nat) (h : Nat.beq k 0 = false) (a : R)
    (zero : OfNat.ofNat k * a = 0) : a = 0 :=
  NoNatZeroDivisors.no_nat_zero_divisors k a 0 (Nat.ne_of_beq_eq_false h) <| by
    rw [Semiring.nsmul_eq_ofNat_mul, Semiring.nsmul_eq_ofNat_mul, zero, Semiring.mul_zero]
end

abbrev Terms := Array (String × Array (Nat × Nat))

structure Lemma where
  statement : Terms
  row : Array (Nat × Terms)
  deriving FromJson

/-- One of the theorems that `sigmoller prove --format json` prints. -/
structure Evidence where
  multiplier : String
  cancelled : String
  power : Nat
  cofactors : Array Terms
  deriving FromJson

def askProgram (coefficients : String) (variables : Nat) (facts : Array Expr) (goal : Expr) :
    MetaM (Array Lemma × Evidence) := do
  let program := sigmoller.program.get (← getOptions)
  let limit := sigmoller.timeLimit.get (← getOptions)
  let names := ", ".intercalate ((List.range variables).map (s!"x{·}"))
  let problem := facts.foldl (· ++ ·.text ++ "\n") s!"ring: {coefficients}[{names}]\n"
  let run (path : System.FilePath) := IO.Process.output {
    cmd := program
    args := #["prove", "--format", "json", "--quiet", "--time-limit", toString limit, "--",
      path.toString, goal.text] }
  let output ← (IO.FS.withTempFile fun file path => do
    file.putStr (if facts.isEmpty then problem ++ "0\n" else problem)
    file.flush
    run path : IO _)
  if output.exitCode == 1 then
    throwError "sigmoller: the goal is not in the ideal of the {facts.size} equation(s), \
      over {coefficients}"
  if output.exitCode != 0 then
    throwError "sigmoller: '{program}' gave no answer; is it on PATH?\n{output.stderr}"
  ofExcept do
    let json ← Json.parse output.stdout
    let first ← (← json.getObjVal? "theorems").getArrVal? 0
    return (← json.getObjValAs? _ "lemmas", ← fromJson? first)

/-- The characteristic of the ring with its instance, if it is known and positive. -/
def positiveCharacteristic? (level : Level) (ring semiring : Lean.Expr) :
    MetaM (Option (Nat × Lean.Expr)) := do
  let n ← mkFreshExprMVar (mkConst ``Nat)
  let .some found ← trySynthInstance (mkApp3 (mkConst ``Grind.IsCharP [level]) ring semiring n)
    | return none
  let n ← withTransparency .all (whnf (← instantiateMVars n))
  return n.rawNatLit?.filter (· > 0) |>.map (·, found)

/-- So many lemmas are checked by one call of the kernel. -/
def lemmaBatch := 128

/-- A proof of `left = right` in `ring`, from those of the `hypotheses` that are equations there. -/
def proveEquation (ring left right : Lean.Expr) (hypotheses : Array Lean.Expr) :
    MetaM Lean.Expr := do
  let level ← getDecLevel ring
  let .some commRing ← trySynthInstance (mkApp (mkConst ``Grind.CommRing [level]) ring)
    | throwError "sigmoller: {ring} has no instance of Lean.Grind.CommRing"
  let lemma (name : Name) (arguments : Array Lean.Expr) :=
    mkAppN (mkConst name [level]) (#[ring, commRing] ++ arguments)

  let read : ReifyM _ := do
    let mut facts := #[]
    let mut proofs := #[]
    for h in hypotheses do
      let some (type, a, b) := (← whnfR (← instantiateMVars (← inferType h))).eq? | continue
      unless ← withReducible (isDefEq type ring) do continue
      facts := facts.push (Expr.sub (← reify ring a) (← reify ring b))
      proofs := proofs.push (lemma ``difference_of_eq #[a, b, h])
    return (facts, proofs, Expr.sub (← reify ring left) (← reify ring right))
  let ((facts, proofs, goal), atoms) ← read.run #[]
  let atoms := if atoms.isEmpty then #[left] else atoms

  let semiring ← mkAppOptM ``Grind.Ring.toSemiring #[ring, lemma ``Grind.CommRing.toRing #[]]
  let char? ← positiveCharacteristic? level ring semiring
  let torsionFree? ← synthInstance? (← mkAppOptM ``Grind.NoNatZeroDivisors #[ring, none])
  let coefficients := match char? with
    | some (n, _) => s!"ZZ/{n}"
    | none => if torsionFree?.isSome then "QQ" else "ZZ"
  let (lemmas, evidence) ← askProgram coefficients atoms.size facts goal

  let codes := oddPrimes atoms.size
  let quote (terms : Terms) := quoteCofactor <| terms.map fun (c, powers) =>
    (powers.foldl (fun m (i, e) => m * codes[i]! ^ e) 1, c.toInt!)
  let quoteRow (row : Array (Nat × Terms)) := row.foldrM (init := mkConst ``Row.nil)
    fun (place, q) rest => do
      if q.isEmpty then return rest
      return mkApp3 (mkConst ``Row.use) (mkRawNatLit place) (← quote q) rest
  let table (type : Name) (values : Array Lean.Expr) (filler : Name) :=
    quoteTable .zero (mkConst type) (if values.isEmpty then #[mkConst filler] else values)
  let modulus := mkRawNatLit (char?.elim 0 (·.1))
  let theory := mkAppN (mkConst ``Theory.mk) #[
    quoteTable .zero (mkConst ``Nat) (codes.map mkRawNatLit), mkRawNatLit (atoms.size - 1), modulus,
    mkRawNatLit facts.size,
    quoteTree .zero (mkConst ``Expr) ((if facts.isEmpty then #[.num 0] else facts).map Expr.quote),
    table ``Poly (← lemmas.mapM (quote ·.statement)) ``Poly.nil,
    table ``Row (← lemmas.mapM (quoteRow ·.row)) ``Row.nil]
  let decide (claim : Name) (arguments : Array Lean.Expr) :=
    mkConst <$> withOptions (Elab.async.set · false) do
      mkAuxLemma [] (← mkEq (mkAppN (mkConst claim) (#[theory] ++ arguments)) (toExpr true))
        (← mkEqRefl (toExpr true))

  let mut derived := mkApp2 (mkConst ``Theory.start) theory (← decide ``Theory.wellFormed #[])
  for first in [0:lemmas.size:lemmaBatch] do
    let (first, count) := (mkRawNatLit first, mkRawNatLit (min lemmaBatch (lemmas.size - first)))
    derived := mkApp5 (mkConst ``Theory.Derived.more) theory first derived count
      (← decide ``Theory.checkLemmas #[first, count])
  let (count, multiplier) := (mkRawNatLit lemmas.size, mkRawNatLit evidence.multiplier.toNat!)
  let row ← quoteRow (evidence.cofactors.mapIdx (·, ·))
  let checked ← decide ``Theory.check #[count, multiplier, goal.quote, row]

  let start := #[quoteTable level ring atoms, theory, count]
  let modulo (char : Lean.Expr) :=
    lemma ``sound_modulo (start ++ #[goal.quote, row, derived, checked, char])
  let implication ← match char?, torsionFree?, evidence.cancelled.toNat! with
    | some (_, char), _, _ => pure <| modulo (lemma ``characteristic #[modulus, char])
    | none, none, _ | none, _, 1 => modulo <$> (mkEqRefl (← mkNumeral ring 0))
    | none, some torsionFree, k =>
      let cancel := lemma ``cancels #[torsionFree, mkRawNatLit k, ← mkEqRefl (toExpr false)]
      let zero ← mkEqRefl (mkRawNatLit 0)
      pure <| lemma ``sound_cancelling (start ++ #[multiplier, goal.quote, row, mkRawNatLit k,
        mkRawNatLit evidence.power, derived, checked, zero, zero, cancel])
  return lemma ``eq_of_difference #[left, right, mkAppN implication proofs]

/--
Proves an equation in a commutative ring that is a combination of the equations among the
hypotheses. `sigmoller [h₁, h₂]` uses only the given ones. It proves `False` if the equations give
`1 = 0` and `grind` refutes that.

The ring needs an instance of `Lean.Grind.CommRing`. Its characteristic is used if it has an instance
of `IsCharP`, and integers are cancelled if it has one of `NoNatZeroDivisors`.
-/
syntax (name := tactic) "sigmoller" (" [" term,* "]")? : tactic

elab_rules : tactic
  | `(tactic| sigmoller $[[$given,*]]?) => do
    evalTactic (← `(tactic| repeat intro))
    withMainContext do
      let hypotheses ← match given with
        | some terms => terms.getElems.mapM fun term => elabTerm term none
        | none => getLocalHyps
      let goal ← getMainGoal
      let target ← whnfR (← instantiateMVars (← goal.getType))
      if let some (ring, left, right) := target.eq? then
        goal.assign (← proveEquation ring left right hypotheses)
        return ← replaceMainGoal []
      unless target.isFalse do throwError "sigmoller: the goal is neither an equation nor False"
      let some ring ← hypotheses.findSomeM? fun h => do
          let some (type, _) := (← whnfR (← inferType h)).eq? | return none
          let some commRing ← observing? (mkAppM ``Grind.CommRing #[type]) | return none
          return (← synthInstance? commRing).map fun _ => type
        | throwError "sigmoller: no hypothesis is an equation in a commutative ring"
      let (one, zero) := (← mkNumeral ring 1, ← mkNumeral ring 0)
      let absurdity ← proveEquation ring one zero hypotheses
      let refuted ← mkFreshExprMVar (mkNot (← mkEq one zero))
      goal.assign (mkApp refuted absurdity)
      replaceMainGoal [refuted.mvarId!]
      evalTactic (← `(tactic| first | decide | grind only |
        fail "sigmoller: the equations give 1 = 0, but the ring may be trivial"))

end Sigmoller
