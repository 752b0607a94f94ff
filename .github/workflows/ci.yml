name: CI

on: [push, pull_request]

permissions:
  contents: read

jobs:
  scripts:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        script: [check, size, cpu, package, firmware, bench, uno]
    steps:
      - uses: actions/checkout@v4
      - run: rustup update stable && rustup default stable
      - run: bash .ci/${{ matrix.script }}

  rust-version:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install 1.85 --profile minimal
      # All but `ratatui`, which needs 1.88.
      - run: cargo +1.85 check --locked --features async,defmt,sim,ufmt
