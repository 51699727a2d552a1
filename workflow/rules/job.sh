# job.sh LOG ARGUMENT... runs one job of epipeak.jobs, with its output on the terminal and in LOG.
# common.smk sets the variables EPIPEAK_*.
log=$1
shift

export PYTHONPATH=$EPIPEAK_PATH PYTHONUTF8=1 PYTHONUNBUFFERED=1
export OPENBLAS_NUM_THREADS=1  # or sums would depend on the number of cores
export SYMPY_CACHE_SIZE=100000 # the proofs overflow the default of 1000
if [ ! -w "${HOME:-}" ]; then  # or Matplotlib would warn, and list the fonts again in each job
    export MPLCONFIGDIR=${MPLCONFIGDIR:-$PWD/.snakemake/matplotlib}
fi

"$EPIPEAK_PYTHON" -P -m epipeak.jobs "$@" 2>&1 | tee "$log"
status=${PIPESTATUS[0]}
if [ "$status" -gt 128 ]; then
    echo "The job '$1' was killed by the signal SIG$(kill -l "$status")." | tee -a "$log"
fi
exit "$status"
