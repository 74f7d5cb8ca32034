(* Reads a problem in the plain form. *)
open Cursor

type t = { ring : Expression.ring; order : Header.order; polynomials : Z.t Proved.polynomial list }

(* Comments and headers are overwritten by blanks, so that every place keeps its line and column.
   An order that is given stands in for the file's. *)
let read file ~order =
  let text = Bytes.of_string (Files.read file) in
  let blank start stop = Bytes.fill text start (stop - start) ' ' in
  let find start stop x =
    let at = ref start in
    while !at < stop && Bytes.get text !at <> x do incr at done;
    !at
  in
  let rec pieces start stop separator found =
    if start >= stop then List.rev found
    else
      let next = find start stop separator in
      pieces (next + 1) stop separator ((start, next) :: found)
  in
  let lines = pieces 0 (Bytes.length text) '\n' [] in
  if Bytes.starts_with ~prefix:(Bytes.of_string "\xef\xbb\xbf") text then blank 0 3;
  List.iter (fun (start, stop) -> blank (find start stop '#') stop) lines;
  let cursors () =
    let text = Bytes.to_string text in
    fun (at, stop) -> { file; text; at; stop; spaced = true }
  in
  let headers = ref [] and cursor = cursors () in
  lines |> List.iter (fun (start, stop) ->
    let c = cursor (start, stop) in
    let key = String.lowercase_ascii (take_while c is_letter) in
    if take c ":" then (
      if (key <> "ring" && key <> "order") || List.mem_assoc key !headers then
        fail c ("unknown or repeated header " ^ Stop.quoted key);
      headers := (key, c) :: !headers;
      blank start stop));
  let ring =
    match List.assoc_opt "ring" !headers with
    | Some c -> Header.ring c
    | None -> Files.unreadable file "no 'ring:' line; `sigmoller convert` makes the plain form"
  in
  let order =
    match (order, List.assoc_opt "order" !headers) with
    | Some text, _ ->
      Header.order ring { file = "--order"; text; at = 0; stop = String.length text; spaced = true }
    | None, Some c -> Header.order ring c
    | None, None -> Header.Grevlex
  in
  (* A comma that only ends the last polynomial separates nothing. *)
  let stop = ref (Bytes.length text) in
  while !stop > 0 && String.contains " \t\r\n," (Bytes.get text (!stop - 1)) do decr stop done;
  let commas = find 0 !stop ',' < !stop and cursor = cursors () in
  let allowance = ref (Expression.budget + (16 * !stop)) in
  let polynomial piece =
    let c = cursor piece in
    if at_end c && not commas then None else Some (Expression.read ring allowance c)
  in
  let texts = pieces 0 !stop (if commas then ',' else '\n') [] in
  { ring; order; polynomials = List.filter_map polynomial texts }
