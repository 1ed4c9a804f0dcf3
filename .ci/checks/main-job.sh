#!/usr/bin/env bash
# The main job, from a clone of the last commit, in a path with spaces and accents, under a German locale.
# Arguments go to experiments.fsx: `bash .ci/checks/main-job.sh tour` runs one notebook.
source "$(dirname "$0")/../common.sh"

clone="$scratch/Meine Übungen/café crème"

# The locale is compiled into the scratch folder, so the machine's own stay as they are.
speak_german() {
    localedef -i de_DE -f UTF-8 "$scratch/de_DE.UTF-8" || return 1
    unset "${!LC_@}" LANGUAGE DOTNET_CLI_UI_LANGUAGE DOTNET_SYSTEM_GLOBALIZATION_INVARIANT
    export LOCPATH=$scratch LANG=de_DE.UTF-8
    echo 'System.Console.Write 1.5' > "$scratch/comma.fsx"
    [[ $(locale decimal_point) == , && $(dotnet fsi "$scratch/comma.fsx") == 1,5 ]]
}

run_in_a_clone() {
    git clone -q "file://$root" "$clone" && cd "$clone" && dotnet fsi experiments.fsx "$@" &&
        holds results/quick/index.html 'tour/index.html'
}

# A decimal comma would make a quoted field, or one field too many.
tables_ignore_the_locale() {
    local table=results/quick/tour/fill.csv
    grep -Eq ',[0-9]+\.[0-9]+,' "$table" && ! grep -E '"[0-9]+,[0-9]+"' "$table"
}

# The last cell runs the set-up again, which must ask for a restart and not mix the two builds.
rebuild_under_a_kernel() {
    jq -n --rawfile cell .ci/rebuild.csx \
        '{cells: ["#!import setup.csx", $cell, "#!import setup.csx"] | map({cell_type: "code", source: .})}' \
        > notebooks/rebuild.ipynb || return 1
    dotnet fsi experiments.fsx rebuild 2>&1 | tee "$scratch/rebuild.log"
    holds "$scratch/rebuild.log" 'failed in cell 3' 'Restart the kernel'
}

check "A German locale" speak_german || exit 1
check "The main job in a clone" run_in_a_clone "$@" || exit 1
check "Its tables have decimal points" tables_ignore_the_locale
check "It leaves the clone clean" is_clean
check "A rebuild leaves a running kernel its own build" rebuild_under_a_kernel
