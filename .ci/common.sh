# Sourced by .ci/run and by each script in .ci/checks, which can therefore also run alone.
# It gives `check`, an empty folder `$scratch`, and the checkout `$root` as the working folder.
set -uo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.." || exit 1
root=$PWD
scratch=$(mktemp -d) || exit 1

export DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1 DOTNET_CLI_UI_LANGUAGE=en
export JUPYTER_DATA_DIR=${PACKLAB_KERNEL:-$root/.jupyter}
# A store of its own, so that the notebooks compute their runs.
export PACKLAB_STORE="$scratch/runs"
if [[ -d ../shared/data ]]; then
    PACKLAB_DATA=$(cd ../shared/data && pwd)
    export PACKLAB_DATA
fi

# A script hands its counts to the one that called it through this file.
caller_tally=${PACKLAB_TALLY:-}
unset PACKLAB_TALLY
passed=0 failed=0
# What failed is told again at the very end, where a reader of a long log looks.
export PACKLAB_FAILURES=${PACKLAB_FAILURES:-$scratch/failures}

# A script that has more to undo, such as a server to stop, defines this again.
clean_up() { :; }

finish() {
    local status=$?
    clean_up
    if [[ -z $caller_tally && -s $PACKLAB_FAILURES ]]; then echo "== What failed" && cat "$PACKLAB_FAILURES"; fi
    rm -rf "$scratch"
    if ((status != 0 && failed == 0)); then failed=1; fi
    if [[ -n $caller_tally ]]; then
        echo "$passed $failed" > "$caller_tally"
    else
        echo "$passed passed, $failed failed"
    fi
    exit $((failed > 0))
}
trap finish EXIT
trap 'exit 1' INT TERM

# check NAME COMMAND...
check() {
    local started=$SECONDS
    echo "== $1"
    if "${@:2}"; then
        echo "ok, $((SECONDS - started)) s"
        passed=$((passed + 1))
    else
        echo "FAILED: $1" | tee -a "$PACKLAB_FAILURES"
        failed=$((failed + 1))
        return 1
    fi
}

# holds FILE TEXT...
holds() {
    local text
    for text in "${@:2}"; do
        grep -qF -e "$text" "$1" || { echo "$1 lacks: $text"; return 1; }
    done
}

is_clean() {
    local changes
    changes=$(git status --porcelain) && echo "$changes" && [[ -z $changes ]]
}

# Builds what the notebooks load, and installs their kernel, unless the caller did and named its folder.
install_kernel() { [[ -n ${PACKLAB_KERNEL:-} ]] || dotnet fsi experiments.fsx --install-kernel; }

# Debian's Python is named in full, since another on the path would not have its packages.
run_under_jupyter() {
    holds "$JUPYTER_DATA_DIR/kernels/.net-csharp/kernel.json" --http-local-only &&
        /usr/bin/python3 -m nbconvert --to html --execute "$@"
}
