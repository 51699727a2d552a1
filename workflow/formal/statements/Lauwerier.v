(** Lauwerier's function f, and his formula for the SIR peak day in a large population.
    The reproduction number R₀ is written r0. *)

From Coq Require Import Reals.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models SirPeak.
From Epipeak Require Printed.
Open Scope R_scope.

(** f(R₀) = ln[(1 - 1/R₀) ln R₀] + the integral from 0 to ln R₀ of
    (exp(-u) - 1 + u) / (u (1 - exp(-u) - u/R₀)) du. *)
Definition lauwerier_integrand (r0 u : R) : R :=
  (exp (- u) - 1 + u) / (u * (1 - exp (- u) - u / r0)).
Definition lauwerier_integral (r0 : R) : R := RInt (lauwerier_integrand r0) 0 (ln r0).
Definition lauwerier_f (r0 : R) : R := ln ((1 - 1 / r0) * ln r0) + lauwerier_integral r0.

(** For R₀ > 1 that definition makes sense: the logarithm's argument is positive, the integrand's
    denominator is positive for 0 < u ≤ ln R₀, and the integral exists. The denominator is 0 at
    u = 0, but the value at a single point does not affect an integral. *)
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
    At every such x > 0, the ratio r lies between 0 and 1, and grows strictly with R₀. So the
    denominator (1 - r)x is positive there. The value at the single point x = 0 does not affect the
    integral.

    Proves: extensions.f_increasing *)
Definition lauwerier_f_increases_by_ratio : Prop :=
  let r := lauwerier_ratio in
  (forall r0 r1, 1 < r0 < r1 -> lauwerier_f r0 < lauwerier_f r1) /\
  (forall r0, 1 < r0 -> is_RInt (fun x => r r0 x / (1 - r r0 x) / x) 0 1 (lauwerier_integral r0)) /\
  (forall r0 x, 1 < r0 -> 0 < x <= 1 -> 0 < r r0 x < 1) /\
  (forall r0 r1 x, 1 < r0 < r1 -> 0 < x <= 1 -> r r0 x < r r1 x).

(** Lauwerier's approximation of the peak day is (ln(N/i) + f(a/b)) / (a - b). *)
Definition lauwerier_day (a b N i : R) : R := (ln (N / i) + lauwerier_f (a / b)) / (a - b).

(** For a > b and fixed first cases, the peak day less that approximation tends to 0 as N grows.

    Proves: peak_properties.lauwerier *)
Definition lauwerier_formula : Prop :=
  forall a b i, 0 < b < a -> 0 < i -> SIR_peak_limit a b i (fun N T => T - lauwerier_day a b N i) 0.

(** x obeys the SIR equations from i infectious and r removed people. *)
Definition SIR_with_removed (a b N i r : R) (x : epidemic) : Prop :=
  SIR_equations a b N x /\ starts_from N 0 i r x.

(** The epidemic x, leaving out r of its removed. *)
Definition without_removed (r : R) (x : epidemic) : epidemic := {|
  susceptible := susceptible x;
  exposed := exposed x;
  infectious := infectious x;
  removed := fun t => removed x t - r
|}.

(** Let a fixed number r start as removed. Without them, the epidemic is the one with population
    N - r and contact rate a(1 - r/N). If a > b, then a(1 - (i + r)/N) > b for all large N, the
    epidemic has a peak day T, and T less Lauwerier's approximation still tends to 0.

    Proves: peak_properties.lauwerier_with_removed *)
Definition lauwerier_formula_with_removed : Prop :=
  forall a b i r, 0 < b < a -> 0 < i -> 0 <= r ->
    (forall N x, i + r < N -> SIR_with_removed a b N i r x ->
       SIR (a * (1 - r / N)) b (N - r) i (without_removed r x)) /\
    forall eps, 0 < eps -> exists N0, forall N, N0 < N ->
      a * (1 - (i + r) / N) > b /\
      (exists x T, SIR_with_removed a b N i r x /\ peaks_at (infectious x) T) /\
      forall x T, SIR_with_removed a b N i r x -> peaks_at (infectious x) T ->
        Rabs (T - lauwerier_day a b N i) < eps.

(** The number [root] is the only R₀ > 1 at which f vanishes. So it is also the only value of a/b
    for which the peak day less ln(N/i)/(a - b) tends to 0 as N grows. *)
Definition is_the_root_of_f (root : R) : Prop :=
  1 < root /\
  (forall r0, 1 < r0 -> (lauwerier_f r0 = 0 <-> r0 = root)) /\
  forall a b i, 0 < b < a -> 0 < i ->
    (SIR_peak_limit a b i (fun N T => T - ln (N / i) / (a - b)) 0 <-> a / b = root).

(** Lauwerier's formula holds. There is such a root, and it rounds to the value in the peak
    properties article. At that rounded value itself, f rounds to the number that we report.

    Proves: peak_properties.f_root *)
Definition root_of_f : Prop :=
  lauwerier_formula /\
  (exists root, is_the_root_of_f root /\ rounds_to root Printed.peak_properties.f_root) /\
  rounds_to (lauwerier_f (value Printed.peak_properties.f_root))
    Printed.peak_properties.f_root_f_there.

(** Lauwerier's formula holds, and the root also rounds to the book's value.

    Proves: book.f_root *)
Definition root_of_f_in_book : Prop :=
  lauwerier_formula /\
  exists root, is_the_root_of_f root /\ rounds_to root Printed.book.f_root.

(** Lauwerier's formula holds. For N = 100,000 and one first case, its term ln(N/i) rounds to the
    printed value.

    Proves: book.log_population *)
Definition logarithm_of_population : Prop :=
  lauwerier_formula /\
  rounds_to (ln (100000 / 1)) Printed.book.log_population.

(** Lauwerier's formula holds, and ln(N/i) rounds to the book's value for one case in 100,000. The
    size of f does not stay below 2 for R₀ from 1.5 to 10: f(10) is greater, and rounds to the
    value that we report. But it stays below 2.5 there, and so rounds to at most 2. From 1.5 on,
    |f| < 2 holds exactly up to a crossing, which rounds to the value that we report.

    Proves: book.f_below_two *)
Definition size_of_f : Prop :=
  lauwerier_formula /\
  rounds_to (ln (100000 / 1)) Printed.book.log_population /\
  lauwerier_f 10 > 2 /\
  rounds_to (lauwerier_f 10) Printed.book.f_below_two_f_at_ten /\
  (forall r0, 1.5 <= r0 <= 10 -> Rabs (lauwerier_f r0) < 2.5) /\
  exists crossing, rounds_to crossing Printed.book.f_below_two_crossing /\
    forall r0, 1.5 <= r0 -> (Rabs (lauwerier_f r0) < 2 <-> r0 < crossing).
