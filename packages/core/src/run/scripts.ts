import type { Scripts } from "../engine/world.js";
import { languageOf, SCRIPT_FACTS, type ScriptFacts } from "../pack/script-facts.js";
import type { SourceFile } from "../read/source-file.js";
import { unique } from "../support/lists.js";
import { pythonFacts } from "./python.js";

/** Parses scripts in batches, each at most once. */
export function scriptReader(): Scripts {
  const results = new Map<SourceFile, ScriptFacts | string>();
  const started = new Map<SourceFile, Promise<unknown>>();
  const keep = (file: SourceFile, facts: ScriptFacts): void => {
    results.set(file, facts);
    // Another Python may accept what this one does not, so an error is never cached.
    if (!facts.error) file.remember(SCRIPT_FACTS, facts);
  };
  const parsePython = async (files: readonly SourceFile[]): Promise<void> => {
    const parsed = files.length > 0 ? await pythonFacts(files.map(({ text }) => text)) : [];
    files.forEach((file, n) => {
      const facts = parsed?.[n];
      if (facts) keep(file, facts);
      else results.set(file, "python3 is not on PATH, so Python is not parsed");
    });
  };
  const parseJavaScript = async (files: readonly SourceFile[]): Promise<void> => {
    for (const file of files) keep(file, (await import("../pack/javascript.js")).javascriptFacts(file.text));
  };

  return {
    load: async (files) => {
      const open = unique(files).filter((file) => {
        if (results.has(file) || started.has(file)) return false;
        const known =
          (file.unreadable && `the script ${file.unreadable}`) ?? (languageOf(file) && file.recall(SCRIPT_FACTS));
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
    factsOf: (file) => results.get(file) ?? "only Python and JavaScript are parsed",
  };
}
