(* Checks that the weak steps of a certificate are a signature basis. *)
From Coq Require Import Lia Wellfounded.
From Sigmoller Require Export Derivation Labels Reduced SignatureCriterion.

Section Pairs.
  Context {R : Type} {D : Domain R} {n : nat} (o : order n) (bezout : R -> R -> R * R).
  Add Ring coefficients : (@commutative_ring R D).
  Variables (cmp : signature n -> signature n -> comparison) (W : list (weak_step R n)).
  Implicit Types (g h : weak_step R n) (s : signature n) (t u m : monomial n).

  Definition precedes_in (r s : signature n) := match cmp r s with Lt => true | _ => false end.

  (* An ideal grows by what each item gives, until it holds `needed`. None says that it does. *)
  Definition widen (needed so_far a : R) : option R :=
    let d := combined bezout so_far a in if divides d needed then None else Some d.

  Fixpoint gather {A} (give : R -> A -> option R) (so_far : R) (l : list A) : option R :=
    match l with
    | [] => Some so_far
    | x :: rest => match give so_far x with Some d => gather give d rest | None => None end
    end.

  Definition gathers (P : R -> Prop) needed (found : option R) :=
    spanned P match found with Some d => d | None => needed end.

  Lemma widen_sound (P : R -> Prop) needed d a : spanned P d -> P a ->
    gathers P needed (widen needed d a).
  Proof.
    intros Hd Ha%spanned_one. pose proof (combined_spanned bezout P d a Hd Ha). unfold widen.
    destruct divides eqn:E; [|easy]. apply divides_iff in E. unfold gathers. rewrite E.
    now apply spanned_multiple.
  Qed.

  Lemma gather_sound {A} P needed give (l : list A) :
    (forall d x, In x l -> spanned P d -> gathers P needed (give d x)) ->
    forall d, spanned P d -> gathers P needed (gather give d l).
  Proof.
    induction l as [|x l IH]; intros H d Hd; [easy|]. simpl in *.
    pose proof (H d x (or_introl eq_refl) Hd). destruct (give d x); auto.
  Qed.

  (* The t for which s is t times the signature of g. *)
  Definition multiplier_to s g : option (monomial n) :=
    let (m, k) := signature_of g in
    if (k =? snd s)%N && monomial_divides m (fst s) then Some (over (fst s) m) else None.

  Lemma multiplier_sound s g t : multiplier_to s g = Some t -> s = shift_by t (signature_of g).
  Proof.
    unfold multiplier_to, shift_by. destruct (signature_of g) as [m k], s as [v j]. cbn [fst snd].
    destruct (_ && _) eqn:E; [|easy]. apply andb_prop in E as [->%N.eqb_eq E%monomial_divides_iff].
    congruence.
  Qed.

  Definition give_multiple s u needed d g :=
    match multiplier_to s g with
    | Some t => if match lead g with Some (_, m) => less o (times t m) u | None => true end
                then widen needed d (factor g) else Some d
    | None => Some d
    end.

  Definition give_koszul s needed d g :=
    match multiplier_to s g, lead g with
    | Some t, Some (_, m) =>
      gather (fun d h =>
        match lead h with
        | Some (c', m') =>
          if monomial_divides m' t &&
             precedes_in (shift_by m (signature_of h)) (shift_by m' (signature_of g))
          then widen needed d (c' * factor g) else Some d
        | None => Some d
        end) d W
    | _, _ => Some d
    end.

  Definition is_reached s u (needed : R) : bool :=
    match gather (give_multiple s u needed) 0 W with
    | Some d => if gather (give_koszul s needed) d W then false else true
    | None => true
    end.

  Lemma is_reached_sound s u needed : is_reached s u needed = true ->
    reached_below o cmp W s u needed.
  Proof.
    unfold is_reached, reached_below, reached. set (P a := _ \/ _).
    assert (A : gathers P needed (gather (give_multiple s u needed) 0 W)).
    { apply gather_sound; [|constructor]. intros d g Hg Hd. unfold give_multiple.
      destruct multiplier_to as [t|] eqn:T; [apply multiplier_sound in T|easy].
      destruct (lead g) as [[c m]|] eqn:E; [destruct less eqn:L; [apply less_iff in L|easy]|];
        (apply widen_sound; [easy|]); [right; now exists g, c, m, t|left; exists g, t; auto]. }
    destruct gather as [d|] in A |- *; [|easy].
    assert (B : gathers P needed (gather (give_koszul s needed) d W)); [|now destruct gather].
    apply gather_sound; [|easy]. intros d' g Hg Hd. unfold give_koszul.
    destruct multiplier_to as [t|] eqn:T; [apply multiplier_sound in T|easy].
    destruct (lead g) as [[c m]|] eqn:E; [|easy]. apply gather_sound; [|easy]. intros e h Hh He.
    destruct (lead h) as [[c' m']|] eqn:E'; [|easy].
    destruct monomial_divides eqn:Dv; [apply monomial_divides_iff in Dv|easy].
    unfold precedes_in. destruct cmp eqn:C; try easy. apply widen_sound; [easy|]. left.
    exists g, (over t m'). split; [easy|right]. exists h, c, m, c', m'. now rewrite shift_twice, Dv.
  Qed.

  (* `covered` holds terms k * t by which g has been multiplied. Their multiples need no search. *)
  Definition check_partner g (covered : list (term R n)) h : result (list (term R n)) :=
    match lead g, lead h with
    | Some (c, m), Some (c', m') =>
      match cmp (shift_by m (signature_of h)) (shift_by m' (signature_of g)) with
      | Gt => Ok covered
      | side =>
        require negb (snd (signature_of g) =? snd (signature_of h))%N ||
                if colon bezout (factor g) (factor h) then true else false else BadHint;
        match colon bezout c c' with
        | None => Refused BadHint
        | Some k =>
          let u := lcm m m' in let t := over u m in
          if match side with Eq => true | _ => false end ||
             existsb (fun x => monomial_divides (snd x) t && divides (fst x) k) covered
          then Ok covered else
          require is_reached (shift_by t (signature_of g)) u (k * factor g)
            else PairUncovered (step_number g) (step_number h);
          Ok ((k, t) :: covered)
        end
      end
    | _, _ => Ok covered
    end.

  Definition check_partners : result unit :=
    let elements := filter (fun g => if lead g then true else false) W in
    each (fun g => do _ <- run (check_partner g) [] elements; Ok tt) elements.

  Definition check_unit (k : N) : result unit :=
    if gather (fun d g => if (snd (signature_of g) =? k)%N && same (fst (signature_of g)) constant
                          then widen 1 d (factor g) else Some d) 0 W
    then Refused (UnitUnreached k) else Ok tt.

  Lemma check_units_sound units x : each check_unit units = Ok x -> units_reached W units.
  Proof.
    intros H k E%(each_ok _ _ _ H). unfold check_unit in E. destruct gather eqn:G; [easy|].
    change (gathers (fun a => exists g, In g W /\ signature_of g = (constant, k) /\
      a = factor g) 1 None).
    rewrite <- G. apply gather_sound; [|constructor]. intros d g Hg Hd.
    destruct (N.eqb_spec (snd (signature_of g)) k) as [Ek|]; [|easy].
    destruct (same_spec n (fst (signature_of g)) constant) as [Em|]; [|easy].
    apply widen_sound; [easy|]. exists g. now rewrite <- Ek, <- Em, <- surjective_pairing.
  Qed.

  Hypothesis M : module_order o cmp.

  Let is_covered g (x : term R n) := forall c m, lead g = Some (c, m) ->
    reached_below o cmp W (shift_by (snd x) (signature_of g)) (times (snd x) m) (fst x * factor g).

  Lemma covered_multiple g k t q w : is_covered g (k, t) -> is_covered g (q * k, times w t).
  Proof.
    intros H c m E%H. cbn [fst snd] in *. rewrite <- shift_twice, <- times_assoc.
    rewrite <- (Rmul_assoc commutative_ring). now apply spanned_multiple, reached_shift.
  Qed.

  Let side g m h m' := cmp (shift_by m (signature_of h)) (shift_by m' (signature_of g)).

  Let checked g h := forall c m c' m', lead g = Some (c, m) -> lead h = Some (c', m') ->
    side g m h m' <> Gt -> comparable c c' /\
    (snd (signature_of g) = snd (signature_of h) -> comparable (factor g) (factor h)) /\
    (side g m h m' = Lt -> forall x y, x * c = y * c' -> is_covered g (x, over (lcm m m') m)).

  Lemma check_partner_sound g covered h covered' : check_partner g covered h = Ok covered' ->
    Forall (is_covered g) covered -> Forall (is_covered g) covered' /\ checked g h.
  Proof.
    unfold check_partner, checked, side. intros H All.
    destruct (lead g) as [[c m]|] eqn:E; [|now injection H as <-].
    destruct (lead h) as [[c' m']|]; [|now injection H as <-].
    destruct cmp eqn:C in H.
    3: { injection H as <-. split; [easy|]. now intros ? ? ? ? [= <- <-] [= <- <-]. }
    all: destruct (_ || _) eqn:A in H; [|easy]; destruct (colon bezout c c') as [k|] eqn:K; [|easy];
      apply colon_sound in K as [Leads K];
      assert (Factors : snd (signature_of g) = snd (signature_of h) ->
        comparable (factor g) (factor h))
        by (intros U%N.eqb_eq; rewrite U in A; destruct colon eqn:F; [eapply colon_sound, F|easy]).
    { injection H as <-. split; [easy|]. intros ? ? ? ? [= <- <-] [= <- <-]. now rewrite C. }
    enough (Forall (is_covered g) covered' /\ is_covered g (k, over (lcm m m') m)) as [? Hk].
    { split; [easy|]. intros ? ? ? ? [= <- <-] [= <- <-] _.
      split; [easy|split; [easy|]]. intros _ x y [q ->]%K.
      rewrite <- (times_constant n (over _ _)). now apply covered_multiple. }
    cbn [orb] in H. destruct existsb eqn:X.
    - injection H as <-. split; [easy|]. rewrite Forall_forall in All.
      apply existsb_exists in X
        as ([k' t] & Hx%All & [<-%monomial_divides_iff ->%divides_iff]%andb_prop).
      now apply covered_multiple.
    - destruct is_reached eqn:I; [|easy]. injection H as <-. apply is_reached_sound in I.
      enough (is_covered g (k, over (lcm m m') m)) by auto.
      intros ? ?. rewrite E. intros [= <- <-]. cbn [fst snd]. now rewrite over_lcm_l.
  Qed.

  Lemma check_partners_sound x :
    check_partners = Ok x -> forall g h, In g W -> In h W -> pair_covered o cmp W g h.
  Proof.
    intro H. assert (Checked : forall g h, In g W -> In h W -> checked g h).
    { unfold check_partners in H. set (elements := filter _ W) in H.
      intros g h Hg Hh c m c' m' E E'.
      assert (In g elements /\ In h elements) as [Run%(each_ok _ _ _ H) I]
        by (split; apply filter_In; now rewrite ?E, ?E').
      destruct run eqn:Ran in Run; [|easy].
      apply (run_forward _ (Forall (is_covered g)) (checked g)) in Ran as [_ All];
        [|intros ? ? ? _; apply check_partner_sound|easy].
      rewrite Forall_forall in All. now apply All. }
    intros g h Hg Hh c m c' m' E E'. pose proof (Checked g h Hg Hh _ _ _ _ E E') as Forth.
    assert (Side : forall t t', times t m = times t' m' ->
              cmp (shift_by t' (signature_of h)) (shift_by t (signature_of g)) = side g m h m').
    { intros t t' Em. unfold side.
      rewrite <- (module_shift o cmp M t' (shift_by m _)), !shift_twice, <- Em.
      rewrite <- (module_shift o cmp M m (shift_by t' _)).
      now rewrite !shift_twice, (times_comm n m t), (times_comm n m t'). }
    apply -> and_assoc. split.
    - destruct (side g m h m') eqn:C; try (split; now apply Forth).
      destruct (Checked h g Hh Hg _ _ _ _ E' E) as (? & ? & _); [|auto using comparable_sym].
      unfold side in *. now rewrite (preorder_flip cmp (module_preorder o cmp M)), C.
    - intros t t' a b Em Ec. rewrite (Side t t' Em). intro L. rewrite L in Forth.
      destruct Forth as (_ & _ & Forth); [easy|]. apply lcm_least in Em as (w & -> & _).
      replace a with (1 * a) by ring.
      exact (covered_multiple g _ _ 1 w (Forth eq_refl a b Ec) c m E).
  Qed.
End Pairs.

Section Pass.
  Context {R : Type} {D : Domain R} {n : nat} (bezout : R -> R -> R * R).
  Add Ring coefficients : (@commutative_ring R D).

  Section Order.
    Variables (so : signature_order n) (units : list (N * extended n)).
    Hypothesis flat : homogenised so = false.

    Definition compare_signatures (r s : signature n) :=
      compare_places so units (as_place r) (as_place s).

    Lemma places_well_founded : well_founded (fun a b => compare_places so units a b = Lt).
    Proof.
      assert (X : well_founded (fun a b => compare_extended so a b = Lt)).
      { apply (refined_well_founded (grade so)).
        apply (ties_well_founded (preorder_by (preorder_order (pass_order so)) (@snd N _))).
        - exact (wf_inverse_image _ _ _ snd (compare_well_founded n _)).
        - exact (wf_inverse_image _ _ _ fst N.lt_wf_0). }
      pose proof (refined_well_founded (rank units) N.compare N.lt_wf_0) as U.
      pose proof (multiplicative_preorder _ (extended_multiplicative so)) as PX.
      pose proof (preorder_ties (preorder_by preorder_N (rank units)) _ preorder_N) as PU.
      unfold compare_places. destruct (schreyer so).
      - set (key (a : place n) := times (fst a) (weight units (snd a))).
        exact (ties_well_founded (preorder_by PX key) _ (wf_inverse_image _ _ _ key X)
                 (wf_inverse_image _ _ _ snd U)).
      - exact (ties_well_founded (preorder_by PU snd) _ (wf_inverse_image _ _ _ snd U)
                 (wf_inverse_image _ _ _ fst X)).
    Qed.

    (* Multiples of one place are compared as their multipliers are. *)
    Lemma same_unit (t t' : extended n) p :
      compare_places so units (move t p) (move t' p) = compare_extended so t t'.
    Proof.
      unfold compare_places, compare_units, move. cbn [fst snd]. rewrite !N.compare_refl.
      rewrite <- !times_assoc, !(times_comm _ t), !(times_comm _ t').
      rewrite !(multiplicative_times _ (extended_multiplicative so)).
      now destruct (schreyer so), (compare_extended so t t').
    Qed.

    Lemma signatures_ordered : module_order (pass_order so) compare_signatures.
    Proof.
      split.
      - exact (preorder_by (places_preorder so units) as_place).
      - now intros [m k] [m' k'] [= -> ->]%places_eq.
      - intros t r s. exact (places_move so units (extend 0 t) (as_place r) (as_place s)).
      - intros t t' s L.
        etransitivity; [exact (same_unit (extend 0 t) (extend 0 t') (as_place s))|].
        unfold compare_extended, grade. rewrite flat. simpl. now rewrite L.
      - exact (wf_inverse_image _ _ _ as_place places_well_founded).
    Qed.

    Lemma without_h h m k : at_most so units (as_place (m, k)) (extend h m, k).
    Proof.
      generalize (same_unit (extend 0 m) (extend h m) (constant, k)).
      unfold move, at_most, as_place.
      cbn [fst snd]. rewrite !(times_comm _ _ constant), !times_constant.
      intros E G. apply (eq_trans (eq_sym E)) in G. revert G.
      unfold compare_extended, grade. rewrite flat. cbn [extend fst snd].
      rewrite compare_refl. now destruct h.
    Qed.

    Lemma s_label_signed value (f : polynomial R n) c s : In (snd s) (map fst units) ->
      s_label value so units f c (as_place s) ->
        signed compare_signatures (map fst units) value f c s.
    Proof.
      intros U (v & [Uv E] & B & <- & _). rewrite equivalent_iff in E.
      apply (signed_ext _ _ _ _ (sum value v)); [clear E|easy].
      induction v as [|[a [[h m] k]] v IH]; [apply lower_signed; [easy|apply span_nil]|].
      destruct IH as (_ & l & Hl & El); [intros x ?; apply Uv; now right|intros x ?; apply B;
        now right|].
      specialize (B _ (or_introl eq_refl)). specialize (Uv _ (or_introl eq_refl)).
      split; [easy|]. cbn [component sum flat_map snd] in *. rewrite (same_place_compare so units).
      unfold at_most in B. destruct (compare_places so units _ (as_place s)) eqn:C; [| |easy].
      - apply places_eq in C. injection C as -> -> ->. exists l. split; [easy|]. intro.
        rewrite eval_app, eval_scale. unfold sum in El. rewrite El. ring.
      - exists (scale a m (value k) ++ l). split.
        + apply span_app; [|easy]. apply span_multiple. exists k. repeat split; [easy|].
          exact (le_lt_trans (places_preorder so units) _ _ _ (without_h h m k) C).
        + intro. rewrite !eval_app. unfold sum in El. rewrite El. ring.
    Qed.
  End Order.

  (* The sort key may be wrong for high degrees. *)
  Definition sorted_by (o : order n) (f : polynomial R n) : option (polynomial R n) :=
    if is_headed o f then Some f else
    match terms (row_of {| fallback := o; key _ := 0%Z |} f) with
    | [] => Some []
    | g => if is_headed o g then Some g else None
    end.

  Lemma sorted_by_sound o f g : sorted_by o f = Some g -> equivalent f g /\ (g = [] \/ headed o g).
  Proof.
    unfold sorted_by. destruct (is_headed o f) eqn:H.
    { intros [= <-]. split; [easy|right]. now apply is_headed_sound. }
    pose proof (fun phi => eval_row_of {| fallback := o; key _ := 0%Z |} phi f) as E.
    rewrite equivalent_iff. destruct terms; [intros [= <-]; auto|].
    destruct (is_headed o (_ :: _)) eqn:H'; [|easy]. intros [= <-]. auto using is_headed_sound.
  Qed.

  Fixpoint weak_steps (o : order n) (units : list N) (values : table (row R n)) (l :
    list (step R n))
      : result (list (weak_step R n)) :=
    match l with
    | [] => Ok []
    | s :: rest =>
      match kind_of s with
      | Weak a ((h, m), k) =>
        require (h =? 0)%N && existsb (N.eqb k) units else Unlabelled (number s);
        match sorted_by o (value_in values (number s)) with
        | Some f =>
          do W <- weak_steps o units values rest;
          Ok (Build_weak_step (number s) a (m, k) (hd_error f) :: W)
        | None => Refused BadHint
        end
      | _ => weak_steps o units values rest
      end
    end.

  Lemma weak_steps_sound o units values l : forall W, weak_steps o units values l = Ok W ->
    forall g, In g W -> exists s f, In s l /\ number s = step_number g /\
      kind_of s = Weak (factor g) (as_place (signature_of g)) /\ In (snd (signature_of g)) units /\
      equivalent (value_in values (number s)) f /\ lead g = hd_error f /\ (f = [] \/ headed o f).
  Proof.
    induction l as [|s l IH]; cbn [weak_steps]; intros W H g Hg; [now injection H as <-|].
    destruct (kind_of s) as [| | | |a [[h m] k]] eqn:K.
    5: destruct (_ && _) eqn:A; [|easy]; destruct sorted_by as [f|] eqn:Hf; [|easy];
       destruct weak_steps as [W'|]; [|easy]; injection H as <-; destruct Hg as [<-|Hg].
    all: try (edestruct IH as (s' & f' & ? & ?); [eauto..|]; exists s', f'; split;
      [now right|easy]).
    apply andb_prop in A as [->%N.eqb_eq (j & ? & <-%N.eqb_eq)%existsb_exists].
    exists s, f. split; [now left|]. now apply sorted_by_sound in Hf.
  Qed.

  Definition check_signature_basis (o : order n) (values : table (row R n)) (c : certificate R n) :=
    match passes c with
    | [p] =>
      match signatures p with
      | Some so =>
        let declared := units_of p in let units := map fst declared in
        do _ <- each (fun '(k, f) =>
                        require existsb (N.eqb k) units || denotes {| fallback := o; key _ :=
                          0%Z |} Empty f
                          else InputLeftOut k;
                        Ok tt) (inputs c);
        do W <- weak_steps o units values (steps p);
        do _ <- each (check_unit bezout W) units;
        do _ <- check_partners o bezout (compare_signatures (in_order o so) declared) W;
        do _ <- check_pass {| signatures := Some (in_order o so); steps := steps p |};
        Ok W
      | None => Refused NotOnePass
      end
    | _ => Refused NotOnePass
    end.

  Theorem check_signature_basis_sound o c values W : solves (value_in values) c ->
    check_signature_basis o values c = Ok W -> holds_signature_basis o (value_in values) c W.
  Proof.
    intros (_ & Solved & _).
    unfold check_signature_basis, holds_signature_basis. destruct (passes c) as [|p [|]]; try easy.
    destruct (signatures p) as [so|] eqn:S; [|easy].
    destruct each eqn:Inputs; [|easy]. destruct weak_steps as [W'|] eqn:Weak; [|easy].
    destruct (each (check_unit _ _)) eqn:Units; [|easy]. destruct check_partners eqn:Pairs; [|easy].
    destruct check_pass eqn:Labels; [|easy].
    intros [= ->]. exists p, so. do 2 (split; [easy|]). split; [|split].
    - intros k f E%(each_ok _ _ _ Inputs). destruct existsb eqn:X.
      { right. now apply existsb_exists in X as (j & ? & <-%N.eqb_eq). }
      left. cbn [orb] in E. destruct denotes eqn:Z; [|easy]. apply equivalent_iff. intro phi.
      symmetry. exact (denotes_eval _ _ _ phi Z).
    - intros g (s & f & ? & ? & ? & _ & E & -> & Hf)%(weak_steps_sound _ _ _ _ _ Weak).
      exists s. do 3 (split; [easy|]). destruct Hf as [->|Hf]; [easy|].
      destruct (headed_leading_term _ f Hf) as (? & ? & ?). destruct f; [now destruct Hf|].
      repeat split; intros; rewrite ?E; auto.
    - pose proof (signatures_ordered (in_order o so) (units_of p) eq_refl) as M.
      apply (signature_criterion _ _ _ M);
        [|eapply check_units_sound, Units|eapply check_partners_sound; eauto].
      intros g (s & f & Hs & _ & K & U & E & L & Hf)%(weak_steps_sound _ _ _ _ _ Weak).
      destruct (check_pass_sound _ _ _ Labels (Forall_inv Solved) _ eq_refl) as [Holds _].
      rewrite Forall_forall in Holds.
      apply Holds in Hs. unfold label_holds in Hs. rewrite K in Hs. exists f. rewrite L. split.
      + apply (signed_ext _ _ _ _ _ _ _ (s_label_signed (in_order o so) _ eq_refl _ _ _ _ U Hs)).
        now apply equivalent_iff.
      + destruct f as [|[x m] f]; [easy|]. now destruct Hf.
  Qed.

  (* The leading terms of a signature basis generate those of the ideal. So G is a strong basis if
     its leading terms divide those and the G-pairs', and no S-pair need be reduced. *)
  Definition follows_from (W : list (weak_step R n)) (G : list (polynomial R n)) : bool :=
    forallb (fun g => match lead g with
                      | Some s => existsb (fun k => lead_divides k [s]) G
                      | None => true
                      end) W &&
    forallb (fun f => forallb (fun g =>
      divides (lc f) (lc g) || divides (lc g) (lc f) ||
      let u := lcm (lm f) (lm g) in
      existsb (fun k => monomial_divides (lm k) u && divides (lc k) (lc f) &&
        divides (lc k) (lc g)) G)
      G) G.

  Lemma one_divisor W G cmp s u c : follows_from W G = true -> spanned (leads_at cmp W s u) c ->
    c = 0 \/ exists k x t, In k G /\ c = x * lc k /\ u = times t (lm k).
  Proof.
    intros [Leads Pairs]%andb_prop. rewrite forallb_forall in Leads, Pairs.
    induction 1 as [|r a b (g & m & t & Hg%Leads & E & Eu & _) _ IH]; [now left|right].
    rewrite E in Hg.
    apply existsb_exists in Hg as (f & Hf & [Em%monomial_divides_iff Ea%divides_iff]%andb_prop).
    cbn [lc lm fst snd] in Em, Ea. rewrite <- Em, times_assoc in Eu. revert Eu Ea.
    generalize (times t (over m (lm f))) (quotient a (lc f)). clear Em E. intros w x Eu ->.
    destruct IH as [->|(h & y & w' & Hh & -> & Eu')]; [exists f, (r * x), w; repeat split; auto;
      ring|].
    specialize (Pairs f Hf). rewrite forallb_forall in Pairs.
    apply Pairs in Hh as Cases.
    apply orb_prop in Cases as [[Ef%divides_iff|Ef%divides_iff]%orb_prop|Cover].
    - exists f, (r * x + y * quotient (lc h) (lc f)), w. repeat split; auto. rewrite Ef at 1. ring.
    - exists h, (r * x * quotient (lc f) (lc h) + y), w'. repeat split; auto. rewrite Ef at 1. ring.
    - apply existsb_exists in Cover
        as (k & Hk & [[Dm Ef%divides_iff]%andb_prop Eh%divides_iff]%andb_prop).
      destruct (common_multiple k f h w w') as [v Ev]; [congruence|easy|].
      exists k, (r * x * quotient (lc f) (lc k) + y * quotient (lc h) (lc k)), v.
      repeat split; [easy| |congruence]. rewrite Ef at 1. rewrite Eh at 1. ring.
  Qed.

  Theorem follows_from_sound o value c W G f r : solves value c ->
    holds_signature_basis o value c W ->
    follows_from W G = true -> (forall g, In g G -> headed o g) ->
    ideal (map snd (inputs c)) f -> leading_term o f r ->
    exists g r', In g G /\ leading_term o g r' /\ term_divides r' r.
  Proof.
    intros [Lines _] (p & so & _ & _ & Units & _ & Basis) Follows Headed Hf Hr.
    pose proof (signatures_ordered (in_order o so) (units_of p) eq_refl) as M.
    destruct (greatest_signature _ _ M (map fst (units_of p)) value (fun _ => True) f)
      as [Z|(b & s & _ & V%signed_has_vector)].
    - revert Hf. apply span_substitute. intros a t g ([k g'] & <- & Hk)%in_map_iff. cbn [snd].
      rewrite Forall_forall in Lines. pose proof (proj1 (equivalent_iff _ _) (Lines _ Hk)) as E.
      destruct (Units k g' Hk) as [Z|U].
      + left. intro. rewrite eval_scale, (proj1 (equivalent_iff _ _) Z). simpl. ring.
      + apply (span_ext _ _ (scale a t (value k))); [apply span_multiple; now exists k|].
        intro. rewrite !eval_scale. f_equal. symmetry. apply E.
    - destruct Hr as (E & N & _). rewrite coefficient_eval, Z in E. congruence.
    - destruct r as [a u].
      destruct (one_divisor _ _ _ _ _ _ Follows (proj1 (Basis f b s V) a u Hr))
        as [->|(k & x & t & Hk & -> & ->)];
        [now destruct Hr as (_ & [] & _)|].
      exists k, (lc k, lm k). split; [easy|split; [auto using headed_leading_term|now exists x, t]].
  Qed.
End Pass.
