"""The paper and the archive. Both wait for the final check, so a failed build gives neither."""


def target_name(name):
    """An article may have taken this name before it was a target, and then keeps it."""
    return f"{name}_" if name in ARTICLES else name


rule:
    name:
        target_name("paper")
    input:
        manuscript=contents(WORKFLOW / "paper"),
        score=local(ROOT / "docs/mutation_score.json"),
        claims=paths.CLAIMS,
        gate=receipt("gate"),
        outdated=if_outdated("paper"),
    output:
        paper=paths.PAPER,
        receipt=receipt("paper"),
    params:
        strict=CONFIG.strict,
    resources:
        **RESOURCES,
    log:
        "results/logs/paper.log",
    conda:
        ENVIRONMENT
    shell:
        job("paper strict={params.strict}")


rule:
    name:
        target_name("archive")
    input:
        files=local(*(ROOT / name for name in BESIDE_THE_CODE)),
        folders=contents(ROOT / "docs", ROOT / "profiles"),
        outbreaks=[receipt(f"outbreak.{n}") for n in CONFIG.outbreaks if CONFIG.archive_outbreaks],
        paper=paths.PAPER,
        receipts=[receipt("gate"), receipt("paper")],
        outdated=if_outdated("archive"),
    output:
        crate=paths.CRATE,
        receipt=receipt("archive"),
    params:
        config=verbatim(SETTINGS["config"]),
    resources:
        **RESOURCES,
    log:
        "results/logs/archive.log",
    conda:
        ENVIRONMENT
    shell:
        job("archive config={params.config:q}")
