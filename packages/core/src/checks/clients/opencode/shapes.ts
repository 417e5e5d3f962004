import * as z from "zod/mini";
import { lazy } from "../../../support/memo.js";
import { keysOf, stringMap } from "../fields.js";

const COLOUR = /^(?:#[\da-fA-F]{6}|primary|secondary|accent|success|warning|error|info)$/;
export const MODES = { mode: "subagent primary all" };

export const shapes = lazy(() => {
  const action = z.enum(["ask", "allow", "deny"]);
  const permission = z.union([action, z.record(z.string(), z.union([action, z.record(z.string(), action)]))]);
  const tools = z.record(z.string(), z.boolean());
  const agent = z.object({
    ...keysOf("description model variant prompt mode", z.string()),
    ...keysOf("temperature top_p steps maxSteps", z.number()),
    ...keysOf("disable hidden", z.boolean()),
    ...keysOf("tools", tools),
    ...keysOf("permission", permission),
    ...keysOf(
      "color",
      z.string().check(z.regex(COLOUR, 'must be a theme\'s colour such as accent, or one such as "#44AA88" in quotes')),
    ),
  });
  const commandKeys = { ...keysOf("description agent model variant", z.string()), ...keysOf("subtask", z.boolean()) };
  const config = z.object({
    ...keysOf("$schema shell small_model default_agent username share logLevel", z.string()),
    ...keysOf("instructions disabled_providers enabled_providers", z.array(z.string())),
    ...keysOf("server mode provider mcp watcher compaction experimental", z.object({})),
    ...keysOf("plugin", z.array(z.unknown())),
    ...keysOf("tools", tools),
    ...keysOf("permission", permission),
    ...keysOf("agent", z.record(z.string(), agent)),
    ...keysOf("command", z.record(z.string(), z.object({ ...commandKeys, template: z.string() }))),
    ...keysOf("permissions", z.unknown().check(z.refine(() => false, "must be called permission"))),
  });
  const local = z.object({ type: z.enum(["local", "remote"]), command: z.array(z.string()), environment: stringMap });
  const remote = z.object({ type: z.enum(["local", "remote"]), url: z.string(), headers: stringMap });
  return { agent, command: z.object(commandKeys), config, local, remote };
});
