import type { ScriptReader } from "../engine/host.js";
import { languageOf, SCRIPT_SUMMARY, type ScriptSummary } from "../parse/script-summary.js";
import type { SourceFile } from "../parse/source-file.js";
import { unique } from "../support/lists.js";
import { summarisePython } from "./python.js";

/** Parses scripts in batches, each at most once. */
export function scriptReader(): ScriptReader {
  const results = new Map<SourceFile, ScriptSummary | string>();
  const started = new Map<SourceFile, Promise<unknown>>();
  const keep = (file: SourceFile, summary: ScriptSummary): void => {
    results.set(file, summary);
    // Another Python may accept what this one does not, so an error is never cached.
    if (!summary.error) file.remember(SCRIPT_SUMMARY, summary);
  };
  const parsePython = async (files: readonly SourceFile[]): Promise<void> => {
    const parsed = files.length > 0 ? await summarisePython(files.map(({ text }) => text)) : [];
    files.forEach((file, n) => {
      const summary = parsed?.[n];
      if (summary) keep(file, summary);
      else results.set(file, "python3 is not on PATH, so Python is not parsed");
    });
  };
  const parseJavaScript = async (files: readonly SourceFile[]): Promise<void> => {
    for (const file of files) keep(file, (await import("../parse/javascript.js")).summariseJavaScript(file.text));
  };

  return {
    load: async (files) => {
      const open = unique(files).filter((file) => {
        if (results.has(file) || started.has(file)) return false;
        const known =
          (file.unreadable && `the script ${file.unreadable}`) ?? (languageOf(file) && file.recall(SCRIPT_SUMMARY));
        if (known) results.set(file, known);
        return !known;
      });
      const batch = Promise.all([
        parsePython(open.filter((file) => languageOf(file) === "python")),
        parseJavaScript(open.filter((file) => languageOf(file) === "javascript")),
      ]);
      for (const file of open) started.set(file, batch);
      await Promise.all(unique(files.flatMap((file) => started.get(file) ?? [])));
    },
    summaryOf: (file) => results.get(file) ?? "only Python and JavaScript are parsed",
  };
}
