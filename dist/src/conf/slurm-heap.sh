# shellcheck shell=sh disable=SC2154,SC2034 # The variables are those of bin/breather.
# Sets $heap from the memory of a Slurm job, which Java may not see by itself (JDK-8322420).
# SlurmMemory.java inverts this rule for --dry-run.

# Slurm gives MiB. Zero stands for the whole node, and so does whatever is not such a number.
mebibytes=0
cpus=${SLURM_CPUS_ON_NODE:-${SLURM_CPUS_PER_TASK:-1}}
case ${SLURM_MEM_PER_CPU:-0}:$cpus in
  0* | *:0* | *[!0-9:]* | *:*:*) ;;
  *) mebibytes=$((SLURM_MEM_PER_CPU * cpus)) ;;
esac
case ${SLURM_MEM_PER_NODE:-0} in
  0* | *[!0-9]*) ;;
  *) if [ "$mebibytes" -eq 0 ] || [ "$SLURM_MEM_PER_NODE" -lt "$mebibytes" ]; then mebibytes=$SLURM_MEM_PER_NODE; fi ;;
esac

case $given in
  *-Xmx* | *-Xms* | *MaxHeapSize=* | *InitialHeapSize=* | *MaxRAM*) ;;
  *)
    # Java's code and compilers take a fixed amount, and its collector's tables grow with the heap.
    if [ "$mebibytes" -ge 384 ]; then
      heap=-Xmx$((mebibytes - 192 - mebibytes / 64))m
    elif [ "$mebibytes" -gt 0 ]; then
      heap=-Xmx$((mebibytes / 2))m
    fi
    ;;
esac
