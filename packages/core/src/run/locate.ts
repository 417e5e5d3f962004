import { existsSync, realpathSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { treePath } from "../parse/paths.js";
import { UserError } from "../support/errors.js";
import type { Repository } from "./repository.js";

/** A project's file on disk. A link in the repository must not lead a read or a write out of it. */
export function locate({ root }: Repository, path: string): string {
  const location = join(root, path);
  let existing = location;
  while (!existsSync(existing)) existing = dirname(existing);
  if (treePath(relative(root, realpathSync(existing))) !== undefined) return location;
  throw new UserError(
    `${path} lies behind a link that leaves the repository. Replace the link with an ordinary file or folder.`,
  );
}
