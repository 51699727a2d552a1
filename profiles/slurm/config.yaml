# snakemake --profile profiles/slurm, with the package's `slurm` extra installed.
# Each rule declares its own memory and run time.
executor: slurm
jobs: 16
latency-wait: 60
# Most clusters also need these:
# default-resources:
#   slurm_account: my-account
#   slurm_partition: my-partition
