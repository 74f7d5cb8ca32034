(* The checker over ZZ and ZZ/n. *)
From Sigmoller Require Export Check Residues.

#[export] Instance integers : BezoutDomain Z.
Proof.
  refine {| zero := 0%Z; one := 1%Z; add := Z.add; mul := Z.mul; sub := Z.sub; opp := Z.opp;
            equal := Z.eqb; gcd := Z.gcd; quotient := Z.div; commutative_ring := Zth;
            no_zero_divisors := Zmult_integral; equal_iff := Z.eqb_eq;
            quotient_exact := Z.div_mul |}; [easy|intros a b..].
  - destruct (Z.gcd_divide_l a b), (Z.gcd_divide_r a b). eauto.
  - destruct (Z.gcd_bezout a b _ eq_refl) as (p & q & E). eauto.
Defined.

(* Leading coefficients are positive, and residues modulo d lie in (-d/2, d/2]. *)
Definition symmetric : normal_forms Z :=
  {| chosen c := (0 <? c)%Z; residue d c := ((- d <? 2 * c) && (2 * c <=? d))%Z |}.

Section Integers.
  Context {n : nat} (o : order n) (h : hints n).
  Add Ring coefficients : (@commutative_ring Z integers).

  Definition is_congruent (d : Z) (f g : polynomial Z n) : bool :=
    let difference :=
      row_of {| fallback := o; key := sort_key h |} (f ++ scale (- (1)) constant g) in
    forallb (fun s => divides d (fst s)) (terms difference).

  Lemma is_congruent_sound d f g : is_congruent d f g = true -> congruent d f g.
  Proof.
    intros H u.
    replace (coefficient f u - coefficient g u)
      with (eval (indicator u) (f ++ scale (- (1)) constant g))
      by (rewrite !coefficient_eval, eval_app, eval_scale, shifted_constant; ring).
    rewrite <- (eval_row_of {| fallback := o; key := sort_key h |}). unfold is_congruent in H.
    induction (terms _) as [|s p IH]; cbn [eval]; [exists 0; ring|].
    apply andb_prop in H as [E Hp]. apply divides_iff in E. destruct (IH Hp) as [q ->].
    exists (quotient (fst s) d * indicator u (snd s) + q). rewrite E at 1. ring.
  Qed.

  Fixpoint check_congruent d F (lines : list (N * polynomial Z n)) : result unit :=
    match F, lines with
    | [], [] => Ok tt
    | f :: F', (k, g) :: lines' =>
      require is_congruent d f g else WrongInput k; check_congruent d F' lines'
    | _, _ => Refused WrongInputCount
    end.

  Lemma check_congruent_sound d F : forall lines u,
    check_congruent d F lines = Ok u -> Forall2 (congruent d) F (map snd lines).
  Proof.
    induction F as [|f F IH]; intros [|[k g] lines] u H; try easy; [constructor|]. simpl in *.
    succeeds H. eauto using is_congruent_sound.
  Qed.

  (* What the program calls. The ring is ZZ/d if a modulus d is given, and else ZZ. Over ZZ/d the
     certificate's first input is d, and the others need only be congruent to the problem's. *)
  Definition check_integers (modulus : option Z) (F : list (polynomial Z n))
      (c : certificate Z n) :=
    match modulus with
    | None => check symmetric o h F c
    | Some d =>
      do _ <- check_congruent d F (tl (inputs c));
      check symmetric o h (with_modulus d (map snd (tl (inputs c)))) c
    end.

  Theorem check_ZZ F c G : check_integers None F c = Ok G -> strong_basis o F G.
  Proof. apply check_strong_basis. Qed.

  Theorem check_ZZ_mod d F c G : check_integers (Some d) F c = Ok G ->
    strong_basis o (with_modulus d F) G /\ strong_basis_mod o d F G.
  Proof.
    simpl. intro H. destruct check_congruent eqn:E; [|easy]. apply check_congruent_sound in E.
    apply check_strong_basis, (strong_basis_congruent o d _ _ _ E) in H.
    auto using strong_basis_descends.
  Qed.

  Theorem check_integers_claims modulus F c G : check_integers modulus F c = Ok G ->
    reduced o symmetric G /\ (exists value, solves value c) /\
    forall value, solves value c -> Forall (labels_hold value) (passes c).
  Proof.
    intro H. assert (exists F', check symmetric o h F' c = Ok G) as [F' A].
    { unfold check_integers in H. succeeds H; eauto. }
    destruct (check_steps _ _ _ _ _ _ A) as (value & ? & _).
    eauto 6 using check_is_reduced, check_labels.
  Qed.
End Integers.
