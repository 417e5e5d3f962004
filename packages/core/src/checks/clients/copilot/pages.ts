import * as z from "zod/mini";
import { frontMatterOf } from "../../../parse/front-matter.js";
import type { SourceFile } from "../../../parse/source-file.js";
import { lazy } from "../../../support/memo.js";
import { asText } from "../../../support/values.js";
import { type Fault, type Part, type Scene, unreported } from "../client.js";
import { readFrontMatter, shapeFaults } from "../documents.js";
import { boolean, object, string } from "../fields.js";
import { globsIn, scopeByName, wrongScopeFaults } from "../instructions.js";
import { definitionIn, firstLineOf, hasFrontMatter } from "../places.js";
import { isOn } from "../skills.js";

const textOrList = z.optional(z.union([z.string(), z.array(z.string())]));

const agentShape = lazy(() =>
  z.object({
    name: string,
    description: z.string(),
    tools: textOrList,
    "mcp-servers": object,
    "user-invocable": boolean,
  }),
);
const commandShape = lazy(() => z.object({ description: string, "argument-hint": string }));

export function ruleIn(scene: Scene, file: SourceFile): Part {
  const frontMatter = frontMatterOf(file);
  const { applyTo, paths, description, excludeAgent } = frontMatter?.data ?? {};
  const scope = scopeByName(globsIn(applyTo ?? paths), "");
  const at = frontMatter?.at("applyTo") ?? file.at(0);
  const faults: Fault[] =
    paths === undefined ? wrongScopeFaults(file, "applyTo", "the CLI loads it in every session") : [];
  if (Array.isArray(applyTo)) {
    const [reason, hint] = ["VS Code takes one text under applyTo, and drops a list", "Join the globs with commas."];
    faults.push({ code: "PARTLY_LOADED", item: "scope", at, reason, hint, loses: "some of it", atMost: "warning" });
  }
  if ([excludeAgent].flat().includes("coding-agent"))
    faults.push({ item: "off", at, reason: "excludeAgent leaves it out", hint: "" });
  return { kind: "rule", path: file.path, folder: scene.root, description: asText(description), scope, faults };
}

export function agentIn(scene: Scene, file: SourceFile): Part {
  const document = readFrontMatter(file);
  const cost = {
    code: "NEVER_LOADED",
    atMost: hasFrontMatter(file) || file.path.endsWith(".agent.md") ? "warning" : "advisory",
  } as const;
  const faults = shapeFaults(document, [], agentShape(), cost).map((one) => ({
    ...one,
    reason: `in the CLI, ${one.reason}`,
  }));
  const isHidden = isOn(document.data["disable-model-invocation"]) || document.data.infer === false;
  return { ...definitionIn("agent", scene, file, faults), loadedWhen: isHidden ? "when the user calls it" : undefined };
}

export function claudesCommandIn(scene: Scene, file: SourceFile): Part {
  const faults = hasFrontMatter(file)
    ? shapeFaults(readFrontMatter(file), [], commandShape(), { code: "NEVER_LOADED" })
    : [];
  const part = definitionIn("command", scene, file, faults);
  return unreported({ ...part, description: part.description ?? firstLineOf(file) });
}
