#!/usr/bin/env bash
#SBATCH --job-name=metocean
#SBATCH --output=metocean-%A-%a.log
#
# Runs one shard of a pipeline with sites: in each task of a job array.
#
#   sbatch --array=1-100 metocean-array.sh sea.yaml results 100
#   metocean merge results
#
# To repeat the shards that merge names as missing, change only --array, as in --array=17,42.
# Further arguments go to metocean run.
set -euo pipefail
if [ $# -lt 3 ] || [ -z "${SLURM_ARRAY_TASK_ID:-}" ]; then
  echo "usage: sbatch --array=1-N metocean-array.sh PIPELINE FOLDER N [FLAGS]" >&2
  exit 2
fi
exec metocean run "$1" --out "$2" --shard "$SLURM_ARRAY_TASK_ID/$3" --threads "${SLURM_CPUS_PER_TASK:-1}" "${@:4}"
