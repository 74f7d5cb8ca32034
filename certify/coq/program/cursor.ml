(* A position in part of a file, with the small readers that all the parsers share. *)

(* If `spaced`, blanks may stand between tokens. *)
type t = { file : string; text : string; mutable at : int; stop : int; spaced : bool }

let is_digit c = c >= '0' && c <= '9'
let is_letter c = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z')
let is_name_part c = is_letter c || is_digit c || c = '_'
let is_blank c = c = ' ' || c = '\t' || c = '\r' || c = '\n'

let place c =
  let line = ref 1 and start = ref 0 in
  String.iteri (fun i x -> if i < c.at && x = '\n' then (incr line; start := i + 1)) c.text;
  Printf.sprintf "%s:%d:%d: " c.file !line (c.at - !start + 1)

let fail c why = raise (Stop.Unreadable (place c ^ why))

let exceed c what limit =
  raise (Stop.Limit (Printf.sprintf "%s%s exceeds the limit of %d" (place c) what limit))

let skip c belongs = while c.at < c.stop && belongs c.text.[c.at] do c.at <- c.at + 1 done

let[@inline] at_end c =
  if c.spaced then skip c is_blank;
  c.at >= c.stop

let[@inline] peek c = if at_end c then '\n' else c.text.[c.at]
let rest c = String.sub c.text c.at (c.stop - c.at)

let rec matches c token i =
  i = String.length token
  || (c.at + i < c.stop && c.text.[c.at + i] = token.[i] && matches c token (i + 1))

let take c token =
  (not (at_end c)) && matches c token 0 && (c.at <- c.at + String.length token; true)

let[@inline] take_char c x = (not (at_end c)) && c.text.[c.at] = x && (c.at <- c.at + 1; true)

let take_while c belongs =
  let start = if at_end c then c.stop else c.at in
  skip c belongs;
  String.sub c.text start (c.at - start)

let expected c what =
  let found = if at_end c then "the end of the line" else Stop.quoted (rest c) in
  fail c ("expected " ^ what ^ ", found " ^ found)

let expect c token = if not (take c token) then expected c (Stop.quoted token)
let expect_end c = if not (at_end c) then expected c "the end of the line"
let name c = if is_letter (peek c) then take_while c is_name_part else expected c "a name"

(* In lower case. Anything else is no digit in any base. *)
let[@inline] digit_value x =
  if is_digit x then Char.code x - 48 else if x >= 'a' && x <= 'f' then Char.code x - 87 else 16

(* In base 10 or 16, where 15 digits fit an int. *)
let digits base c =
  let start = c.at and stop = ref c.at and value = ref 0 in
  while !stop < c.stop && digit_value c.text.[!stop] < base do
    value := (!value * base) + digit_value c.text.[!stop];
    incr stop
  done;
  if !stop = start then expected c "a number";
  c.at <- !stop;
  if !stop - start <= 15 then Z.of_int !value
  else Z.of_substring_base base c.text ~pos:start ~len:(!stop - start)

let decimal c = if at_end c then expected c "a number" else digits 10 c

let bounded c what limit =
  let value = if is_digit (peek c) then decimal c else expected c what in
  if not (Small.leq value (Z.of_int limit)) then exceed c what limit;
  value

let exponent c = bounded c "an exponent" ((1 lsl 24) - 1)

(* Reads items for as long as `more` holds, and at least one. *)
let several c item more =
  let rec continue items = if more c then continue (item c :: items) else List.rev items in
  continue [ item c ]

let comma c = take c ","

let not_covered c what covered =
  fail c
    (Printf.sprintf "the proved checker does not cover the %s %s; it covers %s. Use sigmoller-check"
       what (Stop.quoted (String.trim (rest c))) covered)
