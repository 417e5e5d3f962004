import { finished, openTasks } from "@pmf/core/testing/records";
import { expect, test } from "vitest";
import { testTheBundle } from "../support/entry-points.js";
import { Hosted } from "../support/runner.js";

testTheBundle();

test("a brace in a SARIF message is doubled", async () => {
  const hosted = await Hosted.start(finished());
  const trigger = hosted.pullRequest(finished(openTasks("{0}")));
  const { workspace } = await hosted.run("pr-integrity", trigger, { inputs: { "sarif-file": "pmf.sarif" } });
  expect(workspace.json("pmf.sarif").runs[0].results).toMatchObject([
    { message: { text: expect.stringContaining("task {{0}} is pending") } },
  ]);
});
