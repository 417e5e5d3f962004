import type { Files } from "./records.js";

export const ACTIVE = "openspec/changes/add-pay";
export const ARCHIVED = "openspec/changes/archive/2026-05-01-add-pay";

export const change = (folder: string, tasks: string, proposal = "## Why\n\nGuests cannot pay.\n"): Files => ({
  [`${folder}/proposal.md`]: proposal,
  [`${folder}/tasks.md`]: `## 1. Build\n\n${tasks}\n`,
});

export const backlog = (files: Files, statuses = '["To Do", "In Progress", "Done"]'): Files => ({
  "backlog/config.yml": `project_name: "Shop"\nstatuses: ${statuses}\ntask_prefix: "task"\n`,
  ...files,
});

/** Laid out as Backlog.md writes a task. */
export function task(
  id: string,
  { status = "To Do", fields = "", criteria = "", folder = "tasks", title = "Pay" } = {},
): Files {
  const sections = `## Acceptance Criteria\n<!-- AC:BEGIN -->\n${criteria}\n<!-- AC:END -->\n\n## Definition of Done\n- [ ] #1 Linted\n`;
  return {
    [`backlog/${folder}/${id.toLowerCase()} - ${title}.md`]: `---\nid: ${id}\ntitle: ${title}\nstatus: ${status}\nassignee: @lead\n${fields}\n---\n\n${sections}`,
  };
}

export const SPEC = "openspec/specs/cart/spec.md";
export const OTHER_CHANGE = "openspec/changes/add-wallet";

export const requirement = (name: string, scenarios = ["Works"]) =>
  `### Requirement: ${name}\nIt SHALL work.\n\n${scenarios.map((title) => `#### Scenario: ${title}\n- **THEN** it does\n\n`).join("")}`;

export const spec = (...requirements: string[]): Files => ({
  [SPEC]: `# Cart\n\n## Purpose\nTo sell.\n\n## Requirements\n\n${requirements.join("")}`,
});

export const delta = (text: string, folder = ACTIVE): Files => ({ [`${folder}/specs/cart/spec.md`]: text });
export const adding = (...blocks: string[]) => `## ADDED Requirements\n\n${blocks.join("")}`;
export const modifying = (...blocks: string[]) => `## MODIFIED Requirements\n\n${blocks.join("")}`;
export const removing = (name: string) => `## REMOVED Requirements\n\n### Requirement: ${name}\n`;
export const renaming = (from: string, to: string) =>
  `## RENAMED Requirements\n\n- FROM: \`### Requirement: ${from}\`\n- TO: \`### Requirement: ${to}\`\n`;
