# Tests every change on each system that a release is built for.
name: Test

on:
  push:
    branches: ["**"]
  pull_request:

permissions:
  contents: read

concurrency:
  group: test-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-24.04, windows-2025, macos-15, macos-15-intel]
        java: [25]
        include:
          - system: ubuntu-24.04
            java: 17
    runs-on: ${{ matrix.system }}
    timeout-minutes: 60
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
          java-version: ${{ matrix.java }}
          cache: maven
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y fakeroot xvfb libgtk-3-0t64 libxtst6 fonts-dejavu-core
      # Packaging too, unsigned, so that a fault in it is not first seen on the day of a release.
      - name: Test and package
        run: mvn --batch-mode --no-transfer-progress -Ppackage verify
      - name: Keep the reports and the pictures of the screens
        if: failure()
        uses: actions/upload-artifact@v7
        with:
          name: reports-${{ matrix.system }}-${{ matrix.java }}
          path: |
            **/target/*-reports
            app/target/screens
