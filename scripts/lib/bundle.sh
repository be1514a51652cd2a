# Sourced after deno.sh. Loading hundreds of modules one by one is a third of the time to start, so every form of the
# command runs from a bundle. runtime.json is all that a bundle needs of deno.json.

# bundle ARGUMENTS...: `deno bundle`, with paths from the root of the checkout.
bundle() {
  (cd "$root" && "$DENO" bundle --quiet "$@")
}

# bundle_command FOLDER: writes steadfast.js, and what it loads on demand in files that are named after their content.
bundle_command() {
  bundle --code-splitting --outdir "$1" cmd/steadfast.ts
}

# credit FOLDER: readies the bundles there for others to have, and prints the licences of the packages in them.
credit() {
  (cd "$root" && "$DENO" run --quiet --allow-read --allow-write --allow-env scripts/package/credit.ts "$1")
}

# Leaves in `entry` a bundle of the source as it is now, or nothing if there is none to be had.
find_cached_bundle() {
  cache=$root/.cache/bundle
  read_stamp || { await_refresh && read_stamp; } || entry=
  [ -f "$cache/$entry" ] && entry=$cache/$entry || entry=
}

# The stamp dates from the start of a build. It names the Deno that was used and, unless that failed, the entry file.
# A folder changes when a file leaves it, and the status time of a file changes even when an older one replaces it.
read_stamp() {
  [ -f "$cache/stamp" ] && { read -r builder && read -r entry; } <"$cache/stamp" && [ "$builder" -ef "$DENO" ] &&
    changed=$(find -H "$root/cmd" "$root/src" "$root/packages" "$root/deno.json" "$root/deno.lock" "$DENO" \
      -cnewer "$cache/stamp" ! -name '*_test.ts' ! -name '*.md' -print -quit 2>/dev/null) && [ -z "$changed" ]
}

# The first build downloads the bundler. Where that hangs, the source runs after ten seconds, and the build ends alone.
await_refresh() {
  (refresh_cache || :) </dev/null >/dev/null 2>&1 &
  ticks=0
  while kill -0 $! 2>/dev/null; do
    [ $((ticks += 1)) -le 200 ] && sleep 0.05 || return
  done
}

# Whoever makes the folder `building` builds, and the others run the source meanwhile. Files are only ever added, and
# the stamp comes last, so no run sees half a bundle, and a server that is up keeps the files that it has yet to load.
refresh_cache() {
  mkdir -p "$cache" || return
  find "$cache/building" -prune -mmin +1 -exec rm -rf {} +
  mkdir "$cache/building" || return
  trap 'rm -rf "$cache/building"' EXIT
  work=$cache/building/$$
  : >"$work.started"
  entry=
  if bundle_command "$work"; then
    entry=steadfast-$(cksum <"$work/steadfast.js" | tr ' ' -).js
    mv "$work/steadfast.js" "$work/$entry" && mv -f "$work"/* "$cache" || return
    find "$cache" -name '*.js' -mtime +7 -exec rm -f {} +
  fi
  printf '%s\n' "$DENO" "$entry" >"$work.stamp" && touch -r "$work.started" "$work.stamp" &&
    mv -f "$work.stamp" "$cache/stamp"
}
