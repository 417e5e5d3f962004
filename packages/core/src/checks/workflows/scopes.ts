import { atFile } from "../../engine/crash.js";
import type { Project } from "../../engine/project.js";
import { fileTarget, type Problem, type RecordFile, type Scope, Skip } from "../../engine/rule.js";
import type { SourceFile } from "../../parse/source-file.js";
import { memo } from "../../support/memo.js";
import { clip } from "../../support/words.js";
import { type Pasted, pastedIn } from "./expressions.js";
import { Origins } from "./origins.js";
import { workflowPathsOf } from "./paths.js";

export interface Workflow extends RecordFile {
  /** The expressions in its scripts that parse. */
  readonly pasted: readonly Pasted[];
}

const filesOf = memo((project: Project) => project.tree.readAll(workflowPathsOf(project)));

export const originsOf = memo((project: Project) => new Origins(filesOf(project)));

export const workflows: Scope<Workflow> = ({ project }) =>
  filesOf(project).flatMap((file): (Workflow | Skip)[] => {
    const pasted = atFile(file.path, () => pastedIn(file));
    if (!pasted) return [new Skip("the workflow does not parse", file.path)];
    return [
      { ...fileTarget(file), pasted: pasted.filter(({ parses }) => parses) },
      ...pasted.flatMap(({ parses, text }) =>
        parses ? [] : new Skip("the expression does not parse", file.path, text),
      ),
    ];
  });

export function pastedProblem(file: SourceFile, { text, offset, isInput }: Pasted, danger = ""): Problem {
  return {
    item: text,
    at: file.at(offset),
    message: `\${{ ${clip(text, 120)} }} is pasted into the ${isInput ? "script" : "command"}${danger}`,
    hint: "Pass it through env:, and read the variable in the script.",
  };
}
