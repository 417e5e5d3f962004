import { shellQuote } from "@pmf/core/support/programs";
import { escapeRegExp } from "@pmf/core/support/words";
import { PLACEHOLDER_REPO } from "../workflow-files.js";

/** Where the hook finds pmf when the repository's node_modules has none. */
export interface Installation {
  readonly node: string;
  readonly script: string;
}

export const SET_ASIDE = "pre-commit.before-pmf";
export const NEW_HOOK = "#!/bin/sh\n";
export const CHAINING_HOOK = `${NEW_HOOK}earlier="$(dirname "$0")/${SET_ASIDE}"\nif [ -x "$earlier" ]; then exec "$earlier" "$@"; fi\n`;

/** Under core.autocrlf, git checks a committed hook out with Windows' line ends. */
const withPlainEnds = (hook: string): string => hook.replaceAll("\r\n", "\n");
/** Each project of a monorepo has its own block. */
export const markOf = (prefix: string): string => `pmf ${JSON.stringify(prefix || ".")}`;

export interface Block {
  readonly prefix: string;
  /** Without one, the block reads it from git's configuration, so that a committed hook names no machine's paths. */
  readonly installation?: Installation;
  readonly actionRepo?: string;
  /** Whether it acts only in a clone that was set up. */
  readonly isGuarded?: boolean;
}

const GUARD = "  git config --local pmf.script >/dev/null || exit 0\n";

function block({ prefix, installation, actionRepo = PLACEHOLDER_REPO, isGuarded }: Block): string {
  const [node, script] = installation
    ? [installation.node, installation.script].map(shellQuote)
    : ["$(git config pmf.node || :)", "$(git config pmf.script || :)"];
  return `# >>> ${markOf(prefix)}: written by "pmf hook install", removed by "pmf hook uninstall"
(
${isGuarded ? GUARD : ""}  folder=${shellQuote(`./${prefix}`)}
  node=${node ?? ""}
  script=${script ?? ""}
  source=${shellQuote(`git+https://github.com/${actionRepo}.git`)}
  if [ ! -d "$folder" ]; then
    if git cat-file -e "HEAD:$folder" 2>/dev/null; then
      echo "pmf: $folder is not here, so it is not checked. If it has moved, run pmf hook install there." >&2
    fi
    exit 0
  fi
  # A desktop client may have no node on its PATH.
  command -v node >/dev/null || PATH="$PATH:\${node%/*}"
  if ! command -v node >/dev/null; then
    echo 'pmf: the commit hook cannot find node. Run "pmf hook install" again in a terminal.' >&2
    exit 2
  fi
  for pmf in "\${folder}node_modules/.bin/pmf" node_modules/.bin/pmf; do
    if [ -x "$pmf" ]; then exec "$pmf" -C "$folder" check --staged; fi
  done
  if [ -f "$script" ]; then exec node "$script" -C "$folder" check --staged; fi
  if command -v pmf >/dev/null; then exec pmf -C "$folder" check --staged; fi
  echo "pmf: the commit hook cannot find pmf. Run this, or commit with --no-verify:" >&2
  echo "  npm install --global --install-links $source && pmf hook install" >&2
  echo "pmf: to do without pmf, delete the lines from '# >>> pmf' to '# <<< pmf' in $0." >&2
  exit 2
) || exit $?
# <<< ${markOf(prefix)}
`;
}

export function withoutBlock(hook: string, prefix: string): string {
  const mark = escapeRegExp(markOf(prefix));
  return hook.replace(new RegExp(`^# >>> ${mark}:[^]*?^# <<< ${mark}\\r?\\n?`, "m"), "");
}

/** The block goes first, since the rest of a hook may end in `exec` or `exit`. */
export function withBlock(hook: string, details: Block): string {
  const ours = block(details);
  return withPlainEnds(hook).includes(ours)
    ? hook
    : withoutBlock(hook, details.prefix).replace(/^(?:(#!.*)\r?\n?)?/, (_line, shebang?: string) =>
        shebang === undefined ? ours : `${shebang}\n${ours}`,
      );
}

export function isShellScript(hook: string): boolean {
  return /^#!.*\b(?:ba|da|z|k)?sh(?:[ \t].*)?\n/.test(hook) && !hook.includes("\ufffd");
}

export function blockState(hook: string, prefix: string, isGuarded: boolean): "current" | "outdated" | "missing" {
  if (withoutBlock(hook, prefix) === hook) return "missing";
  const withoutPaths = (text: string): string => withPlainEnds(text).replace(/^ {2}(?:node|script|source)=.*$/gm, "");
  return withoutPaths(hook).includes(withoutPaths(block({ prefix, isGuarded }))) ? "current" : "outdated";
}
