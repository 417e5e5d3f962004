// From what each client drops to what is reported, and how gravely.
import type { Project } from "../../engine/project.js";
import type { Problem, Scope, Target } from "../../engine/rule.js";
import { SEVERITIES, type Severity } from "../../engine/severity.js";
import { folderOf, isInside, nameOf } from "../../parse/paths.js";
import { groupBy, unique, uniqueBy } from "../../support/lists.js";
import { memo } from "../../support/memo.js";
import { listed } from "../../support/words.js";
import {
  type Fault,
  type FaultCode,
  isDropped,
  isWholeFile,
  type Part,
  type PartKind,
  type SkillFlaw,
} from "./client.js";
import { type Loading, loadingsOf } from "./loading.js";

interface Loss {
  readonly loading: Loading;
  readonly part: Part;
  readonly fault: Fault;
}

/** By its real path, each file's readers. */
const readersOf = memo((project: Project) =>
  groupBy(
    loadingsOf(project).flatMap((loading) => loading.parts.map((part) => ({ loading, part }))),
    ({ part }) => project.tree.ownPath(part.path),
  ),
);

const isCut = ({ faults = [] }: Part): boolean => faults.some(({ item }) => item === "cap");

/** The file as the other clients in use load it. */
const loadedByOthers = (project: Project, { loading, part }: Loss): Part[] =>
  (isWholeFile(part) ? (readersOf(project).get(project.tree.ownPath(part.path)) ?? []) : []).flatMap((reader) =>
    reader.loading !== loading && isWholeFile(reader.part) && !isDropped(reader.part) ? reader.part : [],
  );

/** Whether a page that an agent is given names the file, so that the agent can open it. */
function isPointedTo(project: Project, { kind, path }: Part): boolean {
  const tail = /^skill\.md$/i.test(nameOf(path)) ? `${nameOf(folderOf(path))}/${nameOf(path)}` : nameOf(path);
  const name = kind === "instructions" ? path : tail;
  return pagesGiven(project).some((file) => file.path !== path && file.text.includes(name));
}

const pagesGiven = memo((project: Project) => {
  const pages = loadingsOf(project).flatMap(({ parts }) =>
    parts.filter((part) => isWholeFile(part) && !isDropped(part) && part.plugin === undefined),
  );
  // The editor's settings can give Copilot any file.
  return project.tree.readAll(unique([...pages.map(({ path }) => path), ".vscode/settings.json"]));
});

const milder = (a: Severity, b: Severity): Severity => (SEVERITIES.indexOf(a) > SEVERITIES.indexOf(b) ? a : b);

/** An error when a real client was seen to drop the thing, and no client in use loads it. */
function severityOf(project: Project, loss: Loss): Severity {
  const { loading, part, fault } = loss;
  const isSeen = loading.client.checkedAgainst !== undefined && loading.hints === undefined;
  const isLost = fault.loses === "session" || loadedByOthers(project, loss).every(isCut);
  const severity = milder(isSeen && isLost ? "error" : "warning", fault.atMost ?? "error");
  const servesAsPage = ["place", "depth"].includes(fault.item) && isWholeFile(part) && isPointedTo(project, part);
  // A skill is meant to be found without being named.
  return servesAsPage ? milder(severity, part.kind === "skill" ? "warning" : "advisory") : severity;
}

function isReported(project: Project, { loading, part, fault }: Loss): boolean {
  const answersFor = loading.hints?.some((hint) => isInside(fault.at.file, hint)) ?? true;
  const isAnothers = (): boolean =>
    (readersOf(project).get(project.tree.ownPath(part.path)) ?? []).some(
      (reader) => reader.loading !== loading && (!isDropped(reader.part) || reader.part.importedBy === undefined),
    );
  return answersFor && !(fault.isForOthers && isAnothers());
}

const NOUNS: Readonly<Record<PartKind, string>> = {
  instructions: "the instructions",
  rule: "the rule",
  skill: "the skill",
  agent: "the agent",
  command: "the command",
  hook: "the hook",
  server: "the server",
  settings: "the file",
};

