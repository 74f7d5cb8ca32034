(* The checker at work inside Coq. It accepts a true certificate, so the theorems are not vacuous,
   and it refuses false ones. The problem is (2x, 3y) in ZZ[x, y], whose basis is 3y, 2x, xy. *)
From Sigmoller Require Import Answers Fields Univariate Quadratic.
From Coq Require Znumtheory QArith.
Open Scope Z_scope.

Definition xy (i j : N) : monomial 2 := (i, (j, tt)).
Definition at_ (i j k : N) : place 2 := ((0%N, xy i j), k).
Definition o := grevlex_order 2.
Definition F : list (polynomial Z 2) := [[(2, xy 1 0)]; [(3, xy 0 1)]].
Definition G : list (polynomial Z 2) := [[(3, xy 0 1)]; [(2, xy 1 0)]; [(1, xy 1 1)]].

Definition line (k : N) kind summands : step Z 2 :=
  {| number := k; kind_of := kind; summands := summands; stated := None |}.

(* Step 7 is x * 3y - y * 2x, under the given label. *)
Definition proof (label : kind) (basis : list (N * polynomial Z 2)) : certificate Z 2 :=
  {| inputs := combine [1; 2]%N F;
     passes := [{| signatures :=
                     Some {| schreyer := false; homogenised := false; pass_order := o |};
                   steps := [line 3 (Generator 1 constant) [];
                             line 4 (Weak 1 (at_ 0 0 1)) [(1, at_ 0 0 3)];
                             line 5 (Generator 2 constant) [];
                             line 6 (Weak 1 (at_ 0 0 2)) [(1, at_ 0 0 5)];
                             line 7 label [(-1, at_ 0 1 4); (1, at_ 1 0 6)]] |}];
     claimed := basis |}.

Definition label : kind := Weak 1 (at_ 1 0 2).
Definition basis := combine [6; 4; 7]%N G.

