# Builds the packages for the three systems from a tag, and drafts a release of them.
# Code signing is off until the repository has the variables that docs/install.md lists.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  package:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-22.04, windows-2022, macos-14]
    runs-on: ${{ matrix.system }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 25
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y fakeroot rpm xvfb
      - name: Import the Developer ID
        if: runner.os == 'macOS' && vars.MAC_IDENTITY != ''
        env:
          CERTIFICATE: ${{ secrets.MAC_CERTIFICATE }}
          PASSWORD: ${{ secrets.MAC_CERTIFICATE_PASSWORD }}
        run: |
          base64 --decode <<<"$CERTIFICATE" >"$RUNNER_TEMP/id.p12"
          security create-keychain -p "$PASSWORD" release.keychain
          security list-keychains -d user -s release.keychain
          security unlock-keychain -p "$PASSWORD" release.keychain
          security import "$RUNNER_TEMP/id.p12" -k release.keychain -P "$PASSWORD" -T /usr/bin/codesign
          security set-key-partition-list -S apple-tool:,apple: -k "$PASSWORD" release.keychain
      - name: Test and package
        env:
          COUNTERSIGN_MAC_IDENTITY: ${{ vars.MAC_IDENTITY }}
          COUNTERSIGN_SIGN: ${{ vars[format('SIGN_{0}', runner.os)] }}
          SIGNING_SECRET: ${{ secrets[format('SIGNING_SECRET_{0}', runner.os)] }}
        run: mvn --batch-mode -Ppackage verify
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.system }}
          path: installer/target/dist

  draft:
    if: github.ref_type == 'tag'
    needs: package
    runs-on: ubuntu-22.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          path: built
      - name: Draft the release
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          mkdir dist
          for system in built/*; do cp "$system"/* dist/; done
          (cd dist && rm SHA256SUMS && sha256sum -- * >SHA256SUMS)
          gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --draft dist/*
