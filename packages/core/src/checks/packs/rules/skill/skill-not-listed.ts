import { each, Skip } from "../../../../engine/rule.js";
import { escapeRegExp } from "../../../../support/words.js";
import { definePackRule, packFiles } from "../../scopes.js";
import { listedNames } from "../listings.js";

const mentionsDue = each(
  packFiles(({ lists }) => lists?.map(({ file }) => file)),
  ({ pack, path, file }, context) => {
    const names = listedNames(pack, "skills", context);
    if (names instanceof Skip) return [names];
    const { form = "{name}", except = [] } = pack.layout.lists?.find((list) => list.file === path) ?? {};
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
    return absent > 10 && absent > due.length * 0.75
      ? [Skip.idle(`${path} names so few skills that it is no list of them`)]
      : due;
  },
);

export const skillNotListed = definePackRule({
  code: "SKILL_NOT_LISTED",
  severity: "warning",
  summary: "The files that must name every skill do.",
  details:
    "A layout's `lists` are files such as an overview page or a routing table. A skill that one of them leaves out is hard to find. A list that does not exist is not checked, and one that lacks more than ten skills and three quarters of them all is taken to be no list any more.",
  appliesTo: mentionsDue,
  check: ({ path, file, text, isThere }) =>
    isThere ? [] : [{ item: path, at: file.at(0), message: `${text} is not listed here`, hint: "Add it." }],
});
