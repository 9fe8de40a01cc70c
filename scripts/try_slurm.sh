#!/usr/bin/env bash
# Build one stock through a throw-away, one-node Slurm on loopback, and compare every byte with a local run.
# Needs root, `make setup`, `.venv/bin/pip install ".[slurm]"`, and Debian's slurmctld, slurmd, slurm-client and munge.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
stock=${1:-red_seabream}
work=$(mktemp -d)
chmod 755 "$work"
daemons=()
trap 'kill "${daemons[@]}" 2>/dev/null; wait; rm -rf "$work"' EXIT

mkdir "$work"/{state,spool,bin}
export SLURM_CONF=$work/slurm.conf
# The executor clears SLURM_* from a job's environment, and Slurm's commands would then look for another cluster.
for command in sacct sacctmgr sbatch scancel scontrol sinfo squeue srun; do
    printf '#!/bin/sh\nSLURM_CONF=%s exec %s "$@"\n' "$SLURM_CONF" "$(command -v $command)" > "$work/bin/$command"
    chmod +x "$work/bin/$command"
done
export PATH=$work/bin:$root/.venv/bin:$PATH
cat > "$SLURM_CONF" <<END
ClusterName=trial
SlurmctldHost=$(hostname -s)(127.0.0.1)
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmctldPort=16817
SlurmdPort=16818
SlurmUser=root
AuthInfo=socket=$work/munge.socket
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
SlurmdParameters=config_overrides
SchedulerParameters=batch_sched_delay=0,sched_interval=1
MinJobAge=3600
NodeName=$(hostname -s) NodeAddr=127.0.0.1 CPUs=$(nproc) RealMemory=8000
PartitionName=main Nodes=ALL Default=YES State=UP
END

(umask 077 && head -c 1024 /dev/urandom > "$work/munge.key")
munged --foreground --force --key-file="$work/munge.key" --socket="$work/munge.socket" \
    --pid-file="$work/munge.pid" --seed-file="$work/munge.seed" 2> "$work/munged.log" &
daemons+=($!)
sleep 1
for daemon in slurmctld slurmd; do
    $daemon -D 2> "$work/$daemon.log" &
    daemons+=($!)
done
for _ in $(seq 30); do
    [ "$(sinfo --noheader --format=%T 2>/dev/null)" = idle ] && break
    sleep 1
done
[ "$(sinfo --noheader --format=%T)" = idle ] || { tail "$work"/*.log; echo "Slurm did not start." >&2; exit 1; }

for place in local cluster; do
    shigen init "$work/$place" --example "$stock" > /dev/null
done
shigen run -d "$work/local" > /dev/null
# This Slurm keeps no accounts, so jobs are followed with squeue.
shigen run -d "$work/cluster" --profile "$root/workflow/profiles/slurm" --slurm-no-account --slurm-status-command squeue ||
    { find "$work/cluster/.snakemake/slurm_logs" -name "*.log" -exec tail -n 30 {} +; exit 1; }

diff -r "$work/local/results" "$work/cluster/results"
diff -r "$work/local/reports" "$work/cluster/reports"
echo "$(squeue --noheader --states=COMPLETED | wc -l) Slurm jobs gave the same bytes as the local run."
