"""The epidemic models. Nothing here knows of articles, files, plots or Snakemake."""

from epipeak.moved import old_modules

__getattr__ = old_modules(__name__)
