#!/usr/bin/env bash
# The checkout's own notebooks work under real Jupyter.
source "$(dirname "$0")/../common.sh"

tour_runs() {
    install_kernel &&
        run_under_jupyter notebooks/tour.ipynb --output-dir artifacts/jupyter &&
        holds artifacts/jupyter/tour.html 'class="caption"' &&
        ! grep -q '<progress value' artifacts/jupyter/tour.html
}

guides_work_in_fsharp() {
    sed "s|\.\./artifacts|$root/artifacts|" notebooks/setup.csx > "$scratch/setup.csx" &&
        sed "s|\.\./examples|$root/examples|" .ci/jupyter/calls.fsx > "$scratch/calls.fsx" &&
        ln -s "$root/results" "$root/.config" "$scratch/" &&
        jq -n --rawfile calls "$scratch/calls.fsx" '{nbformat: 4, nbformat_minor: 4,
            metadata: {kernelspec: {name: ".net-fsharp", display_name: ".NET (F#)"}},
            cells: ["#!import setup.csx", $calls]
                | map({cell_type: "code", source: ., metadata: {}, outputs: [], execution_count: null})}' \
            > "$scratch/calls.ipynb" && run_under_jupyter "$scratch/calls.ipynb"
}

check "The tour under Jupyter" tour_runs
check "The calls of the guides, from F#" guides_work_in_fsharp
check "The stop button, and the end of a kernel" env --default-signal /usr/bin/python3 .ci/jupyter/stop.py
