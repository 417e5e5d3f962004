name: Release

on:
  push:
    tags: ["v[0-9]+.[0-9]+.[0-9]+"]

permissions:
  contents: read

concurrency:
  group: release

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - run: .ci/run

  # Apart from the check, so that no dependency runs beside a token that can write.
  tag:
    needs: check
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
          # GitHub can refuse the workflow's own token a tag that moves across a change to a workflow file.
          token: ${{ secrets.RELEASE_TOKEN || github.token }}
      - run: .ci/move-major-tag "$GITHUB_REF_NAME"
