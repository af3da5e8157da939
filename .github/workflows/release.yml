name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

env:
  RUSTUP_TOOLCHAIN: "1.95"

jobs:
  linux:
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v7
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal
      - run: make package
      - name: The tag must be the version
        run: test -e "target/package/dnscase-${GITHUB_REF_NAME#v}-oci.tar"
      - uses: actions/upload-artifact@v7
        with:
          name: linux
          path: target/package/dnscase*

  others:
    strategy:
      matrix:
        include:
          - { runner: macos-15, target: aarch64-apple-darwin, name: aarch64-macos }
          - { runner: macos-15, target: x86_64-apple-darwin, name: x86_64-macos }
          - { runner: windows-2025, target: x86_64-pc-windows-msvc, name: x86_64-windows, suffix: .exe }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 90
    defaults:
      run:
        shell: bash
    env:
      TRIPLE: ${{ matrix.target }}
      PLATFORM: ${{ matrix.name }}
      SUFFIX: ${{ matrix.suffix }}
    steps:
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v7
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --target "wasm32-unknown-unknown,$TRIPLE"
      - run: cargo build --locked --release --target "$TRIPLE"
      - name: Pack it
        run: |
          folder=dnscase-${GITHUB_REF_NAME#v}-$PLATFORM
          mkdir "$folder"
          cp -r "target/$TRIPLE/release/dnscase$SUFFIX" README.md CHANGELOG.md LICENSE-* docs "$folder"
          tar -czf "$folder.tar.gz" "$folder"
      - uses: actions/upload-artifact@v7
        with:
          name: ${{ matrix.name }}
          path: dnscase-*.tar.gz

  publish:
    needs: [linux, others]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          merge-multiple: true
      - run: sha256sum dnscase* > SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" dnscase* SHA256SUMS --verify-tag --notes "CHANGELOG.md is in each archive."
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
