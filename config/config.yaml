# Every key is described in README.md, beside this file.
strict: false
seed: 2020
outbreaks: {}
archive_outbreaks: false
