#!/usr/bin/env bash
# A Slurm cluster of this one machine, to try studies on. It needs Debian's slurm-wlm and munge.
#
#   slurm/one-node.sh start FOLDER    then: export SLURM_CONF=FOLDER/slurm.conf
#   slurm/one-node.sh stop FOLDER
#
# All its state is in the folder, it runs as the caller, and it listens on loopback only.
set -euo pipefail
[[ $# == 2 && ($1 == start || $1 == stop) ]] || { echo "Usage: $0 start|stop FOLDER" >&2; exit 2; }
mkdir -p "$2"
folder=$(cd "$2" && pwd)
export SLURM_CONF=$folder/slurm.conf PATH=$PATH:/usr/sbin

# NoInAddrAny binds the daemons to the address of the host's name. Where that is not loopback, they get another name.
if [[ $1 == start && $(getent ahostsv4 "$(hostname)") != 127.* ]]; then
    if [[ $(hostname) == localhost ]] || ! unshare --uts true; then
        echo "The name '$(hostname)' does not stand for loopback. Run this as root, which can give Slurm another." >&2
        exit 1
    fi
    exec unshare --uts bash -c 'hostname localhost && exec bash "$@"' - "$0" "$@"
fi

configure() {
    local host port=${PACKLAB_SLURM_PORT:-16817}
    host=$(hostname -s)
    cat > "$SLURM_CONF" <<CONF
ClusterName=packlab
SlurmctldHost=$host(127.0.0.1)
SlurmctldPort=$port
SlurmdPort=$((port + 1))
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=$(id -un)
SlurmdUser=$(id -un)
AuthInfo=socket=$folder/munge.socket
StateSaveLocation=$folder/state
SlurmdSpoolDir=$folder/spool
SlurmctldPidFile=$folder/slurmctld.pid
SlurmdPidFile=$folder/slurmd.pid
SlurmctldLogFile=$folder/slurmctld.log
SlurmdLogFile=$folder/slurmd.log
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
NodeName=$host NodeAddr=127.0.0.1 CPUs=$(nproc) RealMemory=4000
PartitionName=main Nodes=ALL Default=YES State=UP
CONF
}

start() {
    [[ ! -e $folder/slurmctld.pid ]] || { echo "A cluster was started in $folder. Stop it first." >&2; exit 1; }
    mkdir -p "$folder"/{state,spool}
    configure
    [[ -e $folder/munge.key ]] || mungekey --create --keyfile "$folder/munge.key"
    munged --force --key-file "$folder/munge.key" --socket "$folder/munge.socket" --pid-file "$folder/munged.pid" \
        --log-file "$folder/munged.log" --seed-file "$folder/munged.seed"
    slurmctld
    slurmd
    for _ in {1..60}; do
        [[ $(sinfo --noheader --format %T) != idle ]] || { echo "export SLURM_CONF=$SLURM_CONF"; return; }
        sleep 0.5
    done
    tail "$folder"/slurm*.log >&2
    stop
    exit 1
}

stop() {
    local daemon pid
    [[ ! -e $folder/slurmctld.pid ]] || timeout 10 scancel --user "$(id -un)" || true
    for daemon in slurmd slurmctld munged; do
        [[ -s $folder/$daemon.pid ]] || continue
        pid=$(< "$folder/$daemon.pid")
        if [[ $(ps -o comm= -p "$pid") == "$daemon" ]]; then
            kill "$pid"
            timeout 10 tail --pid "$pid" --sleep-interval 0.2 -f /dev/null || true
        fi
        rm -f "$folder/$daemon.pid"
    done
}

"$1"
