# Sourced by the scripts that work on the project: enters the checkout and finds Deno.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
needs_pinned_deno=1
. "$root/scripts/lib/deno.sh"
cd "$root"
