freshness_minutes: 30
phase_aliases: { build: implement }
work_types: { fix: [implement, test, merge] }
repository_aliases: { website: acme/site }
rules:
  NO_CS_LINK: warning
  TASK_LIE: { layers: [pr, cycle] }
ignore:
  - { code: PHASE_LIE, path: .claude/features/legacy, reason: Imported. }
custom_rules:
  - { code: NEEDS_TYPE, when: { phase: complete }, require: { field: work_type } }
smoke:
  profiles: { local: { command: "echo ok" } }
claude_code: { hook_events: [Later] }
