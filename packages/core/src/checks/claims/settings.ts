import * as z from "zod/mini";
import { defineSettings } from "../../engine/settings.js";
import { path } from "../../parse/schema-fields.js";
import { closedObject, described } from "../../parse/schema-issues.js";

export const referenceSettings = defineSettings({
  paths: {},
  keys: {
    instructions: described(
      "Which files are read for the paths that they name.",
      z.prefault(
        closedObject({
          include: described("More Markdown files, folders or globs.", z._default(z.array(path), [])),
          exclude: described("Files, folders or globs to leave out.", z._default(z.array(path), [])),
        }),
        {},
      ),
    ),
  },
  expectedPaths: ({ instructions }) =>
    (["include", "exclude"] as const).flatMap((key) =>
      instructions[key].map((text, n) => ({ keyPath: ["instructions", key, n], text })),
    ),
});
