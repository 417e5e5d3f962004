import type { Scripts } from "../engine/world.js";
import { languageOf, SCRIPT_FACTS, type ScriptFacts } from "../pack/script-facts.js";
import type { SourceFile } from "../read/source-file.js";
import { unique } from "../support/lists.js";
import { pythonFacts } from "./python.js";

/** Parses scripts in batches, each at most once. */
export function scriptReader(): Scripts {
  const results = new Map<SourceFile, ScriptFacts | string>();
  return {
    load: async (files) => {
      const open = unique(files).filter((file) => {
        const known =
          results.get(file) ??
          (file.unreadable && `the script ${file.unreadable}`) ??
          (languageOf(file) && file.recall(SCRIPT_FACTS));
        if (known) results.set(file, known);
        return !known;
      });
      const keep = (file: SourceFile, facts: ScriptFacts): void => {
        results.set(file, facts);
        // Another Python may accept what this one does not, so an error is never cached.
        if (!facts.error) file.remember(SCRIPT_FACTS, facts);
      };
      for (const file of open.filter((one) => languageOf(one) === "javascript"))
        keep(file, (await import("../pack/javascript.js")).javascriptFacts(file.text));

      const python = open.filter((file) => languageOf(file) === "python");
      const parsed = python.length > 0 ? pythonFacts(python.map(({ text }) => text)) : [];
      python.forEach((file, n) => {
        const facts = parsed?.[n];
        if (facts) keep(file, facts);
        else results.set(file, "python3 is not on PATH, so Python is not parsed");
      });
    },
    factsOf: (file) => results.get(file) ?? "only Python and JavaScript are parsed",
  };
}
