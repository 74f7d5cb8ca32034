(* A checker of identities d * g = q1 * f1 + ... + qk * fk, on the standard library's normal form of
   polynomials, and the proof that it is right. *)
Local Open Scope Z_scope.

Definition term := PExpr Z.
Definition num : Z -> term := PEc.
Definition var : positive -> term := PEX.
Definition neg : term -> term := PEopp.
Definition add : term -> term -> term := PEadd.
Definition sub : term -> term -> term := PEsub.
Definition mul : term -> term -> term := PEmul.
Definition pow : term -> N -> term := PEpow.

(* Cofactors are in Horner's form. Their digits are left to the virtual machine, which reads them
   much faster than the parser does. *)
Definition P (digits : Number.uint) := num (Z.of_num_uint digits).
Definition M (digits : Number.uint) := num (- Z.of_num_uint digits).
Definition W (high low : term) := add (mul (num (Z.shiftl 1 4096)) high) low.
Definition H (high : term) (x : positive) (e : N) (low : term) :=
  add (mul high (pow (var x) e)) low.
Definition Zero := num 0.
Arguments P _%hex_uint_scope.
Arguments M _%hex_uint_scope.

Fixpoint combination (facts cofactors : list term) (rest : term) : term :=
  match facts, cofactors with
  | f :: facts', q :: cofactors' => combination facts' cofactors' (sub rest (mul q f))
  | _, _ => rest
  end.

Definition congruent (n : Z) : Z -> Z -> bool :=
  if n =? 0 then Z.eqb else fun a b => (a - b) mod n =? 0.

Definition check (n d : Z) (facts : list term) (goal : term) (cofactors : list term) : bool :=
  let difference := combination facts cofactors (mul (num d) goal) in
  Peq (congruent n) (norm_aux 0 1 Z.add Z.mul Z.sub Z.opp (congruent n) difference) (Pc 0).

(* A row has cofactors for some of the facts and lemmas, which it names by their places. *)
Definition row := list (N * term).
Definition Use (place : N) (q : term) (rest : row) : row := (place, q) :: rest.

Definition check_row (n d : Z) (known : list term) (goal : term) (r : row) : bool :=
  check n d (map (fun use => List.nth (N.to_nat (fst use)) known Zero) r) goal (map snd r).

Definition lemma : Type := term * row.
Definition Claim (statement : term) (r : row) : lemma := (statement, r).

Fixpoint check_lemmas (n : Z) (known : list term) (lemmas : list lemma) : bool :=
  match lemmas with
  | [] => true
  | (statement, r) :: rest =>
    check_row n 1 known statement r && check_lemmas n (known ++ [statement]) rest
  end.

Definition divides_power (d k : Z) (e : N) := negb (d =? 0) && (Z.pow k (Z.of_N e) mod d =? 0).

(* How numerals and powers are written in a ring. Every ring has `any_notation`. With
   `Z_notation`, a theorem about Z reads as it would if written by hand. *)
Class Notation_of (R : Type) `{commutative : Cring R} := {
  number : Z -> R;
  raise : R -> N -> R;
  number_is : forall k, number k == gen_phiZ k;
  raise_is : forall a e, raise a e == Ring_theory.pow_N one multiplication a e }.

#[global] Instance any_notation {R} `{Cring R} : Notation_of R | 10.
Proof. now exists gen_phiZ (Ring_theory.pow_N one multiplication). Defined.

Lemma Z_number (k : Z) : k = gen_phiZ k.
Proof.
  assert (E : forall p, gen_phiPOS1 p = Zpos p)
    by (induction p as [p IH|p IH|]; cbn [gen_phiPOS1]; now rewrite ?IH).
  transitivity (gen_phiZ1 k); [|symmetry; apply (same_genZ k)].
  destruct k; cbn [gen_phiZ1]; now rewrite ?E.
Qed.

#[global] Instance Z_notation : Notation_of Z | 0 := {|
  number k := k; raise a e := Z.pow a (Z.of_N e);
  number_is := Z_number; raise_is := rpow_pow_N Zpower_theory |}.

