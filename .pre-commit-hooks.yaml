- id: pmf
  name: pmf
  description: Refuses a commit that makes the repository's records less true.
  entry: dist/pmf/index.js check --staged
  language: script
  pass_filenames: false
  always_run: true
  stages: [pre-commit]
