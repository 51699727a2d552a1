"""Check the proofs in Coq. No other target needs this one, so the rest works with Python alone."""


rule:
    name:
        target_name("formal")
    input:
        sources=contents(WORKFLOW / "formal/statements", WORKFLOW / "formal/proofs"),
        outdated=if_outdated("formal"),
    output:
        record=paths.FORMAL,
        receipt=receipt("formal"),
    params:
        watched="formal/**/*.v",
    threads: 4
    resources:
        mem_mb=6000,
        runtime=30,
    log:
        "results/logs/formal.log",
    conda:
        ENVIRONMENT
    shell:
        job("formal cores={threads} --watch {params.watched:q}")
