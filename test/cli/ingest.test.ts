import { type Files, finished, STATE } from "@pmf/core/testing/records";
import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { IS_WINDOWS } from "../support/process.js";
import { Repo } from "../support/repo.js";

const SHARED = ".claude/shared";
const SALES = `${SHARED}/sales.json`;
const cells = (...values: string[]) => values.map((value) => ({ value }));
const GA4 = {
  metricHeaders: [{ name: "activeUsers" }, { name: "bounceRate" }],
  rows: [{ metricValues: cells("1250", "1.250") }],
};
const page = (...violations: object[]) => ({
  url: "x",
  timestamp: "2026-05-01T10:00:00.500Z",
  violations,
  passes: [{}],
});
const violation = (id: string, impact: string, elements: number) => ({ id, impact, nodes: Array(elements).fill({}) });

const ingest = (repo: Repo, service: string, reply: Files[string]) =>
  repo.write({ "reply.json": reply }).pmf("ingest", service, "reply.json");
const till = (...fields: object[]) => ({
  ".claude/integrations/till/adapter.md": "Ask the till.",
  ".claude/integrations/till/schema.json": {
    required: ["data"],
    properties: { data: { properties: { sum: { type: "number" } } } },
  },
  ".claude/integrations/till/mapping.json": {
    field_mappings: fields.map((field) => ({
      source_path: "data.sum",
      target_file: "sales.json",
      target_path: "till.sum",
      ...field,
    })),
  },
});

test.each<[string, object, string, object]>([
  ["ga4", GA4, "metric-status", { activeUsers: 1250, bounceRate: 1.25 }],
  [
    "ga4",
    {
      dimensionHeaders: [{ name: "country" }],
      metricHeaders: [{ name: "sessions" }],
      rows: [{ dimensionValues: cells("Peru"), metricValues: cells("3") }],
      totals: [{ dimensionValues: cells("RESERVED_TOTAL"), metricValues: cells("5") }],
    },
    "metric-status",
    { "sessions (country=Peru)": 3, sessions: 5 },
  ],
  [
    "sentry",
    {
      start: "2026-05-01T00:00:00Z",
      end: "2026-05-15T00:00:00Z",
      groups: [{ by: {}, totals: { "crash_free_rate(session)": 0.997, "crash_rate(user)": null } }],
    },
    "health-status",
    { "crash_free_rate(session)": 0.997, start: "2026-05-01T00:00:00Z" },
  ],
  [
    "axe",
    page(violation("label", "critical", 2)),
    "test-coverage",
    { violations: 1, elements: 2, critical: 1, serious: 0, moderate: 0, minor: 0, passes: 1, broken_rules: ["label"] },
  ],
  [
    "axe",
    [page(), page(violation("region", "moderate", 3))],
    "test-coverage",
    { violations: 1, elements: 3, critical: 0, serious: 0, moderate: 1, minor: 0, passes: 2, broken_rules: ["region"] },
  ],
])("the shipped adapter %s maps %j", async (service, reply, file, figures) => {
  const repo = Repo.create();
  expect(await ingest(repo, service, reply)).toMatchObject({ code: 0 });
  expect(repo.json(`${SHARED}/${file}.json`)[service]).toEqual(figures);
});

test("a repository's own adapter adds to a file and loses nothing of it, and says what it left out", async () => {
  const kept =
    '{\r\n\t"big": 12345678901234567890,\r\n\t"till": { "note": "ours" },\r\n\t"shops": [{ "id": "a" }, { "id": "b" }]\r\n}';
  const repo = Repo.create({
    [SALES]: kept,
    ...till(
      { transform: "percentage" },
      { target_path: "metrics[].now", match_on: "metrics[].id == 'sum'", data_type: "estimated" },
      { source_path: "data.shops[]", target_path: "shops[].rate", match_on: "shops[].id == source.shop" },
      { source_path: "data.absent[]", transform: "count" },
      { transform: "custom", transform_note: "Round it." },
    ),
  });
  const shops = [
    { shop: "b", rate: 2 },
    { shop: "new", rate: 3 },
  ];
  const { stdout } = await ingest(repo, "till", {
    _meta: { timestamp: "2026-05-01T12:00:00+02:00" },
    data: { sum: 0.997, shops },
  });
  expect(stdout).toMatch(/Left out data.absent\[\]: the reply does not have it\nLeft out data.sum: .*Round it/);
  expect(repo.read(SALES)).toContain(
    '{\r\n\t"big": 12345678901234567890,\r\n\t"till": { "note": "ours", "sum": 99.7 },',
  );
  expect(repo.json(SALES)).toMatchObject({
    shops: [{ id: "a" }, { id: "b", rate: 2 }, { id: "new", rate: 3 }],
    metrics: [{ id: "sum", now: 0.997 }],
    _ingested: {
      "till.sum": { source: "till", timestamp: "2026-05-01T10:00:00Z", data_type: "measured" },
      "metrics[id=sum].now": { data_type: "estimated" },
    },
  });
});

