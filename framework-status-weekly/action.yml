name: pmf framework-status-weekly
description: Writes the adoption and debt ledgers, and keeps one issue for a fall in adoption.
branding:
  icon: trending-up
  color: green

inputs:
  token:
    description: The token for the commit and the issue.
    default: ${{ github.token }}
  working-directory:
    description: The folder that holds the records, from the workspace.
    default: "."
  config:
    description: A configuration file other than .pmf.yml, from the working directory.
  open-issue-on-no-regression:
    description: Whether to keep the issue open as a digest when nothing fell.
    default: "false"
  commit:
    description: Whether to commit the files that it writes.
    default: "true"
  ledger-branch:
    description: The branch that takes the files when the checked-out one is protected. Otherwise the configuration's ledger_branch, which is pmf/ledgers unless it is set.
  refresh-changelog:
    description: Whether to refresh the repository's copy of Claude Code's changelog, if it keeps one.
    default: "true"
  dashboard-path:
    description: Where to write the HTML dashboard, from the workspace. It is not committed.

outputs:
  regression:
    description: true in the run that first sees a fall in adoption, and otherwise false.
  fully-adopted:
    description: How many features have all four measurements.
  any-adopted:
    description: How many features have at least one.

runs:
  using: node24
  main: ../dist/framework-status-weekly/index.js
