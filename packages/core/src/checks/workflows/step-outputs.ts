import { expressionsIn } from "../../parse/expressions.js";
import { flowsIn } from "../../parse/shell.js";
import { escapeRegExp } from "../../support/words.js";

/** Commands that print a pull request's file names, or what its author wrote. */
const READS_CHANGE =
  /\bgit (?:diff|diff-tree|show|log)\b[^|;\n]*--name-(?:only|status)|\bgit (?:log|show)\b[^|;\n]*%[sBb]|\bgh pr diff\b|\bgh (?:pr|issue) view\b[^|;\n]*--json \S*(?:title|body|headRefName|files|comments)/;
/** What follows these is a number, a truth value or a short match, whatever went in. */
const NARROWS =
  /\bwc -|\bgrep -\w*[cqo]|\bsha\d*sum|\bmd5sum|\bbase64\b(?! -+d)|\btr -\w*c|\bsed\b[^|]*\[\^|\bjq\b[^|]*\blength\b|^\$\(\(|\$\{#|\/\/\[[\^!]/;

/**
 * Whether a script writes an outsider's text under a name, to its outputs or its environment. `isTainted` knows the
 * expressions in it, and `variables` are those of its environment that hold such text.
 */
export function writesTaint(
  script: string,
  name: string,
  variables: readonly string[],
  isTainted: (text: string) => boolean,
  isOnChange: boolean,
): boolean {
  // The shell never sees an expression, so each becomes a variable.
  const plain = expressionsIn(script).reduceRight(
    (text, { offset, end }) =>
      text.slice(0, offset) + (isTainted(script.slice(offset, end)) ? "${PASTED}" : "fixed") + text.slice(end),
    script,
  );
  const tainted = new Set(["PASTED", "GITHUB_HEAD_REF", ...variables]);
  const reads = (text: string): boolean =>
    (isOnChange && READS_CHANGE.test(text)) ||
    [...text.matchAll(/\$\{?(\w+)/g)].some(([, variable = ""]) => tainted.has(variable));
  if (!reads(plain)) return false;

  const { flows, commands } = flowsIn(plain);
  const carries = (text: string): boolean => !NARROWS.test(text) && reads(text);
  for (let size = 0; size < tainted.size;) {
    size = tainted.size;
    for (const flow of flows) if (carries(flow.text)) tainted.add(flow.name);
  }
  const writes = new RegExp(String.raw`^(?:echo|printf)\b.*?(?<![\w-])${escapeRegExp(name)}(=|<<|::)`, "is");
  return commands.some((command, n) => {
    const form = writes.exec(command)?.[1];
    // A value of several lines comes in the command after its name.
    return form !== undefined && (carries(command) || (form === "<<" && carries(commands[n + 1] ?? "")));
  });
}
