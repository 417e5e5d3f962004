import { each, Skip } from "../../../../engine/rule.js";
import { nameOf } from "../../../../parse/paths.js";
import { lineIn } from "../../../../parse/source-file.js";
import { hookScripts, mappingOf, sourceOfInstalled, summaryOf, wiredScripts } from "../../hook-scripts.js";
import { definePackRule, packFiles } from "../../scopes.js";

const installers = packFiles(({ installers: listed }) => listed?.map(({ file }) => file));
const hooksToInstall = each(installers, ({ file, pack }, context) =>
  hookScripts(pack, context).map((path) => ({ subject: path, path, pack, installer: file })),
);

export const hookNotInstalled = definePackRule({
  code: "HOOK_NOT_INSTALLED",
  severity: "error",
  summary: "Every installer copies every hook.",
  details:
    "Installers that name each hook fall behind when one is added. There is one finding for each hook and installer, also when a mapping installs the hook under another name than the settings run. An installer that copies the whole folder passes; one whose list is not a literal is a counted skip. For a script that only updates an installation, it is a warning.",
  appliesTo: hooksToInstall,
  prepare: (items, { host }) => host.scripts.load(items.map(({ installer }) => installer)),
  check: ({ path, pack, installer }, context) => {
    const summary = summaryOf(installer, context);
    if (summary instanceof Skip) return Skip.ofItem(summary.reason, installer.path);
    const name = nameOf(path);
    const mapping = mappingOf(pack, installer, context);
    const hookNames = hookScripts(pack, context).map(nameOf);
    const named = summary.scriptNames.filter(({ text }) => hookNames.includes(nameOf(text)));
    const at = lineIn(installer.path, mapping?.line ?? named.at(-1)?.line);

    const installedAs = mapping?.names.get(name);
    if (installedAs !== undefined) {
      const wiredAs = wiredScripts(context).flatMap((item) =>
        item instanceof Skip || item.pack !== pack || "path" in item.script ? [] : item.script.installedAs,
      );
      const wanted = wiredAs.find((wired) => wired !== installedAs && sourceOfInstalled(wired, pack, context) === path);
      const message = `this installs ${name} as ${installedAs}, but the settings run ${wanted ?? ""}`;
      return wanted === undefined ? [] : [{ item: installer.path, at, message, hint: "Use one name in both." }];
    }
    if (summary.copiesHookFolder || (!mapping && named.some(({ text }) => nameOf(text) === name))) return [];
    if (mapping ? !mapping.isWhole : named.length === 0)
      return Skip.ofItem("the installer does not name its hooks in a literal", installer.path);
    const severity = pack.layout.installers?.find(({ file }) => file === installer.path)?.only_updates
      ? "warning"
      : undefined;
    return [
      {
        item: installer.path,
        severity,
        at,
        message: `${installer.path} does not install ${name}`,
        hint: "Copy it there too, or delete the hook.",
      },
    ];
  },
});
