(* Ties a file to the call, and hands it to the proved code. *)
open Call
module P = Proved

external deepen_stack : int -> unit = "sigmoller_deepen_stack"

(* What has been verified: in words, as claims for --require, and as the text of a basis. *)
type finding = { words : string; claims : string list; basis : string Lazy.t option }

let basis_claims = [ "membership"; "generation"; "strong-basis"; "reducedness" ]

let replies answers =
  match List.sort_uniq compare answers with [ yes ] -> [ (if yes then "yes" else "no") ] | _ -> []

let modulus (k : _ Coefficients.t) = Option.value (Coefficients.modulus k) ~default:k.domain.zero

let is_congruent (ring : _ Expression.ring) order =
  P.is_congruent ring.k.domain ring.n (Order.admissible order)
    (P.key_alone ring.n (fun _ -> Z.zero)) (modulus ring.k)

(* The file that an option names, whose ring must be this one. A problem has the relations and the
   order too. *)
let tied call flag claim (ring : _ Expression.ring) relations order =
  let differs line what = Stop.reject claim line "the file has %s" what in
  let compare_problems (file : Problem_file.t) header =
    let given text : Cursor.t =
      { file = "--order"; text; at = 0; stop = String.length text; spaced = true }
    in
    let stated =
      match value call "--order" with Some text -> Some (given text) | None -> file.order
    in
    let theirs = Header.relations ring.k header and their_order = Order.of_ring header stated in
    let within list =
      List.for_all (fun f -> List.exists (is_congruent ring order f) ([] :: list))
    in
    if not (within theirs relations && within relations theirs) then differs 2 "other relations";
    if not (Order.same their_order order) then
      differs 3 ("another order, " ^ Stop.quoted their_order.text)
  in
  value call flag |> Option.map (fun path ->
    let file = Problem_file.read path and is_problem = flag = "--problem" in
    (match file.header with
     | Some header when (header.spec, header.names) <> (ring.k.spec, ring.names) ->
       differs 2 ("another ring, " ^ Stop.quoted (Report.ring_text header.spec header.names))
     | Some header when is_problem -> compare_problems file header
     | None when is_problem ->
       Files.unreadable path "no 'ring:' line; `sigmoller convert` makes the plain form"
     | _ -> ());
    file)

let tie_question call question =
  match value call "--question" with
  | Some asked when String.trim asked <> question ->
    Stop.reject "question" 1 "the file does not answer %s" (Stop.quoted asked)
  | _ -> ()

