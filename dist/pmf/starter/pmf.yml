# yaml-language-server: $schema=https://raw.githubusercontent.com/org/pmf/v7/schemas/pmf.schema.json
# Everything here is optional. `pmf rules` lists the rules, and `pmf explain CODE` describes one.

# rules:
#   NO_CS_LINK: warning

# ignore:
#   - { code: PHASE_LIE, path: .claude/features/legacy-import, reason: Imported from the old tracker. }

# work_types:
#   fix: [implement, test, review, merge]

# smoke:
#   profiles:
#     local: { command: npm run smoke, timeout_seconds: 300 }
#   before_merge: [local]
