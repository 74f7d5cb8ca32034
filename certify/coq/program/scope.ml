(* The format's rules on which steps a line may name. No theorem needs them; they only refuse. *)
module P = Proved

module Steps = Hashtbl.Make (struct
  type t = Z.t
  let equal = Small.equal
  let hash = Z.to_int
end)

type origin = Input | Generator | Derived
type entry = { line : int; origin : origin; mutable dropped : bool }

type t = {
  expanded : bool;
  entries : entry Steps.t;
  units : unit Steps.t;
  mutable pass_line : int;
}

let make ~expanded =
  { expanded; entries = Steps.create 1024; units = Steps.create 16; pass_line = 0 }

let declare scope number line origin =
  Steps.add scope.entries number { line; origin; dropped = false }

let line_of scope number = (Steps.find scope.entries number).line
let is_live scope number = not (Steps.find scope.entries number).dropped

let find scope line number =
  match Steps.find_opt scope.entries number with
  | Some entry when not entry.dropped -> entry
  | _ ->
    Stop.reject "membership" line "step %a is not an earlier step, or has been dropped"
      Z.sprint number

let drop scope line number = (find scope line number).dropped <- true

let begin_pass scope line =
  scope.pass_line <- line;
  Steps.reset scope.units

let admit scope line (step : _ P.step) =
  let refuse claim why = Stop.reject claim line "step %a: %s" Z.sprint step.number why in
  let parts = List.rev_map (fun (_, (_, k)) -> find scope line k) step.summands in
  let only origin =
    if scope.expanded && List.exists (fun part -> part.origin <> origin) parts then
      refuse "membership" "the cofactors are not expanded"
  in
  match step.kind_of with
  | Plain ->
    only Input;
    declare scope step.number line Derived
  | Generator (unit, _) ->
    if (find scope line unit).line > scope.pass_line then
      refuse "signatures" "a generator must come from before the pass";
    if Steps.mem scope.units unit then refuse "signatures" "the pass already has this generator";
    Steps.add scope.units unit ();
    declare scope step.number line Generator
  | Bound (_, unit) | Exact (_, (_, unit)) | Weak (_, (_, unit)) ->
    only Generator;
    if not (Steps.mem scope.units unit) then
      refuse "signatures" "its label's unit is not a generator of the pass";
    declare scope step.number line Derived
