// The files that an instruction file brings in with `@`.
import * as z from "zod/mini";
import { commentsIn } from "../../parse/code-regions.js";
import { markdownOf } from "../../parse/markdown.js";
import type { Cacheable } from "../../parse/parse-cache.js";
import { folderOf, treePath } from "../../parse/paths.js";
import type { SourceFile } from "../../parse/source-file.js";
import { spanAt } from "../../parse/span.js";
import { posix } from "node:path";
import { type Fault, isDropped, type Part, type Scene } from "./client.js";

/** How a client reads imports. */
export interface Importing {
  readonly hops: number;
  /** The path that it looks for, given the word after the `@`. */
  readonly pathIn: (word: string) => string;
  /** The endings that it does not import. */
  readonly refuses?: readonly string[];
  /** Whether a table's cell can import. */
  readonly readsTables?: boolean;
}

const MENTION = z.object({ word: z.string(), offset: z.number(), isInTable: z.boolean() });
const MENTIONS: Cacheable<z.output<typeof MENTION>[]> = { name: "words after an @", schema: z.array(MENTION) };
const AFTER_AT = /(?<=^|[\s*[])@((?:\\ |[^\s*\]])+)/g;

function mentionsIn(file: SourceFile): z.output<typeof MENTION>[] {
  if (!file.includes("@")) return [];
  return file.derive(MENTIONS, () =>
    [...file.text.matchAll(AFTER_AT)].flatMap(({ index: offset, 1: word = "" }) => {
      const markdown = markdownOf(file);
      const isText = spanAt(markdown.textBlocks, offset) && !markdown.codeSpanAt(offset);
      const isInTable = file.text.charAt(file.offsetOf(file.lineAt(offset))) === "|";
      return isText && !spanAt(commentsIn(file), offset)
        ? { word: word.replaceAll("\\ ", " "), offset, isInTable }
        : [];
    }),
  );
}

export const withoutPunctuation = (word: string): string => word.replace(/(?<=[^./])[.,:;!?)]{1,5}$/, "");

/** What each import of a file leads to. One that leads to nothing at all is BROKEN_REFERENCE's. */
function importsOf({ tree, root }: Scene, importer: Part, importing: Importing | undefined, hop: number): Part[] {
  const file = tree.read(importer.path);
  const from = folderOf(tree.realPath(importer.path) ?? importer.path);
  return (file ? mentionsIn(file) : []).flatMap(({ word, offset, isInTable }): Part | [] => {
    const written = withoutPunctuation(word).split("#", 1).join();
    const [sought, meant] = [treePath(importing?.pathIn(word) ?? written, from), treePath(written, from)];
    const part = (path: string, reason?: string, hint = "", more?: Partial<Fault>): Part => {
      const at = file?.at(offset);
      // The agent can still open a file that is only named, and authors often mean no more.
      const fault = { code: "PARTLY_LOADED", item: `import ${written}`, atMost: "warning", hint, ...more } as const;
      const faults = reason === undefined || !at ? [] : [{ ...fault, reason, at }];
      return { kind: "instructions", path, folder: importer.folder, importedBy: importer.path, faults };
    };
    const isAlone =
      file?.text
        .slice(file.offsetOf(file.lineAt(offset)))
        .split("\n", 1)
        .join()
        .trim() === `@${word}`;
    const asMention = isAlone ? {} : ({ atMost: "advisory" } as const);
    if (sought === undefined || !tree.hasFile(sought) || tree.realPath(sought) === undefined) {
      if (!importing || !/[./]/.test(written)) return [];
      if (meant && tree.hasFolder(meant))
        return part(meant, "a folder imports nothing", "Import each file in it.", asMention);
      if (meant && tree.realPath(meant) !== undefined)
        return part(meant, `it takes all of ${word} for the path`, "Put a space after the path.");
      const fromRoot = treePath(written.replace(/^\//, ""), root);
      if (!fromRoot || !tree.hasFile(fromRoot)) return [];
      const hint = `Write @${posix.relative(`/${from}`, `/${fromRoot}`)}.`;
      const isReported = /(?:^|\/)(?:CLAUDE|GEMINI)\.[^/]+$/.test(importer.path) || importer.importedBy !== undefined;
      const more = isReported && !written.startsWith("/") ? { code: undefined } : asMention;
      return part(fromRoot, "an import counts from the folder of its own file", hint, more);
    }
    if (!importing) {
      const more = { isForOthers: true, ...(!isAlone && { code: undefined }) };
      return part(sought, "it follows no @ import", "Put the text itself there.", more);
    }
    const ending = posix.extname(sought);
    if (importing.refuses?.includes(ending))
      return part(sought, `it imports no ${ending} file`, "Import a Markdown file, or link to this one.", asMention);
    if (isInTable && !importing.readsTables)
      return part(sought, "a table's cell imports nothing", "", { code: undefined });
    return hop > importing.hops
      ? part(sought, `it follows imports only ${importing.hops} deep`, "Import the file from higher up.")
      : part(sought);
  });
}

/** Each file, followed by what it imports. Without `importing`, by what it imports in vain. */
export function withImports(scene: Scene, files: readonly Part[], importing?: Importing): Part[] {
  scene.tree.readAll(files.map(({ path }) => path));
  return files.flatMap((first) => {
    const seen = new Set([first.path]);
    const follow = (part: Part, hop: number): Part[] => {
      const imports = isDropped(part) ? [] : importsOf(scene, part, importing, hop);
      const fresh = imports.filter((one) => !seen.has(one.path) && (isDropped(one) || seen.add(one.path)));
      return [part, ...fresh.flatMap((one) => follow(one, hop + 1))];
    };
    return follow(first, 1);
  });
}
