name: pmf write-time-check
description: Replays a pull request's or a push's commits through the commit hook's rules.
branding:
  icon: git-commit
  color: green

inputs:
  token:
    description: The token for fetching commits and looking up pull requests. It needs only to read.
    default: ${{ github.token }}
  working-directory:
    description: The folder that holds the records, from the workspace.
    default: "."
  config:
    description: A configuration file other than .pmf.yml, from the working directory.
  base:
    description: Where the range starts, instead of the event's own base.
  head:
    description: Where the range ends, instead of the event's own head.

outputs:
  status:
    description: success or failure.
  new-findings:
    description: How many findings the commits add, of any severity.

runs:
  using: node24
  main: ../dist/write-time-check/index.js
