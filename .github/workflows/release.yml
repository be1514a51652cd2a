# A tag such as v1.2.3 becomes a GitHub release, with the executables, their checksums and the npm tarball.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - name: The tag is the version
        run: test "$(scripts/steadfast --version)" = "steadfast ${GITHUB_REF_NAME#v}"
      - run: bash .ci/run
      - run: scripts/build --all --out release
      - run: npm pack --pack-destination release
      - name: Add the tarball's checksum
        working-directory: release
        run: sha256sum ./*.tgz | sed 's| \./| |' >> SHA256SUMS
      - uses: actions/upload-artifact@v4
        with:
          name: release
          path: release

  # The executables are cross-compiled, so each first runs here.
  try:
    needs: build
    strategy:
      matrix:
        include:
          - { runner: ubuntu-latest, file: steadfast-x86_64-unknown-linux-gnu }
          - { runner: ubuntu-24.04-arm, file: steadfast-aarch64-unknown-linux-gnu }
          - { runner: macos-15-intel, file: steadfast-x86_64-apple-darwin }
          - { runner: macos-latest, file: steadfast-aarch64-apple-darwin }
          - { runner: windows-latest, file: steadfast-x86_64-pc-windows-msvc.exe }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          name: release
          path: release
      - name: Lint a spec, serve it, and send a good and a bad request
        shell: bash
        env:
          PROGRAM: release/${{ matrix.file }}
        run: |
          chmod +x "$PROGRAM"
          "$PROGRAM" validate install-checks/fixtures/pets.yaml
          "$PROGRAM" --host 127.0.0.1 --port 4010 install-checks/fixtures/pets.yaml &
          server=$!
          trap 'kill "$server"' EXIT
          curl --silent --fail --retry 30 --retry-delay 1 --retry-connrefused http://127.0.0.1:4010/pets
          curl --silent "http://127.0.0.1:4010/pets?limit=many" | grep "Validation failed"

  publish:
    needs: try
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: release
          path: release
      - run: gh release create "$GITHUB_REF_NAME" release/* --verify-tag --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
