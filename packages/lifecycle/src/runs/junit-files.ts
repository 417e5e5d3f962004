import { decode } from "@pmf/core/parse/encoding";
import { nameOf } from "@pmf/core/parse/paths";
import { messageOf } from "@pmf/core/support/errors";
import glob from "fast-glob";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { readJunit, type TestCase } from "./junit.js";

const USUAL_PLACES = [
  "**/{*junit*,TEST-*,test-result*,test_result*,test-report*,report,results}.xml",
  "**/{junit,reports,test-results,test-reports,surefire-reports,failsafe-reports}/**/*.xml",
];
const SEARCH = { deep: 7, ignore: ["**/{node_modules,.git,.venv,venv,worktrees,fixtures,testdata,resources}/**"] };

/** Notes the reports that are there now. The function that it gives lists those that were written since. */
export function watchReports(root: string, pattern: string | undefined): () => string[] {
  const options = { cwd: root, dot: true, stats: true, followSymbolicLinks: false, suppressErrors: true } as const;
  const changeTimes = (): Map<string, number | undefined> =>
    new Map(
      glob
        .sync(pattern ?? USUAL_PLACES, { ...options, ...(pattern === undefined && SEARCH) })
        .map(({ path, stats }) => [path.replace(/^\.\//, ""), stats?.ctimeMs]),
    );
  const before = changeTimes();
  return () => [...changeTimes()].flatMap(([path, time]) => (before.get(path) === time ? [] : path));
}

export type Results =
  | { readonly is: "absent" }
  | { readonly is: "read"; readonly cases: readonly TestCase[] }
  | { readonly is: "unreadable"; readonly why: string };

/** A file that was named as a report must be one. Of those that were only found, any other is passed over. */
export function resultsIn(root: string, paths: readonly string[], areNamed: boolean): Results {
  const reports = paths
    .map((path) => ({ path, text: decode(readFileSync(resolve(root, path))).text }))
    .filter(({ text }) => areNamed || text.includes("<testsuite"));
  const cases: TestCase[][] = [];
  for (const { path, text } of reports) {
    try {
      cases.push(readJunit(text));
    } catch (error) {
      return { is: "unreadable", why: `${nameOf(path)} is not valid XML: ${messageOf(error).split("\n", 1).join()}` };
    }
  }
  return reports.length > 0 ? { is: "read", cases: cases.flat() } : { is: "absent" };
}
