name: Integrity cycle

on:
  schedule:
    - cron: "0 4 */3 * *"
  workflow_dispatch:
    inputs:
      strict:
        description: Fail on any error
        type: boolean
        default: false
  workflow_call:
    inputs:
      strict:
        description: Fail on any error
        type: boolean
        default: false

permissions:
  contents: write
  issues: write
  pull-requests: read

concurrency:
  group: pmf-integrity-cycle

jobs:
  integrity-cycle:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v6
        with:
          # The whole history gives each study's first commit date.
          fetch-depth: 0
      - uses: org/pmf/integrity-cycle@v7
        with:
          strict: ${{ inputs.strict || false }}
