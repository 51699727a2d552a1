# snakemake --profile profiles/slurm, with the package's `slurm` extra installed.
# Memory and run time come from the rules.
executor: slurm
jobs: 16
latency-wait: 60
# Most clusters also need these:
# default-resources:
#   slurm_account: my-account
#   slurm_partition: my-partition
