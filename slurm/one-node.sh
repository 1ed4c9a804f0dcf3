#!/usr/bin/env bash
# A Slurm cluster of this one machine, to try studies on. It needs Debian's slurm-wlm and munge.
#
#   slurm/one-node.sh start FOLDER [NODES]    then: export SLURM_CONF=FOLDER/slurm.conf
#   slurm/one-node.sh stop FOLDER
#
# All its state is in the folder, it runs as the caller, and it listens on loopback only. With NODES, that many nodes
# share the machine's cores, each with a slurmd of its own. .ci/checks/slurm.sh runs a study on two such nodes.
set -euo pipefail
[[ ($# == 2 && ($1 == start || $1 == stop)) || ($# == 3 && $1 == start && $3 =~ ^[1-9][0-9]?$) ]] ||
    { echo "Usage: $0 start FOLDER [NODES, from 1 to 99], or $0 stop FOLDER" >&2; exit 2; }
mkdir -p "$2"
folder=$(cd "$2" && pwd) count=${3:-1}
export SLURM_CONF=$folder/slurm.conf PATH=$PATH:/usr/sbin
unset SLURM_CLUSTERS "${!SCANCEL_@}" "${!SINFO_@}"

# NoInAddrAny binds the daemons to the address of the host's name. Where that is not loopback, they get another name.
if [[ $1 == start && $(getent ahostsv4 "$(hostname)") != 127.* ]]; then
    if [[ $(hostname) == localhost ]] || ! unshare --uts true; then
        echo "The name '$(hostname)' does not stand for loopback. Run this as root, which can give Slurm another." >&2
        exit 1
    fi
    exec unshare --uts bash -c 'hostname localhost && exec bash "$@"' - "$0" "$@"
fi

host=$(hostname -s)
nodes=("$host") each=
((count == 1)) || { mapfile -t nodes < <(seq --format node%g "$count"); each=-%n; }

configure() {
    local node port=${PACKLAB_SLURM_PORT:-16817} cpus=$(($(nproc) / count))
    cat > "$SLURM_CONF" <<CONF
ClusterName=packlab
SlurmctldHost=$host(127.0.0.1)
SlurmctldPort=$port
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=$(id -un)
SlurmdUser=$(id -un)
AuthInfo=socket=$folder/munge.socket
StateSaveLocation=$folder/state
SlurmdSpoolDir=$folder/spool$each
SlurmctldPidFile=$folder/slurmctld.pid
SlurmdPidFile=$folder/slurmd$each.pid
SlurmctldLogFile=$folder/slurmctld.log
SlurmdLogFile=$folder/slurmd$each.log
JobCompType=jobcomp/filetxt
JobCompLoc=$folder/jobs.log
ProctrackType=proctrack/pgid
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
ReturnToService=2
# Small, so that a small study already needs several arrays.
MaxArraySize=4
# A task goes to the least loaded node, so that a small study already uses them all.
PartitionName=main Nodes=ALL Default=YES State=UP LLN=YES
CONF
    for node in "${nodes[@]}"; do
        mkdir -p "$folder/spool${each/\%n/$node}"
        echo "NodeName=$node NodeHostname=$host NodeAddr=127.0.0.1 Port=$((++port)) CPUs=$((cpus > 0 ? cpus : 1))" \
            RealMemory=4000
    done >> "$SLURM_CONF"
}

start() {
    local node
    [[ ! -e $folder/slurmctld.pid ]] || { echo "A cluster was started in $folder. Stop it first." >&2; exit 1; }
    mkdir -p "$folder/state"
    configure
    [[ -e $folder/munge.key ]] || mungekey --create --keyfile "$folder/munge.key"
    munged --force --key-file "$folder/munge.key" --socket "$folder/munge.socket" --pid-file "$folder/munged.pid" \
        --log-file "$folder/munged.log" --seed-file "$folder/munged.seed"
    slurmctld
    for node in "${nodes[@]}"; do slurmd -N "$node"; done
    for _ in {1..60}; do
        [[ $(sinfo --noheader --format %T) != idle ]] || { echo "export SLURM_CONF=$SLURM_CONF"; return; }
        sleep 0.5
    done
    tail "$folder"/slurm*.log >&2
    stop
    exit 1
}

stop() {
    local file pid
    [[ ! -e $folder/slurmctld.pid ]] || timeout 10 scancel --user "$(id -un)" || true
    for file in "$folder"/{slurmd*,slurmctld,munged}.pid; do
        [[ -s $file ]] || continue
        pid=$(< "$file")
        if [[ $(ps -o comm= -p "$pid") == "$(basename "$file" .pid | cut -d - -f 1)" ]]; then
            kill "$pid"
            timeout 10 tail --pid "$pid" --sleep-interval 0.2 -f /dev/null || true
        fi
        rm -f "$file"
    done
}

"$1"
