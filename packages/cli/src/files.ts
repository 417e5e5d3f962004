import { existsSync, readFileSync, statSync } from "node:fs";
import { SourceFile } from "@pmf/core/parse/source-file";
import { readProjectFile, writeProjectFiles } from "@pmf/core/run/project-files";
import { writeWhole } from "@pmf/core/run/write";
import { UserError } from "@pmf/core/support/errors";
import type { Session } from "./session.js";

export interface UserFile {
  readonly name: string;
  readonly read: () => SourceFile | undefined;
  readonly write: (bytes: Buffer) => void;
}

/** The file that a flag names, which may be anywhere, or else the project's usual one. */
export function userFile(session: Session, given: string | undefined, usual: string): UserFile {
  if (given === undefined) {
    const repository = session.repository();
    return {
      name: usual,
      read: () => readProjectFile(repository, usual),
      write: (bytes) => {
        writeProjectFiles(repository, new Map([[usual, bytes]]));
      },
    };
  }
  const location = session.resolve(given);
  if (statSync(location, { throwIfNoEntry: false })?.isDirectory())
    throw new UserError(`${given} is a folder. Name a file.`);
  return {
    name: given,
    read: () => (existsSync(location) ? new SourceFile(given, readFileSync(location)) : undefined),
    write: (bytes) => {
      writeWhole(location, bytes);
    },
  };
}
