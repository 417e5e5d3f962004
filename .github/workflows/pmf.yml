name: pmf

on:
  pull_request:
  merge_group:

permissions:
  contents: read
  statuses: write
  pull-requests: write

concurrency:
  group: pmf-${{ github.ref }}
  cancel-in-progress: true

jobs:
  pmf:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v6
      - uses: ./pr-integrity
      - uses: ./write-time-check
