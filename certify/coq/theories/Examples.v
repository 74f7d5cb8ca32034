(* The checker at work inside Coq. It accepts a true certificate, so the theorems are not vacuous,
   and it refuses false ones. The problem is (2x, 3y) in ZZ[x, y], whose basis is 3y, 2x, xy. *)
From Sigmoller Require Import Integers.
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

Definition plan (pairs : list (N * N * N * reason)) : hints 2 :=
  {| sort_key _ := 0; reducer_order := [4; 6; 7]%N;
     pair_hints := map (fun '(i, j, k, why) => Build_hint i j k why) pairs |}.
Definition good := plan [(4, 7, 7, ByReduction); (6, 7, 7, ByReduction); (4, 6, 7, ByChain 7)]%N.

Example accepts : check_integers o good None F (proof label basis) = Ok G.
Proof. now vm_compute. Qed.

Example so_it_is_strong : strong_basis o F G.
Proof. exact (check_ZZ o _ _ _ _ accepts). Qed.

Example refuses_a_weak_basis :
  check_integers o (plan [(4, 6, 4, ByCoprime)]%N) None F (proof label (firstn 2 basis)) =
  Refused (GPairRemains 4 6).
Proof. now vm_compute. Qed.

Example refuses_an_element_outside_the_ideal :
  check_integers o good None F (proof label [(7%N, [(1, xy 0 0)])]) = Refused (WrongBasisValue 7).
Proof. now vm_compute. Qed.

Example refuses_a_smaller_ideal :
  check_integers o (plan []) None F (proof label (firstn 1 basis)) = Refused (NotGenerated 1).
Proof. now vm_compute. Qed.

Example refuses_another_problem :
  check_integers o good None (rev F) (proof label basis) = Refused (WrongInput 1).
Proof. now vm_compute. Qed.

Example refuses_a_low_label :
  check_integers o good None F (proof (Bound (at_ 0 1 2)) basis) = Refused (LabelTooLow 7).
Proof. now vm_compute. Qed.

Example refuses_a_wrong_signature :
  check_integers o good None F (proof (Weak 2 (at_ 1 0 2)) basis) =
  Refused (WrongLabelCoefficient 7).
Proof. now vm_compute. Qed.

Example refuses_a_circular_chain :
  check_integers o (plan [(4, 6, 7, ByChain 7); (4, 7, 7, ByChain 6); (6, 7, 7, ByChain 4)]%N)
    None F (proof label basis) = Refused BadHint.
Proof. now vm_compute. Qed.

Example refuses_a_skipped_pair :
  check_integers o (plan [(4, 7, 7, ByReduction); (6, 7, 7, ByReduction)]%N)
    None F (proof label basis) = Refused BadHint.
Proof. now vm_compute. Qed.

(* Soundness does not say which form a monomial takes, but speed depends on it. *)
Example packs_low_degrees :
  map (fun m => match pack m with Narrow _ _ _ => true | Wide _ => false end)
    [xy 3 4; xy (2 ^ 20) 0] = [true; false].
Proof. now vm_compute. Qed.
