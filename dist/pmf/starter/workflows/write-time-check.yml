name: Write-time check

on:
  pull_request:
  merge_group:
  push:
    branches: [main]
  workflow_dispatch:
    inputs:
      base:
        description: Where the range starts
        type: string
  workflow_call:
    inputs:
      base:
        description: Where the range starts
        type: string

permissions:
  contents: read
  pull-requests: read

# Each push has its own commits to replay, so only a pull request's runs replace each other.
concurrency:
  group: pmf-write-time-check-${{ github.event.pull_request.number || github.run_id }}
  cancel-in-progress: true

jobs:
  write-time-check:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v6
      - uses: org/pmf/write-time-check@v7
        with:
          base: ${{ inputs.base }}
