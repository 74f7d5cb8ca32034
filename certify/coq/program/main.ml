(* The command line of sigmoller-check-proved. *)
module P = Proved

external deepen_stack : int -> unit = "sigmoller_deepen_stack"

let help =
  {|Usage: sigmoller-check-proved CERTIFICATE [OPTIONS]

Checks that a certificate proves its basis to be the reduced strong Groebner basis of its inputs,
with code that is proved correct in Coq. It covers the rings ZZ and ZZ/n, and the orders lex, grlex,
grevlex and weights(...). The file may be compressed with Zstandard, and - is standard input.

Options:
  --problem FILE        require the certificate to be about this problem, in the plain form
  --print-basis         print the verified basis, and the verdict on standard error
  --help                print this help
  --version             print the version

Exit status: 0 verified; 1 rejected; 2 unreadable, not covered, or wrong call; 3 a limit.

Example:
  sigmoller gb curves.ideal --certificate curves.cert
  sigmoller-check-proved curves.cert --problem curves.ideal
|}

type call = { paths : string list; problem : string option; print_basis : bool }

let wrong_call why =
  raise (Stop.Unreadable ("sigmoller-check-proved: " ^ why ^ "; see sigmoller-check-proved --help"))

let print channel text = output_string channel text; flush channel

let rec read_call call = function
  | [] -> call
  | "--" :: paths -> { call with paths = call.paths @ paths }
  | ("--help" | "-h") :: _ -> print stdout help; exit 0
  | "--version" :: _ -> print stdout ("sigmoller-check-proved " ^ Version.number ^ "\n"); exit 0
  | "--print-basis" :: rest -> read_call { call with print_basis = true } rest
  | [ "--problem" ] -> wrong_call "--problem needs FILE"
  | "--problem" :: path :: rest ->
    if call.problem <> None then wrong_call "--problem is given twice";
    read_call { call with problem = Some path } rest
  | word :: rest when String.starts_with ~prefix:"--problem=" word ->
    read_call call ("--problem" :: String.sub word 10 (String.length word - 10) :: rest)
  | word :: _ when String.length word > 1 && word.[0] = '-' ->
    wrong_call ("unknown option " ^ Stop.quoted word)
  | path :: rest -> read_call { call with paths = path :: call.paths } rest

(* Without a problem file, the certificate's own inputs are the problem. *)
let problem (file : Certificate_file.t) = function
  | None ->
    List.filter_map (fun (k, f) -> if Z.sign k > 0 then Some f else None) file.certificate.inputs
  | Some path ->
    let problem = Problem_file.read path in
    let differs line what text =
      Stop.reject "problem" line "the file has another %s, %s" what (Stop.quoted text)
    in
    if problem.ring <> file.ring then differs 2 "ring" (Report.ring_text problem.ring);
    if problem.order <> file.order then differs 3 "order" (Report.order_text problem.order);
    problem.polynomials

let run call =
  let path = match call.paths with [ path ] -> path | _ -> wrong_call "name one certificate" in
  if path = "-" && call.problem = Some "-" then wrong_call "only one file can be standard input";
  let verdicts = if call.print_basis then stderr else stdout in
  try
    let file = Certificate_file.read path in
    let problem = problem file call.problem and ring = file.ring in
    let hints = Planner.hints ring file.order file.certificate in
    let order = Header.admissible ring file.order in
    match P.check_integers ring.n order hints ring.modulus problem file.certificate with
    | Refused fault -> Report.refuse file fault
    | Ok basis ->
      if call.print_basis then print stdout (Report.basis_text file basis);
      let tied = if call.problem = None then "" else "; matches the problem file" in
      print verdicts (Report.verified file hints basis ^ tied ^ "\n");
      0
  with Stop.Rejected (claim, line, why) ->
    print verdicts (Printf.sprintf "REJECTED: %s: line %d: %s\n" claim line why);
    1

let () =
  deepen_stack (1 lsl 30);
  Sys.set_signal Sys.sigpipe Signal_ignore;
  (* Most terms die within one sum. A large young heap spares them from being copied. *)
  Gc.set { (Gc.get ()) with minor_heap_size = 1 lsl 19; space_overhead = 200 };
  let stop status message = prerr_endline message; Unix._exit status in
  let arguments = List.tl (Array.to_list Sys.argv) in
  match run (read_call { paths = []; problem = None; print_basis = false } arguments) with
  | status -> exit status
  | exception Stop.Unreadable message -> stop 2 message
  | exception Stop.Limit message -> stop 3 message
  | exception Sys_error why -> stop 2 ("sigmoller-check-proved: cannot write the result: " ^ why)
  | exception other ->
    stop 3 ("sigmoller-check-proved: " ^ Printexc.to_string other ^ "; nothing is decided")
