import { asNumber } from "@pmf/core/support/values";
import { clip } from "@pmf/core/support/words";
import { parseXml, XmlElement } from "@rgrove/parse-xml";

export interface TestCase {
  readonly name: string;
  /** Its class, and the suites around it. Runners put a test's file or group in either. */
  readonly homes: readonly string[];
  readonly result: "passed" | "failed" | "skipped";
}

export const storedName = ({ name }: TestCase): string => clip(name.trim(), 200);

/** Runners copy a test's output into the report, with characters that XML forbids. */
const FORBIDDEN = /[^\t\n\r -\ufffd]|&#(?:x0*1?[\da-f]|0*(?:[12]?\d|3[01]));/gi;
const MAX_UNNAMED = 1_000_000;

const elementsIn = ({ children }: XmlElement): XmlElement[] => children.filter((node) => node instanceof XmlElement);

/** For a suite that gives only its totals. */
function unnamedCases({ attributes }: XmlElement): TestCase[] {
  const [tests = 0, failures = 0, errors = 0, skipped = 0] = ["tests", "failures", "errors", "skipped"].map((key) =>
    asNumber(attributes[key]),
  );
  const some = (result: TestCase["result"], length: number): TestCase[] =>
    Array.from({ length: Math.min(length, MAX_UNNAMED) }, () => ({ name: "", homes: [], result }));
  const failed = failures + errors;
  return [...some("passed", tests - failed - skipped), ...some("failed", failed), ...some("skipped", skipped)];
}

function casesIn(element: XmlElement, suites: readonly string[]): TestCase[] {
  const { name = "", classname = "" } = element.attributes;
  if (element.name === "testcase") {
    const marks = elementsIn(element).map((child) => child.name);
    const hasFailed = marks.includes("failure") || marks.includes("error");
    const result = marks.includes("skipped") ? "skipped" : hasFailed ? "failed" : "passed";
    return [{ name, homes: [classname, suites.join(" > ")], result }];
  }
  if (element.name !== "testsuite" && element.name !== "testsuites") return [];
  const cases = elementsIn(element).flatMap((child) => casesIn(child, [...suites, name]));
  return cases.length > 0 ? cases : unnamedCases(element);
}

/** Throws for text that is no XML. */
export function readJunit(text: string): TestCase[] {
  const { root } = parseXml(text.replace(FORBIDDEN, " ").trimStart(), { ignoreUndefinedEntities: true });
  return root ? casesIn(root, []) : [];
}

const partsOf = (name: string): string =>
  `/${name
    .replace(".py::", "::")
    .split(/ > |::|[./]/)
    .map((part) => part.trim())
    .join("/")}`;

/** Whether a name is the test's, or the last parts of its full name. Without parameters it stands for all of them. */
export function isCalled({ name, homes }: TestCase, wanted: string): boolean {
  const names = [name, name.replace(/\[.*\]$/, "")];
  return homes.some((home) => names.some((own) => partsOf(`${home} > ${own}`).endsWith(partsOf(wanted))));
}
