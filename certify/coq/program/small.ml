(* Zarith's operations, with a path for small numbers that the compiler can inline. Zarith holds a
   number as an `int` whenever it fits one. *)
let is_small (a : Z.t) = Obj.is_int (Obj.repr a)
external to_int : Z.t -> int = "%identity"

let equal a b = a == b || ((not (is_small a || is_small b)) && Z.equal a b)
let leq a b = if is_small a && is_small b then to_int a <= to_int b else Z.leq a b
let max a b = if leq a b then b else a

let add a b =
  if is_small a && is_small b then
    let x = to_int a and y = to_int b in
    let sum = x + y in
    if (sum lxor x) land (sum lxor y) >= 0 then Z.of_int sum else Z.add a b
  else Z.add a b

(* Rounding is far too slight to take a product from beyond 2^62 to below 2^61. *)
let mul a b =
  if is_small a && is_small b && Float.abs (float (to_int a) *. float (to_int b)) < 0x1p61 then
    Z.of_int (to_int a * to_int b)
  else Z.mul a b

let succ a = add a Z.one

(* As Coq's Z.div, which rounds down. *)
let floor_div a b =
  if b == Z.zero then b
  else if is_small a && is_small b && to_int b > 0 then
    let x = to_int a and y = to_int b in
    Z.of_int (if x >= 0 then x / y else ((x + 1) / y) - 1)
  else Z.fdiv a b

(* The rest are for natural numbers, as Coq defines them there. *)
let sub a b =
  if leq a b then Z.zero
  else if is_small a && is_small b then Z.of_int (to_int a - to_int b)
  else Z.sub a b

let div a b =
  if b == Z.zero then b
  else if is_small a && is_small b then Z.of_int (to_int a / to_int b)
  else Z.div a b

let rem a b =
  if b == Z.zero then a
  else if is_small a && is_small b then Z.of_int (to_int a mod to_int b)
  else Z.rem a b
