import * as z from "zod/mini";
import type { Cacheable } from "../../parse/parse-cache.js";
import { SourceFile } from "../../parse/source-file.js";
import type { Span } from "../../parse/span.js";
import { groupBy } from "../../support/lists.js";
import { memo } from "../../support/memo.js";
import { type Box, boxesIn, boxSchema } from "./boxes.js";

const criterionSchema = z.extend(boxSchema, {
  /** False for a box that a reader would take for a criterion, but Backlog.md does not show as one. */
  isCounted: z.boolean(),
});
export type Criterion = z.output<typeof criterionSchema>;
const CRITERIA: Cacheable<Criterion[]> = { name: "criteria", schema: z.array(criterionSchema) };

const MARK = /^<!-- (SECTION:[A-Z][A-Z\d_]*|COMMENTS?|AC|DOD):(BEGIN|END) -->[\t ]*$/gm;
const TITLE = /^##[\t ]+acceptance criteria\s*$/i;

interface Mark {
  readonly section: string;
  readonly isBegin: boolean;
  readonly offset: number;
}

function between(marks: readonly Mark[]): Span[] {
  return [...groupBy(marks, ({ section }) => section).values()].flatMap((same) => {
    const open: number[] = [];
    return same.flatMap(({ isBegin, offset }) => {
      if (isBegin) open.push(offset);
      const start = isBegin ? undefined : open.pop();
      return start === undefined ? [] : { start, end: offset };
    });
  });
}

function findCriteria(file: SourceFile): Criterion[] {
  const { text } = file;
  const marks = [...text.matchAll(MARK)].map(({ 1: section = "", 2: end, index }) => ({
    section,
    isBegin: end === "BEGIN",
    offset: index,
  }));
  const otherSections = between(marks.filter(({ section }) => section !== "AC"));
  const isOwn = ({ offset }: { offset: number }): boolean =>
    !otherSections.some(({ start, end }) => start <= offset && offset < end);
  const ownMarks = marks.filter((mark) => mark.section === "AC" && isOwn(mark));
  const arePaired = ownMarks.length % 2 === 0 && ownMarks.every(({ isBegin }, n) => isBegin === (n % 2 === 0));
  const headed = [...text.matchAll(/^##[\t ].*/gm)]
    .map(({ 0: line, index }) => ({ line, offset: index }))
    .filter(isOwn)
    .flatMap(({ line, offset }, n, headings) =>
      TITLE.test(line) ? { start: offset + line.length, end: headings[n + 1]?.offset ?? text.length } : [],
    );
  const marked = between(ownMarks).filter((pair) =>
    headed.some(({ start }) => start < pair.start && text.slice(start, pair.start).trim() === ""),
  );
  // Each is parsed alone, so that a fence left open in the description does not hide it.
  const boxesOf = ({ start, end }: Span): Box[] =>
    boxesIn(new SourceFile(file.path, Buffer.from(text.slice(start, end)))).map((box) => ({
      ...box,
      offset: start + box.offset,
    }));
  const spans = arePaired ? (marked.length > 0 ? marked : headed) : [];
  const criteria = spans
    .flatMap(boxesOf)
    .filter(isOwn)
    .map((box) => ({ ...box, isCounted: /^- \[[ x]\] /.test(text.slice(box.offset, box.offset + 6)) }));
  return criteria.length > 0
    ? criteria
    : boxesIn(file).flatMap((box) => (box.isCriterion ? { ...box, isCounted: false } : []));
}

/** The boxes between AC:BEGIN and AC:END, or else under `## Acceptance Criteria`, or else under any such heading. */
export const criteriaIn = memo((file: SourceFile): Criterion[] =>
  file.includes("[") ? file.derive(CRITERIA, () => findCriteria(file)) : [],
);
