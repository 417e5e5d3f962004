import type { Format, FormatName } from "./format.js";
import { githubFormat } from "./github.js";
import { jsonFormat } from "./json.js";
import { markdownFormat } from "./markdown.js";
import { sarifFormat } from "./sarif.js";
import { textFormat } from "./text.js";

/** By the name that `--format` takes. */
export const FORMATS = {
  text: textFormat,
  json: jsonFormat,
  sarif: sarifFormat,
  github: githubFormat,
  markdown: markdownFormat,
} satisfies Record<FormatName, Format>;
