name: Set up
description: Installs Node and Rust, and restores what earlier runs compiled. The scripts install the rest.

inputs:
  rust:
    description: The toolchain, as rustup names it
    required: true

runs:
  using: composite
  steps:
    - uses: actions/setup-node@v4
      with:
        node-version: 20
        cache: npm
    - shell: bash
      env:
        RUST: ${{ inputs.rust }}
      run: |
        rustup toolchain install "$RUST" --profile minimal --component rustfmt,clippy --target wasm32-unknown-unknown
        rustup default "$RUST"
    - uses: actions/cache@v4
      with:
        key: ${{ github.job }}-${{ inputs.rust }}-${{ hashFiles('Cargo.lock') }}
        path: |
          ~/.cargo/registry
          ~/.cache/cgviz
          target
          .build/cargo
