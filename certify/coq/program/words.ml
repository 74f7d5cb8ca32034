(* Reads the terms and polynomials of a certificate. *)
open Cursor
module P = Proved

(* A monomial is read once for each spelling. `extended` has the exponent of _h in front. `summands`
   is room for Certificate_file, which sorts a step's summands by it. *)
type 'r monomial = {
  has_h : bool; plain : P.monomial; extended : P.extended; mutable summands : 'r P.summand list }

module Spellings = Hashtbl.Make (struct
  type t = string
  let equal = String.equal
  let hash word =
    let h = ref 0 in
    for i = 0 to String.length word - 1 do h := (!h * 31) + Char.code word.[i] done;
    (!h lxor (!h lsr 13)) land max_int
end)

type 'r t = { ring : 'r Expression.ring; one : 'r monomial; known : 'r monomial Spellings.t }

let with_h (ring : _ Expression.ring) h exponents =
  let plain = Expression.monomial ring exponents in
  { has_h = Z.sign h > 0; plain; extended = P.extend ring.n h plain; summands = [] }

let make ring = { ring; one = with_h ring Z.zero [||]; known = Spellings.create 1024 }
let step_number c = bounded c "a step number" ((1 lsl 32) - 1)

let natural c = if peek c = '0' && take c "0x" then digits 16 c else decimal c

let fraction (k : _ Coefficients.t) c =
  let a = k.of_integer (natural c) in
  if take_char c '/' then
    match Coefficients.divide k a (k.of_integer (natural c)) with
    | Some q -> q
    | None -> fail c "this fraction is not in the ring"
  else a

let most_parameter_degree = 100_000

let parameter_power (k : _ Coefficients.t) c =
  if Some (name c) <> k.spec.parameter then fail c "expected a number or the ring's parameter";
  let degree =
    if take c "^" then bounded c "the parameter's degree" most_parameter_degree else Z.one
  in
  k.parameter_power (Z.to_int degree)

(* Steps over the plus before the next term. A minus stays, as it belongs to that term. *)
let another_term c = if take_char c '+' then peek c <> '-' || expected c "a term" else peek c = '-'

let part (k : _ Coefficients.t) c =
  let sign = if take c "-" then Coefficients.negate k else Fun.id in
  if is_letter (peek c) then sign (parameter_power k c)
  else
    let a = sign (fraction k c) in
    if take c "*" then Coefficients.multiply k a (parameter_power k c) else a

let coefficient (k : _ Coefficients.t) c =
  if take_char c '(' then (
    let parts = several c (part k) another_term in
    expect c ")";
    List.fold_left (Coefficients.add k) k.domain.zero parts)
  else fraction k c

let read_powers words c =
  let exponents = Array.make (Array.length words.ring.names) Z.zero and h = ref Z.zero in
  let power c =
    let v = if take c "_h" then None else Some (Expression.variable words.ring c (name c)) in
    let e = if take c "^" then exponent c else Z.one in
    match v with None -> h := Z.add !h e | Some v -> exponents.(v) <- Z.add exponents.(v) e
  in
  ignore (several c power (fun c -> take c "*"));
  if not (at_end c) then expected c "'*'";
  with_h words.ring !h exponents

let powers words c =
  let start = c.at in
  let belongs x = is_name_part x || x = '*' || x = '^' in
  while c.at < c.stop && belongs c.text.[c.at] do c.at <- c.at + 1 done;
  let word = String.sub c.text start (c.at - start) in
  match Spellings.find_opt words.known word with
  | Some m -> m
  | None ->
    if word = "" then expected c "a monomial";
    let m = read_powers words { c with at = start; stop = c.at } in
    Spellings.add words.known word m;
    m

let monomial words c = if take c "1" then words.one else powers words c

let term words c =
  let k = words.ring.k and is_negative = take_char c '-' in
  let has_coefficient = is_digit (peek c) || peek c = '(' in
  let a = if has_coefficient then coefficient k c else k.domain.one in
  let m = if (not has_coefficient) || take_char c '*' then powers words c else words.one in
  ((if is_negative then Coefficients.negate k a else a), m)

let polynomial words c : _ P.polynomial =
  let value_term c =
    let a, m = term words c in
    if m.has_h then fail c "a value may not contain _h";
    (a, m.plain)
  in
  several c value_term another_term
