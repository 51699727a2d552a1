(** How the peak day of an SIR epidemic depends on its contact rate a, and the latest peak that any
    contact rate can give. The removal rate is b, and there are i first cases among N people.
    The texts are the peak properties article and the book. In this file e is Euler's number, which
    Coq writes as [exp 1]. *)

From Coq Require Import Reals.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models BellCurve.
From Epipeak Require Printed.
Open Scope R_scope.

(** Whatever b, N and i are, there are two epidemics that rise before they peak, of which the one
    with the higher contact rate peaks later.

    Proves: peak_properties.peak_not_monotone *)
Definition more_contacts_can_delay_peak : Prop :=
  forall b N i, 0 < b -> 0 < i < N ->
  exists a1 a2 T1 T2,
    SIR_peak_day a1 b N i T1 /\ SIR_peak_day a2 b N i T2 /\ a1 < a2 /\ 0 < T1 < T2.

(** The contact rate a gives a peak on day T, and no contact rate gives a later one. *)
Definition latest_peak (a b N i T : R) : Prop :=
  SIR_peak_day a b N i T /\ forall a' T', SIR_peak_day a' b N i T' -> T' <= T.

(** Some contact rate gives the latest peak, and every such rate has R0 > 1 and T > 0. *)
Definition latest_peak_exists : Prop :=
  forall b N i, 0 < b -> 0 < i < N ->
  (exists a T, latest_peak a b N i T) /\ forall a T, latest_peak a b N i T -> b < a /\ 0 < T.

(** At the latest peak, the quantity q(a, b, N, i, T) tends to l as i/N tends to 0. *)
Definition at_latest_peak_tends (q : R -> R -> R -> R -> R -> R) (l : R) : Prop :=
  forall eps, 0 < eps -> exists d, 0 < d /\
  forall a b N i T, latest_peak a b N i T -> i / N < d -> Rabs (q a b N i T - l) < eps.

(** θ is a positive solution of θ tanh θ = 1. *)
Definition is_theta (theta : R) : Prop := 0 < theta /\ theta * tanh theta = 1.

(** Our theorem on the latest peak. A latest peak exists, and so does exactly one θ. At the latest
    peak, as i/N → 0,
      (R0 - 1) √(N/i) → x = √2 sinh θ   and   bT √(i/N) → y = √2 θ / cosh θ.
    The numbers θ, x and y round to the values that we give.

    Proves: extensions.latest_peak *)
Definition latest_peak_limits : Prop :=
  latest_peak_exists /\ (exists! theta, is_theta theta) /\
  forall theta, is_theta theta ->
    let x := sqrt 2 * sinh theta in
    let y := sqrt 2 * theta / cosh theta in
    at_latest_peak_tends (fun a b N i T => (a / b - 1) / sqrt (i / N)) x /\
    at_latest_peak_tends (fun a b N i T => b * T * sqrt (i / N)) y /\
    rounds_to theta Printed.extensions.latest_peak_theta /\
    rounds_to x Printed.extensions.latest_peak_x /\
    rounds_to y Printed.extensions.latest_peak_y.

(** The function (2/√(x² + 2)) artanh(x/√(x² + 2)). *)
Definition bell_day_limit (x : R) : R := 2 / sqrt (x ^ 2 + 2) * artanh (x / sqrt (x ^ 2 + 2)).

(** The book's bell curve is highest on its day τ. With R0 = 1 + x √(i/N) for a fixed x > 0,
    bτ √(i/N) tends to the function above as i/N → 0. That function is greatest at x = √2 sinh θ
    and nowhere else, and there it equals √2 θ / cosh θ. Both round to the values that we give.

    Proves: extensions.latest_peak_from_bell_curve *)
Definition bell_curve_gives_latest_peak : Prop :=
  (forall a b N i t, 0 < b < a -> 0 < i < N -> bell a b N i t <= bell a b N i (bell_day a b N i)) /\
  (forall x eps, 0 < x -> 0 < eps -> exists d, 0 < d /\
   forall b N i, 0 < b -> 0 < i < N -> i / N < d ->
     let a := b * (1 + x * sqrt (i / N)) in
     Rabs (b * bell_day a b N i * sqrt (i / N) - bell_day_limit x) < eps) /\
  (exists! theta, is_theta theta) /\
  forall theta, is_theta theta ->
    let x := sqrt 2 * sinh theta in
    let y := sqrt 2 * theta / cosh theta in
    bell_day_limit x = y /\
    (forall x', 0 < x' -> x' <> x -> bell_day_limit x' < y) /\
    rounds_to x Printed.extensions.latest_peak_from_bell_curve_x /\
    rounds_to y Printed.extensions.latest_peak_from_bell_curve_y.

