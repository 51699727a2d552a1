"""Check the proofs in Coq, and record which claims they prove."""

from epipeak.files import to_json, write_text
from epipeak.formal import coq, record
from epipeak.jobs import paths


def formal(cores: int) -> None:
    checked = coq.check(record.SOURCES, record.all_claims(), paths.RESULTS / "formal", cores)
    write_text(paths.FORMAL, to_json(checked.model_dump()))
    claims = {name for theorem in checked.theorems for name in theorem.claims}
    print(
        f"Coq {checked.coq} checked {len(checked.theorems)} theorems, which prove {len(claims)} "
        f"claims in full. They are listed in {paths.FORMAL}."
    )
