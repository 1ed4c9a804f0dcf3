#!/usr/bin/env bash
# The real irace tunes two-phase through the target runner.
source "$(dirname "$0")/../common.sh"

export PACKLAB="$root/lib/PackLab.Cli/bin/Debug/net10.0/packlab"
[[ -x $PACKLAB ]] || dotnet build lib/PackLab.Cli -v q || exit 1
cp -r irace "$scratch/" && cd "$scratch/irace" || exit 1

# A file is read sooner than an air-cargo name is made. The test instances stay names.
save_instances() {
    local name
    for name in $(sed -n '61,63p' training.txt); do
        "$PACKLAB" solve "$name" --method two-phase --save-problem "${name//\//-}.json" &> /dev/null
        echo "${name//\//-}.json"
    done > files.txt && mv files.txt training.txt && sed -i '3,$d' test.txt
}

# Each experiment starts a process, so the budget is about the least that irace accepts.
irace_tunes() {
    save_instances && Rscript -e 'irace::irace.cmdline()' --max-experiments 36 --iterations 1 --min-survival 2 \
        --first-test 3 --mu 3 --seed 1 --parallel 2 > irace.log || { cat irace.log; return 1; }
    grep -A 2 'as commandlines' irace.log
}

# What irace recorded for its winner is what `packlab solve` finds with the same parameters.
costs_are_the_plans() {
    Rscript - << 'END'
load("irace.Rdata")
id <- as.character(tail(iraceResults$iterationElites, 1))
values <- irace::removeConfigurationsMetaData(iraceResults$allConfigurations[id, ])
flags <- paste0("--set ", names(values), "=", values)[!is.na(values)]
solved <- sapply(readLines("test.txt"), function(instance) {
  plan <- suppressWarnings(system2(
    Sys.getenv("PACKLAB"), c("solve", instance, "--method two-phase --json", flags), stdout = TRUE, stderr = FALSE
  ))
  as.numeric(sub('.*"cost": *([0-9.]+).*', "\\1", grep('"cost"', plan, value = TRUE)[1]))
})
stopifnot(length(solved) == 2, abs(solved - iraceResults$testing$experiments[, id]) < 1e-6)
END
}

comparison_runs() {
    head -30 "$root/irace/training.txt" > training.txt &&
        Rscript compare.R 180 1 | tee compare.md && holds compare.md '| Mean |' {irace,packlab}', seed 1: `beta='
}

check "irace tunes two-phase" irace_tunes || exit 1
check "irace's costs are those of the plans" costs_are_the_plans
check "The comparison of the tuners runs" comparison_runs
