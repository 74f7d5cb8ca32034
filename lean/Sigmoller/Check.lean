/-
A checker of identities d * g = q₁ * f₁ + … + qₖ * fₖ, and the proof that it is right. Each f is a
fact, or a lemma that an earlier identity has proved.

It is written for the kernel, which runs recursors much faster than compiled recursion, and has fast
arithmetic on `Nat` alone. So a coefficient is a difference of two naturals, and a monomial is a
product of pairwise coprime codes, one for each variable.
-/
namespace Sigmoller
noncomputable section

inductive Expr where
  | num (k : Nat)
  | var (i : Nat)
  | varPow (i k : Nat)
  | neg (a : Expr)
  | add (a b : Expr)
  | sub (a b : Expr)
  | mul (a b : Expr)
  | pow (a : Expr) (k : Nat)

/-- Terms `(a - b) * m`. Only speed and completeness need `m` to increase. -/
inductive Poly where
  | nil
  | cons (m a b : Nat) (rest : Poly)

/-- A function on the naturals, as a search tree. -/
inductive Table (α : Type u) where
  | leaf (a : α)
  | node (least : Nat) (below above : Table α)

def Table.get (t : Table α) (i : Nat) : α :=
  t.rec (fun a => a) fun least _ _ below above => (Nat.ble least i).rec below above

/-- The kernel returns to its main loop to unfold this, so a long chain needs no stack. -/
def both (a b : Bool) : Bool := a.rec false b

def scale (m c : Nat) (p : Poly) : Poly :=
  p.rec .nil fun n a b _ rest => .cons (Nat.mul m n) (Nat.mul c a) (Nat.mul c b) rest

def scaleNeg (m c : Nat) (p : Poly) : Poly :=
  p.rec .nil fun n a b _ rest => .cons (Nat.mul m n) (Nat.mul c b) (Nat.mul c a) rest

def merge (p : Poly) : Poly → Poly :=
  p.rec (fun q => q) fun m a b s mergeS q =>
    q.rec (.cons m a b s) fun n c d t mergeT =>
      (Nat.ble m n).rec (.cons n c d mergeT)
        ((Nat.beq m n).rec (.cons m a b (mergeS (.cons n c d t)))
          (.cons m (Nat.add a c) (Nat.add b d) (mergeS t)))

def mergePairs (l : List Poly) : Option Poly → List Poly :=
  l.rec (fun held => held.rec [] fun p => [p]) fun q _ next held =>
    held.rec (next (some q)) fun p => merge p q :: next none

/-- Adds in a balanced tree, for so many rounds. -/
def sumIn (rounds : Nat) : List Poly → Poly :=
  rounds.rec (fun l => l.rec .nil fun p _ rest => merge p rest) fun _ next l =>
    l.rec .nil fun p rest _ => rest.rec p fun _ _ _ => next (mergePairs l none)

def sum : List Poly → Poly := sumIn 64

def multiples (p q : Poly) : List Poly :=
  p.rec [] fun m a b _ rest =>
    (Nat.ble a b).rec (scale m (Nat.sub a b) q :: rest)
      ((Nat.beq a b).rec (scaleNeg m (Nat.sub b a) q :: rest) rest)

def product (p q : Poly) : Poly := sum (multiples p q)

def shorter (p : Poly) : Poly → Bool :=
  p.rec (fun _ => true) fun _ _ _ _ next q => q.rec false fun _ _ _ t _ => next t

/-- Polynomials whose sum is the expression. -/
def Expr.parts (code : Nat → Nat) (e : Expr) : List Poly :=
  e.rec (fun k => [.cons 1 k 0 .nil]) (fun i => [.cons (code i) 1 0 .nil])
    (fun i k => [.cons (Nat.pow (code i) k) 1 0 .nil]) (fun _ a => [scaleNeg 1 1 (sum a)])
    (fun _ _ a b => sum b :: a) (fun _ _ a b => scaleNeg 1 1 (sum b) :: a)
    (fun _ _ a b => [product (sum a) (sum b)])
    (fun _ k a => [k.rec (.cons 1 1 0 .nil) fun _ p => product (sum a) p])

def Expr.times (code : Nat → Nat) (e : Expr) (q : Poly) : Poly := product (sum (e.parts code)) q

