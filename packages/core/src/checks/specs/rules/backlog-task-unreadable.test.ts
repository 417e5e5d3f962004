import { testRule } from "../../../testing/rule-tester.js";
import { backlog, task } from "../../../testing/specs.js";
import { backlogTaskUnreadable } from "./backlog-task-unreadable.js";

const written = (text: string, path = "tasks/task-1 - Pay.md") => backlog({ [`backlog/${path}`]: text });
const withFields = (fields: string) => written(`---\nid: TASK-1\n${fields}\n---\n`);
const named = (path: string) => written("---\nid: TASK-1\n---\n", path);
const PROJECT = "project_name: Shop\n";
/** An empty task in each folder, so that the findings show which one is read. */
const emptyIn = (...folders: string[]) =>
  Object.fromEntries(folders.map((folder) => [`${folder}/tasks/task-1 - Pay.md`, ""]));
const readIn = (folder: string) => ({ file: `${folder}/tasks/task-1 - Pay.md` });

testRule(backlogTaskUnreadable, {
  valid: {
    "an unquoted @name, a README and a template": backlog({
      ...task("TASK-1"),
      "backlog/tasks/README.md": "# Tasks",
      "backlog/tasks/template.md": "---\nid: task-0\n---\n",
    }),
    "names that Backlog.md quotes": withFields("assignee: [@sam, '@kim', @lee] # all\nreporter: Sam: lead"),
    "a due date with a time and a comment": withFields("due_date: 2026-05-04 10:00 # firm"),
    "no due date": withFields("due_date: null"),
    "what Backlog.md's YAML reader lets pass": withFields('labels:\n\t- web\ntitle: "Pay\nnow"'),
    "a placeholder in braces": withFields("title: {{name}}"),
    "fields alone, without the closing dashes": written("---\nid: TASK-1\n"),
    "a finished task with an old prefix": named("completed/old-1 - Pay.md"),
    "a prefix that the configuration has in capitals": {
      ...named("tasks/shop-1.md"),
      "backlog/config.yml": "task_prefix: SHOP",
    },
  },
  invalid: {
    "no front matter": [written("# Pay"), "no front matter"],
    "a blank line before it": [written("\n---\nid: TASK-1\n---\n"), "no front matter at its start"],
    "no id": [written("---\ntitle: Pay\n---\n"), "no id"],
    "dots in place of the closing dashes": [written("---\nid: TASK-1\n...\nText\n"), "no closing ---"],
    "another language": [written("---toml\nid: TASK-1\n---\n"), "marked as toml"],
    "a title with a colon, after a name": [withFields("assignee: @sam\ntitle: Pay: cards"), { line: 4 }],
    "an @name in a block list": [withFields("assignee:\n  - @sam"), "so the task is not listed"],
    "an @name in a title": [withFields("title: @sam pays"), "not valid YAML"],
    "an @name among labels": [withFields("labels: [@web]"), "not valid YAML"],
    "an @name, when a space follows the dashes": [written("--- \nid: TASK-1\nassignee: @sam\n---\n"), "not valid YAML"],
    "a folded name, which the quotes break": [withFields("reporter: >-\n  Sam"), "not valid YAML"],
    "a due date that is a word": [withFields("due_date: soon"), { item: "due_date", line: 3 }],
    "a due date that no calendar has": [withFields("due_date: 2026-02-30"), '"2026-02-30"'],
    "a due date in another order": [withFields("due_date: 24/05/2026"), '"24/05/2026"'],
    "a prefix in capitals": [named("tasks/TASK-1 - Pay.md"), { item: "name" }],
    "another prefix": [named("tasks/bug-1 - Pay.md"), "not named task-"],
    "a name without the id": [named("tasks/pay.md"), { item: "name", subject: "backlog/#1" }],
    "a broken task whose id is no number": [written("", "tasks/task-pay - Pay.md"), "no front matter"],
    "a folder that the configuration names": [
      { "backlog.config.yml": "backlog_directory: work", ...emptyIn("work") },
      readIn("work"),
    ],
    "one that it names in camel case, and no other": [
      { "backlog.config.yml": `${PROJECT}a: b: c\nbacklogDirectory: work`, ...backlog(emptyIn("work", "backlog")) },
      readIn("work"),
    ],
    "backlog before .backlog": [
      { "backlog.config.yml": PROJECT, ...emptyIn("backlog", ".backlog") },
      readIn("backlog"),
    ],
    "the one of them that has a configuration": [
      { ".backlog/config.yaml": PROJECT, ...emptyIn("backlog", ".backlog") },
      readIn(".backlog"),
    ],
    "the folder's own, when the root's names no project": [
      { "backlog.config.yml": "backlog_directory: work", ...backlog(emptyIn("work", "backlog")) },
      readIn("backlog"),
    ],
  },
});
