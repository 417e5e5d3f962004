import { readdirSync } from "node:fs";
import { join } from "node:path";
import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from "@actions/workflow-parser";
import { parseAction } from "@actions/workflow-parser/actions/action-parser";
import { load } from "js-yaml";
import { expect, test } from "vitest";
import { ACTIONS, PROJECT } from "./support/process.js";
import { Repo } from "./support/repo.js";

const project = new Repo(PROJECT);
const source = (name: string) => ({ name, content: project.read(name) });
const workflowsIn = (folder: string) =>
  readdirSync(join(PROJECT, folder)).flatMap((name) => (name.endsWith(".yml") ? `${folder}/${name}` : []));

test.each(ACTIONS)("%s/action.yml parses, and is alone in its folder", (action) => {
  const file = source(`${action}/action.yml`);
  expect(parseAction(file, new NoOperationTraceWriter()).context.errors.getErrors()).toEqual([]);
  expect(load(file.content)).toMatchObject({ runs: { using: "node24", main: `../dist/${action}/index.js` } });
  expect(readdirSync(project.path(action))).toEqual(["action.yml"]);
});

test.each([...workflowsIn("workflows-templates"), ...workflowsIn(".github/workflows")])(
  "%s parses, and limits its permissions",
  async (name) => {
    const { context, value } = parseWorkflow(source(name), new NoOperationTraceWriter());
    if (value) await convertWorkflowTemplate(context, value);
    expect(context.errors.getErrors()).toEqual([]);
    expect(load(source(name).content)).toHaveProperty("permissions.contents");
  },
);

test.each(["pr-integrity", "write-time-check"])("the template for %s does not stall a merge queue", (action) => {
  expect(load(project.read(`workflows-templates/${action}.yml`))).toHaveProperty("on.merge_group");
});

test.each(ACTIONS)("the template for %s can be called or copied by hand, and uses only real inputs", (action) => {
  const text = project.read(`workflows-templates/${action}.yml`);
  const { on, jobs } = load(text) as {
    on: object;
    jobs: Record<string, { steps: { uses?: string; with?: object }[] }>;
  };
  const step = Object.values(jobs)
    .flatMap(({ steps }) => steps)
    .find(({ uses }) => uses === `org/pmf/${action}@v7`);
  const { inputs } = load(project.read(`${action}/action.yml`)) as { inputs: object };
  expect(step).toBeDefined();
  expect(Object.keys(inputs)).toEqual(expect.arrayContaining(Object.keys(step?.with ?? {})));
  expect(on).toHaveProperty("workflow_call");
  expect(text).not.toMatch(/\$default-branch|\brun:/);
  expect(project.json(`workflows-templates/${action}.properties.json`)).toMatchObject({
    name: expect.any(String),
    description: expect.any(String),
  });
});
