import { defineRule, type RecordFile, type Rule, type Scope, Skip } from "../../../engine/rule.js";
import { duplicateKeysIn } from "../../../parse/duplicate-keys.js";
import { parseJson } from "../../../parse/json.js";
import { itemOfPath, showPath } from "../../../parse/key-path.js";
import { uniqueBy } from "../../../support/lists.js";

/** The files belong to the subjects that read them, so it is handed those. */
export const duplicateKey = (files: Scope<RecordFile>): Rule =>
  defineRule({
    code: "DUPLICATE_KEY",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    label: "INCONSISTENT",
    summary: "No JSON object has one key twice.",
    details:
      'Every reader keeps the last value and drops the first, so a task, an event or a hook is lost without a word. It usually comes from a conflict that was resolved with "keep both". States, logs, ledgers, manifests, settings and hooks files are read. Keys that stand for comments, such as `//` and `_comment`, may repeat.',
    appliesTo: (context) =>
      uniqueBy(
        files(context).flatMap((item) => (item instanceof Skip ? [] : item)),
        ({ path }) => path,
      ),
    check: ({ file }) => {
      const { data } = parseJson(file);
      if (!data) return new Skip("the file does not parse");
      return duplicateKeysIn(file, data)
        .filter(({ keyPath }) => !/^(?:\/\/|#|[_$]+comment)/.test(String(keyPath.at(-1))))
        .map(({ keyPath, offset }) => ({
          item: itemOfPath(keyPath),
          at: file.at(offset),
          message: `the key ${showPath(keyPath)} is written twice, so its first value is lost`,
          hint: "Keep one value, or merge them. If two list items have run together, separate them.",
        }));
    },
  });
