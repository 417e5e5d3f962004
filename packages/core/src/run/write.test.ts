import { linkSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder } from "../../../../test/support/temporary.js";
import { writeWhole } from "./write.js";

test("the old file is replaced and never written to, so a kill at any moment leaves it whole", () => {
  const folder = temporaryFolder();
  const [file, sameInode] = [join(folder, "history.json"), join(folder, "witness")];
  writeFileSync(file, "old");
  linkSync(file, sameInode);
  writeWhole(file, "new");
  expect([readFileSync(file, "utf8"), readFileSync(sameInode, "utf8"), readdirSync(folder).length]).toEqual([
    "new",
    "old",
    2,
  ]);
});
