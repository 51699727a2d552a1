(** Kermack and McKendrick's bell curve, which approximates an SIR epidemic whose R0 = a/b is just
    above 1. The contact rate is a and the removal rate b, and there are i first cases among N
    people. *)

From Coq Require Import Reals.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models Lauwerier.
Open Scope R_scope.

(** The inverse of tanh, for -1 < z < 1. *)
Definition artanh (z : R) : R := ln ((1 + z) / (1 - z)) / 2.

(** The coefficients α, β and γ of the Riccati equation R' = αR² + βR + γ, which is the book's
    equation (1.12), and its discriminant Δ, which is positive. *)
Definition bell_alpha (a b N i : R) : R := - ((N - i) * a ^ 2 / (2 * b * N ^ 2)).
Definition bell_beta (a b N i : R) : R := a * (N - i) / N - b.
Definition bell_gamma (b i : R) : R := b * i.
Definition bell_Delta (a b N i : R) : R :=
  bell_beta a b N i ^ 2 - 4 * bell_alpha a b N i * bell_gamma b i.

(** The day τ of the book's lemma 1.11. The book has β > 0, but the formula needs only β² < Δ. *)
Definition bell_day (a b N i : R) : R :=
  2 / sqrt (bell_Delta a b N i) * artanh (bell_beta a b N i / sqrt (bell_Delta a b N i)).

(** If R0 > 1, then Δ is positive, and this day obeys the lemma's equation tanh(√Δ τ/2) = β/√Δ. *)
Definition bell_day_is_the_books : Prop :=
  forall a b N i, 0 < b < a -> 0 < i < N ->
  let Delta := bell_Delta a b N i in
  0 < Delta /\ tanh (sqrt Delta * bell_day a b N i / 2) = bell_beta a b N i / sqrt Delta.

(** The bell curve in its full form, (N/2) (NΔ/(a²S(0))) / cosh²(√Δ(t - τ)/2), and its height. *)
Definition bell_height (a b N i : R) : R := N / 2 * (N * bell_Delta a b N i / (a ^ 2 * (N - i))).
Definition bell (a b N i t : R) : R :=
  bell_height a b N i / cosh (sqrt (bell_Delta a b N i) * (t - bell_day a b N i) / 2) ^ 2.

(** Its short form, (N/2) (a/b - 1)² / cosh²((a - b)(t - τ)/2). *)
Definition short_bell (a b N i t : R) : R :=
  N / 2 * (a / b - 1) ^ 2 / cosh ((a - b) * (t - bell_day a b N i) / 2) ^ 2.

(** R0 is just above 1 and i/N ≪ (R0 - 1)², in that R0 - 1 and (i/N)/(R0 - 1)² are below d. *)
Definition just_above_threshold (d a b N i : R) : Prop :=
  0 < b < a /\ 0 < i < N /\ a / b - 1 < d /\ i / N < d * (a / b - 1) ^ 2.

(** The epidemic x has a peak, and at no time does the curve differ from I(t) by more than the
    share eps of that peak's height. *)
Definition follows_curve (x : epidemic) (curve : R -> R) (eps : R) : Prop :=
  exists T, peaks_at (infectious x) T /\
  forall t, 0 <= t -> Rabs (infectious x t - curve t) <= eps * infectious x T.

(** In an SIR epidemic the removed obey R' = F(R), where F(R) = b (N - S(0) exp(-aR/(Nb)) - R) and
    S(0) = N - i. To second order in R/N, F(R) is αR² + βR + γ: for R ≥ 0 the two differ by at
    most b S(0) (aR/(Nb))³/6.

    Proves: book.riccati_equation *)
Definition removed_obey_one_equation : Prop :=
  forall a b N i x, SIR a b N i x ->
  let F := fun r => b * (N - (N - i) * exp (- (a * r / (N * b))) - r) in
  (forall t, 0 <= t -> is_derive (removed x) t (F (removed x t))) /\
  forall r, 0 <= r ->
    Rabs (F r - (bell_alpha a b N i * r ^ 2 + bell_beta a b N i * r + bell_gamma b i))
    <= b * (N - i) * (a * r / (N * b)) ^ 3 / 6.

(** The function f starts from f(0) = 0, and obeys f' = αf² + βf + γ for t ≥ 0. *)
Definition solves_riccati (alpha beta gamma : R) (f : R -> R) : Prop :=
  f 0 = 0 /\ forall t, 0 <= t -> is_derive f t (alpha * f t ^ 2 + beta * f t + gamma).

(** The book's lemma 1.11. Let α < 0, β > 0, γ > 0 and Δ = β² - 4αγ. Exactly one τ has
    tanh(√Δ τ/2) = β/√Δ. The function (-β - √Δ tanh(√Δ(t - τ)/2))/(2α) solves the Riccati equation,
    and no other does. Its derivative is (-Δ/(4α))/cosh²(√Δ(t - τ)/2).

    Proves: book.riccati_solution *)
Definition riccati_solution : Prop :=
  forall alpha beta gamma, alpha < 0 -> 0 < beta -> 0 < gamma ->
  let Delta := beta ^ 2 - 4 * alpha * gamma in
  (exists! tau, tanh (sqrt Delta * tau / 2) = beta / sqrt Delta) /\
  forall tau, tanh (sqrt Delta * tau / 2) = beta / sqrt Delta ->
    let f := fun t => (- beta - sqrt Delta * tanh (sqrt Delta * (t - tau) / 2)) / (2 * alpha) in
    solves_riccati alpha beta gamma f /\
    (forall g, solves_riccati alpha beta gamma g -> forall t, 0 <= t -> g t = f t) /\
    forall t, is_derive f t (- Delta / (4 * alpha) / cosh (sqrt Delta * (t - tau) / 2) ^ 2).

(** The worst error of the bell curve over all times, as a share of the peak's height, tends to 0.
    For the full form it does so as R0 falls to 1 and i/N tends to 0, in any way. For the short form
    it does so as R0 - 1 and (i/N)/(R0 - 1)² tend to 0.

    Proves: book.bell_curve *)
Definition epidemic_follows_bell : Prop :=
  forall eps, 0 < eps ->
  (exists d, 0 < d /\ forall a b N i x, SIR a b N i x -> 1 < a / b < 1 + d -> i / N < d ->
     follows_curve x (bell a b N i) eps) /\
  (exists d, 0 < d /\ forall a b N i x, SIR a b N i x -> just_above_threshold d a b N i ->
     follows_curve x (short_bell a b N i) eps).

(** The quantity q(a, b, N, i) tends to l as R0 - 1 and (i/N)/(R0 - 1)² tend to 0. *)
Definition near_threshold_tends (q : R -> R -> R -> R -> R) (l : R) : Prop :=
  forall eps, 0 < eps -> exists d, 0 < d /\
  forall a b N i, just_above_threshold d a b N i -> Rabs (q a b N i - l) < eps.

(** In that limit, α, β, Δ and 1 - β/√Δ are equivalent to -a/(2N), a - b, (a - b)² and
    (i/N)/(a/b - 1)².

    Proves: book.riccati_small_seed *)
Definition riccati_coefficients_simplify : Prop :=
  near_threshold_tends (fun a b N i => bell_alpha a b N i / (- a / (2 * N))) 1 /\
  near_threshold_tends (fun a b N i => bell_beta a b N i / (a - b)) 1 /\
  near_threshold_tends (fun a b N i => bell_Delta a b N i / (a - b) ^ 2) 1 /\
  near_threshold_tends (fun a b N i =>
    (1 - bell_beta a b N i / sqrt (bell_Delta a b N i)) / (i / N / (a / b - 1) ^ 2)) 1.

(** Likewise for a quantity q(a, b, N, i, T) that involves the model's peak day T, which exists. *)
Definition near_threshold_peak_tends (q : R -> R -> R -> R -> R -> R) (l : R) : Prop :=
  forall eps, 0 < eps -> exists d, 0 < d /\
  forall a b N i, just_above_threshold d a b N i ->
    (exists T, SIR_peak_day a b N i T) /\
    forall T, SIR_peak_day a b N i T -> Rabs (q a b N i T - l) < eps.

(** Let Λ = ln((2N/i) (a/b - 1)²). In the same limit, a - b times the peak day differs from Λ by an
    amount that tends to 0. This holds for the model's peak day T, for the bell's day τ, and for
    Lauwerier's day (ln(N/i) + f(R0))/(a - b).

    Proves: book.riccati_peak_day *)
Definition peak_day_near_threshold : Prop :=
  let Lambda := fun a b N i => ln (2 * N / i * (a / b - 1) ^ 2) in
  near_threshold_peak_tends (fun a b N i T => (a - b) * T - Lambda a b N i) 0 /\
  near_threshold_tends (fun a b N i => (a - b) * bell_day a b N i - Lambda a b N i) 0 /\
  near_threshold_tends (fun a b N i => ln (N / i) + lauwerier_f (a / b) - Lambda a b N i) 0.

(** The SIR peak article writes the bell curve as X/cosh²(Yt - Z), with X its height and these Y
    and Z. It has one first case, but the limits near the threshold below hold for any i. *)
Definition bell_Y (a b N i : R) : R := sqrt (bell_Delta a b N i) / 2.
Definition bell_Z (a b N i : R) : R := bell_Y a b N i * bell_day a b N i.
Definition bell_XYZ (a b N i t : R) : R :=
  bell_height a b N i / cosh (bell_Y a b N i * t - bell_Z a b N i) ^ 2.

(** The infectious follow that curve when R0 is just above 1 and i/N is small. As R0 - 1 and
    (i/N)/(R0 - 1)² tend to 0, Y/((a - b)/2) tends to 1 and Z - ln(2 (N/i) (b/a - 1)²)/2 to 0. This
    includes i = 1 with N = 1/(R0 - 1)³.

    Proves: sir_peak.riccati_coefficients *)
Definition bell_coefficients : Prop :=
  (forall eps, 0 < eps -> exists d, 0 < d /\
   forall a b N i x, SIR a b N i x -> 1 < a / b < 1 + d -> i / N < d ->
     follows_curve x (bell_XYZ a b N i) eps) /\
  near_threshold_tends (fun a b N i => bell_Y a b N i / ((a - b) / 2)) 1 /\
  near_threshold_tends (fun a b N i => bell_Z a b N i - ln (2 * (N / i) * (b / a - 1) ^ 2) / 2) 0.

(** That curve is highest on day Z/Y. In the same limit, the ratio of Z/Y to the model's peak day
    tends to 1. With fixed rates, one first case and N → ∞, Z is equivalent to (ln N)/2, and Z/Y to
    (ln N)/(a - b).

    Proves: sir_peak.riccati_peak_time *)
Definition bell_gives_peak_day : Prop :=
  let day := fun a b N i => bell_Z a b N i / bell_Y a b N i in
  (forall a b N i t, 0 < b < a -> 0 < i < N ->
     bell_XYZ a b N i t <= bell_XYZ a b N i (day a b N i)) /\
  near_threshold_peak_tends (fun a b N i T => day a b N i / T) 1 /\
  forall a b, 0 < b < a ->
    is_lim (fun N => bell_Z a b N 1 / (ln N / 2)) p_infty 1 /\
    is_lim (fun N => day a b N 1 / (ln N / (a - b))) p_infty 1.
