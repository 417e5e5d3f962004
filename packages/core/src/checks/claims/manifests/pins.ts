import { nameOf } from "../../../parse/paths.js";
import type { SourceFile } from "../../../parse/source-file.js";
import { parseToml } from "../../../parse/toml.js";
import { parseYaml } from "../../../parse/yaml.js";
import { memo } from "../../../support/memo.js";
import { asList, asObject, asText, type JsonObject, valueAt } from "../../../support/values.js";
import { parseJson } from "../../../parse/json.js";
import { dependenciesIn } from "./packages.js";

/** A version that a file sets for a language, a tool or a dependency. */
export interface Pin {
  /** As `toolKey` spells it. */
  readonly tool: string;
  readonly version: string;
  /** True for the oldest version that the project supports, and false for the one that it uses. */
  readonly isFloor: boolean;
}

const ALIASES = new Map(
  Object.entries({ golang: "go", tailwind: "tailwindcss", msrv: "rust", rustc: "rust", jdk: "java" }),
);

/** Next.js and next, Tailwind CSS and tailwindcss, Angular and `@angular/core` each get one key. */
export function toolKey(name: string): string {
  const key = name
    .toLowerCase()
    .replace(/\/core$/, "")
    .replace(/[^a-z\d]/g, "")
    .replace(/(?<=...)js$/, "");
  return ALIASES.get(key) ?? key;
}

/** A range stands for its lower end, and for each of them if it has several. */
function pin(name: string, range: unknown, isFloor = false): Pin[] {
  const parts = (asText(range) ?? "")
    .split("||")
    .map((part) => part.split(",").find((one) => !/[<]|!=/.test(one.trim().slice(0, 2))));
  return parts.flatMap((part) => {
    const [, version] = /^[\s^~>=]*(?:v|[a-z]+-?)?(\d+(?:\.\d+){0,2})/.exec(part ?? "") ?? [];
    return version === undefined ? [] : { tool: toolKey(name), version, isFloor };
  });
}

/** A dependency is a range, or a table with one. */
const pinsOf = (table: unknown, isFloor = false): Pin[] =>
  Object.entries(asObject(table)).flatMap(([name, entry]) => pin(name, asObject(entry).version ?? entry, isFloor));

const catalogsOf = ({ catalog, catalogs }: JsonObject): Pin[] =>
  [catalog, ...Object.values(asObject(catalogs))].flatMap((table) => pinsOf(table));

function inPackage(data: JsonObject): Pin[] {
  const [manager = "", version] = asText(data.packageManager)?.split("@") ?? [];
  return [
    ...pinsOf(data.engines, true),
    ...[data.volta, dependenciesIn(data)].flatMap((table) => pinsOf(table)),
    ...pin(manager, version),
    ...[data, asObject(data.workspaces)].flatMap(catalogsOf),
  ];
}

const inCargo = (data: JsonObject): Pin[] =>
  [data, asObject(data.workspace)].flatMap((part) => [
    ...pin("rust", valueAt(part, ["package", "rust-version"]), true),
    ...pinsOf(part.dependencies),
  ]);

function inPyproject(data: JsonObject): Pin[] {
  const { python, ...poetry } = asObject(valueAt(data, ["tool", "poetry", "dependencies"]));
  const requirements = asList(valueAt(data, ["project", "dependencies"])).flatMap((entry) => {
    const [, name = "", range] = /^([\w.-]+)(?:\[.*\])?(.*)/.exec(String(entry)) ?? [];
    return pin(name, range, range?.includes(">="));
  });
  return [
    ...pin("python", valueAt(data, ["project", "requires-python"]) ?? python, true),
    ...requirements,
    ...pinsOf(poetry),
  ];
}

/** Go's directive is the oldest version that builds the module, and `toolchain` the one that is used. */
const inGoMod = ({ text }: SourceFile): Pin[] =>
  text.split("\n").flatMap((line) => {
    const [name = "", version] = line
      .trim()
      .replace(/^require /, "")
      .split(/\s+/);
    if (name === "go" || name === "toolchain") return pin("go", version, name === "go");
    return name.includes("/") && !line.includes("// indirect") ? pin(nameOf(name.replace(/\/v\d+$/, "")), version) : [];
  });

const wordsOfLines = ({ text }: SourceFile): string[][] => text.split("\n").map((line) => line.trim().split(/\s+/));

type Reader = (file: SourceFile) => Pin[] | undefined;

const json =
  (read: (data: JsonObject) => Pin[]): Reader =>
  (file) => {
    const { data } = parseJson(file);
    return data && read(data);
  };
const toml =
  (read: (data: JsonObject) => Pin[]): Reader =>
  (file) => {
    const data = parseToml(file);
    return data && read(data);
  };
const alone =
  (tool: string): Reader =>
  ({ text }) =>
    pin(
      tool,
      text.split("\n").find((line) => /^\s*\w/.test(line)),
    );
const inToolchain = toml((data) => pin("rust", valueAt(data, ["toolchain", "channel"])));
const inMise = toml(({ tools }) => pinsOf(tools));

const READERS: Readonly<Record<string, Reader>> = {
  "package.json": json(inPackage),
  "pnpm-workspace.yaml": ({ text }) => {
    const { value, error } = parseYaml(text);
    return error ? undefined : catalogsOf(asObject(value));
  },
  "go.mod": inGoMod,
  "Cargo.toml": toml(inCargo),
  "pyproject.toml": toml(inPyproject),
  "composer.json": json(({ require }) =>
    pin("php", asObject(require).php, true).concat(pin("laravel", asObject(require)["laravel/framework"])),
  ),
  "rust-toolchain.toml": inToolchain,
  "rust-toolchain": (file) => inToolchain(file) ?? alone("rust")(file),
  "mise.toml": inMise,
  ".mise.toml": inMise,
  ".tool-versions": (file) =>
    wordsOfLines(file).flatMap(([name = "", version]) => (name.startsWith("#") ? [] : pin(name, version))),
  ".nvmrc": alone("node"),
  ...Object.fromEntries(
    ["node", "bun", "python", "ruby", "go", "java", "swift"].map((tool) => [`.${tool}-version`, alone(tool)]),
  ),
};

export const PIN_FILES = Object.keys(READERS);

/** Undefined for a file that does not parse. */
export const pinsIn = memo((file: SourceFile): Pin[] | undefined =>
  file.unreadable ? undefined : READERS[nameOf(file.path)]?.(file),
);