Section Sound.
  Context {R : Type} `{notation : Notation_of R}.
  Variable values : VarMap.t R.

  Definition value : term -> R :=
    PEeval _+_ _*_ _-_ -_ number (fun e : N => e) raise (VarMap.find (number 0) values).

  (* f1 == 0 -> ... -> fk == 0 -> goal == 0 *)
  Fixpoint implies (facts : list term) (goal : term) : Prop :=
    match facts with
    | [] => value goal == number 0
    | f :: rest => value f == number 0 -> implies rest goal
    end.

  Lemma number_morphism n : number n == number 0 ->
    ring_morph zero one _+_ _*_ _-_ -_ _==_ 0 1 Z.add Z.mul Z.sub Z.opp (congruent n) number.
  Proof.
    rewrite !number_is. intro char.
    split; intros; rewrite !number_is; try now apply cring_morph.
    unfold congruent in *. destruct (Z.eqb_spec n 0).
    - replace y with x; [reflexivity|now apply Z.eqb_eq].
    - assert (Z.divide n (Z.sub x y)) as [q E] by now apply Z.mod_divide, Z.eqb_eq.
      replace x with (Z.add (Z.mul q n) y) by (rewrite <- E; apply Z.sub_add).
      now rewrite gen_phiZ_add, gen_phiZ_mul, char, <- gen_phiZ_mul, <- gen_phiZ_add, Z.mul_0_r.
  Qed.

  (* The identity holds in a ring in which n is zero, and d can be cancelled there. *)
  Lemma check_sound n d facts goal cofactors : check n d facts goal cofactors = true ->
    number n == number 0 -> (forall a : R, multiplication (number d) a == number 0 ->
      a == number 0) ->
    implies facts goal.
  Proof.
    intros accepted morphism%number_morphism cancel.
    assert (total : value (combination facts cofactors (mul (num d) goal)) == number 0).
    { unfold value.
      rewrite (norm_aux_spec ring_setoid cring_eq_ext cring_almost_ring_theory morphism
                 (mkpow_th _ _ _ (fun e : N => e) raise raise_is)).
      exact (Peq_ok ring_setoid cring_eq_ext morphism _ _ accepted _). }
    assert (close : value (mul (num d) goal) == number 0 -> value goal == number 0) by apply cancel.
    clear accepted. revert cofactors total close. generalize (mul (num d) goal).
    induction facts as [|f facts IH]; intros rest cofactors total close; [now apply close|].
    intro fact. destruct cofactors as [|q cofactors].
    - apply (IH rest []); [now destruct facts|easy].
    - apply (IH _ _ total). intro E. apply close. rewrite <- E.
      change (value rest == subtraction (value rest) (multiplication (value q) (value f))).
      rewrite fact, number_is. cbn [gen_phiZ].
      now rewrite ring_mul_0_r, ring_sub_def, ring_opp_zero, ring_add_0_r.
  Qed.

  Lemma implies_iff facts goal :
    implies facts goal <-> (Forall (fun f => value f == number 0) facts -> value goal == number 0).
  Proof.
    induction facts as [|f facts IH]; cbn [implies]; [split; auto|].
    rewrite IH, Forall_cons_iff. tauto.
  Qed.

  Theorem sound_of n d facts goal r : check_row n d facts goal r = true -> number n == number 0 ->
    (forall a : R, multiplication (number d) a == number 0 -> a == number 0) -> implies facts goal.
  Proof.
    intros accepted char cancel. apply implies_iff. intro known. rewrite Forall_forall in known.
    apply (proj1 (implies_iff _ _) (check_sound _ _ _ _ _ accepted char cancel)).
    apply Forall_map, Forall_forall. intros use _.
    destruct (nth_in_or_default (N.to_nat (fst use)) facts Zero) as [| ->]; [auto|reflexivity].
  Qed.

  Theorem sound_modulo n facts goal r :
    check_row n 1 facts goal r = true -> number n == number 0 -> implies facts goal.
  Proof.
    intros accepted char. apply (sound_of _ _ _ _ _ accepted char). intros a <-.
    rewrite number_is. symmetry. apply ring_mul_1_l.
  Qed.

  Theorem sound facts goal r : check_row 0 1 facts goal r = true -> implies facts goal.
  Proof. intro accepted. now apply (sound_modulo _ _ _ _ accepted). Qed.

  Theorem by_lemmas_modulo n facts lemmas goal : check_lemmas n facts lemmas = true ->
    number n == number 0 -> implies (facts ++ map fst lemmas) goal -> implies facts goal.
  Proof.
    intros accepted char. rewrite !implies_iff. intros close known. apply close. clear close.
    revert facts accepted known. induction lemmas as [|[statement r] rest IH]; intro facts.
    { now rewrite app_nil_r. }
    intros [first others]%andb_prop known.
    apply IH in others; [now rewrite <- app_assoc in others|].
    apply Forall_app. split; [easy|]. constructor; [|easy].
    exact (proj1 (implies_iff _ _) (sound_modulo _ _ _ _ first char) known).
  Qed.

  Theorem by_lemmas facts lemmas goal : check_lemmas 0 facts lemmas = true ->
    implies (facts ++ map fst lemmas) goal -> implies facts goal.
  Proof. intro accepted. now apply (by_lemmas_modulo _ _ _ _ accepted). Qed.

  (* It is enough that k can be cancelled, if d divides a power of k. *)
  Theorem sound_cancelling k (e : N) d facts goal r :
    check_row 0 d facts goal r = true -> divides_power d k e = true ->
    (forall a : R, multiplication (number k) a == number 0 -> a == number 0) -> implies facts goal.
  Proof.
    intros accepted [Hd%negb_true_iff%Z.eqb_neq power%Z.eqb_eq]%andb_prop cancel.
    apply (sound_of _ _ _ _ _ accepted); [easy|]. intros a Ha.
    apply Z.mod_divide in power as [c Hc]; [|easy].
    assert (E : multiplication (number (Z.pow k (Z.of_N e))) a == number 0).
    { rewrite Hc, number_is, gen_phiZ_mul, <- ring_mul_assoc, <- (number_is d), Ha, number_is.
      apply ring_mul_0_r. }
    clear Hc. induction e as [|e IH] using N.peano_ind.
    - rewrite <- E, number_is. symmetry. apply ring_mul_1_l.
    - apply IH, cancel. rewrite <- E, N2Z.inj_succ, Z.pow_succ_r by apply N2Z.is_nonneg.
      now rewrite !number_is, gen_phiZ_mul, ring_mul_assoc.
  Qed.
End Sound.
