(* What it is for a strong basis to be the reduced one, and the check of it. *)
From Coq Require Import Sorted.
From Sigmoller Require Export Pairs.

Section Reduced.
  Context {R : Type} {D : Domain R} {n : nat} (o : order n) (forms : normal_forms R).
  Add Ring coefficients : (@commutative_ring R D).
  Implicit Types f g : polynomial R n.

  Definition dividing (G : list (polynomial R n)) u :=
    filter (fun g => monomial_divides (lm g) u) G.

  (* c may be the coefficient of u. It is a residue modulo the gcd of the leading coefficients at u,
     if there are any. In a strong basis that gcd is one of them. *)
  Definition canonical G (c : R) u :=
    c = 0 \/ dividing G u = [] \/
    exists k, In k (dividing G u) /\ residue forms (lc k) c = true /\
              forall g, In g (dividing G u) -> divides (lc k) (lc g) = true.

  (* `headed` makes lc and lm the leading coefficient and monomial. *)
  Definition reduced (G : list (polynomial R n)) :=
    Sorted (fun f g => o (lm f) (lm g) = Lt) G /\
    forall f, In f G -> headed o f /\ chosen forms (lc f) = true /\
      (forall g, In g G -> term_divides (lc g, lm g) (lc f, lm f) -> lm g = lm f) /\
      forall u, u <> lm f -> canonical G (coefficient f u) u.

  Definition is_canonical G (s : term R n) : bool :=
    match dividing G (snd s) with
    | [] => true
    | A => existsb (fun k => residue forms (lc k) (fst s) &&
                             forallb (fun g => divides (lc k) (lc g)) A) A
    end.

  Lemma is_canonical_sound G c u : is_canonical G (c, u) = true -> canonical G c u.
  Proof.
    unfold is_canonical, canonical. cbn [fst snd]. destruct (dividing G u); [auto|].
    intros (k & Hk & [? A]%andb_prop)%existsb_exists. rewrite forallb_forall in A. eauto 6.
  Qed.

  (* The tails share most of their monomials, so the gcd at each is found once. It is None where no
     leading monomial divides. Any key would do. *)
  Definition gcd_at G u : option (option R) :=
    match dividing G u with
    | [] => Some None
    | A => option_map (fun k => Some (lc k))
             (find (fun k => forallb (fun g => divides (lc k) (lc g)) A) A)
    end.

  Definition gcd_table := table (monomial n * option (option R)).
  Definition gcd_key (u : monomial n) := number_of 61 u.

  Definition remember G (t : gcd_table) (s : term R n) : gcd_table :=
    let k := gcd_key (snd s) in
    match get t k with Some _ => t | None => put t k (snd s, gcd_at G (snd s)) end.

  Definition gcds_of G := fold_left (fun t f => fold_left (remember G) (tl f) t) G empty.

  Definition is_canonical_by G (t : gcd_table) (s : term R n) : bool :=
    match get t (gcd_key (snd s)) with
    | Some (u, Some gcd) =>
      if same u (snd s) then match gcd with Some d => residue forms d (fst s) | None => true end
      else is_canonical G s
    | _ => is_canonical G s
    end.

  Lemma is_canonical_by_sound G c u :
    is_canonical_by G (gcds_of G) (c, u) = true -> canonical G c u.
  Proof.
    set (right := all (fun _ e => snd e = gcd_at G (fst e))).
    assert (Fold : forall A (next : gcd_table -> A -> gcd_table) l t,
              (forall t a, right t -> right (next t a)) -> right t -> right (fold_left next l t))
      by (induction l; simpl; auto).
    assert (Right : right (gcds_of G)).
    { apply Fold; [|apply all_empty]. intros t f. apply Fold. intros t' s H. unfold remember.
      destruct get; [easy|now apply all_put]. }
    unfold is_canonical_by. cbn [fst snd].
    destruct get as [[v [gcd|]]|] eqn:E; try apply is_canonical_sound.
    destruct (same_spec n v u) as [->|]; [|apply is_canonical_sound].
    apply Right in E. unfold gcd_at, canonical in *. cbn [fst snd] in E.
    destruct (dividing G u); [auto|]. destruct find as [k|] eqn:F; [|easy]. injection E as ->.
    apply find_some in F as [Hk A]. rewrite forallb_forall in A. eauto 6.
  Qed.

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

  Definition lead_divides g f := monomial_divides (lm g) (lm f) && divides (lc g) (lc f).

  Lemma lead_divides_complete g f :
    lc g <> 0 -> term_divides (lc g, lm g) (lc f, lm f) -> lead_divides g f = true.
  Proof.
    intros H (c & t & [= Ec Em]). unfold lead_divides.
    now rewrite Ec, Em, monomial_divides_times, divides_multiple.
  Qed.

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
    let gcds := gcds_of G in
    do _ <- check_increasing None basis;
    each (fun '(k, f) =>
            require descending f && chosen forms (lc f) &&
                    forallb (is_canonical_by G gcds) (tl f) &&
                    forallb (fun g => same (lm g) (lm f) || negb (lead_divides g f)) G
              else NotReduced k;
            Ok tt) basis.

  Theorem check_reduced_sound basis u : check_reduced basis = Ok u ->
    (forall g, In g (map snd basis) -> headed o g) -> reduced (map snd basis).
  Proof.
    unfold check_reduced. intros H Headed. destruct check_increasing eqn:Inc; [|easy].
    split; [eapply check_increasing_sound, Inc|]. intros f Hf. split; [auto|].
    apply in_map_iff in Hf as ([k f'] & <- & Hf%(each_ok _ _ _ H)). simpl.
    destruct (_ && _) eqn:E in Hf; [|easy]. rewrite !andb_true_iff, !forallb_forall in E.
    destruct E as [[[Desc Lead] Tail] Others]. split; [easy|split].
    - intros g Hg Hd. specialize (Others g Hg). destruct (same_spec n (lm g) (lm f')); [easy|].
      rewrite lead_divides_complete in Others; [easy|now apply Headed|easy].
    - intros v Hv. destruct (descending_coefficient f' v Desc) as [|Hs]; [now left|].
      revert Hs. generalize (coefficient f' v). intros c Hs. destruct f' as [|s f']; [easy|].
      destruct Hs as [->|Hs]; [easy|]. now apply is_canonical_by_sound, Tail.
  Qed.
End Reduced.
