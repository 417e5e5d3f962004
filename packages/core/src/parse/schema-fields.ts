import * as z from "zod/mini";
import { dateFault, readDate } from "./dates.js";
import { treePath } from "./paths.js";

export const text = z.string().check(z.trim(), z.minLength(1));

export const path = text.check(
  z.refine((written) => treePath(written) !== undefined, "must be a path inside the repository"),
  z.overwrite((written) => treePath(written) ?? written),
);

export const day = text.check(
  z.refine((written) => dateFault(written) === undefined, {
    error: ({ input }) => `${dateFault(String(input)) ?? ""}. Write it as YYYY-MM-DD`,
  }),
  z.overwrite((written) => readDate(written)?.day ?? written),
);

export const repositoryName = text.check(z.regex(/^[\w.-]+\/[\w.-]+$/, "must be OWNER/NAME"));

export function oneOrMore<Item extends z.ZodMiniType>(
  item: Item,
): z.ZodMiniUnion<readonly [Item, z.ZodMiniArray<Item>]> {
  return z.union([item, z.array(item)]);
}
