(* Reads the terms and polynomials of a certificate. *)
open Cursor
module P = Proved

(* A monomial with its exponent of _h in front. *)
type monomial = Z.t * P.monomial
type t = { ring : Expression.ring; one : monomial; known : (string, monomial) Hashtbl.t }

let make ring = { ring; one = (Z.zero, Expression.monomial ring [||]); known = Hashtbl.create 4096 }
let step_number c = bounded c "a step number" ((1 lsl 32) - 1)

let natural c =
  if take c "0x" then
    match take_while c (fun x -> is_digit x || (x >= 'a' && x <= 'f')) with
    | "" -> expected c "a number"
    | digits -> Z.of_string_base 16 digits
  else decimal c

let fraction c =
  let a = natural c in
  if take c "/" then
    let b = natural c in
    if Z.sign b > 0 && Z.divisible a b then Z.divexact a b
    else fail c "this fraction is not in the ring"
  else a

(* Steps over the plus before the next term. A minus stays, as it belongs to that term. *)
let another_term c = if take c "+" then peek c <> '-' || expected c "a term" else peek c = '-'
let signed read c = if take c "-" then Z.neg (read c) else read c

let coefficient c =
  if take c "(" then (
    let parts = several c (signed fraction) another_term in
    expect c ")";
    List.fold_left Z.add Z.zero parts)
  else fraction c

let read_powers words c : monomial =
  let exponents = Array.make (Array.length words.ring.names) Z.zero and h = ref Z.zero in
  let power c =
    let v = if take c "_h" then None else Some (Expression.variable words.ring c (name c)) in
    let e = if take c "^" then exponent c else Z.one in
    match v with None -> h := Z.add !h e | Some v -> exponents.(v) <- Z.add exponents.(v) e
  in
  ignore (several c power (fun c -> take c "*"));
  if not (at_end c) then expected c "'*'";
  (!h, Expression.monomial words.ring exponents)

let powers words c =
  let start = c.at in
  let word = take_while c (fun x -> is_name_part x || x = '*' || x = '^') in
  match Hashtbl.find_opt words.known word with
  | Some m -> m
  | None ->
    if word = "" then expected c "a monomial";
    let m = read_powers words { c with at = start; stop = c.at } in
    Hashtbl.add words.known word m;
    m

let monomial words c = if take c "1" then words.one else powers words c

let term words c =
  let sign = if take c "-" then Z.neg else Fun.id in
  if is_digit (peek c) || peek c = '(' then
    let a = sign (coefficient c) in
    (a, if take c "*" then powers words c else words.one)
  else (sign Z.one, powers words c)

let polynomial words c : Z.t P.polynomial =
  let value_term c =
    let a, (h, m) = term words c in
    if Z.sign h > 0 then fail c "a value may not contain _h";
    (a, m)
  in
  several c value_term another_term
