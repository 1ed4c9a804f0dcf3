#!/usr/bin/env bash
# docfx builds the API reference without a warning, and it has a page for every public type.
source "$(dirname "$0")/../common.sh"

every_type_has_a_page() {
    local type types
    types=$(cat lib/*/PublicAPI.*.txt | grep -E '^PackLab[A-Za-z0-9.]+$') && [[ -n $types ]] || return 1
    for type in $types; do
        [[ -f artifacts/api/reference/$type.html ]] || { echo "$type has no page"; return 1; }
    done
}

install_kernel > /dev/null || exit 1
rm -rf artifacts/api artifacts/api-source
check "The API reference builds" dotnet tool exec docfx@2.81.0 --yes -- docs/api/docfx.json --warningsAsErrors || exit 1
check "Every public type has a page" every_type_has_a_page
check "A member has its XML docs" holds artifacts/api/reference/PackLab.Budget.html 'The seed of every random choice'
