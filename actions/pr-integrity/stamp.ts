/** What a comment's verdict is for. */
export interface Stamp {
  /** The pull request's head. */
  readonly commit: string;
  /** GitHub's run ids grow, and a job that is run again keeps its own. */
  readonly run: number;
}

export function stamped(body: string, { commit, run }: Stamp): string {
  return `<!-- commit ${commit} run ${run} -->\n${body}\n<sub>This verdict is for commit ${commit}.</sub>\n`;
}

/** Undefined for a comment of a release that wrote no stamp. */
export function stampOf(body: string): Stamp | undefined {
  const [, commit, run] = /^<!-- commit ([0-9a-f]+) run (\d+) -->/.exec(body) ?? [];
  return commit === undefined ? undefined : { commit, run: Number(run) };
}

/** Whether the verdict that is shown is newer than ours. `head` is the pull request's head now, if that is known. */
export function isNewer(shown: Stamp | undefined, own: Stamp, head: string | undefined): boolean {
  if (!shown) return head !== undefined && head !== own.commit;
  if (shown.commit !== own.commit && (head === shown.commit || head === own.commit)) return head === shown.commit;
  return shown.run > own.run;
}
