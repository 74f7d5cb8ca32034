(* Reads a whole file, and unpacks it if it is a Zstandard stream. *)

type progress = { mutable read : int; mutable written : int }

external unpack_block : string -> bytes -> progress -> bool = "sigmoller_unpack"

let block = Bytes.create 65536
let largest = 1 lsl 31
let unreadable path why = raise (Stop.Unreadable (path ^ ": " ^ why))

let append path text length =
  if Buffer.length text + length > largest then
    raise (Stop.Limit (Printf.sprintf "%s: the text exceeds the limit of %d bytes" path largest));
  Buffer.add_subbytes text block 0 length

let unpack path packed =
  let text = Buffer.create 65536 and progress = { read = 0; written = 0 } in
  let damaged () = unreadable path "the compressed stream is damaged or cut off" in
  let rec continue () =
    let ended = try unpack_block packed block progress with Failure _ -> damaged () in
    append path text progress.written;
    if progress.read < String.length packed then continue ()
    else if not ended then if progress.written > 0 then continue () else damaged ()
  in
  continue ();
  Buffer.contents text

(* A stream may also start with a skippable frame. *)
let is_packed text =
  String.starts_with ~prefix:"\x28\xb5\x2f\xfd" text
  || (String.length text >= 4 && Char.code text.[0] lsr 4 = 5
      && String.sub text 1 3 = "\x2a\x4d\x18")

let without_mark text =
  if String.starts_with ~prefix:"\xef\xbb\xbf" text then String.sub text 3 (String.length text - 3)
  else text

let read path =
  let rec continue text file =
    match Unix.read file block 0 (Bytes.length block) with
    | 0 -> Buffer.contents text
    | length -> append path text length; continue text file
  in
  let whole file = continue (Buffer.create (min (Unix.fstat file).st_size largest)) file in
  match whole (if path = "-" then Unix.stdin else Unix.openfile path [ O_RDONLY ] 0) with
  | text -> without_mark (if is_packed text then unpack path text else text)
  | exception Unix.Unix_error (error, _, _) ->
    unreadable path ("cannot read: " ^ Unix.error_message error)
