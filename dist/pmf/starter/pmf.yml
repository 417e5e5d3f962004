# yaml-language-server: $schema=https://raw.githubusercontent.com/org/pmf/v7/schemas/pmf.schema.json
# Everything here is optional. `pmf rules` lists the rules, and `pmf explain CODE` describes one.

# rules:
#   STALE_REFERENCE: error

# ignore:
#   - { code: BROKEN_REFERENCE, path: AGENTS.md, item: build/api.md, reason: The build writes it. }

# instructions:
#   include: [prompts/**/*.md]

# work_types:
#   fix: [implement, test, review, merge]

# test:
#   command: npm test
#   measured_only: true

# smoke:
#   profiles:
#     local: { command: npm run smoke, timeout_seconds: 300 }
#   before_merge: [local]
