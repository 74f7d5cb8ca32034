(* Reads a ring and an order, and refuses those that the proofs do not cover. *)
open Cursor
module P = Proved

type order = Lex | Grlex | Grevlex | Weights of Z.t list

let most_variables = 4096

let not_covered c what covered =
  fail c
    (Printf.sprintf "the proved checker does not cover the %s %s; it covers %s. Use sigmoller-check"
       what (Stop.quoted (String.trim (rest c))) covered)

let rec natural k = if k = 0 then P.O else P.S (natural (k - 1))

let modulus c =
  let start = c.at in
  skip c (fun x -> x <> '[');
  let constants = { Expression.modulus = None; names = [||]; n = P.O } in
  match Expression.read constants (ref Expression.budget) { c with at = start; stop = c.at } with
  | [ (n, _) ] when Z.sign n > 0 -> n
  | _ -> fail { c with at = start } "the modulus must be positive"

let ring line : Expression.ring =
  let c = { line with spaced = true } in
  let refuse () = not_covered line "ring" "ZZ and ZZ/n" in
  if take_while c is_name_part <> "ZZ" then refuse ();
  let modulus = if take c "/" then Some (modulus c) else None in
  expect c "[";
  let names = if peek c = ']' then [] else several c name comma in
  expect c "]";
  if peek c = '[' || peek c = '/' then refuse ();
  expect_end c;
  let count = List.length names in
  if count > most_variables then exceed line "the variable count" most_variables;
  if List.length (List.sort_uniq compare names) < count then fail line "a name is declared twice";
  { modulus; names = Array.of_list names; n = natural count }

let order (ring : Expression.ring) line =
  let c = { line with spaced = true } in
  let order =
    match String.lowercase_ascii (name c) with
    | "lex" when at_end c -> Lex
    | ("grlex" | "deglex") when at_end c -> Grlex
    | ("grevlex" | "degrevlex") when at_end c -> Grevlex
    | "weights" when take c "(" ->
      let weights = several c (fun c -> bounded c "a weight" 1_000_000) comma in
      expect c ")";
      if List.length weights <> Array.length ring.names then
        fail line "the order must give each variable one weight";
      Weights weights
    | _ -> not_covered line "order" "lex, grlex, grevlex and weights(...)"
  in
  expect_end c;
  order

let admissible (ring : Expression.ring) = function
  | Lex -> P.lex_order ring.n
  | Grlex -> P.grlex_order ring.n
  | Grevlex -> P.grevlex_order ring.n
  | Weights w -> P.weighted_order ring.n (P.of_exponents ring.n w) (P.grevlex_order ring.n)
