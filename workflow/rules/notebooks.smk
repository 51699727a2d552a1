"""`snakemake notebooks`: execute each article's notebook."""


rule notebooks:
    input:
        [receipt(f"notebook.{key}") for key in ARTICLES if ARTICLES[key].notebook.exists()],


rule notebook:
    input:
        # A notebook may show any article's figures and claims.
        code=contents(PACKAGE, WORKFLOW / "articles"),
        data=contents(WORKFLOW / "data", ROOT / "config"),
        outdated=if_outdated("notebook.{article}"),
    output:
        executed=paths.notebook("{article}", "ipynb"),
        page=paths.notebook("{article}", "html"),
        receipt=receipt("notebook.{article}"),
    resources:
        **RESOURCES,
    log:
        "results/logs/notebook.{article}.log",
    conda:
        ENVIRONMENT
    shell:
        job("notebook key={wildcards.article}")
