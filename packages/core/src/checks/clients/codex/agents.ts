import * as z from "zod/mini";
import { nameOf } from "../../../parse/paths.js";
import { lazy } from "../../../support/memo.js";
import { asObject, asText, isEmpty, type JsonObject } from "../../../support/values.js";
import { type Part, type Scene, withFaults } from "../client.js";
import { choiceFaults, type Document, readToml, shapeFaults, unknownKeyFaults } from "../documents.js";
import { filled, words } from "../fields.js";
import { filesIn } from "../places.js";
import { CHOICES, configShape, fileNamedAt, missingFile } from "./config.js";

/** An agent may have any key of the configuration, so only those that are known to come from other clients are held against it. */
const FOREIGN_AGENT_KEYS = words(
  "color prompt system_prompt max_turns maxTurns reasoning_effort sandbox temperature mode",
);
const agentShape = lazy(() => z.object({ name: filled, description: filled, developer_instructions: filled }));

export function agentsIn(scene: Scene, configs: readonly Document[]): Part[] {
  const cost = { code: "NEVER_LOADED" } as const;
  const described = (path: string, name: string, data: JsonObject): Part => {
    return {
      kind: "agent",
      path,
      folder: scene.root,
      name: asText(data.name) ?? name,
      description: asText(data.description),
    };
  };
  const declared = configs.flatMap((config) =>
    Object.entries(asObject(config.data.agents))
      .filter(([, role]) => !isEmpty(asObject(role)))
      .map(([name, role]) => {
        const own = fileNamedAt(scene, config, asObject(role).config_file);
        const part = described(own && !own.isMissing ? own.path : config.file.path, name, asObject(role));
        return own?.isMissing
          ? withFaults(part, [missingFile(config, ["agents", name, "config_file"], own.path, cost)])
          : part;
      }),
  );
  const found = filesIn(scene, [".codex/agents"], ".toml").map((file) => {
    const document = readToml(file, ["byte order mark"]);
    const declaration = declared.find(({ path }) => path === file.path);
    const usual = Object.keys(document.data).filter((key) => !FOREIGN_AGENT_KEYS.includes(key));
    const faults = [
      ...shapeFaults(document, [], configShape(), cost),
      ...(declaration || document.syntaxFault ? [] : shapeFaults(document, [], agentShape(), cost)),
      ...choiceFaults(document, [], CHOICES, cost),
      ...unknownKeyFaults(document, [], usual, cost),
    ];
    return withFaults(declaration ?? described(file.path, nameOf(file.path), document.data), faults);
  });
  return [...found, ...declared.filter(({ path }) => !found.some((one) => one.path === path))];
}
