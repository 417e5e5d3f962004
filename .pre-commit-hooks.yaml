- id: pmf
  name: pmf
  description: Refuses a commit that makes the repository's records less true.
  entry: dist/pmf/index.js check --staged
  language: script
  pass_filenames: false
  always_run: true
  stages: [pre-commit]
  # The first that knows the stage by this name.
  minimum_pre_commit_version: "3.2.0"
