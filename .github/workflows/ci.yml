name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: true

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
        with:
          # The API check reads the last release from the history.
          fetch-depth: 0
      - uses: ./.github/setup
        with:
          rust: stable
      - run: sudo apt-get update && sudo apt-get install -y --no-install-recommends librsvg2-bin
      - run: .ci/run

  least-rust:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - id: least
        run: sed -n 's/^rust-version = "\(.*\)"/version=\1/p' Cargo.toml >> "$GITHUB_OUTPUT"
      - uses: ./.github/setup
        with:
          rust: ${{ steps.least.outputs.version }}
      - run: npm run build
      - run: node scripts/size.mjs
