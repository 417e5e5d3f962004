import type { SourceFile } from "../../../parse/source-file.js";
import { groupBy } from "../../../support/lists.js";
import { memo } from "../../../support/memo.js";
import { quote } from "../../../support/words.js";
import { firstFew, type Obstacle } from "./obstacle.js";
import { type Part, partsOf, type Requirement } from "./outline.js";

/** A present spec, under openspec/specs. */
export interface Spec {
  readonly parts: readonly Part[];
  /** The first part that is headed Requirements. */
  readonly home: Part | undefined;
  /** Also those in other parts, so that one which is misplaced is not missing too. */
  readonly requirements: readonly Requirement[];
  /** Why OpenSpec applies no delta to it. */
  readonly faults: readonly Obstacle[];
}

const hasHeading = ({ sections: [head] }: Requirement): boolean => head.isHeading;

function misplaced({ title, intro: [head], requirements }: Part): Obstacle[] {
  const outside = requirements.filter(hasHeading);
  const names = firstFew(outside.map(({ name }) => quote(name)));
  const about = { kind: "spec", item: `part ${title}` } as const;
  if (head && /^(?:added|modified|removed|renamed)\s+requirements$/i.test(title))
    return [
      {
        ...about,
        at: head.at,
        message: `the spec has a delta's heading, ${quote(title)}${names && `, over ${names}`}`,
        hint: 'Only a change has such headings. Put the requirements that hold today under one "## Requirements".',
      },
    ];
  return outside.slice(0, 1).map(({ at }) => ({
    ...about,
    at,
    message: `the spec has ${names} ${title ? `under ${quote(title)}, ` : ""}outside its Requirements section`,
    hint: 'Put every requirement under the first "## Requirements". Any other "##" heading ends that section.',
  }));
}

function repeated(home: Part): Obstacle[] {
  return [...groupBy(home.requirements.filter(hasHeading), ({ name }) => name)].flatMap(
    ([name, [first, second]]): Obstacle | [] =>
      first && second
        ? {
            kind: "spec",
            item: `twice ${name}`,
            at: second.at,
            message: `the spec has the requirement ${quote(name)} on line ${first.at.line()} too`,
            hint: "Join the two, or rename one.",
          }
        : [],
  );
}

export const specOf = memo((file: SourceFile): Spec => {
  const parts = partsOf(file);
  const home = parts.find(({ title }) => title.toLowerCase() === "requirements");
  return {
    parts,
    home,
    requirements: parts.flatMap((part) => (part === home ? part.requirements : part.requirements.filter(hasHeading))),
    faults: parts.flatMap((part) => (part === home ? repeated(part) : misplaced(part))),
  };
});
