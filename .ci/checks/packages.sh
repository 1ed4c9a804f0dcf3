#!/usr/bin/env bash
# Packs everything, then uses the tool, the library and a notebook from those packages, outside the checkout.
source "$(dirname "$0")/../common.sh"

feed="$scratch/feed"
# NuGet never reads a version again once it has cached it, so each run packs a new one.
version=$(dotnet msbuild lib/PackLab -getProperty:Version).$(date +%s)

files_of() { unzip -Z1 "$feed/$1.$version.${2:-nupkg}"; }

libraries_are_whole() {
    local id
    for id in PackLab.{Core,Auto,Mip,Papers,Search,IO,Studies,Notebooks}; do
        { files_of "$id" && files_of "$id" snupkg; } > "$scratch/$id.files" &&
            holds "$scratch/$id.files" "lib/net10.0/$id".{dll,xml,pdb} README.md LICENSE || return 1
    done
}

tools_hold_one_platform_each() {
    local platform
    for platform in linux-{x64,arm64} osx-{x64,arm64} win-x64; do
        [[ $(files_of "PackLab.Cli.$platform" | grep -c google-ortools-native) == 1 ]] || return 1
    done
}

# draws PAGE PATTERN: once its scripts have run in a browser with no network, the rest of the page matches.
draws() {
    local as_root=()
    ((EUID != 0)) || as_root=(--no-sandbox)
    timeout 300 chromium --headless "${as_root[@]}" --use-angle=swiftshader --enable-unsafe-swiftshader \
        --host-resolver-rules='MAP * ~NOTFOUND' --disable-quic --no-first-run --disable-background-networking \
        --disable-component-update --disable-sync --user-data-dir="$scratch/browser" --virtual-time-budget=5000 \
        --dump-dom "file://$PWD/$1" 2> "$scratch/browser.log" |
        perl -0777 -pe 's{<script\b.*?</script>}{}gs' > "$1.drawn" || { cat "$scratch/browser.log"; return 1; }
    grep -Eq "$2" "$1.drawn" || { echo "$1 is not drawn: it lacks $2"; return 1; }
}

# The canvas gets its size when it is first drawn on.
tool_solves_and_draws() {
    dotnet tool install PackLab.Cli --version "$version" --source "$feed" --tool-path tools &&
        tools/packlab solve BR7/1 --time-limit 3 --out plan.json --html plan.html &&
        tools/packlab check BR7/1 plan.json &&
        draws plan.html '<canvas[^>]* width='
}

tool_reads_a_list() {
    tools/packlab solve "$root/examples/order.csv" --container euro --time-limit 2 --xlsx load.xlsx &&
        unzip -p load.xlsx xl/worksheets/sheet1.xml | grep -c monitor
}

tool_runs_a_mip() {
    tools/packlab solve cubes.json --method family-mip | tee cubes.txt && grep -qi optimal cubes.txt
}

# run_app SOURCE PACKAGE: as a new console program, in a folder named for the package.
run_app() {
    dotnet new console --no-restore --no-update-check -o "$2" -n App && cp "$1" "$2/Program.cs" &&
        dotnet add "$2" package "$2" --version "$version" --no-restore &&
        dotnet build "$2" -v q -warnaserror '-warnNotAsError:NU1900;NU1901;NU1902;NU1903;NU1904' \
            -p:RestoreAdditionalProjectSources="$feed" &&
        dotnet run --project "$2" --no-build | tee app.txt
}

app_calls_the_library() { run_app Program.cs PackLab.Studies && holds app.txt 'fill 100' 'value 23'; }

app_with_only_auto_is_small() {
    local bytes
    run_app OnlyAuto.cs PackLab.Auto && holds app.txt 'fill 100' &&
        bytes=$(du -sb PackLab.Auto/bin | cut -f1) && echo "$bytes bytes" && ((bytes < 5000000))
}

notebook_runs_a_mip_and_a_chart() {
    sed -i "s|FEED|$feed|; s|VERSION|$version|" notebook.ipynb &&
        run_under_jupyter notebook.ipynb --template basic &&
        draws notebook.html 'class="trace boxes"' &&
        holds notebook.html.drawn 'optimal, value 23' '<table' 'gurobi: missing' 'F# sees 3 runs' 'C# sees 1 trace' \
            "gurobi: works ($NUGET_PACKAGES/gurobi.optimizer/"
}

check "Pack" dotnet pack -v q -o "$feed" -p:PackageVersion="$version" || exit 1
check "Pack Gurobi's stand-in" \
    dotnet pack tests/GurobiStandIn -v q -o "$feed" -p:PackageVersion="$version" -p:IsPackable=true || exit 1
check "Libraries come with docs, symbols, readme and licence" libraries_are_whole
check "Each tool package holds one platform" tools_hold_one_platform_each

install_kernel || exit 1
cp -r .ci/consumer "$scratch/" && cp -r .config "$scratch/consumer/" || exit 1
# Our packages are unpacked in the scratch folder, and the others are read from the user's cache.
NUGET_FALLBACK_PACKAGES=$(dotnet msbuild lib/PackLab -getProperty:NuGetPackageRoot)
export NUGET_FALLBACK_PACKAGES NUGET_PACKAGES="$scratch/cache"
cd "$scratch/consumer" || exit 1

check "The installed tool solves and draws" tool_solves_and_draws
check "The installed tool reads a list and writes a workbook" tool_reads_a_list
check "The installed tool runs a MIP" tool_runs_a_mip
check "A console app calls the library" app_calls_the_library
check "A console app with only PackLab.Auto solves, in under 5 MB" app_with_only_auto_is_small
check "A notebook under Jupyter runs a MIP and a chart, and finds Gurobi's package" notebook_runs_a_mip_and_a_chart
