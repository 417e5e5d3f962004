import { markdownOf } from "../../parse/markdown.js";
import { hasEnding } from "./mentions.js";
import { mayBeUsers, type PathFault, type Suspect } from "./verdict.js";

/** A file exists that differs only in letter case. */
export function wrongCase(suspect: Suspect): PathFault | undefined {
  const {
    mention: { written, form },
    readings,
    context: {
      project: { tree },
    },
  } = suspect;
  const isBare = form === "word" && !written.includes("/");
  // "and/or" is no path, people write the conventional names in any case, and SCRIPTS/ stands for a folder.
  if (
    (form === "word" && /^[A-Z_]{3,}\/.*[a-z]/.test(written)) ||
    form === "prefix" ||
    (form !== "link" && !hasEnding(written) && !/.\/.+\/$/.test(written)) ||
    (isBare && /^(?:skill|readme|claude|agents|gemini)\.md$|^[A-Z][a-z]+\.js$/i.test(written))
  )
    return undefined;
  const real = readings.flatMap((reading) =>
    mayBeUsers(suspect, reading) ? [] : (tree.otherCase(reading.path) ?? []),
  )[0];
  // A neighbour of a command is another command, not the file that it speaks of.
  const isCommand = suspect.page.role === "entry" && suspect.page.skillFolder === undefined;
  if (isBare && (real === suspect.page.path || isCommand)) return undefined;
  const tail = written.replace(/^(?:\.{0,2}[/\\])+|\/$/g, "");
  const replacement = real && written.replace(tail, () => real.slice(-tail.length));
  if (replacement?.toLowerCase() !== written.toLowerCase() || replacement === written) return undefined;
  // A name may get a capital from its place in a sentence or a heading.
  if (
    isBare &&
    replacement === written.charAt(0).toLowerCase() + written.slice(1) &&
    !markdownOf(suspect.file).codeSpanAt(suspect.mention.offset)
  )
    return undefined;
  if (suspect.region() === "sample" || suspect.wording().isExample || (isBare && tree.filesNamed(written).length > 0))
    return undefined;
  return {
    severity: isBare ? "warning" : "error",
    predicate: "does not exist",
    hint: `Correct the letter case: it is ${replacement}.`,
    replacement,
  };
}
