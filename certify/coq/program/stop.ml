(* The ways to end without a verdict of VERIFIED. *)

(* Exit 1: the false claim, the line, and the reason. *)
exception Rejected of string * int * string

(* Exit 2 and exit 3: the message, which starts with its place. *)
exception Unreadable of string
exception Limit of string

let reject claim line format =
  Printf.ksprintf (fun why -> raise (Rejected (claim, line, why))) format

(* Quotes a file's text so that it can neither flood nor steer a terminal. *)
let quoted text =
  let shown = String.sub text 0 (min 60 (String.length text)) in
  let plain = String.map (fun c -> if c < ' ' || c > '~' then '?' else c) shown in
  "'" ^ plain ^ if shown = text then "'" else "...'"
