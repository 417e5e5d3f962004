name: Framework status

on:
  schedule:
    - cron: "0 5 * * 1"
  workflow_dispatch:
    inputs:
      open-issue-on-no-regression:
        description: Post the digest even when nothing fell
        type: boolean
        default: false
  workflow_call:
    inputs:
      open-issue-on-no-regression:
        description: Post the digest even when nothing fell
        type: boolean
        default: false

permissions:
  contents: write
  issues: write

concurrency:
  group: pmf-framework-status-weekly

jobs:
  framework-status-weekly:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v6
      - uses: org/pmf/framework-status-weekly@v7
        with:
          open-issue-on-no-regression: ${{ inputs.open-issue-on-no-regression || false }}
