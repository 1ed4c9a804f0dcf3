#!/usr/bin/env bash
# A study on a real Slurm of two nodes gives the local rows, though its submitter is killed and a task is cancelled.
source "$(dirname "$0")/../common.sh"

export SLURM_CONF="$scratch/slurm/slurm.conf"
packlab=(dotnet "$root/lib/PackLab.Cli/bin/Debug/net10.0/packlab.dll")
study="$scratch/study.json"
on_cluster=(study run "$study" --store "$scratch/the lab's store" --csv "$scratch/cluster.csv"
    --slurm --partition main --account lab --memory 1G --runs-per-task 3)

clean_up() { slurm/one-node.sh stop "$scratch/slurm"; }

listens_on_loopback() {
    ss -Hltnp | awk '/"slurm/ { seen++; if ($4 !~ /^127\./) open++ } END { exit !(seen == 3 && !open) }'
}

queued() { squeue --noheader --array --format "${1:-%i}"; }

# 24 runs make 8 tasks, in two arrays of the cluster's 4. The partition is held, so that all are seen waiting.
# The variables are a user's own, for other jobs, and must not lead the study astray.
submit_and_die() {
    scontrol update PartitionName=main State=DOWN || return 1
    SBATCH_WAIT=1 SBATCH_JOB_NAME=mine SBATCH_TIMELIMIT=7 "${packlab[@]}" "${on_cluster[@]}" --sbatch=-t10 &
    local submitter=$!
    for _ in {1..120}; do
        (($(queued | wc -l) < 8)) || break
        sleep 0.5
    done
    kill -KILL "$submitter"
    wait "$submitter" 2> /dev/null
    [[ $(queued '%F %P %a %l %m' | sort | uniq -c | grep -c ' 4 .* main lab 10:00 1G') == 2 ]]
}

cancel_a_task_and_resume() {
    scancel "$(queued | head -1)" && scontrol update PartitionName=main State=UP &&
        SQUEUE_PARTITION=other timeout 600 "${packlab[@]}" "${on_cluster[@]}" --time UNLIMITED &&
        [[ $(cat "$scratch"/*store/slurm/packlab-*/*.runs | wc -l) == 9 ]]
}

both_nodes_completed_tasks() {
    sed -n 's/.* Name=packlab-.* JobState=COMPLETED .* NodeList=\([^ ]*\) .*/\1/p' "$scratch/slurm/jobs.log" |
        sort | uniq -c | awk '{ print; nodes = nodes " " $2 } END { exit nodes != " node1 node2" }'
}

without_times() { awk -F, -v OFS=, 'NR == 1 { while ($(++time) != "time"); } { $time = ""; print }' "$1"; }

rows_are_the_local_ones() {
    "${packlab[@]}" study run "$study" --store "$scratch/local" --csv "$scratch/local.csv" &&
        [[ $(wc -l < "$scratch/cluster.csv") == 25 ]] &&
        [[ $(grep -c '^python-walls,.*,feasible,' "$scratch/cluster.csv") == 8 ]] &&
        diff <(without_times "$scratch/local.csv") <(without_times "$scratch/cluster.csv")
}

[[ -f ${packlab[1]} ]] || dotnet build lib/PackLab.Cli -v q || exit 1
# The example, with a solver in Python in place of one setting of hga.
jq --arg python "$root/examples/walls.json" '.methods[0].parameters.crossover = 0.6 | .methods += [$python]' \
    examples/study.json > "$study" || exit 1
check "Slurm starts" slurm/one-node.sh start "$scratch/slurm" 2 || exit 1
check "It listens on loopback only" listens_on_loopback || exit 1
check "A study is submitted in arrays" submit_and_die || exit 1
check "Only a cancelled task is submitted again" cancel_a_task_and_resume
check "Both nodes completed tasks" both_nodes_completed_tasks
check "The cluster's rows are the local ones" rows_are_the_local_ones