describe("nothing is written for", () => {
  const SUM = { data: { sum: 1 } };
  const expectRefusal = async (repo: Repo, service: string, reply: Files[string], why: string) => {
    repo.commit({ "reply.json": reply });
    expect([await ingest(repo, service, reply), repo.git("status", "--porcelain")]).toMatchObject([
      { code: 2, stderr: expect.stringContaining(why) },
      "",
    ]);
  };

  test.each<[string, string, Files[string], Files, string]>([
    [
      "a reply that does not fit",
      "till",
      { data: { sum: "1" } },
      till({}),
      "reply.json does not fit .claude/integrations/till/schema.json, so nothing was written. At data/sum",
    ],
    ["another service's reply", "axe", GA4, {}, 'required property "violations"'],
    ["a service's refusal", "ga4", { error: { message: "No access." } }, {}, 'It says "No access."'],
    [
      "two rows under one name",
      "ga4",
      { ...GA4, rows: [...GA4.rows, { metricValues: cells("1") }] },
      {},
      "ga4_report cannot take",
    ],
    [
      "a feature that the registry lacks",
      "till",
      { data: { rows: [{ name: "x" }] } },
      till({
        source_path: "data.rows[]",
        target_file: "feature-registry.json",
        target_path: "features[].sum",
        match_on: "features[].id == source.name",
      }),
      "has nothing to map",
    ],
    ["a reply that is no JSON", "ga4", "<html>", {}, "reply.json:1: not valid JSON"],
    ["a reply without figures", "ga4", { metricHeaders: GA4.metricHeaders }, {}, "has nothing to map"],
    ["an unknown service", "../ga", GA4, {}, "there is no adapter"],
    [
      "a target outside the shared folder",
      "till",
      SUM,
      till({}, { target_file: "../settings.json" }),
      '"../settings.json" leads out of .claude/shared',
    ],
    [
      "a target that is corrupt",
      "till",
      SUM,
      { ...till({ target_file: "first.json" }, {}), [SALES]: "{" },
      "sales.json:1: not valid JSON",
    ],
    [
      "a place that holds something else",
      "till",
      SUM,
      { ...till({}), [SALES]: { till: ["ours"] } },
      "has a list at till",
    ],
    ["a value that its transform cannot take", "till", SUM, till({ transform: "count" }), "count cannot take"],
    [
      "a schema that refers to another",
      "till",
      SUM,
      { ...till({}), ".claude/integrations/till/schema.json": { $ref: "other.json" } },
      "cannot be used as a JSON Schema",
    ],
  ])("%s", (_what, service, reply, files, why) => expectRefusal(Repo.create(files), service, reply, why));

  test.skipIf(IS_WINDOWS)("a link that leads out of the shared folder", async () => {
    const repo = Repo.create({ ...till({ target_file: "up/settings.json" }), [SALES]: {} });
    symlinkSync("..", repo.path(`${SHARED}/up`));
    await expectRefusal(repo, "till", SUM, "behind a link that leads out of .claude/shared");
  });
});

test("a review takes the figure as it was ingested, by its name or by the PRD's, and a typed one is declared", async () => {
  const repo = Repo.create({
    ...finished(),
    "docs/product/prd/checkout.md": "---\nmetric_source: ga4.bounceRate\n---\n",
  });
  const review = (...flags: string[]) => repo.pmf("review", "checkout", "--decision", "keep", ...flags);
  expect((await review()).stderr).toContain("Run pmf ingest");
  await ingest(repo, "ga4", GA4);
  const path = `${SHARED}/metric-status.json`;
  repo.write({ [path]: { ...repo.json(path), ga4: { activeUsers: 9999 } } });
  expect((await review("--from", "ga4.activeUser")).stderr).toContain('Did you mean "ga4.activeUsers"?');
  for (const flags of [[], ["--from", "activeUsers"], ["--value", "7"]]) await review(...flags);
  expect(repo.json(STATE).reviews).toMatchObject([
    { value: "1.25", value_source: "measured" },
    { value: "1250", value_source: "measured", figure: { name: "ga4.activeUsers", source: "ga4", file: path } },
    { value: "7", value_source: "declared" },
  ]);
});

test.each([
  ["2026-04-30T00:00:00Z", ""],
  ["2026-05-02T00:00:00Z", " The figure is from before the feature was complete."],
])("status tells of a review's met criteria, and of a figure from before the end on %s", async (started_at, remark) => {
  const repo = Repo.create(finished({ timing: { phases: { complete: { started_at } } } }));
  await ingest(repo, "axe", page());
  const flags = ["--from", "axe.violations", "--decision", "keep", "--criteria-met", "--reason", "It is cheap."];
  const { stdout } = await repo.pmf("review", "checkout", ...flags);
  expect(stdout.includes("Ingest a newer reply")).toBe(remark !== "");
  expect((await repo.pmf("status", "checkout")).stdout).toContain(
    `0 (measured), keep.${remark} The kill criteria were met. It is cheap.`,
  );
});
