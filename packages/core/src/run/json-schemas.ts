import * as z from "zod/mini";
import { stateSchema } from "../checks/features/state-schema.js";
import { configSchema } from "./config-schema.js";

/** The files of schemas/, by name. They are for editors; pmf itself checks more than they can say. */
export function jsonSchemas(): Record<string, string> {
  const publish = (title: string, schema: z.ZodMiniType): string =>
    `${JSON.stringify({ title, ...z.toJSONSchema(schema, { io: "input", target: "draft-7" }) }, null, 2)}\n`;
  return {
    "pmf.schema.json": publish("pmf's configuration", configSchema()),
    "state.schema.json": publish("A feature's state", stateSchema),
  };
}
