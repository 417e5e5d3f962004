import type * as Crypto from "node:crypto";
import type * as Yaml from "js-yaml";
import type MarkdownIt from "markdown-it";
import type Picomatch from "picomatch";

export function crypto(): typeof Crypto;
export function markdownIt(): typeof MarkdownIt;
export function picomatch(): typeof Picomatch;
export function yaml(): typeof Yaml;
