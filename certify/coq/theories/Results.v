(* The outcome of a check, and tables indexed by step number. *)
From Coq Require Import FMapPositive.
From Sigmoller Require Export Spec.

(* Each fault names steps by their numbers. No theorem depends on which fault is given. *)
Inductive fault :=
| WrongInputCount
| WrongInput (step : N)
| BadReference (step : N)
| WrongValue (step : N)
| WrongBasisValue (step : N)
| Unlabelled (step : N)
| LabelTooLow (step : N)
| InexactSummand (step : N)
| WrongLabelCoefficient (step : N)
| SignatureDecreases (step : N)
| NoLeadingTerm (step : N)
| NotGenerated (step : N)
| SPairRemains (first second : N)
| GPairRemains (first second : N)
| BadHint
| NotReduced (step : N).

Inductive result (A : Type) := Ok (a : A) | Refused (f : fault).
Arguments Ok {A}.
Arguments Refused {A}.

Notation "'do' x <- r ; k" := (match r with Ok x => k | Refused f => Refused f end)
  (at level 200, x pattern, r at level 100, k at level 200).
Notation "'require' b 'else' f ; k" := (if b then k else Refused f)
  (at level 200, b at level 100, f at level 100, k at level 200).

(* Follows a hypothesis `... = Ok _` down the only branches that can lead to Ok. *)
Ltac succeeds H :=
  repeat match type of H with
         | match ?x with _ => _ end = Ok _ => destruct x eqn:?; try discriminate H
         end.

Section Run.
  Context {State Item : Type} (step : State -> Item -> result State).

  Fixpoint run (s : State) (items : list Item) : result State :=
    match items with [] => Ok s | x :: rest => do s' <- step s x; run s' rest end.

  (* Each step keeps an invariant and shows something of its item. *)
  Lemma run_forward (I : State -> Prop) (P : Item -> Prop) items :
    (forall s x s', In x items -> step s x = Ok s' -> I s -> I s' /\ P x) ->
    forall s s', run s items = Ok s' -> I s -> I s' /\ Forall P items.
  Proof.
    induction items as [|x items IH]; simpl; intros H s s' E Hs; [injection E as <-; auto|].
    succeeds E. edestruct H; eauto. edestruct IH; eauto.
  Qed.

  (* The same for a property that passes from the last state to the earlier ones. *)
  Lemma run_backward (I : State -> Prop) (P : Item -> Prop) items :
    (forall s x s', step s x = Ok s' -> I s' -> I s /\ P x) ->
    forall s s', run s items = Ok s' -> I s' -> I s /\ Forall P items.
  Proof.
    induction items as [|x items IH]; simpl; intros H s s' E Hs; [injection E as <-; auto|].
    succeeds E. edestruct IH; eauto. edestruct H; eauto.
  Qed.
End Run.

Definition each {Item} (test : Item -> result unit) := run (fun _ => test) tt.

Lemma each_ok {Item} (test : Item -> result unit) items u :
  each test items = Ok u -> forall x, In x items -> test x = Ok tt.
Proof.
  intro E. apply Forall_forall. revert E. intro E.
  apply (run_forward _ (fun _ => True) (fun x => test x = Ok tt)) in E; try easy.
  now intros _ x [].
Qed.

Definition table := PositiveMap.t.
Definition empty {A} : table A := PositiveMap.empty A.
Definition get {A} (t : table A) (k : N) := PositiveMap.find (N.succ_pos k) t.
Definition put {A} (t : table A) (k : N) (a : A) : table A := PositiveMap.add (N.succ_pos k) a t.

Lemma get_empty {A} k : get (@empty A) k = None.
Proof. apply PositiveMap.gempty. Qed.

Lemma get_put {A} (t : table A) k a j : get (put t k a) j = if (j =? k)%N then Some a else get t j.
Proof.
  destruct (N.eqb_spec j k) as [->|H]; [apply PositiveMap.gss|apply PositiveMap.gso].
  contradict H. apply N.succ_inj. rewrite <- !N.succ_pos_spec. congruence.
Qed.

Definition all {A} (P : N -> A -> Prop) (t : table A) := forall k a, get t k = Some a -> P k a.

Lemma all_empty {A} (P : N -> A -> Prop) : all P empty.
Proof. intros k a. now rewrite get_empty. Qed.

Lemma all_put {A} (P : N -> A -> Prop) t k a : all P t -> P k a -> all P (put t k a).
Proof. intros Ht Ha j b. rewrite get_put. destruct (N.eqb_spec j k); [congruence|auto]. Qed.

Lemma all_put_fresh {A} (P : N -> A -> Prop) t k a :
  get t k = None -> all P (put t k a) -> all P t /\ P k a.
Proof.
  intros Hk H. split; [intros j b Hj|]; apply H; rewrite get_put; [|now rewrite N.eqb_refl].
  destruct (N.eqb_spec j k); congruence.
Qed.
