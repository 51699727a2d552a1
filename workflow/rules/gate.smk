"""The only rules that fail over a verdict. They have no output to lose but a receipt."""

JOBS = {
    key: [f"check.{key}", *([f"figures.{key}"] if key in ILLUSTRATED else [])] for key in ARTICLES
}
ALL_JOBS = [*sum(JOBS.values(), []), "collect", "report", "provenance"]


rule gate:
    input:
        [receipt(job) for job in ALL_JOBS],
        order=order("gate", jobs=ALL_JOBS, strict=CONFIG.strict),
    output:
        receipt=receipt("gate"),
    params:
        python=START,
    resources:
        mem_mb=500,
        runtime=5,
    log:
        "results/logs/gate.log",
    conda:
        CONDA
    message:
        "Comparing each verdict with the expected one"
    shell:
        STEP


# `snakemake france` builds and gates that article alone.
for key, jobs in JOBS.items():

    rule:
        name:
            key
        input:
            [receipt(job) for job in jobs],
            order=order(f"gate.{key}", jobs=jobs, strict=CONFIG.strict),
        output:
            receipt=receipt(f"gate.{key}"),
        params:
            python=START,
        resources:
            mem_mb=500,
            runtime=5,
        log:
            f"results/logs/gate.{key}.log",
        conda:
            CONDA
        message:
            f"Comparing each verdict of {key} with the expected one"
        shell:
            STEP
