import type { Project } from "../../engine/project.js";
import type { RecordFile } from "../../engine/rule.js";
import { type FrontMatter, frontMatterOf } from "../../parse/front-matter.js";
import { folderOf, isMarkdown, joinPath, nameOf, treePath } from "../../parse/paths.js";
import type { SourceFile } from "../../parse/source-file.js";
import { parseYaml } from "../../parse/yaml.js";
import { uniqueBy } from "../../support/lists.js";
import { memo } from "../../support/memo.js";
import { asList, asObject, asText } from "../../support/values.js";
import { whyLeftOut } from "../packs/left-out.js";

export interface TaskId {
  /** In lower case. Empty for a bare number. */
  readonly prefix: string;
  /** Without leading zeros, as in 12.3. */
  readonly number: string;
}

export function readId(value: unknown): TaskId | undefined {
  const [, prefix = "", digits] =
    /^(?:([a-z][a-z\d_]*)-)?(\d+(?:\.\d+)*)$/i.exec(
      typeof value === "number" ? String(value) : (asText(value) ?? ""),
    ) ?? [];
  return digits === undefined ? undefined : { prefix: prefix.toLowerCase(), number: digits.replace(/\b0+(?=\d)/g, "") };
}

export const idInName = (path: string): TaskId | undefined =>
  readId(/^[a-z][a-z\d_]*-\d+(?:\.\d+)*(?![\w]|\.\d)/i.exec(nameOf(path))?.[0]);

export interface Backlog {
  readonly folder: string;
  readonly config: SourceFile;
  readonly prefix: string;
  readonly statuses: readonly string[];
  /** The task files directly in tasks/ and completed/. */
  readonly taskPaths: readonly string[];
}

export const backlogsOf = memo(({ tree }: Project): Backlog[] => {
  const configs = tree.readAll([
    ...tree.filesNamed("backlog.config.yml"),
    ...["config.yml", "config.yaml"]
      .flatMap((name) => tree.filesNamed(name))
      .filter((path) => /^\.?backlog$/.test(nameOf(folderOf(path)))),
  ]);
  const backlogs = configs.flatMap((config): Backlog | [] => {
    // Backlog.md reads its configuration line by line, so one bad line hides no other.
    const whole = parseYaml(config.text);
    const parts = whole.error
      ? config.text
          .split(/^(?=\w)/m)
          .slice(0, 200)
          .map((part) => parseYaml(part))
      : [whole];
    const settings = Object.fromEntries(parts.flatMap(({ value }) => Object.entries(asObject(value))));
    const home = folderOf(config.path);
    const usual = tree.hasFolder(joinPath(home, ".backlog")) ? ".backlog" : "backlog";
    const folder = nameOf(config.path).startsWith("config")
      ? home
      : treePath(asText(settings.backlog_directory) ?? usual, home);
    if (folder === undefined || whyLeftOut(tree, folder) !== undefined) return [];
    const prefix = asText(settings.task_prefix)?.toLowerCase() ?? "task";
    const taskPaths = ["tasks", "completed"].flatMap((name) =>
      tree
        .children(joinPath(folder, name))
        .filter(
          (file) =>
            isMarkdown(file) &&
            idInName(file) !== undefined &&
            (file.includes(" - ") || idInName(file)?.prefix === prefix),
        )
        .map((file) => joinPath(folder, name, file)),
    );
    return {
      folder,
      config,
      prefix,
      statuses: asList(settings.statuses).flatMap((status) => asText(status) ?? []),
      taskPaths,
    };
  });
  return uniqueBy(backlogs, ({ folder }) => folder);
});

/** Its subject is its id, so that completing it or changing its title keeps its findings old. */
export interface BacklogTask extends RecordFile {
  readonly backlog: Backlog;
  readonly id: TaskId;
  readonly frontMatter: FrontMatter | undefined;
  readonly status: string;
}

export const backlogTasksOf = memo((project: Project): BacklogTask[] =>
  backlogsOf(project).flatMap((backlog) =>
    project.tree.readAll(backlog.taskPaths).flatMap((file): BacklogTask | [] => {
      const frontMatter = frontMatterOf(file);
      const written = frontMatter?.data.id;
      // An id such as 12.a is no number, and its file's name must not make it one. A bare 1.10 would be read as 1.1.
      const id =
        typeof written === "string" && written.trim() !== ""
          ? (readId(written) ?? { prefix: "", number: written.toLowerCase() })
          : idInName(file.path);
      if (!id) return [];
      return {
        subject: joinPath(backlog.folder, /^\d/.test(id.number) ? `#${id.number}` : id.number),
        path: file.path,
        isKnownBySubject: true,
        file,
        backlog,
        id,
        frontMatter,
        status: asText(frontMatter?.data.status) ?? "",
      };
    }),
  ),
);

const FINISHED = /^\W*(?:done|completed?|finished|closed|resolved|shipped)\W*$/i;
const GIVEN_UP = /won['’]?t|cancel|abandon|reject|duplicate|obsolete|drop|supersed|archiv|block|hold|defer|icebox/i;

/** Where no status has a usual name for it, the last one is done, unless that is one for giving up. */
export function isDone({ status, backlog: { statuses } }: BacklogTask): boolean {
  if (FINISHED.test(status))
    return !/closed/i.test(status) || !statuses.some((other) => FINISHED.test(other) && !/closed/i.test(other));
  return (
    !statuses.some((one) => FINISHED.test(one)) &&
    statuses.findLast((one) => !GIVEN_UP.test(one))?.toLowerCase() === status.toLowerCase()
  );
}

export const hasEnded = (task: BacklogTask): boolean =>
  isDone(task) ||
  FINISHED.test(task.status) ||
  nameOf(folderOf(task.path)) === "completed" ||
  (GIVEN_UP.test(task.status) && !/block|hold|defer/i.test(task.status));

export const showId = (task: BacklogTask): string => asText(task.frontMatter?.data.id) ?? standardId(task);

/** The same for every spelling of one id. */
export const standardId = ({ id, backlog }: BacklogTask): string =>
  /^\d/.test(id.number) ? `${id.prefix || backlog.prefix}-${id.number}` : id.number;
