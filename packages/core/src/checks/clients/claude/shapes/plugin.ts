import * as z from "zod/mini";
import { isUrl } from "../../../../parse/paths.js";
import { closedObject } from "../../../../parse/schema-issues.js";
import { lazy } from "../../../../support/memo.js";
import { asObject, isObject } from "../../../../support/values.js";
import { boolean, filled, object, string, strings, url } from "../../fields.js";

const must = (test: (text: string) => boolean, message: string): z.core.$ZodCheck<string> =>
  z.refine(test, { error: message, abort: true });

/** The path of a plugin's part, which must stay inside the plugin. */
function partPath(ending?: RegExp, what = ""): z.ZodMiniString {
  return z.string().check(
    must((path) => path.startsWith("./"), "must start with ./"),
    must(
      (path) => !path.split(/[/\\]/).includes(".."),
      "must not have .. in it, since only the plugin's own folder is installed",
    ),
    must((path) => !/[*\\]|\$\{/.test(path), "must be a plain path, with no glob, variable or backslash"),
    must((path) => ending?.test(path) ?? true, `must name ${what}`),
  );
}

/** Building the shapes takes longer than using them, and a warm cache needs neither. */
export const manifestShapes = lazy(() => {
  const some = (...forms: [z.ZodMiniType, ...z.ZodMiniType[]]): z.ZodMiniType =>
    z.optional(z.union([...forms, z.array(forms.length > 1 ? z.union(forms) : forms[0])]));
  const jsonPath = partPath(/\.json$/, "a .json file");
  const anyObject = z.object({});
  const person = z.object({ name: filled, email: string, url: string });
  const skillsPath = z.pipe(
    z.transform((value) => (value === "." ? "./" : value)),
    partPath(/(?<!\.md)$/i, "a folder, not a file"),
  );
  const serversPath = z.pipe(
    z.transform((value) =>
      typeof value === "string" ? value.replace(/^https:\/\/.*\/(?=.*\.(?:mcpb|dxt)$)/, "./") : value,
    ),
    partPath(/\.(?:json|mcpb|dxt)$/, "a .json, .mcpb or .dxt file"),
  );

  const command = z
    .object({
      source: z.optional(partPath()),
      content: string,
      description: string,
      argumentHint: string,
      model: string,
      allowedTools: strings,
    })
    .check(
      z.refine(
        ({ source, content }) => (source === undefined) !== (content === undefined),
        "must have either source or content",
      ),
    );

  const userOption = closedObject({
    type: z.enum(["string", "number", "boolean", "directory", "file"]),
    title: z.string(),
    description: z.string(),
    required: boolean,
    default: z.optional(z.unknown()),
    options: z.optional(z.array(z.unknown())),
    multiple: boolean,
    sensitive: boolean,
    min: z.optional(z.number()),
    max: z.optional(z.number()),
  }).check(
    z.refine(
      (option) =>
        !option.options ||
        option.required === true ||
        [option.default].flat().every((one) => option.options?.includes(one)),
      "has options, so it needs a default among them, or required: true",
    ),
  );
  const userConfig = z.optional(
    z.record(z.string().check(z.regex(/^[A-Za-z_]\w*$/, "must be named with letters, digits and _")), userOption),
  );

  const languageServers = z.record(
    z.string(),
    z.object({
      command: filled.check(
        must((text) => !text.includes(" ") || /^[/$]/.test(text), "must be one word, with its arguments under args"),
      ),
      args: strings,
      extensionToLanguage: z.record(z.string().check(z.regex(/^\./, "must start with a dot")), z.string()),
    }),
  );
  const monitor = closedObject({
    name: filled,
    command: filled,
    description: z.string(),
    when: z.optional(
      z
        .string()
        .check(z.regex(/^(?:always$|on-skill-invoke:.)/, "must be always, or on-skill-invoke: with a skill's name")),
    ),
  });
  const monitors = z.optional(
    z.union([
      jsonPath,
      z
        .array(monitor)
        .check(z.refine((all) => new Set(all.map(({ name }) => name)).size === all.length, "has one name twice")),
    ]),
  );
  const dependency = filled.check(must((name) => !/\s/.test(name), "must be a plugin's name, without spaces"));

  /** The keys that plugin.json and a marketplace's entry share. */
  const shared = {
    version: string,
    description: string,
    displayName: string,
    author: z.optional(person),
    homepage: z.optional(url),
    repository: string,
    license: string,
    keywords: strings,
    defaultEnabled: boolean,
    dependencies: z.optional(
      z.array(z.union([dependency, z.object({ name: dependency, version: string, marketplace: string })])),
    ),
    userConfig,
    channels: z.optional(z.array(closedObject({ server: filled, displayName: string, userConfig }))),
    settings: object,
    skills: some(skillsPath),
    commands: z.optional(z.union([partPath(), z.array(partPath()), z.record(z.string(), command)])),
    agents: some(partPath(/\.md$/, "a .md file, not a folder")),
    outputStyles: some(partPath()),
    workflows: some(partPath()),
    hooks: some(jsonPath, anyObject),
    mcpServers: some(serversPath, anyObject),
    lspServers: some(jsonPath, languageServers),
  };

  const pluginShape = z.object({
    ...shared,
    name: filled.check(
      must((name) => !/[\s@:/]|[^ -~]/.test(name), "must be one word of ASCII letters, digits and hyphens"),
    ),
    $schema: string,
    types: z.optional(partPath()),
    experimental: z.optional(z.pipe(z.transform(asObject), z.object({ monitors, themes: some(partPath()) }))),
  });

  const listedName = filled.check(
    must((name) => /^[A-Za-z\d][\w.-]*$/.test(name), "must be one word of ASCII letters, digits and hyphens"),
  );

  const marketplaceShape = z.object({
    name: listedName.check(
      must(
        (name) =>
          !/^(?:inline|builtin|skills-dir|synced)$|official.*(?:claude|anthropic)|^(?:claude|anthropic)-(?:official|marketplace$|marketplace-|plugins-v\d)/i.test(
            name,
          ),
        "is reserved, or passes for one of Anthropic's",
      ),
    ),
    owner: person,
    description: string,
    version: string,
    metadata: z.optional(z.object({ description: string, version: string, pluginRoot: string })),
    plugins: z.array(
      z.object({
        ...shared,
        name: listedName,
        source: z.union([z.string(), anyObject]),
        category: string,
        tags: strings,
        strict: boolean,
      }),
    ),
  });

  return { plugin: pluginShape, marketplace: marketplaceShape };
});

const pinned = {
  ref: string,
  sha: z.optional(z.string().check(z.regex(/^[0-9a-f]{40}$/, "must be a whole commit id, in lower case"))),
};
const sources = lazy(
  () =>
    new Map<unknown, z.ZodMiniType>([
      ["github", z.object({ repo: filled, ...pinned })],
      ["url", z.object({ url: filled, ...pinned })],
      ["git-subdir", z.object({ url: filled, path: filled, ...pinned })],
      ["npm", z.object({ package: filled, version: string, registry: string })],
      [
        "archive",
        z.object({
          url: url.check(must((text) => text.startsWith("https:"), "must start with https://")),
          sha256: string,
        }),
      ],
      ["command", z.object({ command: filled, mode: z.optional(z.enum(["copy", "link"])) })],
    ]),
);

/** The shape of an entry's `source`, which depends on its kind. A bare name needs the marketplace's `pluginRoot`. */
export function sourceShape(source: unknown, hasPluginRoot: boolean): z.ZodMiniType {
  if (isObject(source))
    return sources().get(source.source) ?? z.object({ source: z.enum([...sources().keys()].map(String)) });
  if (typeof source !== "string") return z.unknown();
  return z.string().check(
    must((path) => !isUrl(path), 'is an address, which needs an object such as { "source": "url", "url": "…" }'),
    must(
      (path) => path === "." || path.startsWith("./") || (hasPluginRoot && !path.includes("/")),
      "must start with ./",
    ),
    must((path) => !path.split("/").includes(".."), "must not have .. in it"),
  );
}
