---
# Written by tools/sync.py. `./run snakemake paper` makes every file below.
version: https://codecheck.org.uk/spec/config/1.0/
paper:
  title: '[Re] When an epidemic peaks and how large it grows'
  authors:
  - name: The epipeak project
  reference: results/paper.pdf
manifest:
- file: results/claims.json
  comment: Every claim, with its printed and computed values and its verdict
- file: results/report.html
  comment: The report for reviewers
- file: results/paper.pdf
  comment: The paper
- file: figures/sir_peak/fig1.png
  comment: Figure 1 of sir_peak
- file: results/tables/sir_peak/fig1.csv
  comment: The data of figure 1 of sir_peak
- file: figures/sir_peak/fig2.png
  comment: Figure 2 of sir_peak
- file: results/tables/sir_peak/fig2.csv
  comment: The data of figure 2 of sir_peak
- file: figures/peak_properties/fig1.png
  comment: Figure 1 of peak_properties
- file: results/tables/peak_properties/fig1.csv
  comment: The data of figure 1 of peak_properties
- file: figures/peak_properties/fig2.png
  comment: Figure 2 of peak_properties
- file: results/tables/peak_properties/fig2.csv
  comment: The data of figure 2 of peak_properties
- file: figures/peak_properties/fig3.png
  comment: Figure 3 of peak_properties
- file: results/tables/peak_properties/fig3.csv
  comment: The data of figure 3 of peak_properties
- file: figures/peak_properties/fig4.png
  comment: Figure 4 of peak_properties
- file: results/tables/peak_properties/fig4.csv
  comment: The data of figure 4 of peak_properties
- file: figures/france/fig1.png
  comment: Figure 1 of france
- file: results/tables/france/fig1.csv
  comment: The data of figure 1 of france
- file: figures/france/fig2.png
  comment: Figure 2 of france
- file: results/tables/france/fig2.csv
  comment: The data of figure 2 of france
- file: figures/france/fig3.png
  comment: Figure 3 of france
- file: results/tables/france/fig3.csv
  comment: The data of figure 3 of france
- file: figures/france/fig4.png
  comment: Figure 4 of france
- file: results/tables/france/fig4.csv
  comment: The data of figure 4 of france
- file: figures/book/fig1.1.png
  comment: Figure 1.1 of book
- file: results/tables/book/fig1.1.csv
  comment: The data of figure 1.1 of book
- file: figures/book/fig1.2.png
  comment: Figure 1.2 of book
- file: results/tables/book/fig1.2.csv
  comment: The data of figure 1.2 of book
- file: figures/book/fig1.3.png
  comment: Figure 1.3 of book
- file: results/tables/book/fig1.3.csv
  comment: The data of figure 1.3 of book
- file: figures/book/fig1.4.png
  comment: Figure 1.4 of book
- file: results/tables/book/fig1.4.csv
  comment: The data of figure 1.4 of book
- file: figures/book/fig1.5.png
  comment: Figure 1.5 of book
- file: results/tables/book/fig1.5.csv
  comment: The data of figure 1.5 of book
- file: figures/book/fig1.6.png
  comment: Figure 1.6 of book
- file: results/tables/book/fig1.6.csv
  comment: The data of figure 1.6 of book
- file: figures/book/fig2.1.png
  comment: Figure 2.1 of book
- file: results/tables/book/fig2.1.csv
  comment: The data of figure 2.1 of book
- file: figures/extensions/fig1.png
  comment: Figure 1 of extensions
- file: results/tables/extensions/fig1.csv
  comment: The data of figure 1 of extensions
- file: figures/extensions/fig2.png
  comment: Figure 2 of extensions
- file: results/tables/extensions/fig2.csv
  comment: The data of figure 2 of extensions
- file: figures/extensions/fig3.png
  comment: Figure 3 of extensions
- file: results/tables/extensions/fig3.csv
  comment: The data of figure 3 of extensions
- file: figures/extensions/fig4.png
  comment: Figure 4 of extensions
- file: results/tables/extensions/fig4.csv
  comment: The data of figure 4 of extensions
- file: figures/extensions/fig5.png
  comment: Figure 5 of extensions
- file: results/tables/extensions/fig5.csv
  comment: The data of figure 5 of extensions
- file: figures/robustness/fig1.png
  comment: Figure 1 of robustness
- file: results/tables/robustness/fig1.csv
  comment: The data of figure 1 of robustness
- file: figures/robustness/fig2.png
  comment: Figure 2 of robustness
- file: results/tables/robustness/fig2.csv
  comment: The data of figure 2 of robustness
- file: figures/robustness/fig3.png
  comment: Figure 3 of robustness
- file: results/tables/robustness/fig3.csv
  comment: The data of figure 3 of robustness
