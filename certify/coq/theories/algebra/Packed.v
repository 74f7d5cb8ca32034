(* A monomial of low degree is held as one number, whose digits are its exponents. A product is then
   one addition. Each number carries a proved bound on its degree, so no digit carries. *)
From Coq Require Import Lia.
From Sigmoller Require Export Monomials.
Local Open Scope N_scope.

(* Any base is sound. With these, the number fits a machine word for up to nine variables. *)
Definition digit20 := 2 ^ 20.
Definition digit12 := 2 ^ 12.
Definition digit8 := 2 ^ 8.
Definition digit7 := 2 ^ 7.
Definition base (n : nat) : N :=
  match n with 0 | 1 | 2 | 3 => digit20 | 4 | 5 => digit12 | 6 | 7 => digit8 | _ => digit7 end%nat.

Fixpoint digits (b : N) n (p : N) : monomial n :=
  match n with O => tt | S k => (p mod b, digits b k (p / b)) end.

Fixpoint number_of (b : N) {n} : monomial n -> N :=
  match n with O => fun _ => 0 | S _ => fun m => b * number_of b (snd m) + fst m end.

Lemma split_number b q r : r < b -> (b * q + r) / b = q /\ (b * q + r) mod b = r.
Proof.
  intro H. split; symmetry; [now apply (N.div_unique _ _ _ r)|now apply (N.mod_unique _ _ q)].
Qed.

Lemma digits_number b n : forall m : monomial n, degree m < b -> digits b n (number_of b m) = m.
Proof.
  induction n; intros m H; split_monomials; [easy|].
  edestruct split_number as [-> ->]; [|rewrite IHn]; auto; lia.
Qed.

Lemma digits_add b n : forall p q, degree (digits b n p) + degree (digits b n q) < b ->
  digits b n (p + q) = times (digits b n p) (digits b n q).
Proof.
  induction n; simpl; intros p q H; [easy|].
  replace (p + q) with (b * (p / b + q / b) + (p mod b + q mod b))
    by (pose proof (N.div_mod' p b); pose proof (N.div_mod' q b); lia).
  revert H. generalize (p / b) (q / b) (p mod b) (q mod b). intros p' q' r s H.
  edestruct split_number as [-> ->]; [|rewrite IHn]; auto; lia.
Qed.

Section Packed.
  Context {n : nat}.

  Inductive packed :=
  | Narrow (p bound : N) (_ : degree (digits (base n) n p) <= bound)
  | Wide (m : monomial n).

  Definition unpack (a : packed) : monomial n :=
    match a with Narrow p _ _ => digits (base n) n p | Wide m => m end.

  Lemma least_base : digit7 <= base n.
  Proof. unfold base. generalize n. intro k. now do 8 (destruct k as [|k]; [easy|]). Qed.

  (* The first test spares most calls the walk along n. *)
  Definition fits (d : N) : {d < base n} + {True}.
  Proof.
    destruct (digit7 <=? d) eqn:E.
    - unfold N.lt. destruct (d ?= base n); [now right|now left|now right].
    - left. apply N.leb_gt in E. exact (N.lt_le_trans _ _ _ E least_base).
  Defined.

  Lemma number_bound (m : monomial n) :
    degree m < base n -> degree (digits (base n) n (number_of (base n) m)) <= degree m.
  Proof. intro H. now rewrite digits_number. Qed.

  Definition pack (m : monomial n) : packed :=
    let d := degree m in
    match fits d with
    | left H => Narrow (number_of (base n) m) d (number_bound m H)
    | right _ => Wide m
    end.

  Lemma unpack_pack m : unpack (pack m) = m.
  Proof. unfold pack. destruct fits; [now apply digits_number|easy]. Qed.

  Lemma sum_bound p q d e :
    degree (digits (base n) n p) <= d -> degree (digits (base n) n q) <= e ->
    d + e < base n -> degree (digits (base n) n (p + q)) <= d + e.
  Proof. intros. rewrite digits_add, degree_times; lia. Qed.

  (* t is the first factor unpacked, which the caller does once for a whole polynomial. *)
  Definition packed_times (t : monomial n) (a b : packed) : packed :=
    match a, b with
    | Narrow p d Hp, Narrow q e Hq =>
      let bound := d + e in
      match fits bound with
      | left H => Narrow (p + q) bound (sum_bound p q d e Hp Hq H)
      | right _ => Wide (times t (unpack b))
      end
    | _, _ => Wide (times t (unpack b))
    end.

  Lemma unpack_times a b : unpack (packed_times (unpack a) a b) = times (unpack a) (unpack b).
  Proof.
    destruct a, b; try easy. unfold packed_times. destruct fits; [|easy]. apply digits_add. lia.
  Qed.

  Definition packed_same (a b : packed) : bool :=
    match a, b with
    | Narrow p _ _, Narrow q _ _ => p =? q
    | _, _ => same (unpack a) (unpack b)
    end.

  Lemma packed_same_sound a b : packed_same a b = true -> unpack a = unpack b.
  Proof.
    destruct a, b; unfold packed_same; [simpl; now intros ->%N.eqb_eq|..];
      intro H; exact (proj2 (reflect_iff _ _ (same_spec n _ _)) H).
  Qed.
End Packed.
Arguments packed : clear implicits.
Global Opaque pack packed_times.
