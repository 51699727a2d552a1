// How the manuscript gets at the results of the build. Each function stops the build, with a
// message, if what it is asked for is missing or is not as the manuscript says.

#let results = json("results.json")

// The article folders that the manuscript describes.
#let texts = ("sir_peak", "peak_properties", "france", "book")
#let our-parts = ("extensions", "robustness")

#let look-up(kind, collection, id) = {
  assert(id in collection, message: "the build has no " + kind + " " + id)
  collection.at(id)
}

#let claim(id) = look-up("claim", results.claims, id)

// A number with exactly `digits` decimals, a true minus sign, and its thousands set apart.
#let number(x, digits: 0) = {
  let scaled = str(int(calc.round(calc.abs(x) * calc.pow(10.0, digits))))
  while scaled.len() <= digits { scaled = "0" + scaled }
  let whole = scaled.slice(0, scaled.len() - digits)
  let decimals = scaled.slice(scaled.len() - digits)
  if whole.len() > 4 {
    let groups = whole.rev().clusters().chunks(3).map(group => group.join())
    whole = groups.join("\u{202f}").rev()
  }
  if x < 0 { "−" }
  whole
  if digits > 0 { "." + decimals }
}

// The number that a text prints, with the text's own digits.
#let printed(id) = {
  let digits = claim(id).printed
  assert(digits != none, message: id + " has no printed number")
  if "." in digits { digits.replace("-", "−") } else { number(int(digits)) }
}

// Our value for that number.
#let computed(id, digits: 0) = {
  let x = claim(id).computed
  assert(x != none, message: id + " has no computed number")
  number(x, digits: digits)
}

// Another number that a claim asserts, by its name in the claim's `values`.
#let raw-value(id, name) = look-up("value of " + id + " named", claim(id).values, name)
#let value(id, name, digits: 0) = number(raw-value(id, name), digits: digits)

// A figure at the size for which it was drawn, so that its lettering is not shrunk.
#let plot(id) = {
  let verdict = look-up("figure", results.figures, id)
  assert(verdict == "reproduced", message: "the data of " + id + " have not been checked")
  image(id + ".pdf")
}

// The rows of a summary table, or of the table behind a figure, as dictionaries of strings.
#let rows(id) = {
  let (header, ..body) = look-up("table", results.tables, id)
  body.map(cells => header.zip(cells).to-dict())
}

#let claims-of(..keys) = results.claims.values().filter(each => each.article in keys.pos())
#let count(claims, test) = claims.filter(test).len()

// Whether Coq has checked all of a claim. An edit to the claim or to the proofs undoes that.
#let in-coq(id) = claim(id).coq != none and claim(id).coq.in_full
#let all-in-coq(..ids) = ids.pos().all(in-coq)

// How these claims are proved, as in "This is proved in Coq."
#let proved(..ids) = if all-in-coq(..ids) [proved in Coq] else [
  checked numerically (the proof in Coq must be run again)]

// The claims behind the five theorems of the paper.
#let our-theorems = (
  "peak_properties.seir_leading_order", "extensions.seir_offset", "extensions.latest_peak",
  "france.plateau_onset", "extensions.contained_limit", "extensions.threshold_size",
)

// The functions below print nothing. They tie a sentence to the result that it describes.

#let provided(condition, sentence) = {
  assert(condition, message: "the results no longer support this sentence: " + sentence)
}

#let is-proved(..ids) = for id in ids.pos() {
  provided(claim(id).assurance == "proved", id + " is proved")
}

#let is-not-proved(..ids) = for id in ids.pos() {
  provided(claim(id).assurance != "proved", id + " is not proved")
}

// `findings` has the verdict and the grade of each of these claims that is not reproduced.
#let verdicts-are(claims, findings) = {
  for id in findings.keys() { let _ = claim(id) }
  for each in claims {
    let (verdict, grade) = findings.at(each.id, default: ("reproduced", none))
    provided(each.verdict == verdict, each.id + " is " + verdict)
    provided(each.finding == grade, each.id + " has the grade " + repr(grade))
  }
}
