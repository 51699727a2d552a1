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