Definition plan (pairs : list (N * N * N * reason)) : hints Z 2 :=
  {| sort_key _ := 0; reducer_order := [4; 6; 7]%N;
     pair_hints _ := map (fun '(i, j, k, why) => Build_hint i j k why) pairs; bezout := None |}.
Definition good := plan [(4, 7, 7, ByReduction); (6, 7, 7, ByReduction); (4, 6, 7, ByChain 7)]%N.

Example accepts : exists out,
  check_problem symmetric o good None F (proof label basis) = Ok out /\ found_basis out = G.
Proof. eexists. split; vm_compute; reflexivity. Qed.

Example so_it_is_strong : strong_basis o F G.
Proof. destruct accepts as (out & E & <-). exact (check_problem_basis _ o _ _ _ _ _ E). Qed.

Example refuses_a_weak_basis :
  check_problem symmetric o (plan [(4, 6, 4, ByCoprime)]%N) None F (proof label (firstn 2 basis)) =
  Refused (GPairRemains 4 6).
Proof. now vm_compute. Qed.

Example refuses_an_element_outside_the_ideal :
  check_problem symmetric o good None F (proof label [(7%N, [(1, xy 0 0)])]) =
  Refused (WrongBasisValue 7).
Proof. now vm_compute. Qed.

Example refuses_a_smaller_ideal :
  check_problem symmetric o (plan []) None F (proof label (firstn 1 basis)) =
  Refused (NotGenerated 1).
Proof. now vm_compute. Qed.

Example refuses_another_problem :
  check_problem symmetric o good None (rev F) (proof label basis) = Refused (WrongInput 1).
Proof. now vm_compute. Qed.

Example refuses_a_low_label :
  check_problem symmetric o good None F (proof (Bound (at_ 0 1 2)) basis) = Refused (LabelTooLow 7).
Proof. now vm_compute. Qed.

Example refuses_a_wrong_signature :
  check_problem symmetric o good None F (proof (Weak 2 (at_ 1 0 2)) basis) =
  Refused (WrongLabelCoefficient 7).
Proof. now vm_compute. Qed.

Example refuses_a_circular_chain :
  check_problem symmetric o (plan [(4, 6, 7, ByChain 7); (4, 7, 7, ByChain 6);
  (6, 7, 7, ByChain 4)]%N)
    None F (proof label basis) = Refused BadHint.
Proof. now vm_compute. Qed.

Example refuses_a_skipped_pair :
  check_problem symmetric o (plan [(4, 7, 7, ByReduction); (6, 7, 7, ByReduction)]%N)
    None F (proof label basis) = Refused BadHint.
Proof. now vm_compute. Qed.

(* Soundness does not say which form a monomial takes, but speed depends on it. *)
Example packs_low_degrees :
  map (fun m => match pack m with Narrow _ _ _ => true | Wide _ => false end)
    [xy 3 4; xy (2 ^ 20) 0] = [true; false].
Proof. now vm_compute. Qed.

(* No leading monomial divides 1, and the gcd at xy is 1. Without xy no element gives it. *)
Example gcds_at_monomials :
  [gcd_at G (xy 0 0); gcd_at G (xy 1 0); gcd_at G (xy 1 1); gcd_at (firstn 2 G) (xy 1 1)] =
  [Some None; Some (Some 2); Some (Some 1); None].
Proof. now vm_compute. Qed.

(* The table knows x^61. It does not know y, which has the same key, nor x. *)
Example remembered_gcds :
  let H := G ++ [[(1, xy 62 0); (1, xy 61 0)]] in
  gcd_key (xy 61 0) = gcd_key (xy 0 1) /\
  map (is_canonical_by symmetric H (gcds_of H))
    [(1, xy 61 0); (-1, xy 61 0); (-1, xy 0 1); (2, xy 0 1); (1, xy 1 0); (2, xy 1 0)] =
  [true; false; true; false; true; false].
Proof. now vm_compute. Qed.

Example sorts_what_is_out_of_order :
  map (sorted_by o) [[(1, xy 0 1); (2, xy 1 0)]; [(1, xy 0 1); (-1, xy 0 1)]] =
  [Some [(2, xy 1 0); (1, xy 0 1)]; Some []].
Proof. now vm_compute. Qed.

(* Answers. Each kind is accepted when it is true, and refused when it is false. *)
Definition evidence : part Z 2 := (good, proof label basis).
Definition ask_modulo Q F of_relations (a : answer Z 2) :=
  do _ <- check_answers symmetric o None Q F {| fallback := o; key _ := 0 |} of_relations
            (Some evidence) [(1%N, a)];
  Ok tt.
Definition ask := ask_modulo [] F None.
Definition x_y : polynomial Z 2 := [(1, xy 1 1)].
Definition x_ (c : Z) : polynomial Z 2 := [(c, xy 1 0)].
Definition nothing : part Z 2 := (plan [], {| inputs := []; passes := []; claimed := [] |}).

Definition true_answers :=
  [Member true x_y; Member false (x_ 3); NormalForm (x_ 3) (x_ 1);
   Cofactors x_y [[(-1, xy 0 1)]; x_ 1]; Equal true F evidence; Equal false [] nothing].
Definition false_answers :=
  [Member false x_y; Member true (x_ 3); NormalForm (x_ 3) (x_ (-1)); NormalForm (x_ 3) [];
   Cofactors x_y [[(1, xy 0 1)]; x_ 1]; Equal false F evidence; Equal true [] nothing].

Example accepts_answers : map ask true_answers = repeat (Ok tt) 6.
Proof. now vm_compute. Qed.

Example refuses_answers : map ask false_answers = repeat (Refused (WrongAnswer 1)) 7.
Proof. now vm_compute. Qed.

Lemma accepted Q F p a : ask_modulo Q F p a = Ok tt -> holds symmetric o None Q F a.
Proof.
  unfold ask_modulo. destruct check_answers eqn:E; [intros _|easy].
  apply check_answers_sound in E as (_ & _ & H). apply (H 1%N). now left.
Qed.

Example so_they_hold : Forall (holds symmetric o None [] F) true_answers.
Proof. repeat (apply Forall_cons; [apply (accepted _ _ None); now vm_compute|]). constructor. Qed.

Example and_these_do_not :
  ~ holds symmetric o None [] F (Member true (x_ 3)) /\
  ~ holds symmetric o None [] F (Equal true [] nothing) /\
  ~ holds symmetric o None [] F (Cofactors x_y []) /\ ~ canonical symmetric G (-1) (xy 1 0).
Proof.
  split; [|split; [|split]].
  - apply (accepted [] F None (Member false (x_ 3))). now vm_compute.
  - apply (accepted [] F None (Equal false [] nothing)). now vm_compute.
  - now intros [].
  - intros [|[|(k & [<-|[]] & E & _)]]; discriminate.
Qed.

(* Modulo 2x the generator 3y gives xy with the cofactor x, and without the relation it does not. *)
Definition of_two_x : part Z 2 :=
  (Build_hints Z 2 (fun _ => 0) [1%N] (fun _ => []) None,
   {| inputs := [(1%N, x_ 2)]; passes := []; claimed := [(1%N, x_ 2)] |}).

Example modulo_a_relation :
  map (fun q => ask_modulo [x_ 2] (tl F) (Some of_two_x) (Cofactors x_y [q])) [x_ 1; x_ 2] =
  [Ok tt; Refused (WrongAnswer 1)] /\ ask (Cofactors x_y [[]; x_ 1]) = Refused (WrongAnswer 1).
Proof. now vm_compute. Qed.

(* With x above y^2, unlike grevlex, and with ties broken in the second block. *)
Example in_blocks :
  let c := block_order (grevlex_order 1) (grevlex_order 1) in
  [c (xy 1 0) (xy 0 2); c (xy 1 1) (xy 1 2); c (xy 1 1) (xy 1 1)] = [Gt; Lt; Eq].
Proof. now vm_compute. Qed.

(* The other rings. Each list is true, false, true, false, true, false: a divisor and a
   non-divisor, a chosen associate and another, a canonical residue and another. *)
Definition trial {R} (D : Domain R) forms (d multiple other associate r r' : R) :=
  [divides d multiple; divides d other; chosen forms d; chosen forms associate;
   residue forms d r; residue forms d r'].
Definition expected := [true; false; true; false; true; false].

Example at_two : let k := local_of 2 in trial (localised 2) (local_forms 2)
  (k 4) (k 12) (k 6) (k 12) (k 2) (k (-2)) = expected.
Proof. now vm_compute. Qed.

Example gaussian : trial (quadratic 0 1 eq_refl) (quadratic_forms 0 1)
  (2, 1) (5, 0) (2, -1) (-1, 2) (1, 0) (2, 0) = expected.
Proof. now vm_compute. Qed.

Example in_a_parameter :
  let k l := univariate_of rationals (map (fun a => rational (QArith_base.inject_Z a)) l) in
  trial (with_parameter rationals) (parameter_forms rationals)
    (k [0; 1; 1]) (k [0; -2; 0; 2]) (k [1; 1; 1]) (k [0; 2; 2]) (k [5; 7]) (k [0; 0; 1]) = expected.
Proof. now vm_compute. Qed.

Example modulo_three :
  let D := prime_field 3 Znumtheory.prime_3 in let k := residue_of 3 in
  [chosen (field_forms D) (k 4); chosen (field_forms D) (k 2);
   residue (field_forms D) (k 1) (k 6); residue (field_forms D) (k 1) (k 2)] = firstn 4 expected.
Proof. now vm_compute. Qed.
