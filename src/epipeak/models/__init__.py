"""The mathematics. Nothing here knows of articles, files, plots or Snakemake."""
