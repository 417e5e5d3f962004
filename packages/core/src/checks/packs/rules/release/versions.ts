import validVersion from "semver/functions/valid.js";
import { each, Skip } from "../../../../engine/rule.js";
import type { SourceFile } from "../../../../parse/source-file.js";
import { packFiles } from "../../scopes.js";

export const versionFiles = packFiles(({ version_file }) => [version_file]);

export function versionIn(file: SourceFile): string | undefined {
  const text = file.text.trim();
  return /^\d/.test(text) && validVersion(text) ? text : undefined;
}

export const versions = each(versionFiles, (target) => {
  const version = versionIn(target.file);
  return [version === undefined ? new Skip("the version file is not valid") : { ...target, version }];
});
