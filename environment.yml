# micromamba create -f environment.yml, or the same with `conda env create`
# It installs this checkout, with the versions that ./run installs.
name: epipeak
channels:
  - conda-forge
dependencies:
  - python>=3.11,<3.14
  - pip
  - pip:
      - --constraint workflow/envs/versions.txt
      - --editable .[dev]
