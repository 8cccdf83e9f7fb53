# Checked with actionlint. It has not run on GitHub yet.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    env:
      # The runner comes with Chrome. Without this, .ci/run may try to install Debian's Chromium.
      CHROMIUM_PATH: /usr/bin/google-chrome
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          # The oldest Node that the packages support.
          node-version: 20
          # `npm run setup` brings its own pnpm, so there is none yet whose cache could be restored.
          package-manager-cache: false
      - run: .ci/run
