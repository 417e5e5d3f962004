name: pmf integrity-cycle
description: Takes a snapshot of the records, and keeps one issue for what got worse since the last.
branding:
  icon: refresh-cw
  color: green

inputs:
  token:
    description: The token for the commit, the issue and the pull request look-ups.
    default: ${{ github.token }}
  working-directory:
    description: The folder that holds the records, from the workspace.
    default: "."
  config:
    description: A configuration file other than .pmf.yml, from the working directory.
  strict:
    description: Whether any error or new regression fails the step.
    default: "false"
  commit:
    description: Whether to commit the files that it writes.
    default: "true"
  ledger-branch:
    description: The branch that takes the files when the checked-out one is protected. Otherwise the configuration's ledger_branch, which is pmf/ledgers unless it is set.
  issue:
    description: Whether to keep an issue for the open regressions.
    default: "true"

outputs:
  regression:
    description: true in the run that first sees a regression, and otherwise false.
  snapshot-path:
    description: The new snapshot's path, from the workspace.

runs:
  using: node24
  main: ../dist/integrity-cycle/index.js
