name: PR integrity

on:
  pull_request:
  merge_group:
  workflow_call:

permissions:
  contents: read
  statuses: write
  pull-requests: write

concurrency:
  group: pmf-pr-integrity-${{ github.event.pull_request.number || github.ref }}
  cancel-in-progress: true

jobs:
  pr-integrity:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v6
      - uses: org/pmf/pr-integrity@v7
