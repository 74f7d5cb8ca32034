(* Reads a certificate of format 1 into the record of Certificate.v. *)
open Cursor
module P = Proved

type 'r t = {
  ring : 'r Expression.ring;
  order : Order.t;
  certificate : 'r P.certificate;
  pass_orders : Order.t list; (* of the signature passes without _h *)
  keeps_weak_steps : bool; (* there are some, and neither they nor the generators are dropped *)
  step_line : Z.t -> int;
  basis_lines : (Z.t * int) list;
}

(* The current line, its number, and where the next one starts. *)
type lines = { mutable c : Cursor.t; mutable number : int; mutable next : int }

(* Blanks at the end of a line do not count. Only 'end' may lack its line feed. *)
let advance lines =
  let text = lines.c.text in
  let at = min lines.next (String.length text) in
  let feed = String.index_from_opt text at '\n' in
  let stop = ref (Option.value feed ~default:(String.length text)) in
  lines.next <- !stop + 1;
  lines.number <- lines.number + 1;
  while !stop > at && is_blank text.[!stop - 1] do decr stop done;
  lines.c <- { lines.c with at; stop = !stop };
  if feed = None && rest lines.c <> "end" then
    fail lines.c "the file is cut off: it has no complete 'end' line"

(* Parses the rest of the current line. Errors in it come before a missing next line. *)
let finish lines parse =
  let result = parse lines.c in
  expect_end lines.c;
  advance lines;
  result

let to_line_end parse c =
  let result = parse c in
  c.at <- c.stop;
  result

let repeat more item =
  let rec continue items = if more () then continue (item () :: items) else List.rev items in
  continue []

let numbered lines parse = let line = Z.of_int lines.number in (line, finish lines parse)

let signature_order (ring : _ Expression.ring) orders c : P.signature_order option =
  if take c "plain" then None
  else
    let schreyer = take c "schreyer " in
    if not (schreyer || take c "position ") then expected c "plain, position or schreyer";
    let homogenised = take c "homogenised " in
    let order = to_line_end (Order.read (Array.length ring.names)) c in
    if not homogenised then orders := order :: !orders;
    Some { schreyer; homogenised; pass_order = Order.admissible order }

let is_weak (s : _ P.step) = match s.kind_of with Weak _ -> true | _ -> false

let step (words : _ Words.t) (signatures : P.signature_order option) number c : _ P.step =
  let allows_h = match signatures with Some order -> order.homogenised | None -> false in
  let monomial (m : _ Words.monomial) =
    if m.has_h && not allows_h then fail c "_h belongs only in a homogenised pass";
    m.extended
  in
  let place before m = expect c before; (monomial m, Words.step_number c) in
  let term_at before = let a, m = Words.term words c in (a, place before m) in
  (* Summands with one monomial are added faster as neighbours, and the short ones first. Those are
     written last. *)
  let rec read_summands met =
    if not (take_char c ' ') then (met, None)
    else if peek c = '=' && take c "= " then (met, Some (Words.polynomial words c))
    else
      let a, m = Words.term words c in
      let is_new = m.summands == [] in
      m.summands <- (a, place "@" m) :: m.summands;
      read_summands (if is_new then m :: met else met)
  in
  let collect rest (m : _ Words.monomial) =
    let all = m.summands @ rest in
    m.summands <- [];
    all
  in
  let body kind_of : _ P.step =
    expect c " :";
    let met, stated = read_summands [] in
    { number; kind_of; summands = List.fold_left collect [] met; stated }
  in
  match signatures with
  | None -> if take c " plain" then body Plain else expected c "'plain', as this is a plain pass"
  | Some { schreyer; _ } ->
    if take c " generator " then (
      let unit = Words.step_number c in
      if take c " " <> schreyer then
        fail c "a generator has a weight in a schreyer pass, and in no other";
      let weight = monomial (if schreyer then Words.monomial words c else words.one) in
      { number; kind_of = Generator (unit, weight); summands = []; stated = None })
    else if take c " bound " then body (Bound (place " e" (Words.monomial words c)))
    else if take c " weak " then let a, p = term_at " e" in body (Weak (a, p))
    else if take c " exact " then let a, p = term_at " e" in body (Exact (a, p))
    else expected c "generator, weak, exact or bound, as this is a signature pass"

