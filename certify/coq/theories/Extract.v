(* Writes proved.ml. Integers become Zarith's. *)
From Coq Require Import Extraction ExtrOcamlBasic ExtrOcamlZBigInt.
From Sigmoller Require Import Answers Evidence Fields Univariate Quadratic.

(* The standard library leaves this to work bit by bit. *)
Extract Constant Z.gcd => "Big_int_Z.gcd_big_int".

(* And these are most often called on small numbers. *)
Extract Inlined Constant N.eqb => "Small.equal".
Extract Inlined Constant Z.eqb => "Small.equal".
Extract Inlined Constant N.leb => "Small.leq".
Extract Inlined Constant Z.leb => "Small.leq".
Extract Inlined Constant N.max => "Small.max".
Extract Inlined Constant N.add => "Small.add".
Extract Inlined Constant Z.add => "Small.add".
Extract Inlined Constant N.mul => "Small.mul".
Extract Inlined Constant Z.mul => "Small.mul".
Extract Inlined Constant N.succ => "Small.succ".
Extract Inlined Constant Z.div => "Small.floor_div".
Extract Inlined Constant N.sub => "Small.sub".
Extract Inlined Constant N.div => "Small.div".
Extract Inlined Constant N.modulo => "Small.rem".
Extract Constant N.compare =>
  "(fun a b -> if Small.equal a b then Eq else if Small.leq a b then Lt else Gt)".
Extract Constant Z.compare =>
  "(fun a b -> if Small.equal a b then Eq else if Small.leq a b then Lt else Gt)".

Extraction Inline fst snd position prepend times_option fits packed_times packed_same.
(* The standard library's Euclidean algorithm is a lemma. *)
Set Warnings "-extraction-opaque-accessed".

Extraction "proved.ml" check_problem check_answers check_members check_equality are_same
  collected dense value_at block_order lex_order grlex_order grevlex_order
  weighted_order of_exponents exponents extend product integers symmetric prime_field field_forms
  rationals localised local_forms with_parameter parameter_forms quadratic quadratic_forms.
