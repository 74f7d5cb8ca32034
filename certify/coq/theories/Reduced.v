(* What it is for a strong basis to be the reduced one, and the check of it. *)
From Coq Require Import Sorted.
From Sigmoller Require Export Pairs.

(* The ring's choices: which associate leads, and whether c is a canonical residue modulo d. *)
Record normal_forms (R : Type) := { chosen : R -> bool; residue : R -> R -> bool }.
Arguments chosen {R}.
Arguments residue {R}.

Section Reduced.
  Context {R : Type} {D : BezoutDomain R} {n : nat} (o : order n) (forms : normal_forms R).
  Add Ring coefficients : (@commutative_ring R D).
  Implicit Types f g : polynomial R n.

  (* `headed` makes lc and lm the leading coefficient and monomial. In a strong basis the gcd D(u)
     is itself a leading coefficient, so it is enough to speak of single elements. *)
  Definition reduced (G : list (polynomial R n)) :=
    Sorted (fun f g => o (lm f) (lm g) = Lt) G /\
    forall f, In f G -> headed o f /\ chosen forms (lc f) = true /\
      forall g, In g G ->
        (term_divides (lc g, lm g) (lc f, lm f) -> lm g = lm f) /\
        forall t, let u := times t (lm g) in
          u <> lm f -> coefficient f u = 0 \/ residue forms (lc g) (coefficient f u) = true.

  Fixpoint descending f : bool :=
    match f with
    | s :: (s' :: _) as rest => less o (snd s') (snd s) && descending rest
    | _ => true
    end.

  Lemma descending_sorted f :
    descending f = true -> StronglySorted (fun s s' => o (snd s') (snd s) = Lt) f.
  Proof.
    intro H. apply Sorted_StronglySorted; [intros a b c ? ?; eapply compare_trans; eauto|].
    induction f as [|s [|s' f] IH]; auto. apply andb_prop in H as [L%less_iff H]. auto.
  Qed.

  Lemma descending_coefficient f u :
    descending f = true -> coefficient f u = 0 \/ In (coefficient f u, u) f.
  Proof.
    intro H. apply descending_sorted in H. induction H as [|[c m] f _ IH Hf]; simpl; [auto|].
    destruct (same_spec n m u) as [->|]; [right; left|tauto].
    rewrite coefficient_absent; [f_equal; ring|]. rewrite Forall_forall in Hf.
    intros s Hs%Hf <-. now rewrite compare_refl in Hs.
  Qed.

  Definition reduced_by f g : bool :=
    (same (lm g) (lm f) || negb (monomial_divides (lm g) (lm f) && divides (lc g) (lc f))) &&
    forallb (fun s => negb (monomial_divides (lm g) (snd s)) || residue forms (lc g) (fst s))
      (tl f).

  Fixpoint check_increasing (last : option (polynomial R n)) (l : list (N * polynomial R n)) :=
    match l with
    | [] => Ok tt
    | (k, f) :: rest =>
      require match last with Some g => less o (lm g) (lm f) | None => true end else NotReduced k;
      check_increasing (Some f) rest
    end.

  Lemma check_increasing_sound l : forall last u, check_increasing last l = Ok u ->
    let increasing f g := o (lm f) (lm g) = Lt in
    Sorted increasing (map snd l) /\ forall g, last = Some g -> HdRel increasing g (map snd l).
  Proof.
    induction l as [|[k f] l IH]; simpl; intros last u H; [now split|].
    destruct (match last with Some _ => _ | _ => _ end) eqn:L; [|easy].
    apply IH in H as [Hl Hf]. split; [auto|]. intros g ->. constructor. now apply less_iff.
  Qed.

  Definition check_reduced (basis : list (N * polynomial R n)) : result unit :=
    let G := map snd basis in
    do _ <- check_increasing None basis;
    each (fun '(k, f) =>
            require descending f && chosen forms (lc f) && forallb (reduced_by f) G
              else NotReduced k;
            Ok tt) basis.

  Theorem check_reduced_sound basis u : check_reduced basis = Ok u ->
    (forall g, In g (map snd basis) -> headed o g) -> reduced (map snd basis).
  Proof.
    unfold check_reduced. intros H Headed. destruct check_increasing eqn:Inc; [|easy].
    split; [eapply check_increasing_sound, Inc|]. intros f Hf. split; [auto|].
    apply in_map_iff in Hf as ([k f'] & <- & Hf%(each_ok _ _ _ H)). simpl.
    destruct (_ && _) eqn:E in Hf; [|easy]. apply andb_prop in E as [[Desc Lead]%andb_prop Others].
    split; [easy|]. rewrite forallb_forall in Others. intros g Hg.
    destruct (andb_prop _ _ (Others g Hg)) as [Head Tail]. split.
    - intros (c & t & [= Ec Em]). destruct (same_spec n (lm g) (lm f')); [easy|].
      rewrite Ec, Em, monomial_divides_times in Head. unfold divides in Head.
      rewrite quotient_exact in Head by now apply Headed.
      now destruct (equal_spec (c * lc g) (c * lc g)).
    - intros t Hu.
      destruct (descending_coefficient f' (times t (lm g)) Desc) as [|Hs]; [auto|right].
      revert Hs. generalize (coefficient f' (times t (lm g))). intros c Hs.
      destruct f' as [|s f']; [easy|]. destruct Hs as [->|Hs]; [easy|].
      rewrite forallb_forall in Tail. apply Tail in Hs. simpl in Hs.
      now rewrite monomial_divides_times in Hs.
  Qed.
End Reduced.
