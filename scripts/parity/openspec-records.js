// Makes an OpenSpec project with one spec and a change to it, in which any line may have a slip.
/** @import { Random } from "./random.js" */

export const CHANGE = "work";
export const OTHER_CHANGE = "first";

const PRESENT = ["Pay by card", "Output as `--json`", "Support C#"];
const ABSENT = ["Refund", "Send a receipt"];
const ADDED_BY_OTHER = "Wrap a gift";
const STEPS = "- **WHEN** asked\n- **THEN** it answers\n";

/** @param {string} name */
const plain = (name) =>
  `### Requirement: ${name}\nIt SHALL work.\n\n#### Scenario: Good\n${STEPS}\n#### Scenario: Bad\n${STEPS}\n`;

/**
 * @param {Random} random
 * @param {string} name
 */
const spelled = (random, name) => random.slip(0.06, name, name.toLowerCase(), name.replace(" ", "  "), `${name}s`);

/**
 * @param {Random} random
 * @param {string} name
 * @param {number} share How often a line has a slip.
 */
function requirement(random, name, share) {
  /** @type {(usual: string, ...others: string[]) => string} */
  const slip = (usual, ...others) => random.slip(share, usual, ...others);
  /** @param {string} title */
  const scenario = (title) =>
    slip(`#### Scenario: ${title}\n`, `#### ${title}\n`, `### Scenario: ${title}\n`, `**Scenario: ${title}**\n`) +
    slip(`${STEPS}\n`, "\n", "```\nsteps\n```\n\n", `##### Steps\n${STEPS}\n`);
  return [
    slip(
      "### Requirement: ",
      "###Requirement: ",
      "### requirement:",
      " ### Requirement: ",
      "### ",
      "#### Requirement: ",
    ),
    name,
    slip("\n", " \n", " ###\n", "\n\n"),
    slip("It SHALL work.\n\n", "", "It works.\n\n", "**ID**: R1\n\n", "```\nIt SHALL work.\n```\n\n"),
    slip(scenario("Good") + scenario("Bad"), "", scenario("Good"), scenario("Good") + scenario("bad")),
    slip("", "### Notes\nSee above.\n\n", `~~~md\n${plain("Shown")}~~~\n\n`, `<!--\n${plain("Old")}-->\n\n`, "---\n\n"),
    slip("", "#### Scenario: Later\n\n", `#### Scenario: Good\n${STEPS}\n`, "- a\n  ```\n  ## b\n  ```\n\n"),
  ].join("");
}

/**
 * @param {Random} random
 * @param {string[]} names
 */
const spec = (random, names) =>
  [
    random.slip(0.03, "# Cart\n\n", "", "# Requirements\n\n", "---\nowner: shop\n---\n# Cart\n\n"),
    random.slip(
      0.05,
      "## Purpose\nTo sell.\n\n",
      "",
      "## Purpose\n\n",
      "## Overview\nTo sell.\n\n",
      "## purpose\nA.\n",
    ),
    random.slip(0.05, "## Requirements\n\n", "", "## ADDED Requirements\n\n", "## requirements\n\nAll of these:\n\n"),
    ...names.map((name) => requirement(random, name, 0.012)),
    random.slip(
      0.08,
      "",
      "## Notes\nNone.\n",
      `## Notes\n${plain("Late")}`,
      plain("Pay by card"),
      "# Appendix\nNone.\n",
    ),
  ].join("");

/**
 * @param {Random} random
 * @param {string[]} present
 */
function delta(random, present) {
  const [left, free] = [[...present], [...ABSENT]];
  /** Mostly a name that suits the operation, and that no other has taken. @param {string[]} names */
  const take = (names) =>
    spelled(random, (random.chance(0.9) && names.shift()) || random.pick([...PRESENT, ...ABSENT]));
  /** @param {string} label @param {string} name */
  const listed = (label, name) => {
    const header = `### Requirement: ${name}`;
    return random.slip(0.12, `- ${label}\`${header}\`\n`, `* ${label}${header}\n`, `${label}\`${header}\`\n`, "");
  };
  const entries = {
    RENAMED: () => {
      const [from, to] = [take(left), take(free)];
      left.unshift(to);
      return listed("FROM: ", from) + listed("TO: ", to);
    },
    MODIFIED: () => requirement(random, take(left), 0.04),
    REMOVED: () => (random.chance(0.5) ? listed("", take(left)) : `### Requirement: ${take(left)}\n**Reason**: Old.\n`),
    ADDED: () => requirement(random, take(free), 0.04),
  };
  const chosen = Object.entries(entries).filter(() => random.chance(0.4));
  return (chosen.length > 0 ? chosen : [random.pick(Object.entries(entries))])
    .map(([operation, entry]) => {
      const title = `${operation} Requirements`;
      const heading = random.slip(0.05, `## ${title}`, `## ${title.toLowerCase()}`, `# ${title}`, `## ${operation}`);
      return `${heading}\n\n${entry()}${random.chance(0.12) ? entry() : ""}\n`;
    })
    .join("");
}

/**
 * @param {Random} random
 * @returns {Record<string, string>}
 */
export function openSpecProject(random) {
  const folder = `openspec/changes/${CHANGE}`;
  const present = PRESENT.slice(0, random.pick([0, 1, 2, 3, 3, 3, 3, 3]));
  const place = random.slip(0.03, "cart/spec.md", "spec.md", "cart.md", "cart/delta.md", "shop/cart/spec.md");
  const hasOther = random.chance(0.1);
  const text = delta(random, hasOther ? [ADDED_BY_OTHER, ...present] : present);
  const switches = ["retire_capabilities: true", "retire_capabilities: true", "skip_specs: true", "skip_specs: false"];
  const files = {
    [`${folder}/proposal.md`]: "## Why\nGuests cannot pay.\n\n## What Changes\n- They can.\n",
    [`${folder}/tasks.md`]: "- [x] 1.1 Build it\n",
    [`${folder}/specs/${place}`]: random.slip(0.1, text, text.replaceAll("\n", "\r\n"), `\ufeff${text}`),
    [`${folder}/.openspec.yaml`]: random.slip(0.05, "schema: spec-driven\n", "") + random.slip(0.1, "", ...switches),
  };
  if (present.length > 0) files["openspec/specs/cart/spec.md"] = spec(random, present);
  if (random.chance(0.05)) files[`${folder}/specs/cart/notes.md`] = "# Notes\n";
  if (hasOther)
    files[`openspec/changes/${OTHER_CHANGE}/specs/cart/spec.md`] = `## ADDED Requirements\n${plain(ADDED_BY_OTHER)}`;
  return files;
}