let field lines name parse = expect lines.c name; finish lines parse

type kind = Certificate | Answer of int

(* What the file is, with the lines at its ring. *)
let open_file file =
  let text = Files.read file in
  let c = { file; text; at = 0; stop = String.length text; spaced = false } in
  let is_answer = matches c "sigmoller-answer " 0 in
  let kind = if is_answer then "sigmoller-answer " else "sigmoller-certificate " in
  if not (matches c kind 0) then fail c "this is not a sigmoller certificate";
  let lines = { c; number = 0; next = 0 } in
  advance lines;
  let version c =
    match rest c with
    | "1" when not is_answer -> Certificate
    | ("1" | "2" | "3") as number when is_answer -> Answer (int_of_string number)
    | "2" when not is_answer ->
      fail c "the proved checker does not cover version 2. Write the file with --cofactors full"
    | _ -> not_covered c "version" (if is_answer then "versions 1 to 3" else "version 1")
  in
  (field lines kind (to_line_end version), lines)

let read_ring lines = field lines "ring " (to_line_end (fun c -> Header.read { c with at = c.at }))
let read_order header lines =
  field lines "order " (to_line_end (fun c -> Order.of_ring header (Some c)))

let expect_last_line lines =
  let after = { lines.c with at = lines.next; stop = String.length lines.c.text; spaced = true } in
  if not (at_end after) then fail after "text follows 'end'"

(* From the line after the ring's, up to 'end'. *)
let read header (ring : _ Expression.ring) lines =
  let ring_line = lines.number - 1 and order = read_order header lines and pass_orders = ref [] in
  let expanded =
    field lines "cofactors " (fun c ->
      (not (take c "factored")) && (take c "expanded" || expected c "factored or expanded"))
  in
  let words = Words.make ring and scope = Scope.make ~expanded and last = ref Z.zero in
  let is_step () = is_digit (peek lines.c) in
  let modulus =
    Option.to_list (Coefficients.modulus ring.k) |> List.map (fun n ->
      Scope.declare scope Z.zero ring_line Input;
      (Z.zero, [ (n, words.one.plain) ]))
  in
  let inputs = repeat is_step (fun () ->
    last := Z.succ !last;
    expect lines.c (Z.to_string !last ^ " input ");
    Scope.declare scope !last lines.number Input;
    (!last, finish lines (Words.polynomial words)))
  in
  let rec at_step () =
    if take lines.c "drop " then (
      let drop c = Scope.drop scope lines.number (Words.step_number c) in
      ignore (finish lines (fun c -> several c drop (fun c -> take c " ")));
      at_step ())
    else is_step ()
  in
  let numbered_step signatures c =
    let number = Words.step_number c in
    if Z.leq number !last then fail c "step numbers must increase";
    last := number;
    let step = step words signatures number c in
    expect_end c;
    Scope.admit scope lines.number step;
    step
  in
  let passes = repeat (fun () -> take lines.c "pass ") (fun () : _ P.pass ->
    Scope.begin_pass scope lines.number;
    let signatures = finish lines (signature_order ring pass_orders) in
    { signatures; steps = repeat at_step (fun () -> finish lines (numbered_step signatures)) })
  in
  let basis = repeat (fun () -> take lines.c "basis ") (fun () ->
    finish lines (fun c ->
      let k = Words.step_number c in
      expect c " = ";
      let g = Words.polynomial words c in
      expect_end c;
      ignore (Scope.find scope lines.number k);
      ((k, g), (k, lines.number))))
  in
  if take lines.c "question" then
    fail lines.c "the proved checker does not cover questions. Use sigmoller-check";
  if rest lines.c <> "end" then expected lines.c "'pass', 'basis' or 'end'";
  let claimed, basis_lines = List.split basis in
  let certificate : _ P.certificate = { inputs = modulus @ inputs; passes; claimed } in
  let steps = List.concat_map (fun (p : _ P.pass) -> p.steps) passes in
  let is_kept (s : _ P.step) =
    match s.kind_of with Weak _ | Generator _ -> Scope.is_live scope s.number | _ -> true
  in
  let keeps_weak_steps = List.exists is_weak steps && List.for_all is_kept steps in
  { ring; order; certificate; pass_orders = !pass_orders; keeps_weak_steps;
    step_line = Scope.line_of scope; basis_lines }
