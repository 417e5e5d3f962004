// The licences of everything that a bundle may hold. ncc's own list leaves out the packages that it inlines.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** @type {(text: string) => { packages: Record<string, { dev?: boolean, link?: boolean, license?: string }> }} */
const parseLock = JSON.parse;

/** @param {string} root */
export function licences(root) {
  const { packages } = parseLock(readFileSync(join(root, "package-lock.json"), "utf8"));
  return Object.entries(packages)
    .filter(([path, { dev, link }]) => path.includes("node_modules/") && !dev && !link)
    .map(([path, { license = "" }]) => {
      const files = readdirSync(join(root, path)).filter((name) => /^(?:licen[cs]e|notice)/i.test(name));
      const texts = files.sort().map((name) => readFileSync(join(root, path, name), "utf8").trim());
      return `${[path.replace(/.*node_modules\//, ""), license, ...texts].join("\n")}\n`;
    })
    .join("\n");
}
