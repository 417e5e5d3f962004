// The direction of imports. docs/architecture.md says why.
const CORE = "^packages/core/src";
const TESTS = String.raw`\.test\.ts$|/testing/`;

/**
 * Each of these may import only those before it.
 * @param {string[]} places
 */
const inOrder = (places) =>
  places.slice(0, -1).map((place, n) => ({
    name: "imports-point-one-way",
    from: { path: place },
    to: { path: places.slice(n + 1) },
  }));

const rules = [
  { name: "no-circle", from: {}, to: { circular: true } },
  { name: "not-found", from: {}, to: { couldNotResolve: true } },
  ...inOrder(["^packages/core/", "^packages/lifecycle/", "^packages/github/", "^(packages/cli|actions)/"]),
  ...inOrder(
    [
      "support/",
      "api/types",
      "parse/",
      "tree/",
      "engine/",
      "checks/",
      "ledgers/",
      "report/",
      "run/",
      "(api/own-rule|index)",
    ].map((folder) => `${CORE}/${folder}`),
  ),
  { name: "no-test-code-in-the-product", from: {}, to: { path: TESTS } },
  {
    name: "rules-are-pure-functions-of-a-tree",
    from: { path: `${CORE}/(parse|engine|checks|ledgers|report)/` },
    to: {
      path: [`${CORE}/tree/(git|sources)/`, "^(node:)?(fs|child_process|os|process|worker_threads)(/|$)", "fast-glob"],
    },
  },
  {
    name: "only-the-github-package-knows-the-network",
    from: { path: "^packages/(core|lifecycle)/" },
    to: { path: ["@actions/(?!expressions)", "@octokit/", "^(node:)?(https?|http2|net|tls|dgram|dns)$"] },
  },
];

export default {
  forbidden: rules.map((rule) => ({ ...rule, severity: "error", from: { ...rule.from, pathNot: TESTS } })),
  options: {
    doNotFollow: { path: "node_modules" },
    // Types count too.
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.source.json" },
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "require", "default"] },
  },
};
