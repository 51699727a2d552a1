"""For each article, one job writes its tables and draws them, and one judges it.

The code that a job imports is not listed here. Its receipt names it, and `if_outdated` reads that.
"""

ILLUSTRATED = {key: article for key, article in ARTICLES.items() if article.table_files}

# Outputs cannot depend on a wildcard's value, so each article gets a rule.
for key, article in ILLUSTRATED.items():

    rule:
        name:
            f"figures_{key}"
        input:
            description=local(article.folder / "article.yaml"),
            data=contents(*article.data),
            # A figure that repeats another article's is copied from there.
            originals=figure_receipts(*sorted({each.key for each, _ in ORIGINALS[key].values()})),
            outdated=if_outdated(f"figures.{key}"),
        output:
            pictures=[
                report(
                    article.figure_file(number),
                    caption=article.caption_file(number),
                    category=article.about.title,
                    labels={"figure": number},
                )
                for number in article.about.figures
            ],
            vectors=[
                article.figure_file(number, extension)
                for number in article.about.figures
                for extension in FIGURE_FORMATS
                if extension != "png"
            ],
            tables=article.table_files,
            receipt=receipt(f"figures.{key}"),
        params:
            key=key,
        priority: 1  # checks wait for these, so doing them first leaves no core idle at the end
        resources:
            **RESOURCES,
        log:
            f"results/logs/figures.{key}.log",
        conda:
            ENVIRONMENT
        shell:
            job("figures key={params.key}")


rule check:
    input:
        description=local(WORKFLOW / "articles/{article}/article.yaml"),
        claims=local(WORKFLOW / "articles/{article}/claims.yaml"),
        data=lambda wildcards: contents(*ARTICLES[wildcards.article].data),
        tables=lambda wildcards: ARTICLES[wildcards.article].table_files,
        receipt=lambda wildcards: figure_receipts(wildcards.article),
        outdated=if_outdated("check.{article}"),
    output:
        verdicts=paths.verdicts("{article}"),
        receipt=receipt("check.{article}"),
    params:
        seed=CONFIG.seed,
        checks="articles/{article}/*.py",
    resources:
        **RESOURCES,
    log:
        "results/logs/check.{article}.log",
    conda:
        ENVIRONMENT
    shell:
        job("check key={wildcards.article} seed={params.seed} --watch {params.checks:q}")