/** What follows the names of the clients and "does not". */
function outcomeOf({ part, fault }: Loss): string {
  if (fault.loses === "session") return "start";
  if (fault.loses === "file") return "read any of the file";
  if (part.importedBy !== undefined && fault.at.file === part.importedBy) return `import ${part.path}`;
  const verb = part.kind === "hook" ? "run" : part.kind === "server" ? "start" : "load";
  const thing = part.kind === "instructions" && fault.at.file !== part.path ? part.path : NOUNS[part.kind];
  return `${verb} ${thing}${fault.loses === "some of it" ? " as meant" : ""}`;
}

function sentenceOf(losses: readonly Loss[], first: Loss): string {
  const titles = unique(losses.map(({ loading }) => loading.client.title));
  const isSecondHand = losses.every(({ loading }) => loading.client.checkedAgainst === undefined);
  const source = isSecondHand ? `by ${titles.length > 1 ? "their" : "its"} documentation, ` : "";
  return `${source}${listed(titles, "and")} ${titles.length > 1 ? "do" : "does"} not ${outcomeOf(first)}`;
}

const gravest = (severities: readonly Severity[]): Severity =>
  SEVERITIES.find((severity) => severities.includes(severity)) ?? "advisory";

const lossesIn = (parts: readonly { loading: Loading; part: Part }[]): Loss[] =>
  parts.flatMap((one) => (one.part.faults ?? []).map((fault) => ({ ...one, fault })));

/** A file with what one rule has against it. */
export interface Judged extends Target {
  readonly problems: () => readonly Problem[];
}

const reportedLosses = memo((project: Project) =>
  lossesIn([...readersOf(project).values()].flat()).filter((loss) => loss.fault.code && isReported(project, loss)),
);

/** The files that have parts of these kinds, each with the faults of one code. A fault that clients share is one finding. */
export function partsJudged(code: FaultCode, ...kinds: PartKind[]): Scope<Judged> {
  return ({ project }) => {
    const byFile = groupBy(
      reportedLosses(project).filter(({ fault }) => fault.code === code),
      ({ fault }) => project.tree.ownPath(fault.at.file),
    );
    const problemsIn = (path: string): Problem[] =>
      [
        ...groupBy(
          byFile.get(project.tree.ownPath(path)) ?? [],
          ({ fault }) => `${fault.item} ${fault.reason}`,
        ).values(),
      ].flatMap((losses) =>
        losses.slice(0, 1).map((first) => {
          const { item, at, reason, hint } = first.fault;
          const severity = gravest(losses.map((loss) => severityOf(project, loss)));
          return { item, at, severity, message: `${sentenceOf(losses, first)}: ${reason}`, hint };
        }),
      );
    const targets = [
      ...[...byFile.values()]
        .flat()
        .map(({ part, fault }) => (fault.at.file === part.path ? part : { path: fault.at.file, subject: undefined })),
      ...loadingsOf(project).flatMap(({ parts }) => parts.filter(({ kind }) => kinds.includes(kind))),
    ];
    return uniqueBy(targets, ({ path }) => project.tree.ownPath(path)).map(({ path, subject = path }) => ({
      subject,
      path,
      problems: () => problemsIn(path),
    }));
  };
}

/** What a flaw of a project's skill comes to with the clients in use. Undefined for a skill that is shipped to others. */
export function weighFlaw(
  project: Project,
  path: string,
  flaw: SkillFlaw,
): { severity: Severity; outcome?: string; isSeenToLoad: boolean } | undefined {
  const readers = (readersOf(project).get(project.tree.ownPath(path)) ?? []).filter(
    ({ part }) => part.kind === "skill",
  );
  if (readers.length === 0 || readers.some(({ part }) => part.plugin !== undefined)) return undefined;
  const losses = lossesIn(readers).filter((loss) => loss.fault.item === flaw && isReported(project, loss));
  const [first] = losses;
  const severities = losses.map((loss) => milder(severityOf(project, loss), loss.fault.loses ? "warning" : "error"));
  const isSeenToLoad = readers.some(({ loading, part }) => loading.client.checkedAgainst && !part.faults?.length);
  return { severity: gravest(severities), outcome: first && sentenceOf(losses, first), isSeenToLoad };
}
