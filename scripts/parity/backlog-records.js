// Makes a Backlog.md project of finished tasks, in which any line may have a slip.
/** @import { Random } from "./random.js" */

/** Each line is one field. */
const FIELDS = [
  ["assignee: []", "assignee: @sam", "assignee: [@sam, @kim]", "assignee:\n  - @sam", "assignee:\n  - '@sam'"],
  [
    "",
    "reporter: @sam",
    "reporter: Sam: lead",
    "reporter: >-\n  Sam",
    "reporter: ['@sam', @kim] # both",
    "owner: @sam",
  ],
  ["labels: []", "labels: [@web]", "labels: [web, api", "labels:\n- web", "labels:\n\t- web", "labels: [\nweb\n]"],
  ["", "due_date: 2026-05-04", "due_date: soon", "due_date: 2026-02-30", "due_date: '2026-05-04 10:00'", "due_date:"],
  ["", "", "due_date: 04/05/2026", "due_date: 2026-05-04T10:00:00Z # firm", "due_date: null", "due_date: 2026-5-4"],
  ["", "priority: high", "status: Done", "priority:high", "  priority: high", "created_date: soon", "# a note"],
  ["", 'notes: "one\ntwo"', "notes: one\n  two", "notes: |\n  a: b", "notes: `a`", "notes: *a", "notes: 5% of it"],
];

/** @param {Random} random */
function criteria(random) {
  /** @param {number} n */
  const box = (n) => `${random.slip(0.1, "- ", "* ", "  - ")}[${random.slip(0.3, "x", " ")}] #${n} It works\n`;
  const quoted = `${random.pick(["##", "###"])} Acceptance Criteria\n${box(1)}`;
  const description = random.slip(0.3, "Pay.\n", quoted, "```\nopen\n", "- [ ] Think\n");
  const [begin, end] = random.chance(0.7)
    ? ["<!-- AC:BEGIN -->\n", random.slip(0.05, "<!-- AC:END -->\n", "")]
    : ["", ""];
  return [
    "## Description\n\n",
    random.slip(
      0.3,
      `<!-- SECTION:DESCRIPTION:BEGIN -->\n${description}<!-- SECTION:DESCRIPTION:END -->\n`,
      description,
    ),
    random.slip(0.1, "\n## Acceptance Criteria\n", "\n## acceptance criteria\n\n", "\n### Acceptance Criteria\n", "\n"),
    `${begin}${box(1)}${box(2)}${end}`,
    random.slip(0.2, "", box(3), `\n## Definition of Done\n${box(1)}`, `\n## Acceptance Criteria\n${box(1)}`),
  ].join("");
}

/**
 * @param {Random} random
 * @param {string} id
 * @param {string} status
 */
function task(random, id, status) {
  const text = [
    random.slip(0.06, "---", "--- ", "\n---", "\ufeff---", "# Pay\n---", "----"),
    random.slip(0.06, `id: ${id.toUpperCase()}`, `id: ${id}`, `id: "${id}"`, `ID: ${id}`, "id:"),
    `title: ${random.slip(0.12, "Pay", "Pay: cards", "@sam pays", "'Pay: cards'", "[web] Pay", "Pay #1", '"Pay" now')}`,
    `status: ${status}`,
    ...FIELDS.map(([usual = "", ...others]) => random.slip(0.12, usual, ...others)).filter(Boolean),
    random.slip(0.06, "---", "--- ", "...", "", "----"),
    `\n${criteria(random)}`,
  ].join("\n");
  return random.slip(0.05, text, text.replaceAll("\n", "\r\n"));
}

/**
 * @param {Random} random
 * @param {number} size
 * @returns {{ files: Record<string, string>, tasks: { id: string, path: string }[] }}
 */
export function backlogProject(random, size) {
  const prefix = random.pick(["task", "task", "SHOP"]);
  const last = random.pick(["Done", "Released", "Fertig"]);
  const statuses = last === "Released" ? ["To Do", "Done", last] : ["To Do", last];
  const config = `project_name: "Shop"\nstatuses: ${JSON.stringify(statuses)}\ntask_prefix: "${prefix}"\n`;
  const { folder, files } = random.pick(
    /** @type {{ folder: string, files: Record<string, string> }[]} */ ([
      { folder: "backlog", files: { "backlog/config.yml": config, ".backlog/config.yml": config } },
      { folder: ".backlog", files: { ".backlog/config.yaml": config, "backlog/notes.md": "" } },
      { folder: "backlog", files: { "backlog.config.yml": config, ".backlog/notes.md": "" } },
      { folder: "backlog", files: { "backlog.config.yml": "backlog_directory: work\n", "backlog/config.yml": config } },
      { folder: "work", files: { "backlog.config.yml": `${config}backlog_directory: ./work/\n` } },
      { folder: "docs/work", files: { "backlog.config.yml": `${config}backlogDirectory: "docs/work"\n` } },
    ]),
  );
  const tasks = Array.from({ length: size }, (_, n) => {
    const id = `${prefix.toLowerCase()}-${n + 1}`;
    const names = [`${id}.md`, `${id.toUpperCase()} - Pay.md`, `${id} - Pay.MD`, `bug-${n + 1} - Pay.md`];
    const path = `${folder}/tasks/${random.slip(0.1, `${id} - Pay.md`, ...names)}`;
    files[path] = task(random, id, last);
    return { id, path };
  });
  return { files, tasks };
}
