import * as z from "zod/mini";
import { path, text } from "../../parse/schema-fields.js";
import { closedObject, described } from "../../parse/schema-issues.js";

const phases = z.optional(
  z.array(text).check(
    z.minLength(1),
    z.refine((list) => new Set(list).size === list.length, "must not repeat a phase"),
  ),
);

export const workTypesSchema = closedObject({
  feature: phases,
  enhancement: phases,
  fix: phases,
  chore: phases,
  refactor: phases,
  framework: phases,
});

const seconds = (usual: number): z.ZodMiniDefault<z.ZodMiniNumber<number>> =>
  z._default(z.number().check(z.positive(), z.maximum(86_400, "must be at most 86400")), usual);

const profile = closedObject({
  command: described("Run by the shell, in the project's root.", text),
  timeout_seconds: seconds(600),
  requires: described(
    "What must be there. Without it the run is blocked, not failed.",
    z.prefault(
      closedObject({
        env: z._default(z.array(text), []),
        files: z._default(z.array(path), []),
        commands: z._default(z.array(text), []),
      }),
      {},
    ),
  ),
});

export const smokeSchema = closedObject({
  profiles: z._default(
    z.record(z.string().check(z.regex(/^\w[\w-]*$/, "must be named with letters, digits and hyphens")), profile),
    {},
  ),
  before_merge: described(
    "The profiles that must have passed in the last 72 hours before pmf advance enters merge.",
    z._default(z.array(text), []),
  ),
}).check(
  z.refine(
    ({ profiles, before_merge }) => before_merge.every((name) => Object.hasOwn(profiles, name)),
    "names a profile under before_merge that is not under profiles",
  ),
);

export const testSchema = closedObject({
  command: described("Run by the shell, in the project's root. Without it, pmf looks for one.", z.optional(text)),
  junit: described("A path or glob of the JUnit XML that the command writes.", z.optional(path)),
  timeout_seconds: seconds(1800),
  measured_only: described(
    "Whether only a run of pmf test opens the test gate, and no logged one.",
    z._default(z.boolean(), false),
  ),
});

const headings = z.optional(z.array(text));

const documentPath = (usual: string): z.ZodMiniDefault<typeof path> =>
  z._default(path.check(z.refine((written) => written.includes("{name}"), "must have {name} in it")), usual);

export const gatesSchema = closedObject({
  enforce: described(
    "Whether leaving a phase without its output is refused. Otherwise it is a warning.",
    z._default(z.boolean(), false),
  ),
  research: documentPath("docs/product/research/{name}.md"),
  prd: documentPath("docs/product/prd/{name}.md"),
  design: documentPath("docs/design-system/{name}-spec.md"),
  sections: described(
    "The headings that each document must have, where those are not the ones of pmf's template.",
    z._default(closedObject({ research: headings, prd: headings, design: headings, study: headings }), {}),
  ),
});
