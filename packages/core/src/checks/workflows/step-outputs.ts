import type { Expr } from "@actions/expressions";
import { expressionsIn } from "../../parse/expressions.js";
import { flowsIn } from "../../parse/shell.js";
import { uniqueBy } from "../../support/lists.js";
import { asText, type JsonObject, valueAt } from "../../support/values.js";
import { fetchedFields, type Field, fieldsIn, HEAD_REF, isKey, keyOfField } from "./event-fields.js";
import { actionOf, scriptKeysOf } from "./script-actions.js";

/** The fields that reach a step's script. */
export interface Given {
  readonly ofExpression: (tree: Expr | undefined) => readonly Field[];
  readonly ofVariable: (name: string) => readonly Field[];
}

/** Commands that print a pull request's file names, or what its author wrote. */
const READS_CHANGE =
  /\bgit (?:diff|diff-tree|show|log)\b[^|;\n]*--name-(?:only|status)|\bgit (?:log|show)\b[^|;\n]*%[sBb]|\bgh pr diff\b|\bgh (?:pr|issue) view\b[^|;\n]*--json \S*(?:title|body|headRefName|files|comments)/;
/** What follows these is a number, a truth value or a short match, whatever went in. */
const NARROWS =
  /\bwc -|\bgrep -\w*[cqo]|\bsha\d*sum|\bmd5sum|\bbase64\b(?! -+d)|\btr -\w*c|\bsed\b[^|]*\[\^|\bjq\b[^|]*\blength\b|^\$\(\(|\$\{#|\/\/\[[\^!]/;

/** Actions whose outputs are a change's file names. */
const LISTS_FILES = /changed-files|paths-filter|get-diff-action|file-changes/;

const TARGETS = {
  env: { setter: "exportVariable", destination: /GITHUB_ENV/ },
  output: { setter: "setOutput", destination: /GITHUB_OUTPUT|::set-output/ },
};

const FILE_NAMES = fetchedFields("a pull request's file names");
const PRINTED = fetchedFields("a pull request's file names or text");
const FETCHED = fetchedFields("a title, a body or a branch name");

/** Gives the fields whose text a step writes under a name in lower case, or with `*`, under any name. */
export type Written = (name: string) => readonly Field[];

interface Write {
  readonly name: string;
  readonly field: Field;
}

/** What a step writes to its outputs, or to the job's environment. */
export function writtenBy(step: JsonObject, target: "env" | "output", given: Given): Written {
  const action = actionOf(step);
  if (LISTS_FILES.test(action))
    return (name) => (target === "output" && /^(?:all|.*_files|diff)$/.test(name) ? FILE_NAMES : []);
  const script = asText(valueAt(step, scriptKeysOf(step)[0] ?? [])) ?? "";
  const { setter, destination } = TARGETS[target];
  const writes = [
    ...(action === "actions/github-script" ? writesInJavaScript(script, setter) : []),
    ...(action === "" && destination.test(script) ? writesInShell(script, given) : []),
  ];
  return (key) => writes.flatMap(({ name, field }) => (isKey(key, name) ? field : []));
}

function writesInJavaScript(script: string, setter: string): Write[] {
  const sets =
    /(setOutput|exportVariable)\(\s*["'`]([\w-]+)["'`]\s*,.*?(?:payload\.([\w.]+))?\.(title|body|head\.ref)\b/g;
  return [...script.matchAll(sets)].flatMap(([, called, name = "", part, key = ""]) => {
    const fields = part ? fieldsIn({ path: `github.event.${part}.${key}`.split("."), isWhole: false }) : FETCHED;
    return called === setter ? fields.map((field) => ({ name, field })) : [];
  });
}

function writesInShell(script: string, given: Given): Write[] {
  // The shell never sees an expression, so each becomes a variable.
  const expressions = expressionsIn(script);
  const plain = expressions.reduceRight(
    (text, { offset, end }, n) => `${text.slice(0, offset)}\${PASTED_${n}}${text.slice(end)}`,
    script,
  );
  const held = new Map<string, readonly Field[]>([
    ...variablesIn(plain).map((variable) => [variable, given.ofVariable(variable)] as const),
    ...expressions.map(({ tree }, n) => [`PASTED_${n}`, given.ofExpression(tree)] as const),
    ["GITHUB_HEAD_REF", [HEAD_REF]],
  ]);
  const read = (text: string): Field[] => [
    ...(READS_CHANGE.test(text) ? PRINTED : []),
    ...variablesIn(text).flatMap((variable) => held.get(variable) ?? []),
  ];
  if (read(plain).length === 0) return [];

  const { flows, commands } = flowsIn(plain);
  const carried = (text: string): Field[] => (NARROWS.test(text) ? [] : uniqueBy(read(text), keyOfField));
  for (let hasGrown = true; hasGrown;) {
    hasGrown = false;
    for (const { name, text } of flows) {
      const before = held.get(name) ?? [];
      const after = uniqueBy([...before, ...carried(text)], keyOfField);
      held.set(name, after);
      hasGrown ||= after.length > before.length;
    }
  }
  return commands.flatMap((command, n) => {
    const assigned = /^(?:echo|printf)\b/i.test(command) ? [...command.matchAll(/(?<![\w-])([\w-]+)(=|<<|::)/g)] : [];
    const fields = assigned.length > 0 ? carried(command) : [];
    return assigned.flatMap(([, name = "", form]) =>
      // A value of several lines comes in the command after its name.
      [...fields, ...(form === "<<" ? carried(commands[n + 1] ?? "") : [])].map((field) => ({ name, field })),
    );
  });
}

function variablesIn(text: string): string[] {
  return [...text.matchAll(/\$\{?(\w+)/g)].map(([, variable = ""]) => variable);
}
