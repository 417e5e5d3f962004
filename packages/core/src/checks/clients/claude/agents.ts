import { type FrontMatter, frontMatterOf } from "../../../parse/front-matter.js";
import { folderOf, nameOf } from "../../../parse/paths.js";
import { lineIn, type SourceFile } from "../../../parse/source-file.js";
import { asText, isEmpty } from "../../../support/values.js";
import { listed, quote } from "../../../support/words.js";
import type { Definition } from "../../packs/packs.js";
import { preloadsOf } from "../../packs/skill-names.js";
import type { Fault, Scene } from "../client.js";
import { lateFrontMatterIn, syntaxFlawOf } from "../front-matter-flaws.js";
import { isOn } from "../skills.js";
import { TOOLS } from "./facts.js";
import { IN_PART, neverLoads, WARNING } from "./faults.js";
import { declares } from "./plugins.js";

/** Every tool of its own starts with a capital. */
function toolFaults(frontMatter: FrontMatter): Fault[] {
  const names = [frontMatter.data.tools].flat().flatMap(
    (value) =>
      asText(value)
        ?.replace(/\(.*?\)/g, "")
        .split(/[\s,]+/) ?? [],
  );
  const strange = names.filter((name) => /^[a-z]/.test(name) && !name.startsWith("mcp__"));
  const twins = TOOLS.filter((tool) => strange.includes(tool.toLowerCase()));
  const hint =
    twins.length > 0
      ? `Letter case counts: write ${listed(twins, "and")}.`
      : "Name tools such as Read and Grep, or remove the field.";
  const at = frontMatter.at("tools");
  if (names.length > 0 && strange.length === names.length)
    return [
      neverLoads(
        "tools",
        at,
        "it knows none of the agent's tools, and so refuses to start it",
        hint,
        twins.length > 0 ? {} : WARNING,
      ),
    ];
  return twins.length > 0
    ? [neverLoads("tools", at, "it leaves out the tools that it does not know", hint, IN_PART)]
    : [];
}

export function* agentFaults({ tree }: Scene, { path, pack }: Definition, file: SourceFile): Generator<Fault> {
  const { plugin } = pack;
  const frontMatter = frontMatterOf(file);
  const list = plugin?.declarations.find((one) => one.file === plugin.manifest && one.data.agents !== undefined);
  if (list && frontMatter && !declares(pack.plugin, path, "agents")) {
    const reason = `agents in ${list.file.path} replaces the folder and leaves it out`;
    yield neverLoads("not listed", lineIn(path), reason, "List it there, or remove the list.", WARNING);
  }
  // Pages that agents share are usually kept in a folder of their own, or named in capitals.
  const isOnTop = nameOf(folderOf(path)) === "agents";
  const late = lateFrontMatterIn(file);
  if (late !== undefined)
    yield neverLoads(
      "front matter",
      file.at(late),
      "its front matter is not at the top of the file",
      "Move what stands above it below it.",
    );
  else if (!frontMatter) {
    const hint = "Add one with name and description, or move the file out of the folder.";
    const isMeant = isOnTop && !/^[A-Z_-]+\.md$/.test(nameOf(path));
    yield neverLoads("front matter", file.at(0), "it has no front matter", hint, {
      ...(plugin ? IN_PART : WARNING),
      ...(!isMeant && { code: undefined }),
    });
  }
  if (!frontMatter || late !== undefined) return;
  if (frontMatter.error) {
    const isBroken = syntaxFlawOf(file, frontMatter) === "broken YAML";
    if (isBroken)
      yield neverLoads("YAML", frontMatter.error.at, "its front matter is not valid YAML", "", { code: undefined });
    return;
  }
  const name = asText(frontMatter.data.name);
  const lacking = [
    ...(name === undefined && !plugin ? ["name"] : []),
    ...(isEmpty(frontMatter.data.description) ? ["description"] : []),
  ];
  if (lacking.length > 0) {
    const more = name === undefined && !isOnTop ? { code: undefined } : plugin && IN_PART;
    yield neverLoads(
      "fields",
      frontMatter.at(),
      `it has no ${lacking.join(" and no ")}`,
      "Add that to the front matter.",
      more,
    );
  }
  if (name !== undefined && !plugin && /^-|:/.test(name)) {
    const reason = `its name ${quote(name)} has a colon or starts with a hyphen`;
    yield neverLoads("name", frontMatter.at("name"), reason, "Use letters, digits and inner hyphens.");
  }
  yield* toolFaults(frontMatter);
  for (const preload of preloadsOf(frontMatter)) {
    const preloaded = tree.read(pack.skills.find((one) => one.name === preload.split(":").at(-1))?.path ?? "");
    if (preloaded && isOn(frontMatterOf(preloaded)?.data["disable-model-invocation"])) {
      const reason = `the skill ${quote(preload)} is not preloaded, since it has disable-model-invocation`;
      yield neverLoads(
        `preload ${preload}`,
        frontMatter.at("skills"),
        reason,
        "Remove that from the skill, or the skill from this list.",
        IN_PART,
      );
    }
  }
}
