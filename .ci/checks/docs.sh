#!/usr/bin/env bash
# Runs the sh, csharp and fsharp blocks of the README and the docs. A comment on the line before a block says more:
#   <!-- given: CODE -->                    runs first, to make what the block takes for granted
#   <!-- checked by PATH -->                that script does what the block says
#   <!-- copy of PATH -->                   it is compared with that file
#   <!-- needs a cluster|Gurobi|hours -->   it is not run
source "$(dirname "$0")/../common.sh"

blocks="$scratch/blocks" desk="$scratch/desk" cells="$scratch/desk/notebooks/docs"

# Writes each block to a file named for its page and line.
extract() {
    mkdir "$blocks" && awk -v folder="$blocks" '
        FNR == 1 { page = FILENAME; gsub("/", "-", page) }
        /^```/ && inside { inside = 0; close(file); next }
        /^```/ {
            inside = 1; file = "/dev/null"
            if ($0 == "```") { print FILENAME ":" FNR ": name the language, or text"; failed = 1 }
            if (before ~ /^<!-- checked by /) {
                split(before, words, " ")
                if ((getline < words[4]) <= 0) { print FILENAME ":" FNR ": no " words[4]; failed = 1 }
                close(words[4])
            } else if (before ~ /^<!-- copy of /) {
                split(before, words, " ")
                file = sprintf("%s/%s-%03d.copy", folder, page, FNR)
                print words[4] > file
            } else if ($0 ~ /^```(sh|[cf]sharp)$/ && before !~ /^<!-- needs (a cluster|Gurobi|hours) -->$/) {
                file = sprintf("%s/%s-%03d.%s", folder, page, FNR, substr($0, 4))
                if ($0 == "```fsharp") print "#!fsharp" > file
                if (sub(/^<!-- given: /, "", before) && sub(/ -->$/, "", before)) print before > file
            }
            before = ""
            next
        }
        inside { print > file; next }
        { before = $0 }
        END { exit failed }' README.md docs/*.md docs/papers/*.md
}

# A folder with what the blocks read, so that what they write stays out of the checkout.
lay_desk() {
    mkdir -p "$desk"/{bin,notebooks} && cp -r examples .config global.json "$desk/" && ln -s "$root/results" "$desk/" &&
        printf '#!/bin/sh\nexec dotnet "%s" "$@"\n' "$root/artifacts/lib/packlab.dll" > "$desk/bin/packlab" &&
        chmod +x "$desk/bin/packlab"
}

run_commands() {
    sed -i 's|--project |&"$root"/|' "$1"
    (cd "$desk" && root=$root PATH="$desk/bin:$PATH" bash -e "$1") > "$1.log" 2>&1 || { cat "$1" "$1.log"; false; }
}

is_a_copy() { diff "$(head -n 1 "$1")" <(tail -n +2 "$1"); }

run_program() {
    sed "s|^#:project |&$root/|" "$1" > "$desk/van.cs" && (cd "$desk" && dotnet run van.cs) | grep -F '% full'
}

# The other blocks are the cells of one notebook in notebooks/, in the order of their pages.
run_cells() {
    local block
    sed "s|\.\./artifacts|$root/artifacts|" notebooks/setup.csx > "$blocks/0-setup.csharp" &&
        for block in "$blocks"/*.?sharp; do
            jq -Rs '{cell_type: "code", source: ., metadata: {}, outputs: [], execution_count: null}' "$block"
        done | jq -s '{cells: ., nbformat: 4, nbformat_minor: 4,
            metadata: {kernelspec: {name: ".net-csharp", display_name: ".NET (C#)"}}}' > "$cells.ipynb" &&
        run_under_jupyter "$cells.ipynb" --ExecutePreprocessor.timeout=600
}

check "The docs' links" /usr/bin/python3 .ci/links.py
check "The docs' blocks are found" extract || exit 1
install_kernel > /dev/null && lay_desk || exit 1
for block in "$blocks"/*.copy; do check "${block##*/}" is_a_copy "$block"; done
for block in "$blocks"/*.sh; do check "${block##*/}" run_commands "$block"; done
for block in $(grep -l '^#:project' "$blocks"/*.csharp); do
    check "${block##*/}" run_program "$block"
    rm "$block"
done
check "The docs' cells" run_cells
check "A notebook says unasked how it read a list" holds "$cells.html" 'order: 42 boxes of 4 types, 255 kg'
