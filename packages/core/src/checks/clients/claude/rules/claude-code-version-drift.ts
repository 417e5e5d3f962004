import compareVersions from "semver/functions/compare.js";
import validVersion from "semver/functions/valid.js";
import { type Context, Skip } from "../../../../engine/rule.js";
import { parseJson } from "../../../../parse/json.js";
import { asText } from "../../../../support/values.js";
import { clip, count } from "../../../../support/words.js";
import { packsOf } from "../../../packs/packs.js";
import { definePackRule } from "../../../packs/scopes.js";
import { packSettings } from "../../../packs/settings.js";
import { releasesIn } from "../changelog.js";
import { KNOWN_VERSION } from "../facts.js";
import { changelogCopy } from "./changelog-stale.js";

function verifiedVersion({ project, config }: Context): string {
  const states = project.tree.readAll(packsOf(project).all.flatMap(({ layout }) => layout.verified_state ?? []));
  return (
    packSettings(config).claude_code.verified_version ??
    states.flatMap((file) => asText(parseJson(file).data?.lastVerifiedVersion) ?? [])[0] ??
    KNOWN_VERSION
  );
}

export const claudeCodeVersionDrift = definePackRule({
  code: "CLAUDE_CODE_VERSION_DRIFT",
  severity: "advisory",
  summary: "The pack was checked with the newest Claude Code in the changelog copy.",
  details: `Counts the releases after \`claude_code.verified_version\`, and quotes the first of their notes about hooks, front matter and deprecations. Without that setting, the layout's \`verified_state\` is used, and then ${KNOWN_VERSION}, which pmf's own facts follow.`,
  appliesTo: changelogCopy,
  check: ({ path }, context) => {
    const file = context.project.tree.read(path);
    const verified = verifiedVersion(context);
    if (!file || !validVersion(verified))
      return new Skip(file ? "the verified version is no semantic version" : "the changelog copy does not exist");
    const newer = releasesIn(file.text).filter(
      ({ version }) => validVersion(version) && compareVersions(version, verified) > 0,
    );
    const [latest] = newer;
    if (!latest) return [];
    const notes = newer
      .flatMap((release) => release.notes.split("\n"))
      .filter((line) => /\bhook event|front ?matter|deprecat|breaking|\bremoved\b/i.test(line));
    const quoted = notes
      .slice(0, 3)
      .map((line) => clip(line.replace(/^\W+/, ""), 120))
      .join("; ");
    const message = `${count(newer.length, "release")} of Claude Code came after ${verified}${quoted && `: ${quoted}`}`;
    return [
      {
        at: file.at(latest.offset),
        message,
        hint: `Read them, then run pmf verified ${latest.version}.`,
      },
    ];
  },
});
