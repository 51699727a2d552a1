name: CI

on:
  push:
  pull_request:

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
      - uses: actions/upload-artifact@v7
        if: always()
        with:
          name: results-${{ matrix.python }}
          path: |
            results
            figures
      - name: Gather the site
        if: matrix.python == '3.13'
        run: |
          mkdir site
          cp -r results/report.html results/paper.pdf results/claims.json results/notebooks site
          cp results/report.html site/index.html
      - uses: actions/upload-pages-artifact@v5
        if: matrix.python == '3.13'
        with:
          path: site

  pages:
    needs: ci
    if: github.ref == 'refs/heads/main' && github.event_name == 'push'
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
