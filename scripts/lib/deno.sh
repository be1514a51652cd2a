# Sourced by the scripts, with `root` set to the checkout. Leaves the path of a usable Deno in `DENO`.
# The choice is kept as a link, so that later runs start no other process.

DENO_PINNED=2.9.6
# The product runs on older versions than its tests and tools do.
DENO_OLDEST=2.7.11
[ -z "${needs_pinned_deno:-}" ] || DENO_OLDEST=$DENO_PINNED

deno_is_suitable() {
  version=$("$1" --version 2>/dev/null | sed -n 's/^deno \(2\.[0-9]*\.[0-9]*\).*/\1/p')
  oldest=$(printf '%s\n' "$DENO_OLDEST" "$version" | sort -t . -k 2,2n -k 3,3n | head -n 1)
  [ -n "$version" ] && [ "$oldest" = "$DENO_OLDEST" ]
}

# Installs into a private folder and then links, so that two first runs at once cannot see half a download.
install_deno() {
  if ! command -v npm >/dev/null 2>&1; then
    echo "steadfast: needs Deno $DENO_OLDEST or later on PATH, or npm to install it" >&2
    exit 1
  fi
  echo "steadfast: installing Deno $DENO_PINNED from npm into .cache (first run only)" >&2
  mkdir -p "$root/.cache"
  folder=$(mktemp -d "$root/.cache/deno-install.XXXXXX")
  chmod 755 "$folder"
  # When npm itself runs this script, it hands down its own flags, such as `--global`.
  if npm install --prefix "$folder" --global=false --location=project --dry-run=false --include=optional \
    --ignore-scripts --no-audit --no-fund --loglevel=error "deno@$DENO_PINNED" >&2; then
    for binary in "$folder"/node_modules/@deno/*/deno; do
      chmod +x "$binary"
      if deno_is_suitable "$binary"; then
        ln -sf "${binary#"$root/.cache/"}" "$DENO"
        return
      fi
    done
  fi
  rm -rf "$folder"
  echo "steadfast: could not install Deno; install it yourself and put it on PATH or in DENO" >&2
  exit 1
}

# Sets `DENO` to the checkout's own choice.
choose_deno() {
  DENO=$root/.cache/deno-$DENO_PINNED
  [ ! -x "$DENO" ] || return 0
  # Named after the oldest version that it may be, so that a script which needs a later one does not take it.
  link=$root/.cache/deno-$DENO_OLDEST
  if [ -x "$link" ]; then
    DENO=$link
  elif found=$(command -v deno) && deno_is_suitable "$found"; then
    { mkdir -p "$root/.cache" && ln -sf "$found" "$link" && DENO=$link; } 2>/dev/null || DENO=$found
  else
    install_deno
  fi
}

case ${DENO:-} in
  "") choose_deno ;;
  /*) ;;
  */*) DENO=$PWD/$DENO ;;
  *) DENO=$(command -v "$DENO" || echo "$DENO") ;;
esac
export DENO DENO_NO_UPDATE_CHECK=1
