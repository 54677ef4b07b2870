# shellcheck shell=bash disable=SC2034
# What the scripts here share. Each of them leaves its files in the current folder.
set -euo pipefail
shopt -s inherit_errexit
trap 'echo "${BASH_SOURCE[0]}:$LINENO: failed: $BASH_COMMAND" >&2' ERR
set -o errtrace

here=$(realpath "$(dirname "${BASH_SOURCE[0]}")")
root=$(realpath "$here/../..")
warnings=(-Wall -Wextra -Werror)

a=14344163160445929942680697312322 b=23017167694823904478474013730519
product=330162008905899217578310782382075660760972861550182008086155118

fail() {
    printf '%s\n' "$@" >&2
    exit 1
}

# expect_status STATUS OUTPUT COMMAND...
expect_status() {
    local found status=0
    found=$("${@:3}" 2>&1) || status=$?
    [[ $status = "$1" && $found = "$2" ]] || fail "${*:3}" "gave $status and printed: $found" "expected $1 and: $2"
}

# expect OUTPUT COMMAND...
expect() { expect_status 0 "$@"; }

# Shows what a command printed only if it fails.
quietly() {
    local found
    found=$("$@" 2>&1) || fail "$*" "$found"
}

promised_functions() { sed -n 's/.*\b\(ap_[a-z0-9_]*\)(.*/\1/p' "$root/tests/abi.txt" | LC_ALL=C sort; }

# exports_only_the_interface NM_ARGUMENT...
exports_only_the_interface() {
    local promised
    promised=$(promised_functions)
    [ -n "$promised" ]
    # A member that nm cannot read draws only a warning.
    LC_ALL=C nm --extern-only --defined-only --format=just-symbols "$@" >symbols 2>&1
    quietly diff - symbols <<<"$promised"
}

# with_cmake BUILD_FOLDER OPTION
with_cmake() {
    local library
    quietly cmake -S "$here" -B "$1" "$2"
    quietly cmake --build "$1"
    for library in apnum static gmp gmp_static; do expect $product "$1/with_$library" $a $b; done
}

# example PAGE LANGUAGE [NUMBER]: the page's first example in that language.
example() { awk -v open="\`\`\`$2" -v n="${3:-1}" '$0 == open && --n == 0 { on = 1; next } on && /^```/ { exit } on' "$root/docs/$1.md" | grep ''; }

# printed PAGE LANGUAGE [NUMBER]: the text that this example must print.
printed() {
    awk -v open="\`\`\`$2" -v n="${3:-1}" '$0 == open && --n == 0 { seen = 1 } seen && $0 == "```text" { on = 1; next } on && /^```/ { exit } on' "$root/docs/$1.md" |
        grep '' || echo "docs/$1.md has no $2 example"
}
