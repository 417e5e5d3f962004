import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
/** @import { Report } from "../../packages/core/src/api/types.js" */

const PMF = fileURLToPath(new URL("../../dist/pmf/index.js", import.meta.url));

/**
 * @param {string} folder
 * @param {Record<string, string>} files
 */
export function write(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

/**
 * Runs a Node script with none of the user's settings, and no telemetry or update check.
 * @param {string} script
 * @param {string} home
 * @returns {(folder: string, ...args: string[]) => { isOk: boolean, stdout: string }}
 */
export const command =
  (script, home) =>
  (folder, ...args) => {
    const env = { PATH: process.env.PATH, HOME: home, OPENSPEC_TELEMETRY: "0", DO_NOT_TRACK: "1", CI: "true" };
    const { status, stdout, stderr } = spawnSync(process.execPath, [script, ...args], {
      cwd: folder,
      env,
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    });
    if (stdout === "") throw new Error(`${script} printed nothing in ${folder}: ${stderr}`);
    return { isOk: status === 0, stdout };
  };

/** @param {string} folder */
export function errorsIn(folder) {
  /** @type {(text: string) => Pick<Report, "findings">} */
  const parse = JSON.parse;
  const { findings } = parse(command(PMF, folder)(folder, "check", "--offline", "--json").stdout);
  return findings.filter(({ severity }) => severity === "error");
}
