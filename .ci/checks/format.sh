#!/usr/bin/env bash
# The formatters and the analyzers find nothing to change.
source "$(dirname "$0")/../common.sh"

check "C# format" dotnet format --verify-no-changes --no-restore
check "F# format" dotnet fantomas --check experiments.fsx notebooks/builds.fsx lib/PackLab.Notebooks/Assets/setup.fsx \
    .ci/jupyter/calls.fsx
