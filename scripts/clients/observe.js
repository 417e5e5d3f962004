import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { marksIn } from "./tree.js";
/** @import { SmallTree } from "./tree.js" */

const SESSION = fileURLToPath(new URL("session.js", import.meta.url));

/**
 * The marks that a real client shows of a tree. Its requests and its output stay in `work`.
 * @param {{ tools: string, work: string, client: string, tree: SmallTree }} request
 */
export async function observe(request) {
  // With a process namespace too, nothing that the client starts outlives it.
  const asRoot = process.getuid?.() === 0 ? [] : ["--map-root-user"];
  const namespaces = ["--net", "--pid", "--fork", "--mount-proc", ...asRoot];
  const running = promisify(execFile)("unshare", [...namespaces, process.execPath, SESSION], {
    env: { PATH: `${dirname(process.execPath)}:/usr/sbin:/usr/bin:/sbin:/bin` },
  });
  running.child.stdin?.end(JSON.stringify(request));
  await running;
  return marksIn(readFileSync(join(request.work, "shown.txt"), "utf8"));
}
