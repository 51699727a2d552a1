"""The verdicts and the report. These rules succeed whatever the verdicts are."""


report: "../report/workflow.rst"


rule collect:
    input:
        verdicts=[paths.verdicts(key) for key in ARTICLES],
        receipts=[receipt(f"check.{key}") for key in ARTICLES],
        coq=[paths.FORMAL] if "formal" in sys.argv and "formal" not in ARTICLES else [],
        outdated=if_outdated("collect"),
    output:
        claims=report(paths.CLAIMS, caption="../report/claims.rst", category="Verdicts"),
        junit=paths.JUNIT,
        receipt=receipt("collect"),
    params:
        strict=CONFIG.strict,
        # These may come and go. As inputs, Coq's results would make every build run Coq.
        watched=[
            "articles/*/article.yaml",
            "formal/**/*.v",
            WORKFLOW / "formal/record.json",
            paths.FORMAL,
        ],
    resources:
        **RESOURCES,
    log:
        "results/logs/collect.log",
    conda:
        ENVIRONMENT
    shell:
        job("collect strict={params.strict} --watch {params.watched:q}")


rule report:
    input:
        claims=paths.CLAIMS,
        receipt=receipt("collect"),
        outdated=if_outdated("report"),
    output:
        page=report(paths.REPORT, caption="../report/report.rst", category="Verdicts"),
        receipt=receipt("report"),
    params:
        strict=CONFIG.strict,
    resources:
        **RESOURCES,
    log:
        "results/logs/report.log",
    conda:
        ENVIRONMENT
    shell:
        job("report strict={params.strict}")


rule provenance:
    input:
        sources=contents(ROOT / "Snakefile", WORKFLOW, ROOT / "config", PACKAGE),
        receipt=receipt("collect"),
        outdated=if_outdated("provenance"),
    output:
        provenance=paths.PROVENANCE,
        receipt=receipt("provenance"),
    params:
        config=verbatim(SETTINGS["config"]),
    resources:
        **RESOURCES,
    log:
        "results/logs/provenance.log",
    conda:
        ENVIRONMENT
    shell:
        job("provenance config={params.config:q}")
