# Notices when the replication stops building. GitHub disables a scheduled workflow after 60 days
# without activity in the repository, so this is kept apart from the checks on pushes.
name: Monthly

on:
  schedule:
    - cron: "17 4 1 * *"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    container: python:${{ matrix.python }}-bookworm # Debian 12, for its version of Coq
    timeout-minutes: 90
    strategy:
      fail-fast: false
      matrix:
        python: ["3.11", "3.12", "3.13"]
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0 # the tests open what the earlier releases stored
      - run: git config --global --add safe.directory "*" # another user owns the checkout
      - run: bash .ci/run

  all_mutations:
    runs-on: ubuntu-latest
    container: python:3.13-bookworm
    timeout-minutes: 180
    steps:
      - uses: actions/checkout@v7
      - run: ./run snakemake all_mutations
