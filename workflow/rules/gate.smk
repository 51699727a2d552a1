"""The final check. No other rule fails over a verdict. It runs locally, to show its summary."""


rule gate:
    localrule: True
    input:
        claims=paths.CLAIMS,
        receipts=[receipt("collect"), receipt("report"), receipt("provenance")],
        outdated=if_outdated("gate"),
    output:
        receipt=receipt("gate"),
    params:
        strict=CONFIG.strict,
    log:
        "results/logs/gate.log",
    conda:
        ENVIRONMENT
    shell:
        job("gate strict={params.strict}")


# `snakemake france` builds that article alone, and ends with a final check of its own.
for key in ARTICLES:

    rule:
        name:
            key
        localrule: True
        input:
            verdicts=paths.verdicts(key),
            receipt=receipt(f"check.{key}"),
            outdated=if_outdated(f"gate.{key}"),
        output:
            receipt=receipt(f"gate.{key}"),
        params:
            key=key,
            strict=CONFIG.strict,
        log:
            f"results/logs/gate.{key}.log",
        conda:
            ENVIRONMENT
        shell:
            job("gate key={params.key} strict={params.strict}")
