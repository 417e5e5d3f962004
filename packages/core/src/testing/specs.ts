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
