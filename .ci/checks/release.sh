#!/usr/bin/env bash
# Builds the last release, and checks that its programs, commands and files work with the code as it is now.
source "$(dirname "$0")/../common.sh"

release=29f241e
source="$scratch/source" old="$scratch/old" new="$scratch/new" desk="$scratch/desk"

# build CHECKOUT FOLDER: the command and every library, side by side.
build() {
    local project
    mkdir "$2" || return 1
    for project in PackLab.{Cli,Notebooks}; do
        dotnet build "$1/lib/$project" -v q -p:CopyLocalLockFileAssemblies=true "${@:3}" &&
            cp -r "$1/lib/$project/bin/Debug/net10.0/." "$2" || return 1
    done
}

build_both() {
    mkdir "$source" && git archive "$release" | tar -x -C "$source" &&
        build "$source" "$old" -p:RunAnalyzers=false && build "$root" "$new"
}

members_remain() {
    local library runtime
    runtime=$(dotnet --list-runtimes | sed -n 's/^Microsoft.NETCore.App \(.*\) \[\(.*\)\]$/\2\/\1/p' | tail -n 1)
    for library in "$old"/PackLab.*.dll; do
        dotnet apicompat --left "$library" --right "$new/${library##*/}" --enable-rule-cannot-change-parameter-name \
            --left-assembly-references "$old,$runtime" --right-assembly-references "$new,$runtime" || return 1
    done
}

# keeps LISTING: what that function lists for the release, it still lists.
keeps() {
    local before lost
    before=$("$1" "$source" "$old" | sort -u) && [[ -n $before ]] || return 1
    lost=$(comm -23 <(echo "$before") <("$1" "$root" "$new" | sort -u))
    echo "$(wc -l <<< "$before") released. Lost: ${lost:-none}"
    [[ -z $lost ]]
}

dependencies() {
    local project
    for project in PackLab PackLab.{Mip,Papers,Search,Studies,Notebooks}; do
        jq -r --arg project $project '.libraries | keys[] | "\($project) \(split("/")[0])"' \
            "$1/lib/$project/obj/project.assets.json"
    done
}

# flags CHECKOUT FOLDER COMMAND...: of that command, and of each below it.
flags() {
    local help below
    help=$(dotnet "$2/packlab.dll" "${@:3}" --help)
    grep -oP '^  (-\S+, )*\K--[a-z-]+' <<< "$help" | sed "s/^/packlab ${*:3} /"
    for below in $(sed -n '/^Commands:/,$ s/^  \([a-z-]\+\).*/\1/p' <<< "$help"); do flags "$@" "$below"; done
    (($# > 2)) || grep -o '"--[a-z-]\+"' "$1/experiments.fsx"
}

parameters() {
    dotnet "$2/packlab.dll" methods | awk -F '[:=]' '/^[a-z]/ { print method = $1 } /^  --set / { print method $1 }'
}

write_released_files() {
    local packlab=(dotnet "$old/packlab.dll")
    "${packlab[@]}" solve order.csv --container euro --work 200 --save-problem order.json --out plan.json &&
        "${packlab[@]}" pareto van.json --objectives cost,deviation --work 200 --out front.json &&
        "${packlab[@]}" study run study.json --store runs
}

# The program is compiled against the release, and then runs on each set of libraries.
program_reads_the_same() {
    local libraries
    cp -r "$source/examples" "$desk" && cp -r .ci/released "$desk/" && cd "$desk" && write_released_files > /dev/null &&
        dotnet build released -v q -p:Libraries="$old" -o built || return 1
    for libraries in "$old" "$new"; do
        cp built/Released.dll "$libraries/" &&
            dotnet exec --depsfile "$libraries/packlab.deps.json" \
                --runtimeconfig "$libraries/packlab.runtimeconfig.json" "$libraries/Released.dll" \
                > "$libraries.txt" || return 1
    done
    diff "$old.txt" "$new.txt" && holds "$new.txt" '24 runs' &&
        dotnet "$new/packlab.dll" check order.json plan.json > /dev/null
}

if ! git cat-file -e "$release^{commit}" 2> /dev/null; then
    check "This clone is too shallow to hold the release, so its checks are SKIPPED" \
        test "$(git rev-parse --is-shallow-repository)" = true
    exit
fi

check "The release builds" build_both || exit 1
check "Its public members remain" members_remain
check "Its projects bring along what they did" keeps dependencies
check "Its commands and flags remain" keeps flags
check "Its methods and their parameters remain" keeps parameters
check "Its program and its files work as before" program_reads_the_same
