#!/usr/bin/env bash
# Submits a study as a Slurm job array, with a merge job that runs once every part has succeeded.
# After a failure or a time limit, run the same command again: the parts resume.
set -euo pipefail

refuse() {
  printf '%s\n' "$@" >&2
  exit 2
}

# A job may start in another folder, and without this shell's PATH.
absolute() {
  if [[ $1 == /* ]]; then printf '%s' "$1"; else printf '%s' "$PWD/$1"; fi
}

if (($# < 3)) || [[ ! $2 =~ ^[1-9][0-9]{0,8}$ ]]; then
  refuse "Usage: bash slurm.sh STUDY.json PARTS DIR [options for sbatch]" \
    "Example: bash slurm.sh step-stress.json 20 results --time=1:00:00"
fi
study=$(absolute "$1")
parts=$2
folder=$(absolute "$3")
shift 3

wanted=${OVERSTRESS:-overstress}
found=$(command -v "$wanted") || refuse "There is no command '$wanted'. Install it, or set OVERSTRESS to its path."
overstress=$(absolute "$found")
"$overstress" simulate "$study" --validate

# The jobs of an array are numbered below MaxArraySize, which is 1001 unless the cluster sets another.
array_size=$(scontrol show config 2>/dev/null | awk '$1 == "MaxArraySize" { print $3 }') || true
most_parts=$((${array_size:-1001} - 1))
if ((parts > most_parts)); then
  refuse "This cluster allows at most $most_parts parts (MaxArraySize), not $parts. Give fewer."
fi

# In the name of a log, Slurm expands % unless it is doubled, and drops a backslash.
if [[ $folder == *\\* ]]; then
  refuse "Slurm cannot write logs under '$folder', which has a backslash. Choose another folder."
fi
logs=${folder//%/%%}/logs
mkdir -p "$folder/logs"

# The merge is one job that waits for the parts, so --array and --dependency are for the parts alone.
merge_options=()
skips_value=false
for option in "$@"; do
  if $skips_value; then
    skips_value=false
    continue
  fi
  case $option in
    -a?* | -d?* | --ar*=* | --dep*=*) ;;
    -a | -d | --ar* | --dep*) skips_value=true ;;
    *) merge_options+=("$option") ;;
  esac
done

# Without DOTNET_PROCESSOR_COUNT, a job on a cluster that does not confine it would use every core of its node.
# DOTNET_ROOT says where .NET is. It is passed on, since --export=NONE would lose it.
job_opening='#!/bin/sh
export DOTNET_PROCESSOR_COUNT="$SLURM_CPUS_ON_NODE"
if [ -n "$1" ]; then export DOTNET_ROOT="$1"; fi
shift'

array=$(
  sbatch --parsable --job-name=overstress --array="1-$parts" --output="$logs/%A-%a.log" "$@" \
    /dev/stdin "${DOTNET_ROOT:-}" "$overstress" "$study" "$parts" "$folder" <<JOB
$job_opening
exec "\$1" simulate "\$2" --shard "\$SLURM_ARRAY_TASK_ID/\$3" --out "\$4"
JOB
)
array=${array%%;*}

unset SBATCH_ARRAY_INX
merge=$(
  sbatch --parsable --job-name=overstress-merge --dependency="afterok:$array" --kill-on-invalid-dep=yes \
    --output="$logs/%j-merge.log" ${merge_options[@]+"${merge_options[@]}"} \
    /dev/stdin "${DOTNET_ROOT:-}" "$overstress" "$folder" <<JOB
$job_opening
exec "\$1" merge "\$2"
JOB
)
echo "Job $array runs $parts parts. Job ${merge%%;*} then writes $folder/results.csv."
