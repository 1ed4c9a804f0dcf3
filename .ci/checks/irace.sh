#!/usr/bin/env bash
# The real irace tunes two-phase through the target runner, and reads the spaces that we print and teach: Debian's 3.5
# and, where there is micromamba to install it, conda-forge's newest.
source "$(dirname "$0")/../common.sh"

export PACKLAB="$root/lib/PackLab.Cli/bin/Debug/net10.0/packlab"
[[ -x $PACKLAB ]] || dotnet build lib/PackLab.Cli -v q || exit 1
cp -r irace "$scratch/my scenario" && cd "$scratch/my scenario" || exit 1

# A file is read sooner than an air-cargo name is made. The test instances stay names.
save_instances() {
    local name
    for name in $(sed -n '61,63p' training.txt); do
        "$PACKLAB" solve "$name" --method two-phase --save-problem "${name//\//-}.json" &> /dev/null
        echo "${name//\//-}.json"
    done > files.txt && sed -i '3,$d' test.txt && sed -i '31,$d' training.txt
}

# Each experiment starts a process, so the budget is about the least that irace accepts.
irace_tunes() {
    rm -f irace.Rdata
    Rscript -e "irace::$1()" --max-experiments 36 --iterations 1 --min-survival 2 --first-test 3 --mu 3 --seed 1 \
        --parallel 2 --train-instances-file files.txt "${@:2}" > irace.log || { cat irace.log; return 1; }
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
    Rscript compare.R 180 1 | tee compare.md && holds compare.md '| Mean |' {irace,packlab}', seed 1: `beta='
}

# The manual's example has sections that only irace 4 reads, so version 3.5 gets the lines above them.
write_spaces() {
    local method
    mkdir spaces && awk '/^```/ { inside = 0 } /^# name +switch/ { inside = 1 } inside' "$root/docs/tuning.md" \
        > manual.txt && holds manual.txt '[forbidden]' ' & ' || return 1
    sed '/^\[/,$d' manual.txt > spaces/manual.txt
    for method in $("$PACKLAB" methods | grep -o '^[a-z][a-z0-9-]*'); do
        "$PACKLAB" tune --method "$method" --print-space > "spaces/$method.txt" 2> /dev/null || rm "spaces/$method.txt"
    done
    [[ -s spaces/auto.txt ]]
}

reads() { Rscript -e 'options(warn = 2); for (file in commandArgs(TRUE)) irace::readParameters(file)' "$@"; }

# irace turns a forbidden line into a test of what is allowed. The row that is added shows that the test can fail.
tries_nothing_that_irace_forbids() {
    "$PACKLAB" tune --method two-phase --parameters manual.txt --train-list training.txt --experiments 300 \
        --csv raced.csv > /dev/null && Rscript - << 'END'
parameters <- irace::readParameters("manual.txt")
raced <- rbind(read.csv("raced.csv", na.strings = "")[parameters$names], list(0.99, "clustered-area-height", 99))
stopifnot(nrow(raced) > 20, identical(which(!eval(parameters$forbidden[[1]], raced)), nrow(raced)))
END
}

install_newest() {
    micromamba create -qy --override-channels -c conda-forge -p "$scratch/conda" 'r-irace>=4.4' &&
        PATH="$scratch/conda/bin:$PATH" && Rscript -e 'print(packageVersion("irace"))'
}

save_instances && write_spaces || exit 1

# As on Windows, the runner cannot start by itself, and Rscript is its launcher.
chmod -x target-runner
check "irace 3.5 tunes two-phase" irace_tunes irace.cmdline --target-runner-launcher "$(command -v Rscript)" || exit 1
check "irace's costs are those of the plans" costs_are_the_plans
check "irace 3.5 reads our spaces" reads spaces/*
check "The comparison of the tuners runs" comparison_runs

command -v micromamba > /dev/null || { echo "Without micromamba, the checks of irace 4 are SKIPPED"; exit; }
chmod +x target-runner
check "irace 4 installs" install_newest || exit 1
# Its final race needs more instances than this small scenario has.
check "irace 4 tunes two-phase" irace_tunes irace_cmdline --postselection 0
check "irace 4's costs are those of the plans" costs_are_the_plans
check "irace 4 reads our spaces" reads spaces/* manual.txt
check "Our tuner tries nothing that irace 4 forbids" tries_nothing_that_irace_forbids
check "The comparison runs with irace 4" comparison_runs
