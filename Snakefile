"""Rebuild every figure and check every claim. The targets are listed in docs/workflow.md."""

from snakemake.utils import min_version

min_version("9.27")


include: "workflow/rules/common.smk"


rule all:
    default_target: True
    input:
        gate=receipt("gate"),
        outbreaks=[receipt(f"outbreak.{name}") for name in CONFIG.outbreaks],


include: "workflow/rules/articles.smk"
include: "workflow/rules/report.smk"
include: "workflow/rules/gate.smk"
include: "workflow/rules/publish.smk"
include: "workflow/rules/formal.smk"
include: "workflow/rules/mutations.smk"
include: "workflow/rules/notebooks.smk"
include: "workflow/rules/outbreaks.smk"


onerror:
    print("A job failed. Its reason is given above, and in results/logs/.", file=sys.stderr)
