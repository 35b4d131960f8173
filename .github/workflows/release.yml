# Builds the packages for the three systems from a tag, and drafts a release of them.
# Code signing is off until the repository has the variables that docs/releasing.md lists.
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
        system: [ubuntu-24.04, windows-2025, macos-15, macos-15-intel]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 120
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 25
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y fakeroot rpm xvfb libgtk-3-0t64 libxtst6 fonts-dejavu-core
      # The tests run before any signing key is on the machine.
      - name: Test
        run: mvn --batch-mode --no-transfer-progress verify
      - name: Import the Developer ID and the notary's key
        if: runner.os == 'macOS' && vars.MAC_IDENTITY != ''
        env:
          CERTIFICATE: ${{ secrets.MAC_CERTIFICATE }}
          PASSWORD: ${{ secrets.MAC_CERTIFICATE_PASSWORD }}
          NOTARY_KEY: ${{ secrets.MAC_NOTARY_KEY }}
          NOTARY_KEY_ID: ${{ vars.MAC_NOTARY_KEY_ID }}
          NOTARY_ISSUER: ${{ vars.MAC_NOTARY_ISSUER }}
        run: |
          keychain=$RUNNER_TEMP/release.keychain-db
          base64 --decode <<<"$CERTIFICATE" >"$RUNNER_TEMP/id.p12"
          echo "$NOTARY_KEY" >"$RUNNER_TEMP/notary.p8"
          security create-keychain -p "$PASSWORD" "$keychain"
          # A new keychain would lock itself after five minutes.
          security set-keychain-settings -lut 7200 "$keychain"
          security list-keychains -d user -s "$keychain"
          security unlock-keychain -p "$PASSWORD" "$keychain"
          security import "$RUNNER_TEMP/id.p12" -k "$keychain" -P "$PASSWORD" -T /usr/bin/codesign
          security set-key-partition-list -S apple-tool:,apple: -k "$PASSWORD" "$keychain" >/dev/null
          xcrun notarytool store-credentials release --keychain "$keychain" \
            --key "$RUNNER_TEMP/notary.p8" --key-id "$NOTARY_KEY_ID" --issuer "$NOTARY_ISSUER"
          rm "$RUNNER_TEMP/id.p12" "$RUNNER_TEMP/notary.p8"
          echo "COUNTERSIGN_MAC_NOTARY_PROFILE=release" >>"$GITHUB_ENV"
          echo "COUNTERSIGN_MAC_KEYCHAIN=$keychain" >>"$GITHUB_ENV"
      - name: Package
        env:
          COUNTERSIGN_MAC_IDENTITY: ${{ vars.MAC_IDENTITY }}
          COUNTERSIGN_SIGN: ${{ vars[format('SIGN_{0}', runner.os)] }}
          SIGNING_SECRET: ${{ secrets[format('SIGNING_SECRET_{0}', runner.os)] }}
        run: mvn --batch-mode --no-transfer-progress -Ppackage -DskipTests package
      - uses: actions/upload-artifact@v7
        with:
          name: ${{ matrix.system }}
          path: installer/target/dist
          if-no-files-found: error

  # Drafts what was built, even when a system failed.
  draft:
    if: ${{ !cancelled() && github.ref_type == 'tag' }}
    needs: package
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v7
        with:
          path: built
      - name: Draft the release
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
          RESULT: ${{ needs.package.result }}
        run: |
          mkdir dist
          find built -type f ! -name SHA256SUMS -exec cp {} dist/ \;
          (cd dist && sha256sum -- * >../SHA256SUMS && mv ../SHA256SUMS .)
          title=$GITHUB_REF_NAME
          [[ $RESULT == success ]] || title="$title (incomplete: a system failed)"
          # After a failed system is run again, the draft is already there. A published release is never changed.
          case $(gh release view "$GITHUB_REF_NAME" --json isDraft --jq .isDraft 2>/dev/null || true) in
            true)
              gh release upload "$GITHUB_REF_NAME" --clobber dist/*
              gh release edit "$GITHUB_REF_NAME" --title "$title"
              ;;
            false) echo "$GITHUB_REF_NAME is already published." >&2 && exit 1 ;;
            *) gh release create "$GITHUB_REF_NAME" --draft --title "$title" dist/* ;;
          esac
