# conda env create -f environment.yml
# The packages come from the same lock file that ./run installs.
name: epipeak
channels:
  - conda-forge
  - nodefaults
dependencies:
  - python>=3.11,<3.14
  - pip
  - pip:
      - -r requirements.lock