def Expr.within (n : Nat) (e : Expr) : Bool :=
  e.rec (fun _ => true) (fun i => Nat.ble i n) (fun i _ => Nat.ble i n) (fun _ a => a)
    (fun _ _ a b => both b a) (fun _ _ a b => both b a) (fun _ _ a b => both b a) (fun _ _ a => a)

def vanishes (modulus : Nat) (p : Poly) : Bool :=
  p.rec true fun _ a b _ rest => both (Nat.beq (Nat.mod a modulus) (Nat.mod b modulus)) rest

/-- Whether the first `n` codes exceed 1, and are coprime to each other and to `others`. -/
def coprime (code : Nat → Nat) (n : Nat) : Nat → Bool :=
  n.rec (fun _ => true) fun i next others =>
    both (both (Nat.ble 2 (code i)) (Nat.beq (Nat.gcd (code i) others) 1))
      (next (Nat.mul (code i) others))

/-- Cofactors, each with a place among the facts and then the lemmas. -/
inductive Row where
  | nil
  | use (place : Nat) (q : Poly) (rest : Row)

def Table.onto (t : Table α) : List α → List α :=
  t.rec (fun a rest => a :: rest) fun _ _ _ below above rest => below (above rest)

/-- The variables are those up to `last`, and `given` has `count` facts. -/
structure Theory where
  code : Nat → Nat
  (last modulus count : Nat)
  given : Table Expr
  lemmas : Nat → Poly
  rows : Nat → Row

def Theory.facts (T : Theory) : List Expr := (Nat.beq T.count 0).rec (T.given.onto []) []

def Theory.wellFormed (T : Theory) : Bool :=
  both (coprime T.code (T.last + 1) 1)
    (T.facts.rec true fun f _ rest => both (f.within T.last) rest)

/-- The kernel remembers this value, since the term is the same at each use. -/
def Theory.known (T : Theory) (place : Nat) : Poly :=
  (Nat.ble T.count place).rec (sum ((T.given.get place).parts T.code))
    (T.lemmas (Nat.sub place T.count))

def Row.products (T : Theory) (row : Row) : List Poly :=
  row.rec [] fun j q _ rest =>
    (shorter q (T.known j)).rec (product (T.known j) q) (product q (T.known j)) :: rest

def Row.before (limit : Nat) (row : Row) : Bool :=
  row.rec true fun j _ _ rest => (Nat.ble limit j).rec rest false

/-- Whether `p` cancels the row, which may use the first `n` lemmas. -/
def Theory.cancels (T : Theory) (n : Nat) (p : Poly) (row : Row) : Bool :=
  both (row.before (Nat.add T.count n)) (vanishes T.modulus (sum (p :: row.products T)))

def Theory.checkLemma (T : Theory) (i : Nat) : Bool :=
  T.cancels i (scaleNeg 1 1 (T.lemmas i)) (T.rows i)

def Theory.checkLemmas (T : Theory) (first count : Nat) : Bool :=
  count.rec true fun i earlier => both (T.checkLemma (Nat.add first i)) earlier

/-- Whether `d * goal` is the sum of the row. -/
def Theory.check (T : Theory) (n d : Nat) (goal : Expr) (row : Row) : Bool :=
  both (goal.within T.last) (T.cancels n (goal.times T.code (.cons 1 0 d .nil)) row)

/-- The first `n` lemmas have been checked. They come in batches, because the kernel keeps all that
it computes until a theorem ends. -/
def Theory.Derived (T : Theory) (n : Nat) : Prop :=
  T.wellFormed = true ∧ ∀ i < n, T.checkLemma i = true

/-- Reads terms from the digits of numbers: a monomial, a sign and a magnitude. Nothing is proved
of this, since any cofactors will do. -/
def unpack (monomialBits magnitudeBits : Nat) (chunks : List Nat) : Poly :=
  let monomials := Nat.pow 2 monomialBits
  let magnitudes := Nat.pow 2 magnitudeBits
  chunks.rec .nil fun chunk _ rest =>
    Nat.rec (motive := fun _ => Nat → Poly) (fun _ => rest) (fun _ next digits =>
      let signed := Nat.div digits monomials
      let c := Nat.mod (Nat.div signed 2) magnitudes
      let more := next (Nat.div (Nat.div signed 2) magnitudes)
      (Nat.beq digits 0).rec
        ((Nat.beq (Nat.mod signed 2) 0).rec (.cons (Nat.mod digits monomials) 0 c more)
          (.cons (Nat.mod digits monomials) c 0 more)) rest) 1000000 chunk

