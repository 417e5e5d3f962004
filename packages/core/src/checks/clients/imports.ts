// The files that an instruction file brings in with `@`.
import { posix } from "node:path";
import * as z from "zod/mini";
import { commentsIn } from "../../parse/code-regions.js";
import { markdownOf } from "../../parse/markdown.js";
import type { Cacheable } from "../../parse/parse-cache.js";
import { folderOf, nameOf, treePath } from "../../parse/paths.js";
import type { SourceFile } from "../../parse/source-file.js";
import { spanAt } from "../../parse/span.js";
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

const MENTION = z.object({
  word: z.string(),
  offset: z.number(),
  /** All that follows the `@`, where it starts a line or an item of a list. */
  wholeLine: z.optional(z.string()),
  isInTable: z.boolean(),
});
type Mention = z.output<typeof MENTION>;

const MENTIONS: Cacheable<Mention[]> = { name: "words after an @", schema: z.array(MENTION) };
const AFTER_AT = /(?<=^|[\s*[])@((?:\\ |[^\s*\]])+)/g;
const MAX_LINE = 300;

function mentionsIn(file: SourceFile): Mention[] {
  if (!file.includes("@")) return [];
  return file.derive(MENTIONS, () =>
    [...file.text.matchAll(AFTER_AT)].flatMap(({ index: offset, 1: word = "" }): Mention | [] => {
      const markdown = markdownOf(file);
      if (!spanAt(markdown.textBlocks, offset) || markdown.codeSpanAt(offset) || spanAt(commentsIn(file), offset))
        return [];
      const start = file.offsetOf(file.lineAt(offset));
      const line = file.text
        .slice(start, start + MAX_LINE)
        .split("\n", 1)
        .join();
      const wholeLine = /^[ *+-]*$/.test(line.slice(0, offset - start))
        ? line.slice(offset - start + 1).trim()
        : undefined;
      return { word: word.replaceAll("\\ ", " "), offset, wholeLine, isInTable: line.startsWith("|") };
    }),
  );
}

export const withoutPunctuation = (word: string): string => word.replace(/(?<=[^./])[.,:;!?)]{1,5}$/, "");

/** The file or folder that an import means, and why the client does not get it. */
interface Outcome {
  readonly path: string;
  readonly fault?: Pick<Fault, "reason" | "hint"> & Partial<Fault>;
}

/** The agent can still open a file that a sentence names, and authors often mean no more than that. */
const mildness = ({ word, wholeLine }: Mention): Pick<Fault, "atMost"> => ({
  atMost: wholeLine === undefined || (wholeLine !== word && wholeLine.includes(" ")) ? "advisory" : "warning",
});

/** For a path at which the client finds no file. One that leads to nothing at all is BROKEN_REFERENCE's. */
function nearMiss({ tree, root }: Scene, importer: Part, from: string, mention: Mention): Outcome | undefined {
  const { word, wholeLine = word } = mention;
  const written = withoutPunctuation(word).split("#", 1).join();
  const [meant, spaced] = [treePath(written, from), treePath(wholeLine, from)];
  const fromRoot = treePath(written.replace(/^\//, ""), root);
  if (spaced && wholeLine !== word && tree.isListed(spaced))
    return {
      path: spaced,
      fault: { reason: "a path ends at its first space", hint: "Give the file a name without spaces." },
    };
  // @name alone is a person or a package.
  if (!/[./]/.test(written)) return undefined;
  if (meant && tree.hasFolder(meant))
    return {
      path: meant,
      fault: { reason: "a folder or a glob imports nothing", hint: "Import each file.", ...mildness(mention) },
    };
  if (meant && tree.realPath(meant) !== undefined && written === word)
    return { path: meant, fault: { reason: "it takes no path that starts so", hint: `Write @./${word}.` } };
  if (meant && tree.realPath(meant) !== undefined)
    return {
      path: meant,
      fault: { reason: `it takes all of ${word} for the path`, hint: "Put a space after the path." },
    };
  if (!fromRoot || !tree.hasFile(fromRoot)) return undefined;
  const isBrokenReference =
    (/^(?:CLAUDE|GEMINI)\./.test(nameOf(importer.path)) || importer.importedBy !== undefined) &&
    !written.startsWith("/");
  const hint = `Write @${posix.relative(`/${from}`, `/${fromRoot}`)}.`;
  const weight = isBrokenReference ? { code: undefined } : mildness(mention);
  return { path: fromRoot, fault: { reason: "an import counts from the folder of its own file", hint, ...weight } };
}

function refusal(path: string, mention: Mention, importing: Importing | undefined, hop: number): Outcome["fault"] {
  if (!importing) {
    const weight = mildness(mention).atMost === "warning" ? { isForOthers: true } : { code: undefined };
    return { reason: "it follows no @ import", hint: "Put the text itself there.", ...weight };
  }
  const ending = posix.extname(path);
  if (importing.refuses?.includes(ending))
    return {
      reason: `it imports no ${ending} file`,
      hint: "Import a .md file, or link to this one.",
      ...mildness(mention),
    };
  if (mention.isInTable && !importing.readsTables)
    return { reason: "a table's cell imports nothing", hint: "", code: undefined };
  return hop > importing.hops
    ? { reason: `it follows imports only ${importing.hops} deep`, hint: "Import the file from higher up." }
    : undefined;
}

function importsOf(scene: Scene, importer: Part, importing: Importing | undefined, hop: number): Part[] {
  const { tree } = scene;
  const file = tree.read(importer.path);
  if (!file) return [];
  const from = folderOf(tree.ownPath(importer.path));
  return mentionsIn(file).flatMap((mention): Part | [] => {
    const path = treePath((importing?.pathIn ?? withoutPunctuation)(mention.word), from);
    const outcome =
      path !== undefined && tree.realPath(path) !== undefined && tree.hasFile(path)
        ? { path, fault: refusal(path, mention, importing, hop) }
        : importing && nearMiss(scene, importer, from, mention);
    if (!outcome) return [];
    const usual = {
      code: "PARTLY_LOADED",
      item: `import ${outcome.path}`,
      at: file.at(mention.offset),
      atMost: "warning",
    } as const;
    const faults = outcome.fault ? [{ ...usual, ...outcome.fault }] : [];
    return { kind: "instructions", path: outcome.path, folder: importer.folder, importedBy: importer.path, faults };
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
