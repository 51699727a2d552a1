"""Put errors into the code, and count how many the checks detect. See docs/mutations.md."""

# Both targets try the errors of mutations.yaml. They differ in how many generated ones they add.
SAMPLE_SIZES = {"mutations": 60, "all_mutations": "all"}

for name, sample in SAMPLE_SIZES.items():

    rule:
        name:
            name
        input:
            code=contents(PACKAGE, WORKFLOW / "articles"),
            data=contents(WORKFLOW / "data"),
            outdated=if_outdated(name),
        output:
            page=f"results/{name}.md",
            score=f"results/{name}.json",
            table=f"results/{name}.csv",
            receipt=receipt(name),
        params:
            seed=CONFIG.seed,
            sample=sample,
            catalogue=WORKFLOW / "mutations.yaml",
        threads: 8
        resources:
            mem_mb=8000,
            runtime=90,
        log:
            f"results/logs/{name}.log",
            mutants=f"results/logs/{name}.csv",  # a log, so that it outlives a failure
        conda:
            ENVIRONMENT
        shell:
            job(
                "mutations seed={params.seed} sample={params.sample} workers={threads} "
                "page={output.page} table={output.table} mutants={log.mutants} "
                "--watch {params.catalogue:q}"
            )
