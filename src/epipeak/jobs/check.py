"""Judge one article's claims, and the tables that its figures were drawn from."""

from epipeak.audit.article import judge_article
from epipeak.jobs import paths
from epipeak.project import articles


def check(key: str, seed: int) -> None:
    results = judge_article(articles()[key], seed)
    results.write(paths.verdicts(key))
    print(f"{key}: checked {len(results.claims)} claims and {len(results.figures)} tables of data")
