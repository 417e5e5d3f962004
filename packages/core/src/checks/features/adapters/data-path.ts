/** One step of a path such as `groups[0].totals`, `violations[].nodes` or `violations[impact=critical]`. */
export type PathStep =
  | { readonly is: "key"; readonly key: string }
  | { readonly is: "index"; readonly index: number }
  | { readonly is: "each" }
  | { readonly is: "where"; readonly key: string; readonly value: string };

const STEP = /(?:^|\.)([^.[\]]+)|\[(\d*)\]|\[([^=[\]]+)=([^\]]*)\]/gy;

/** Undefined for text that is no such path. `$` is the whole reply. */
export function readDataPath(text: string): PathStep[] | undefined {
  if (text === "$") return [];
  const matches = [...text.matchAll(STEP)];
  if (matches.map(([whole]) => whole).join("") !== text) return undefined;
  return matches.map(([, key, index, field, value = ""]): PathStep => {
    if (key !== undefined) return { is: "key", key };
    if (field !== undefined) return { is: "where", key: field, value };
    return index ? { is: "index", index: Number(index) } : { is: "each" };
  });
}

export function showDataPath(steps: readonly PathStep[]): string {
  const show = (step: PathStep, n: number): string => {
    if (step.is === "key") return n > 0 ? `.${step.key}` : step.key;
    return step.is === "each" ? "[]" : `[${step.is === "index" ? step.index : `${step.key}=${step.value}`}]`;
  };
  return steps.map(show).join("");
}
