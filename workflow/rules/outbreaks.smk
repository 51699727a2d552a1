"""The French analysis on the user's own counts. No claim depends on these rules."""

if CALLER:

    envvars:
        "EPIPEAK_CALLER",


rule outbreaks:
    input:
        [receipt(f"outbreak.{name}") for name in CONFIG.outbreaks],


for name, options in CONFIG.outbreaks.items():

    rule:
        name:
            f"outbreak_{name}"
        input:
            outdated=if_outdated(f"outbreak.{name}", options=options.model_dump_json()),
        output:
            fit=paths.outbreak(name),
            figures=[
                paths.outbreak(name).with_name(f"{figure}.{extension}")
                for figure in options.figures
                for extension in ("csv", *FIGURE_FORMATS)
            ],
            receipt=receipt(f"outbreak.{name}"),
        params:
            name=name,
            options=verbatim(options.model_dump_json()),
            # As an input, the path would be read as a pattern.
            counts=verbatim(options.file.absolute()),
        priority: 2  # so that the gate's summary comes last
        resources:
            mem_mb=4000,
            runtime=15,
        log:
            f"results/logs/outbreak.{name}.log",
        conda:
            ENVIRONMENT
        shell:
            job("outbreak name={params.name} options={params.options:q} --watch {params.counts:q}")
