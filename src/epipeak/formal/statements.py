"""Read the statements of workflow/formal, and write the ledgers' numbers in Coq for them to use."""

import csv
import re
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from epipeak.audit.ledger import Claim
from epipeak.audit.rounding import rounding_interval
from epipeak.files import InputError, read_text
from epipeak.project import WORKFLOW

_COMMENT = re.compile(r"\(\*(?:(?!\(\*).)*?\*\)", re.DOTALL)  # one with no other inside it
_SENTENCE = re.compile(r"\S.*?\.(?=\s|\Z)", re.DOTALL)
_DEFINITION = re.compile(r"(?:Definition|Record|Fixpoint)\s+([\w']+)(\s*:\s*Prop\s*:=)?")
_IMPORT = re.compile(r"(From \w+ )?(Require|Import|Open Scope)\b")
_CLAIMS = re.compile(r"^\s*Proves( in part)?:([\w.,\s]+?)\s*(?=^\s*Proves|\Z)", re.MULTILINE)
_NAME = re.compile(r"[A-Za-z_][\w']*(?:\.\w+)*")


@dataclass(frozen=True)
class Definition:
    """A definition in a file of statements. It is a theorem if it is a Prop with no arguments."""

    name: str
    text: str
    comment: str
    file: Path
    line: int
    is_theorem: bool

    @property
    def meaning(self) -> str:
        """The comment, without the lines that name claims."""
        return " ".join(_CLAIMS.sub("", self.comment).split())

    def claims(self, *, in_part: bool = False) -> list[str]:
        ids = []
        for part, names in _CLAIMS.findall(self.comment):
            if bool(part) == in_part:
                ids += names.replace(",", " ").split()
        return ids


def without_comments(text: str) -> str:
    """Each comment becomes as many blanks, so that everything else keeps its place."""
    while _COMMENT.search(text):
        text = _COMMENT.sub(lambda comment: re.sub(r"\S", " ", comment[0]), text)
    return text


def definitions(folder: Path) -> dict[str, Definition]:
    """Those of `folder`/statements. Nothing else may be there, as it could change their meaning."""
    found: dict[str, Definition] = {}
    files = sorted(folder.glob("statements/*.v"))
    proofs = {file.stem for file in folder.rglob("*.v") if file not in files}
    for file in files:
        text = read_text(file)
        start = 0
        for sentence in _SENTENCE.finditer(without_comments(text)):
            line = text.count("\n", 0, sentence.start()) + 1
            comment = text[start : sentence.start()].rpartition("(**")[2].strip().removesuffix("*)")
            start = sentence.end()
            if _IMPORT.match(sentence[0]) and not proofs & set(re.findall(r"\w+", sentence[0])):
                continue
            head = _DEFINITION.match(sentence[0])
            if not head or ":=" not in sentence[0]:
                raise InputError(
                    f"{file}:{line}: a file of statements may hold only definitions, "
                    "and import only libraries and other statements"
                )
            name = head[1]
            if name in found:
                raise InputError(f"{file}:{line}: {name} is also defined in {found[name].file}")
            if "Proves" in comment and not (head[2] and _CLAIMS.search(comment)):
                raise InputError(
                    f"{file}:{line}: only a Prop with no arguments proves a claim, "
                    "and the claims' ids must end its comment"
                )
            code = text[sentence.start() : sentence.end()]
            found[name] = Definition(name, code, comment, file, line, is_theorem=bool(head[2]))
    return found


def names_behind(definition: Definition, known: dict[str, Definition]) -> list[str]:
    """Every name in a definition, and in the definitions that it uses in turn."""
    names = [definition.name]
    for name in names:  # the list grows
        if name in known:
            used = _NAME.findall(without_comments(known[name].text))
            names += [each for each in dict.fromkeys(used) if each not in names]
    return names


def constants(claims: dict[str, Claim]) -> dict[str, str]:
    """The numbers of the ledgers and the French counts: the Coq text that follows each name."""
    found = {}
    for full_id, claim in claims.items():
        if claim.printed:
            found[f"Printed.{full_id}"] = _decimal(claim.printed, claim.digits)
        for name, value in claim.values.items():
            found[f"Printed.{full_id}_{name}"] = _decimal(value)
        for name, threshold in claim.thresholds.items():
            found[f"Printed.{full_id}_{name}"] = f": R := {Decimal(str(threshold)).normalize():f}"
    if "france.growth_early" in claims:  # a project without that article need not have its data
        rows = csv.DictReader(read_text(WORKFLOW / "data" / "france.csv").splitlines())
        counts = [row["ministry"] for row in rows if row["date"] <= "2020-03-27"]
        found["Printed.ministry_counts"] = f": list R := [{'; '.join(counts)}]"
    return found


def _decimal(printed: str, digits: int | None = None) -> str:
    low, high = rounding_interval(printed, digits)
    width = high - low
    last_digit = Decimal(width.numerator) / width.denominator
    return f": decimal := {{| value := {printed}; last_digit := {last_digit:f} |}}"


def printed_file(numbers: dict[str, str]) -> str:
    """Printed.v, which defines these constants in a module for each article."""
    modules: dict[str, list[str]] = {}
    for full_name, body in numbers.items():
        module, _, name = full_name.removeprefix("Printed.").rpartition(".")
        modules.setdefault(module, []).append(f"Definition {name} {body}.")
    lines = [
        "From Coq Require Import Reals List.",
        "From Epipeak Require Import Models.",
        "Import ListNotations.",
        "Open Scope R_scope.",
        *modules.pop("", []),
    ]
    for module, members in modules.items():
        lines += [f"Module {module}.", *members, f"End {module}."]
    return "\n".join(lines) + "\n"
