name: pmf pr-integrity
description: Fails a pull request exactly when it makes the repository's records less true.
branding:
  icon: check-circle
  color: green

inputs:
  token:
    description: The token for the status, the comment and the pull request look-ups.
    default: ${{ github.token }}
  working-directory:
    description: The folder that holds the records, from the workspace.
    default: "."
  config:
    description: A configuration file other than .pmf.yml, from the working directory.
  config-from:
    description: Whose configuration judges both trees, head or base. Always base under pull_request_target.
    default: head
  base:
    description: A branch, tag or commit to compare with, instead of the event's own base.
  fail-on:
    description: The mildest new finding that fails the step. One of error, warning and never.
    default: error
  comment:
    description: When to start the pull request comment. One of always, on-findings and never.
    default: always
  status-context:
    description: The name of the commit status.
    default: pm-framework/pr-integrity
  sarif-file:
    description: Where to write a SARIF report, from the workspace.

outputs:
  status:
    description: success or failure.
  new-findings:
    description: How many findings the change adds, of any severity.
  resolved-findings:
    description: How many findings the change mends.
  report-path:
    description: The path of the JSON report.

runs:
  using: node24
  main: ../dist/pr-integrity/index.js
