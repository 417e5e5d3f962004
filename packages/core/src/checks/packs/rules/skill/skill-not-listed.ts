import { type Context, fileTarget, type RecordFile, Skip } from "../../../../engine/rule.js";
import { escapeRegExp } from "../../../../support/words.js";
import type { Pack } from "../../packs.js";
import { definePackRule, packsIn } from "../../scopes.js";
import type { Layout } from "../../settings.js";
import { listedNames } from "../listings.js";

/** A skill that a list must name. With `isEmptied`, the list itself. */
interface DueEntry extends RecordFile {
  readonly text: string;
  readonly isThere: boolean;
  readonly isEmptied?: boolean;
}

function dueEntries(
  pack: Pack,
  { file: path, form = "{name}", except = [] }: NonNullable<Layout["lists"]>[number],
  context: Context,
): (DueEntry | Skip)[] {
  const file = context.project.tree.read(path);
  const names = listedNames(pack, "skills", context);
  if (!file) return context.change?.before.tree.hasFile(path) ? [new Skip(`${path} does not exist`)] : [];
  if (names instanceof Skip) return [names];
  const due = names
    .filter((name) => !except.includes(name))
    .map((subject) => {
      const text = form.replaceAll("{name}", () => subject);
      return {
        subject,
        path,
        file,
        text,
        isThere: new RegExp(String.raw`${escapeRegExp(text)}(?![\w-])`).test(file.text),
      };
    });
  const absent = due.filter(({ isThere }) => !isThere).length;
  if (absent <= 10 || absent <= due.length * 0.75) return due;
  return [
    {
      ...fileTarget(file),
      text: `${due.length - absent} of the ${due.length} skills`,
      isThere: false,
      isEmptied: true,
    },
    ...due.flatMap(({ subject, isThere }) =>
      isThere ? [] : new Skip(`${path} leaves out most skills, which is reported once`, subject, path),
    ),
  ];
}

export const skillNotListed = definePackRule({
  code: "SKILL_NOT_LISTED",
  severity: "warning",
  summary: "The files that must name every skill do.",
  details:
    "A layout's `lists` are files such as an overview page or a routing table. A skill that one of them leaves out is hard to find. A list that lacks more than ten skills and three quarters of them all gets one warning instead of one for each. Emptying or deleting a list resolves no earlier finding.",
  appliesTo: (context) =>
    packsIn(context).flatMap((pack) => (pack.layout.lists ?? []).flatMap((list) => dueEntries(pack, list, context))),
  check: ({ path, file, text, isThere, isEmptied }: DueEntry) => {
    if (isThere) return [];
    const [message, hint] = isEmptied
      ? [
          `this must list every skill, but names only ${text}`,
          "Add the others, or take the file out of the layout's `lists`.",
        ]
      : [`${text} is not listed here`, "Add it."];
    return [{ item: path, at: file.at(0), message, hint }];
  },
});
