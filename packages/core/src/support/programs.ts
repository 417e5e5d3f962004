import { existsSync } from "node:fs";
import { delimiter, dirname, isAbsolute, join } from "node:path";

/** What to start for a program on PATH. Given a bare name, Windows would first try the repository's own folder. */
export function programFile(name: string, platform = process.platform, path = process.env.PATH ?? ""): string {
  if (platform !== "win32") return name;
  const fileIn = (folder: string): string => join(folder, `${name}.exe`);
  const folders = path.split(delimiter).map((folder) => folder.replaceAll('"', ""));
  // Starting the file beside Node fails as a missing program does.
  return folders.filter(isAbsolute).map(fileIn).find(existsSync) ?? fileIn(dirname(process.execPath));
}
