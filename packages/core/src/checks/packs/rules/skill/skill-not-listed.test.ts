import { expect, test } from "vitest";
import { checkFiles } from "../../../../testing/memory.js";
import { kit, kitManifest } from "../../../../testing/packs.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { skillNotListed } from "./skill-not-listed.js";

const many = Array.from({ length: 11 }, (_, n) => `shipkit-s${n}`);

const withList = (list: string | null) =>
  kit({
    ...kitManifest(many),
    ...Object.fromEntries(many.map((name) => [`install/skills/${name}/SKILL.md`, ""])),
    "install/rules/shipkit.md": list,
  });

testRule(skillNotListed, {
  valid: {
    "a list that has it": kit({ "install/rules/shipkit.md": "`/shipkit-plan`" }),
  },
  unaffected: {
    "no list": kit(),
  },
  invalid: {
    "an emptied list, once": [withList(""), "names only 0 of the 11 skills"],

    "a longer name": [
      kit({ "install/rules/shipkit.md": "/shipkit-planning" }),
      { subject: "shipkit-plan", file: "install/rules/shipkit.md" },
    ],
  },
});

test.each([
  ["Emptying", ""],
  ["Deleting", null],
])("%s a list resolves none of its findings", async (_name, content) => {
  const before = withList(
    many
      .slice(1)
      .map((name) => `/${name}`)
      .join("\n"),
  );
  const { findings, resolved } = await checkFiles({
    before,
    files: withList(content),
    only: ({ code }) => code === "SKILL_NOT_LISTED",
  });
  expect(resolved).toEqual([]);
  expect(findings).toMatchObject(content === null ? [] : [{ status: "new" }]);
});