open Lean.Grind
attribute [local instance] Semiring.natCast
variable {R : Type u} [CommRing R]

def Expr.value (x : Nat → R) (e : Expr) : R :=
  e.rec (fun k => OfNat.ofNat k) (fun i => x i) (fun i k => x i ^ k) (fun _ a => -a)
    (fun _ _ a b => a + b) (fun _ _ a b => a - b) (fun _ _ a b => a * b) (fun _ k a => a ^ k)

/-- `f₁ = 0 → … → fₖ = 0 → goal = 0`. -/
def Implies (x : Nat → R) (facts : List Expr) (goal : Expr) : Prop :=
  facts.rec (goal.value x = 0) fun f _ rest => f.value x = 0 → rest

/-- The value of a polynomial, given those of the monomials. -/
def eval (φ : Nat → R) : Poly → R
  | .nil => 0
  | .cons m a b rest => ((a : R) - (b : R)) * φ m + eval φ rest

def evalAll (φ : Nat → R) : List Poly → R
  | [] => 0
  | p :: rest => eval φ p + evalAll φ rest

theorem both_iff {a b} : both a b = true ↔ a = true ∧ b = true := by cases a <;> simp [both]

theorem eval_scale (φ : Nat → R) (m c p) :
    eval φ (scale m c p) = (c : R) * eval (fun n => φ (m * n)) p ∧
    eval φ (scaleNeg m c p) = -(c : R) * eval (fun n => φ (m * n)) p := by
  induction p <;> simp only [scale, scaleNeg, eval, Nat.mul_eq, Semiring.natCast_mul] at * <;> grind

theorem eval_merge (φ : Nat → R) (p q) : eval φ (merge p q) = eval φ p + eval φ q := by
  induction p generalizing q with
  | nil => simp only [merge, eval]; grind
  | cons m a b s ihs =>
    induction q with
    | nil => simp only [merge, eval]; grind
    | cons n c d t iht =>
      show eval φ ((Nat.ble m n).rec (.cons n c d (merge (.cons m a b s) t))
        ((Nat.beq m n).rec (.cons m a b (merge s (.cons n c d t)))
          (.cons m (a + c) (b + d) (merge s t)))) = _
      cases Nat.ble m n
      · simp only [eval, iht]; grind
      · cases h : Nat.beq m n
        · simp only [eval, ihs]; grind
        · simp only [eval, ihs, Nat.eq_of_beq_eq_true h, Semiring.natCast_add]; grind

theorem eval_mergePairs (φ : Nat → R) (l held) :
    evalAll φ (mergePairs l held) = evalAll φ (held.toList ++ l) := by
  induction l generalizing held with
  | nil => cases held <;> rfl
  | cons q l ih =>
    cases held with
    | none => exact ih (some q)
    | some p =>
      show eval φ (merge p q) + evalAll φ (mergePairs l none) = _
      rw [ih, eval_merge]; exact Semiring.add_assoc ..

theorem eval_sum (φ : Nat → R) (l) : eval φ (sum l) = evalAll φ l := by
  unfold sum
  generalize 64 = rounds
  induction rounds generalizing l with
  | zero =>
    induction l with
    | nil => rfl
    | cons p l ih => exact (eval_merge φ p _).trans (congrArg _ ih)
  | succ _ ih =>
    match l with
    | [] => rfl
    | [p] => exact (Semiring.add_zero _).symm
    | _ :: _ :: _ => exact (ih _).trans (eval_mergePairs φ _ none)

theorem eval_product (φ : Nat → R) (p q) :
    eval φ (product p q) = eval (fun m => eval (fun n => φ (m * n)) q) p := by
  rw [product, eval_sum]
  induction p with
  | nil => rfl
  | cons m a b s ih =>
    show evalAll φ ((Nat.ble a b).rec (scale m (a - b) q :: multiples s q)
      ((Nat.beq a b).rec (scaleNeg m (b - a) q :: multiples s q) (multiples s q))) = _
    cases h : Nat.ble a b
    · have := Nat.not_le_of_not_ble_eq_true (ne_true_of_eq_false h)
      obtain ⟨k, rfl⟩ := Nat.le.dest (Nat.le_of_not_le this)
      simp only [evalAll, eval, ih, eval_scale, Nat.add_sub_cancel_left, Semiring.natCast_add]
      grind
    · obtain ⟨k, rfl⟩ := Nat.le.dest (Nat.le_of_ble_eq_true h)
      cases h : Nat.beq a (a + k)
      · simp only [evalAll, eval, ih, eval_scale, Nat.add_sub_cancel_left, Semiring.natCast_add]
        grind
      · simp only [eval, ih, ← Nat.eq_of_beq_eq_true h]; grind

