#!/usr/bin/env bash
# The checkout's own notebooks work under real Jupyter.
source "$(dirname "$0")/../common.sh"

tour_runs() {
    install_kernel &&
        run_under_jupyter notebooks/tour.ipynb --output-dir artifacts/jupyter &&
        holds artifacts/jupyter/tour.html 'class="caption"' &&
        ! grep -q '<progress value' artifacts/jupyter/tour.html
}

check "The tour under Jupyter" tour_runs
check "The stop button, and the end of a kernel" env --default-signal /usr/bin/python3 .ci/jupyter/stop.py