(* Compares the generators and the arguments of an answer with the user's. *)
let tie_lists call ring relations order read is_same generators arguments =
  let tie flag claim own =
    tied call flag claim ring relations order |> Option.iter (fun file ->
      let wanted = read file in
      if List.compare_lengths wanted own <> 0 then
        Stop.reject claim 4 "the file has another number of polynomials";
      List.iter2 (fun f (line, g) ->
        if not (is_same f g) then Stop.reject claim (Z.to_int line) "this differs from the file's")
        wanted own)
  in
  tie "--problem" "problem" generators;
  tie "--arguments" "arguments" arguments

let refuse_arguments call =
  if value call "--arguments" <> None then Stop.reject "arguments" 1 "the file answers no question"

let check_basis call header (ring : _ Expression.ring) lines =
  let file = Certificate_file.read header ring lines and k = ring.k in
  Certificate_file.expect_last_line lines;
  tie_question call "gb";
  refuse_arguments call;
  (* Without a problem file, the certificate's own inputs are the problem. *)
  let input (k, f) = if Z.sign k > 0 then Some f else None in
  let problem =
    match tied call "--problem" "problem" ring [] file.order with
    | Some problem -> Problem_file.polynomials ring problem
    | None -> List.filter_map input file.certificate.inputs
  in
  let is_required = List.mem "signature-basis" (required call) and reduced = ref 0 in
  let wanted = is_required || file.keeps_weak_steps in
  let hints = Planner.for_certificate ~wanted file in
  let pair_hints () =
    let pairs = hints.pair_hints () in
    reduced := Report.how_many (fun (h : P.hint) -> h.why = ByReduction) pairs;
    pairs
  in
  match
    P.check_problem k.domain ring.n k.forms (Order.admissible file.order) { hints with pair_hints }
      (Coefficients.modulus k) problem file.certificate
  with
  | Refused fault -> Report.refuse file fault
  | Ok { found_basis; weak_basis; _ } ->
    let signature_basis =
      match weak_basis with
      | Ok steps when wanted -> Some steps
      (* The zero ideal needs no element. *)
      | Refused _ when is_required && found_basis = [] && file.certificate.passes = [] -> Some []
      | Refused fault when is_required -> Report.refuse file fault
      | _ -> None
    in
    let labels, claims = Report.label_claims k file.certificate signature_basis in
    { words = Report.verified file labels ~reduced:!reduced found_basis;
      claims = basis_claims @ claims;
      basis = Some (lazy (Report.basis_text ring file.order [] (Report.shown ring found_basis))) }

let check_answer ~version call header (ring : _ Expression.ring) lines =
  let part (file : _ Certificate_file.t) = (Planner.for_certificate file, file.certificate) in
  let file = Answer_file.read ~version header ring part lines and k = ring.k in
  let order = Order.admissible file.order and modulus = Coefficients.modulus k in
  tie_question call file.question;
  if file.question = "gb" then refuse_arguments call;
  tie_lists call ring file.relations file.order (Problem_file.polynomials ring)
    (is_congruent ring file.order) file.generators file.arguments;
  let generators = List.map snd file.generators in
  let parts = List.map (fun part -> (part, [])) (Option.to_list file.of_relations) @ file.parts in
  let key =
    let basis ((part : _ Certificate_file.t), _) = List.map snd part.certificate.claimed in
    let stated =
      function _, P.NormalForm (_, r) -> [ r ] | _, Cofactors (_, row) -> row | _ -> []
    in
    Planner.sort_key ring file.order
      (generators @ file.relations @ List.map snd file.arguments @ List.concat_map basis parts
       @ List.concat_map stated file.answers)
  in
  match
    P.check_answers k.domain ring.n k.forms order modulus file.relations generators
      { fallback = order; key } (Option.map part file.of_relations)
      (Option.map (fun (first, _) -> part first) (List.nth_opt file.parts 0))
      file.answers
  with
  | Ok (of_relations, Some basis) when file.question = "gb" ->
    let is_left_out g =
      List.exists (fun q -> P.lead_divides k.domain ring.n q g)
        (Option.value of_relations ~default:[])
    in
    let shown = List.filter (fun g -> not (is_left_out g)) (Report.shown ring basis) in
    { words = "gb: membership, generation, strong basis and reducedness, modulo the relations ("
              ^ Report.count (List.length shown) "element" ^ ")";
      claims = basis_claims;
      basis = Some (lazy (Report.basis_text ring file.order file.relations shown)) }
  | Ok _ ->
    let words = List.map (fun (_, answer) -> Report.answer_text ring answer) file.answers in
    let reply = function
      | _, (P.Member (yes, _) | Equal (yes, _, _)) -> Some yes
      | _, Cofactors _ -> Some true
      | _, NormalForm _ -> None
    in
    let said = if words = [] then "nothing is asked" else String.concat ", " words in
    { words = file.question ^ ": " ^ said;
      claims = replies (List.filter_map reply file.answers);
      basis = None }
  | Refused (WrongAnswer _ as fault) -> Report.refuse_answer fault
  | Refused _ ->
    (* The fault is in a part. Each is checked again alone, to name it. *)
    parts |> List.iter (fun ((part_file : _ Certificate_file.t), inputs) ->
      let hints, certificate = part part_file in
      let problem = file.relations @ inputs in
      match P.check_problem k.domain ring.n k.forms order hints modulus problem certificate with
      | Refused (WrongInput _ | WrongInputCount) ->
        Stop.reject "answer" 1 "a part is about another ideal than the question needs"
      | Refused fault -> Report.refuse part_file fault
      | Ok _ -> ());
    Stop.reject "answer" 1 "a part is false"

let check_evidence call header (ring : _ Expression.ring) lines =
  let start = lines.Certificate_file.c in
  let file = Evidence_file.read header ring lines and k = ring.k in
  let names = file.names and d = modulus k and rounded = Gcds.rounded k in
  let n = Expression.natural (Names.first names + Names.count names) in
  let definitions = Names.definitions names and expansion f = fst (Names.expand names start f) in
  let read (file : Problem_file.t) =
    List.rev (List.rev_map (Names.read_formula names) file.texts)
  in
  tie_question call file.question;
  tie_lists call ring [] file.order read (P.are_same k.domain d definitions rounded expansion)
    file.generators file.arguments;
  let first = List.map snd file.generators and second = List.map snd file.arguments in
  match
    match file.answers with
    | [ (line, yes) ] when file.question = "equal" ->
      P.check_equality k.domain n d definitions rounded expansion first second file.forth file.back
        line yes
    | answers ->
      P.check_members k.domain n d definitions rounded expansion first second file.forth answers
  with
  | Refused fault -> Report.refuse_answer fault
  | Ok () ->
    { words = file.question ^ ": " ^ Report.evidence_text file;
      claims = (if file.question = "reduce" then [] else replies (List.map snd file.answers));
      basis = None }

let run call =
  let verdicts = if call.print_basis then stderr else stdout in
  try
    let kind, lines = Certificate_file.open_file (List.hd call.paths) in
    let header = Certificate_file.read_ring lines in
    if kind <> Answer 3 then Header.require_free header;
    Header.limit_variables header.line (Array.length header.names)
      (if kind = Answer 2 then Evidence_file.most_variables else Header.most_variables);
    let (Any k) = Coefficients.make header.spec in
    let check =
      match kind with
      | Certificate -> check_basis
      | Answer 2 -> check_evidence
      | Answer version -> check_answer ~version
    in
    let finding = check call header (Expression.make k header.names) lines in
    required call |> List.iter (fun claim ->
      if not (List.mem claim finding.claims) then
        Stop.reject "required claim" 1 "the file does not show '%s'" claim);
    if call.print_basis then (
      match finding.basis with
      | Some (lazy text) -> print stdout text
      | None -> wrong_call "--print-basis is for the certificate of a basis");
    let matches flag what = if value call flag = None then "" else "; matches the " ^ what in
    print verdicts
      ("VERIFIED: " ^ finding.words ^ matches "--problem" "problem file"
       ^ matches "--arguments" "arguments file" ^ Report.assumption header.spec ^ "\n");
    0
  with Stop.Rejected (claim, line, why) ->
    print verdicts (Printf.sprintf "REJECTED: %s: line %d: %s\n" claim line why);
    1

let () =
  deepen_stack (1 lsl 30);
  Sys.set_signal Sys.sigpipe Signal_ignore;
  (* Most terms die within one sum, so a young heap of 2 MB spares them from being copied. Most of
     what outlives it is kept to the end, so the old heap is seldom worth a sweep. *)
  Gc.set { (Gc.get ()) with minor_heap_size = 1 lsl 18; space_overhead = 400;
                            major_heap_increment = 1 lsl 20 };
  let stop status message = prerr_endline message; Unix._exit status in
  let arguments = List.tl (Array.to_list Sys.argv) in
  match run (Call.read arguments) with
  | status -> exit status
  | exception Stop.Unreadable message -> stop 2 message
  | exception Stop.Limit message -> stop 3 message
  | exception Sys_error why -> stop 2 ("sigmoller-check-proved: cannot write the result: " ^ why)
  | exception other ->
    stop 3 ("sigmoller-check-proved: " ^ Printexc.to_string other ^ "; nothing is decided")
