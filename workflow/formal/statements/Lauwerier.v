(** Lauwerier's function f, and his formula for the SIR peak day in a large population.
    The reproduction number R₀ is written r0. *)

From Coq Require Import Reals.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models.
Open Scope R_scope.

(** f(R₀) = ln[(1 - 1/R₀) ln R₀] + the integral from 0 to ln R₀ of
    (exp(-u) - 1 + u) / (u (1 - exp(-u) - u/R₀)) du. *)
Definition lauwerier_integrand (r0 u : R) : R :=
  (exp (- u) - 1 + u) / (u * (1 - exp (- u) - u / r0)).
Definition lauwerier_integral (r0 : R) : R := RInt (lauwerier_integrand r0) 0 (ln r0).
Definition lauwerier_f (r0 : R) : R := ln ((1 - 1 / r0) * ln r0) + lauwerier_integral r0.

(** For R₀ > 1 that definition makes sense: the logarithm's argument and the integrand's
    denominator are positive, and the integral exists. *)
Definition lauwerier_f_defined : Prop :=
  forall r0, 1 < r0 ->
    0 < (1 - 1 / r0) * ln r0 /\
    (forall u, 0 < u <= ln r0 -> 0 < u * (1 - exp (- u) - u / r0)) /\
    is_RInt (lauwerier_integrand r0) 0 (ln r0) (lauwerier_integral r0).

(** The function f is strictly increasing for R₀ > 1.

    Proves: peak_properties.f_increasing *)
Definition lauwerier_f_increases : Prop :=
  forall r0 r1, 1 < r0 < r1 -> lauwerier_f r0 < lauwerier_f r1.

(** The ratio r = (exp(-u) - 1 + u) / ((1 - 1/R₀) u), at u = x ln R₀. *)
Definition lauwerier_ratio (r0 x : R) : R :=
  let u := x * ln r0 in (exp (- u) - 1 + u) / ((1 - 1 / r0) * u).

(** The function f is strictly increasing. Its integral is that of r/((1 - r)x) from x = 0 to 1.
    At every such x > 0, the ratio r lies between 0 and 1, and grows strictly with R₀.

    Proves: extensions.f_increasing *)
Definition lauwerier_f_increases_by_ratio : Prop :=
  let r := lauwerier_ratio in
  (forall r0 r1, 1 < r0 < r1 -> lauwerier_f r0 < lauwerier_f r1) /\
  (forall r0, 1 < r0 -> is_RInt (fun x => r r0 x / (1 - r r0 x) / x) 0 1 (lauwerier_integral r0)) /\
  (forall r0 x, 1 < r0 -> 0 < x <= 1 -> 0 < r r0 x < 1) /\
  (forall r0 r1 x, 1 < r0 < r1 -> 0 < x <= 1 -> r r0 x < r r1 x).
