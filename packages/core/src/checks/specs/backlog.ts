import type { Project } from "../../engine/project.js";
import type { RecordFile } from "../../engine/rule.js";
import { isMarkdown, joinPath, nameOf } from "../../parse/paths.js";
import { memo } from "../../support/memo.js";
import { asText } from "../../support/values.js";
import type { Tree } from "../../tree/tree.js";
import { whyLeftOut } from "../packs/left-out.js";
import { type BacklogConfig, backlogConfigsIn } from "./backlog-config.js";
import { type TaskFields, taskFieldsOf } from "./backlog-fields.js";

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

export interface Backlog extends BacklogConfig {
  /** The task files directly in tasks/ and completed/. */
  readonly taskPaths: readonly string[];
}

/** By its name, or else by the id in its front matter. */
function isTask(path: string, prefix: string, tree: Tree): boolean {
  const name = nameOf(path);
  const id = idInName(name);
  if (id?.prefix === prefix) return true;
  if (name.includes(" - ") && (id !== undefined || name.startsWith(`${prefix}-`))) return true;
  const file = /readme|template|example/i.test(name) ? undefined : tree.read(path);
  return readId(file && taskFieldsOf(file)?.data.id)?.prefix === prefix;
}

export const backlogsOf = memo(({ tree }: Project): Backlog[] =>
  backlogConfigsIn(tree)
    .filter(({ folder }) => whyLeftOut(tree, folder) === undefined)
    .map((config) => ({
      ...config,
      taskPaths: ["tasks", "completed"]
        .map((name) => joinPath(config.folder, name))
        .flatMap((folder) => tree.children(folder).map((name) => joinPath(folder, name)))
        .filter((path) => isMarkdown(path) && isTask(path, config.prefix, tree)),
    })),
);

/** Its subject is its id, so that completing it or changing its title keeps its findings old. */
export interface BacklogTask extends RecordFile {
  readonly backlog: Backlog;
  readonly id: TaskId;
  readonly frontMatter: TaskFields | undefined;
  readonly status: string;
}

export const backlogTasksOf = memo((project: Project): BacklogTask[] =>
  backlogsOf(project).flatMap((backlog) =>
    project.tree.readAll(backlog.taskPaths).map((file): BacklogTask => {
      const frontMatter = taskFieldsOf(file);
      // An id such as 12.a is no number, and its file's name must not make it one. A bare 1.10 would be read as 1.1.
      const written = asText(frontMatter?.data.id);
      const id = (written ? readId(written) : idInName(file.path)) ?? {
        prefix: "",
        number: (written ?? nameOf(file.path).split(" - ", 1).join()).toLowerCase(),
      };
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

export const showId = (task: BacklogTask): string => asText(task.frontMatter?.data.id) ?? standardId(task);

/** The same for every spelling of one id. */
export const standardId = ({ id, backlog }: BacklogTask): string =>
  /^\d/.test(id.number) ? `${id.prefix || backlog.prefix}-${id.number}` : id.number;
