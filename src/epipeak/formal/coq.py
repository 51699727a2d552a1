"""Compile the proofs, tie each to its statement, and have Coq's separate checker confirm them."""

import re
import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from epipeak.audit.ledger import Claim
from epipeak.files import InputError, read_text, write_text
from epipeak.formal import statements
from epipeak.formal.record import FormalRecord, Theorem, claim_digest, sources_digest
from epipeak.formal.statements import Definition

# Those of Coq's real numbers and of Coquelicot.
AXIOMS = (
    "ClassicalDedekindReals.sig_forall_dec",
    "ClassicalDedekindReals.sig_not_dec",
    "Classical_Prop.classic",
    "FunctionalExtensionality.functional_extensionality_dep",
)
# The modules of the machine integers with which Interval computes.
PRIMITIVES = ("PrimInt63", "Uint63")

_PROJECT = ["-Q", ".", "Epipeak"]
_INSTALL = (
    "The formal target needs Coq with Coquelicot and Interval, which on Debian 12 you get with "
    "`apt-get install coq libcoq-coquelicot libcoq-interval make`."
)


def check(sources: Path, claims: dict[str, Claim], build: Path, cores: int) -> FormalRecord:
    """Check the folder `sources` afresh, in a copy at `build`."""
    shutil.rmtree(build, ignore_errors=True)
    build.mkdir(parents=True)
    _require_coq(build)
    for file in sources.rglob("*.v"):
        write_text(build / file.relative_to(sources), read_text(file))
    digest = sources_digest(build)

    known = statements.definitions(sources)
    numbers = statements.constants(claims)
    stated = [definition for definition in known.values() if definition.is_theorem]
    theorems = [_theorem(each, known, claims, numbers) for each in stated]
    text = "".join(map(read_text, build.rglob("*.v")))
    used = {name: body for name, body in numbers.items() if name in text}
    write_text(build / "Theorems.v", _theorems_file(stated, build))
    write_text(build / "Printed.v", statements.printed_file(used))

    files = sorted(file.relative_to(build) for file in build.rglob("*.v"))
    _run(["coq_makefile", *_PROJECT, *map(str, files), "-o", "Makefile"], build)
    # VERBOSE replaces the line for each file by its command, which -s then hides.
    _run(["make", "-s", "VERBOSE=1", f"-j{cores}", "COQEXTRAFLAGS=-w -ambiguous-paths"], build)
    axioms = _allowed_axioms(read_text(build / "axioms.out"))
    with ThreadPoolExecutor(cores) as pool:
        shares = [files[start::cores] for start in range(min(cores, len(files)))]
        list(pool.map(lambda share: _recheck(share, build), shares))

    for theorem in theorems:
        theorem.axioms = axioms
    version = _run(["coqc", "--print-version"], build).split()[0]
    return FormalRecord(coq=version, sources=digest, theorems=theorems)


def _require_coq(build: Path) -> None:
    if not all(map(shutil.which, ["coqc", "coqchk", "coq_makefile", "make"])):
        raise InputError(_INSTALL)
    libraries = Path(_run(["coqc", "-where"], build).strip(), "user-contrib")
    if not all((libraries / name).is_dir() for name in ["Coquelicot", "Interval"]):
        raise InputError(_INSTALL)


def _theorem(
    stated: Definition,
    known: dict[str, Definition],
    claims: dict[str, Claim],
    numbers: dict[str, str],
) -> Theorem:
    place = f"{stated.file}:{stated.line}: {stated.name}"
    behind = statements.names_behind(stated, known)
    in_full = stated.claims()
    in_part = stated.claims(in_part=True)
    for name in [*in_full, *in_part]:
        if name not in claims:
            raise InputError(f"{place} names the claim {name}, which does not exist")
        if name in in_full and claims[name].printed and f"Printed.{name}" not in behind:
            raise InputError(f"{place} must take the printed number from Printed.{name}")
    used = [known[name] for name in behind[1:] if name in known]
    return Theorem(
        name=stated.name,
        meaning=stated.meaning,
        statement=stated.text,
        definitions="\n".join(each.text for each in used if each.file.stem != "Models"),
        file=f"workflow/formal/statements/{stated.file.name}",
        line=stated.line,
        axioms=[],
        claims=in_full,
        partial=in_part,
        numbers={name: numbers[name] for name in behind if name in numbers},
        digests={name: claim_digest(claims[name]) for name in [*in_full, *in_part]},
    )


def _module(file: Path) -> str:
    return ".".join(["Epipeak", *file.with_suffix("").parts])


def _theorems_file(stated: list[Definition], build: Path) -> str:
    """It imports nothing and gives every name in full, so a proof cannot alter what is claimed."""
    lines = []
    proofs = {}
    for file in sorted(build.rglob("*.v")):
        module = _module(file.relative_to(build))
        lines.append(f"Require {module}.")
        code = statements.without_comments(read_text(file))
        for name in re.findall(r"^(?:Theorem|Lemma|Corollary) (\w+)_proof\b", code, re.MULTILINE):
            proofs[name] = f"{module}.{name}_proof"
    for each in stated:
        if each.name not in proofs:
            raise InputError(f"{each.file}:{each.line}: no file has a Theorem {each.name}_proof")
        statement = f"Epipeak.statements.{each.file.stem}.{each.name}"
        lines.append(f"Theorem {each.name} : {statement}. Proof. exact {proofs[each.name]}. Qed.")
    # Listing the axioms takes seconds, so it is done once for all the theorems together.
    lines.append(f"Definition all_theorems := ({', '.join(each.name for each in stated)}).")
    lines.append('Redirect "axioms" Print Assumptions all_theorems.')
    return "\n".join(lines) + "\n"


def _allowed_axioms(printed: str) -> list[str]:
    """`printed` has a heading, and then each axiom's name at the start of a line."""
    axioms = sorted(re.findall(r"^[^\s:]+", printed.partition("\n")[2], re.MULTILINE))
    for axiom in axioms:
        if axiom not in AXIOMS and axiom.partition(".")[0] not in PRIMITIVES:
            raise InputError(_unproved(axiom))
    return axioms


def _recheck(files: list[Path], build: Path) -> None:
    """coqchk lists all that is assumed, used or not. None of it may be in our own files."""
    command = ["coqchk", "-silent", "-o", "-bytecode-compiler", "yes", *_PROJECT]
    for file in files:
        command += ["-norec", _module(file)]
    if assumed := re.search(r"^\s+(Epipeak\.\S+)", _run(command, build), re.MULTILINE):
        raise InputError(_unproved(assumed[1]))


def _unproved(name: str) -> str:
    return (
        f"Coq assumes {name} without proof. It is admitted, is an axiom that we do not allow, "
        "or was accepted with a check of the kernel switched off."
    )


def _run(command: list[str], build: Path) -> str:
    done = subprocess.run(
        command, cwd=build, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8"
    )
    if done.returncode:
        raise InputError(f"Coq did not accept the proofs, as copied to {build}:\n{done.stdout}")
    return done.stdout