(** The texts approximate the peak day by Λ/(a - b), with Λ = ln(2 (a/b - 1)² N/i). *)
Definition texts_Lambda (a b N i : R) : R := ln (2 * (a / b - 1) ^ 2 * N / i).
Definition texts_day (a b N i : R) : R := texts_Lambda a b N i / (a - b).

(** For a > b, the derivative of that approximation with respect to a is (2 - Λ)/(a - b)².

    Proves: peak_properties.peak_day_derivative *)
Definition texts_day_derivative : Prop :=
  forall a b N i, 0 < b < a -> 0 < i < N ->
  is_derive (fun a => texts_day a b N i) a ((2 - texts_Lambda a b N i) / (a - b) ^ 2).

(** The texts put the latest peak at R0 = 1 + e √(i/(2N)), on the day (2/(be)) √(2N/i). *)
Definition texts_latest_R0 (N i : R) : R := 1 + exp 1 * sqrt (i / (2 * N)).
Definition texts_latest_day (b N i : R) : R := 2 / (b * exp 1) * sqrt (2 * N / i).

(** These two values are exact for the texts' approximation: it reaches that day at that R0, where
    N (R0 - 1)²/i is only e²/2, and it gives an earlier day at every other R0 > 1. *)
Definition texts_values_maximise_approximation : Prop :=
  forall b N i, 0 < b -> 0 < i < N ->
  let r0 := texts_latest_R0 N i in
  texts_day (b * r0) b N i = texts_latest_day b N i /\
  N * (r0 - 1) ^ 2 / i = exp 1 ^ 2 / 2 /\
  forall a, b < a -> a <> b * r0 -> texts_day a b N i < texts_latest_day b N i.

(** The texts' R0 is exact for their approximation, but not for the model. At the model's latest
    peak, (R0 - 1) √(N/i) tends to our corrected constant x, where the texts have e/√2. The share
    by which the texts' R0 - 1 falls short of the model's does not tend to 0, but to the percentage
    that we give. The same x maximises the limit of the bell curve's peak day.

    Proves: peak_properties.latest_peak_r0 *)
Definition latest_peak_R0_corrected : Prop :=
  let shortfall := fun a b N i T => 1 - (texts_latest_R0 N i - 1) / (a / b - 1) in
  texts_values_maximise_approximation /\ latest_peak_exists /\ bell_curve_gives_latest_peak /\
  ~ at_latest_peak_tends shortfall 0 /\
  exists x error,
    at_latest_peak_tends (fun a b N i T => (a / b - 1) / sqrt (i / N)) x /\
    at_latest_peak_tends shortfall error /\
    (forall x', 0 < x' -> x' <> x -> bell_day_limit x' < bell_day_limit x) /\
    rounds_to (exp 1 / sqrt 2) Printed.peak_properties.latest_peak_r0_stated_constant /\
    rounds_to x Printed.peak_properties.latest_peak_r0_true_constant /\
    rounds_to (100 * error) Printed.peak_properties.latest_peak_r0_error.

(** The texts' day is exact for their approximation, but not for the model. At the model's latest
    peak, bT √(i/N) tends to our corrected constant y, where the texts have 2√2/e. The share by
    which the texts' day exceeds the model's does not tend to 0, but to the percentage that we give.
    The same y is the maximum of the limit of the bell curve's peak day.

    Proves: peak_properties.latest_peak_day *)
Definition latest_peak_day_corrected : Prop :=
  let excess := fun a b N i T => texts_latest_day b N i / T - 1 in
  texts_values_maximise_approximation /\ latest_peak_exists /\ bell_curve_gives_latest_peak /\
  ~ at_latest_peak_tends excess 0 /\
  exists y error,
    at_latest_peak_tends (fun a b N i T => b * T * sqrt (i / N)) y /\
    at_latest_peak_tends excess error /\
    (exists x, 0 < x /\ bell_day_limit x = y /\
       forall x', 0 < x' -> x' <> x -> bell_day_limit x' < y) /\
    rounds_to (2 * sqrt 2 / exp 1) Printed.peak_properties.latest_peak_day_stated_constant /\
    rounds_to y Printed.peak_properties.latest_peak_day_true_constant /\
    rounds_to (100 * error) Printed.peak_properties.latest_peak_day_error.
