"""Join the articles' verdicts into claims.json and JUnit XML."""

from epipeak.audit.conclusions import conclusions
from epipeak.audit.junit import junit
from epipeak.audit.records import FORMAT, Results
from epipeak.files import write_text
from epipeak.formal.record import marks
from epipeak.jobs import paths
from epipeak.project import articles


def collect(strict: bool) -> None:
    known = articles()
    parts = [Results.read(paths.verdicts(key)) for key in known]
    claims = [claim for part in parts for claim in part.claims]
    marks().put_on(claims)
    results = Results(
        format=FORMAT,
        claims=claims,
        figures=[figure for part in parts for figure in part.figures],
        conclusions=conclusions(known.values(), claims),
    )
    results.write(paths.CLAIMS)
    write_text(paths.JUNIT, junit(results, strict=strict))