/-- To multiply a monomial by the code of a variable is to multiply its value by that variable. -/
def Respects (code : Nat → Nat) (n : Nat) (x φ : Nat → R) : Prop :=
  ∀ i < n, ∀ m, φ (code i * m) = x i * φ m

theorem Respects.times {code n} {x φ : Nat → R} (h : Respects code n x φ) (q) :
    Respects code n x fun m => eval (fun n => φ (m * n)) q := by
  intro i hi m
  induction q <;> simp only [eval, Nat.mul_assoc, h i hi] at * <;> grind

theorem eval_parts {code last} {x : Nat → R} (e : Expr) (within : e.within last = true) :
    ∀ φ, Respects code (last + 1) x φ → evalAll φ (e.parts code) = e.value x * φ 1 := by
  have one : ∀ φ : Nat → R, (fun n => φ (1 * n)) = φ := by simp
  have c0 := Semiring.natCast_zero (α := R)
  have c1 := Semiring.natCast_one (α := R)
  induction e with intro φ h
  | num k =>
    show ((k : R) - ((0 : Nat) : R)) * φ 1 + 0 + 0 = OfNat.ofNat k * φ 1
    rw [Semiring.ofNat_eq_natCast k]; grind
  | var i =>
    have := h i (Nat.lt_succ_of_le (Nat.le_of_ble_eq_true within)) 1
    simp only [Expr.parts, Expr.value, evalAll, eval, Nat.mul_one] at *; grind
  | varPow i k =>
    have step := h i (Nat.lt_succ_of_le (Nat.le_of_ble_eq_true within))
    have : φ (code i ^ k) = x i ^ k * φ 1 := by
      clear within
      induction k with
      | zero => rw [Nat.pow_zero, Semiring.pow_zero, Semiring.one_mul]
      | succ k ih => rw [Nat.pow_succ', step, ih, Semiring.pow_succ]; grind
    simp only [Expr.parts, Expr.value, evalAll, eval, Nat.pow_eq, this]; grind
  | neg a ih =>
    show eval φ (scaleNeg 1 1 (sum (a.parts code))) + 0 = -a.value x * φ 1
    rw [(eval_scale ..).2, one, eval_sum, ih within φ h]; grind
  | add a b iha ihb =>
    have ⟨hb, ha⟩ := both_iff.1 within
    show eval φ (sum (b.parts code)) + evalAll φ (a.parts code) = (a.value x + b.value x) * φ 1
    rw [eval_sum, iha ha φ h, ihb hb φ h]; grind
  | sub a b iha ihb =>
    have ⟨hb, ha⟩ := both_iff.1 within
    show eval φ (scaleNeg 1 1 (sum (b.parts code))) + evalAll φ (a.parts code) =
      (a.value x - b.value x) * φ 1
    rw [(eval_scale ..).2, one, eval_sum, iha ha φ h, ihb hb φ h]; grind
  | mul a b iha ihb =>
    have ⟨hb, ha⟩ := both_iff.1 within
    show eval φ (product (sum (a.parts code)) (sum (b.parts code))) + 0 =
      a.value x * b.value x * φ 1
    rw [eval_product, eval_sum, iha ha _ (h.times _), one, eval_sum, ihb hb φ h]; grind
  | pow a k ih =>
    replace ih := ih within
    clear within
    refine (Semiring.add_zero _).trans ?_
    show _ = a.value x ^ k * φ 1
    induction k with
    | zero =>
      show (((1 : Nat) : R) - ((0 : Nat) : R)) * φ 1 + 0 = _
      rw [Semiring.pow_zero]; grind
    | succ k ihk =>
      refine (eval_product ..).trans ?_
      rw [eval_sum, Semiring.pow_succ]
      refine (ih _ (h.times _)).trans ?_
      rw [one, Semiring.mul_assoc, CommSemiring.mul_left_comm]
      exact congrArg _ ihk

theorem eval_times {code last} {x φ : Nat → R} (h : Respects code (last + 1) x φ) {e : Expr}
    (within : e.within last = true) (q) : eval φ (e.times code q) = e.value x * eval φ q := by
  rw [Expr.times, eval_product, eval_sum, eval_parts e within _ (h.times q)]; simp

/-- `a` to the power of the multiplicity of `p` in `m`, and zero if `m` is zero. -/
def weigh (p : Nat) (a : R) (m : Nat) : R :=
  if m = 0 then 0 else if _h : 2 ≤ p ∧ p ∣ m then a * weigh p a (m / p) else 1
decreasing_by exact Nat.div_lt_self (by omega) _h.1

theorem weigh_self {p} (hp : 2 ≤ p) (a : R) (m) : weigh p a (p * m) = a * weigh p a m := by
  by_cases h : m = 0
  · rw [h, Nat.mul_zero, weigh, if_pos rfl, Semiring.mul_zero]
  · rw [weigh, if_neg (Nat.mul_ne_zero (by omega) h), dif_pos ⟨hp, Nat.dvd_mul_right ..⟩,
      Nat.mul_div_cancel_left _ (by omega)]

theorem weigh_other {p q} (hp : 2 ≤ p) (h : Nat.Coprime p q) (a : R) (m) :
    weigh p a (q * m) = weigh p a m := by
  induction m using Nat.strongRecOn with | _ m ih
  by_cases hm : m = 0
  · rw [hm, Nat.mul_zero]
  by_cases hd : p ∣ m
  · obtain ⟨k, rfl⟩ := hd
    have : 0 < k := Nat.pos_of_ne_zero (Nat.ne_zero_of_mul_ne_zero_right hm)
    rw [Nat.mul_left_comm, weigh_self hp, weigh_self hp,
      ih k ((Nat.lt_mul_iff_one_lt_left this).2 hp)]
  · have hq : q ≠ 0 := by rintro rfl; simp at h; omega
    rw [weigh, if_neg (Nat.mul_ne_zero hq hm), dif_neg fun c => hd (h.dvd_of_dvd_mul_left c.2),
      weigh, if_neg hm, dif_neg fun c => hd c.2]

/-- Coprime codes lose nothing: the monomials can be given their true values. -/
theorem exists_values {code} (x : Nat → R) (n others) (h : coprime code n others = true) :
    ∃ φ, φ 1 = 1 ∧ Respects code n x φ ∧ (∀ i < n, Nat.Coprime (code i) others) ∧
      ∀ q, q ∣ others → ∀ m, φ (q * m) = φ m := by
  induction n generalizing others with
  | zero => exact ⟨fun _ => 1, rfl, nofun, nofun, fun _ _ _ => rfl⟩
  | succ n ih =>
    have ⟨h, rest⟩ := both_iff.1 h
    have large := Nat.le_of_ble_eq_true (both_iff.1 h).1
    have new : Nat.Coprime (code n) others := Nat.eq_of_beq_eq_true (both_iff.1 h).2
    obtain ⟨φ, one, respects, old, blind⟩ := ih (code n * others) rest
    refine ⟨fun m => weigh (code n) (x n) m * φ m, ?_, fun i hi m => ?_, fun i hi => ?_,
      fun q hq m => ?_⟩ <;> try dsimp only
    · rw [one, weigh, if_neg (by decide), dif_neg fun c => by have := Nat.dvd_one.1 c.2; omega,
        Semiring.mul_one]
    · obtain hi | rfl := Nat.lt_succ_iff_lt_or_eq.1 hi
      · rw [weigh_other large (old i hi).coprime_mul_right_right.symm, respects i hi,
          CommSemiring.mul_left_comm]
      · rw [weigh_self large, blind _ (Nat.dvd_mul_right ..), Semiring.mul_assoc]
    · obtain hi | rfl := Nat.lt_succ_iff_lt_or_eq.1 hi
      · exact (old i hi).coprime_mul_left_right
      · exact new
    · rw [weigh_other large (new.coprime_dvd_right hq), blind q (Nat.dvd_mul_left_of_dvd hq _)]

theorem eval_vanishes {modulus : Nat} (char : (modulus : R) = 0) (φ : Nat → R) (p)
    (h : vanishes modulus p = true) : eval φ p = 0 := by
  have residue (a : Nat) : (a : R) = ((a % modulus : Nat) : R) := by
    conv => lhs; rw [← Nat.mod_add_div a modulus]
    rw [Semiring.natCast_add, Semiring.natCast_mul, char, Semiring.zero_mul, Semiring.add_zero]
  induction p with
  | nil => rfl
  | cons m a b s ih =>
    have ⟨same, rest⟩ := both_iff.1 h
    have same : a % modulus = b % modulus := Nat.eq_of_beq_eq_true same
    rw [eval, ih rest, residue a, residue b, same, AddCommGroup.sub_self, Semiring.zero_mul,
      Semiring.add_zero]

theorem implies_iff (x : Nat → R) (facts goal) :
    Implies x facts goal ↔ ((∀ f ∈ facts, f.value x = 0) → goal.value x = 0) := by
  induction facts with
  | nil => exact ⟨fun h _ => h, fun h => h nofun⟩
  | cons f facts ih =>
    show (f.value x = 0 → Implies x facts goal) ↔ _
    simp only [ih, List.forall_mem_cons, and_imp]

theorem Table.mem_onto (t : Table α) (a rest) (h : a ∈ rest ∨ ∃ i, a = t.get i) :
    a ∈ t.onto rest := by
  induction t generalizing rest with
  | leaf b => exact h.elim (.tail _) fun ⟨_, e⟩ => e ▸ .head _
  | node least below above first second =>
    obtain h | ⟨i, e⟩ := h
    · exact first _ (.inl (second _ (.inl h)))
    · change a = (Nat.ble least i).rec (below.get i) (above.get i) at e
      generalize Nat.ble least i = side at e
      cases side
      · exact first _ (.inr ⟨i, e⟩)
      · exact first _ (.inl (second _ (.inr ⟨i, e⟩)))

theorem Theory.start (T : Theory) (h : T.wellFormed = true) : T.Derived 0 := ⟨h, nofun⟩

theorem Theory.Derived.more {T : Theory} {n} (derived : T.Derived n) (count : Nat)
    (h : T.checkLemmas n count = true) : T.Derived (Nat.add n count) := by
  induction count with
  | zero => exact derived
  | succ k ih =>
    have ⟨own, earlier⟩ := both_iff.1 h
    exact ⟨derived.1, fun i hi =>
      (Nat.lt_succ_iff_lt_or_eq.1 hi).elim ((ih earlier).2 i) (· ▸ own)⟩

/-- The polynomial is zero at `x`, and so is each of its multiples. -/
def Theory.IsZero (T : Theory) (x : Nat → R) (p : Poly) : Prop :=
  ∀ φ, Respects T.code (T.last + 1) x φ → eval φ p = 0

theorem Theory.cancels_sound {T : Theory} {x : Nat → R} {n p row} (char : (T.modulus : R) = 0)
    (known : ∀ j < T.count + n, T.IsZero x (T.known j)) (h : T.cancels n p row = true) :
    T.IsZero x p := by
  intro φ respects
  have ⟨before, total⟩ := both_iff.1 h
  replace total := eval_vanishes char φ _ total
  suffices evalAll φ (row.products T) = 0 by
    rwa [eval_sum, evalAll, this, Semiring.add_zero] at total
  clear total h
  induction row with
  | nil => rfl
  | use j q rest ih =>
    change (Nat.ble (T.count + n) j).rec (rest.before (T.count + n)) false = true at before
    cases late : Nat.ble (T.count + n) j <;> rw [late] at before <;> try contradiction
    have zero :=
      known j (Nat.lt_of_not_le (Nat.not_le_of_not_ble_eq_true (ne_true_of_eq_false late)))
    show eval φ ((shorter q (T.known j)).rec (product (T.known j) q) (product q (T.known j))) +
      evalAll φ (rest.products T) = 0
    rw [ih before, Semiring.add_zero]
    cases shorter q (T.known j) <;> refine (eval_product ..).trans ?_
    · exact zero _ (respects.times q)
    · have shifted (m) : eval (fun n => φ (m * n)) (T.known j) = 0 :=
        zero _ fun i hi n => (congrArg φ (Nat.mul_left_comm ..)).trans (respects i hi _)
      simp only [shifted]
      clear ih before
      induction q <;> simp only [eval, Semiring.mul_zero, Semiring.add_zero, *]

theorem Theory.known_zero {T : Theory} {x : Nat → R} {n} (derived : T.Derived n)
    (char : (T.modulus : R) = 0) (facts : ∀ f ∈ T.facts, f.value x = 0) :
    ∀ j < T.count + n, T.IsZero x (T.known j) := by
  have within : ∀ f ∈ T.facts, f.within T.last = true := by
    have all := (both_iff.1 derived.1).2
    generalize T.facts = l at all
    induction l with
    | nil => nofun
    | cons f l ih => exact List.forall_mem_cons.2 ((both_iff.1 all).imp_right ih)
  intro j
  induction j using Nat.strongRecOn with | _ j ih
  intro bound φ respects
  unfold Theory.known
  cases late : Nat.ble T.count j
  · have early := Nat.not_le_of_not_ble_eq_true (ne_true_of_eq_false late)
    have mem : T.given.get j ∈ T.facts := by
      unfold Theory.facts
      cases none : Nat.beq T.count 0
      · exact T.given.mem_onto _ _ (.inr ⟨j, rfl⟩)
      · have := Nat.eq_of_beq_eq_true none; omega
    refine (eval_sum ..).trans ?_
    rw [eval_parts _ (within _ mem) φ respects, facts _ mem, Semiring.zero_mul]
  · have := Nat.le_of_ble_eq_true late
    have zero := T.cancels_sound (n := j - T.count) char (fun i hi => ih i (by omega) (by omega))
      (derived.2 (j - T.count) (by omega)) φ respects
    simp only [(eval_scale ..).2, Nat.one_mul, Semiring.natCast_one] at zero
    show eval φ (T.lemmas (j - T.count)) = 0
    clear ih within facts derived respects
    grind

/-- The identity holds in a ring in which the modulus is zero, and `d` can be cancelled there. -/
theorem sound_of (x : Nat → R) {T : Theory} {n d goal row} (derived : T.Derived n)
    (h : T.check n d goal row = true) (char : (T.modulus : R) = 0)
    (cancel : ∀ a : R, (d : R) * a = 0 → a = 0) : Implies x T.facts goal := by
  have ⟨within, h⟩ := both_iff.1 h
  obtain ⟨φ, one, respects, -⟩ := exists_values x _ _ (both_iff.1 derived.1).1
  refine (implies_iff ..).2 fun facts => cancel _ ?_
  have total := T.cancels_sound char (T.known_zero derived char facts) h φ respects
  simp only [eval_times respects within, eval, one, Semiring.natCast_zero] at total
  clear cancel facts respects
  grind

theorem sound_modulo (x : Nat → R) {T : Theory} {n goal row} (derived : T.Derived n)
    (h : T.check n 1 goal row = true) (char : (OfNat.ofNat T.modulus : R) = 0) :
    Implies x T.facts goal :=
  sound_of x derived h (Semiring.ofNat_eq_natCast (α := R) _ ▸ char) fun a h => by
    rwa [Semiring.natCast_one, Semiring.one_mul] at h

/-- It is enough that `k` can be cancelled, if `d` divides a power of `k`. -/
theorem sound_cancelling (x : Nat → R) {T : Theory} {n d goal row} (k e : Nat)
    (derived : T.Derived n) (h : T.check n d goal row = true) (char : T.modulus = 0)
    (power : Nat.mod (Nat.pow k e) d = 0) (cancel : ∀ a : R, OfNat.ofNat k * a = 0 → a = 0) :
    Implies x T.facts goal := by
  refine sound_of x derived h (char ▸ Semiring.natCast_zero) fun a ha => ?_
  obtain ⟨c, hc⟩ : d ∣ k ^ e := Nat.dvd_of_mod_eq_zero power
  have : ((k ^ e : Nat) : R) * a = 0 := by
    rw [hc, Nat.mul_comm, Semiring.natCast_mul, Semiring.mul_assoc, ha, Semiring.mul_zero]
  clear hc power
  induction e with
  | zero => rwa [Nat.pow_zero, Semiring.natCast_one, Semiring.one_mul] at this
  | succ e ih =>
    rw [Nat.pow_succ', Semiring.natCast_mul, Semiring.mul_assoc,
      ← Semiring.ofNat_eq_natCast] at this
    exact ih (cancel _ this)

end
end Sigmoller
