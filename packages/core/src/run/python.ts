import { tmpdir } from "node:os";
import * as z from "zod/mini";
import { SCRIPT_SUMMARY, type ScriptSummary } from "../parse/script-summary.js";
import { startProgram } from "../support/programs.js";

// The sources arrive as data on standard input, and only ever reach ast.parse.
const READER = String.raw`
import ast, json, re, sys, warnings
warnings.simplefilter("ignore")

def words(node):
    return " ".join(str(getattr(n, "id", None) or getattr(n, "attr", None) or (n.value if isinstance(n, ast.Constant) else "")) for n in ast.walk(node)).lower()

def copies_folder(node):
    if isinstance(node, ast.Call) and node.args:
        return getattr(node.func, "attr", getattr(node.func, "id", "")) == "copytree" and "hook" in words(node.args[0])
    if isinstance(node, ast.For):
        source = words(node.iter)
        return "hook" in source and bool(re.search("glob|iterdir|listdir|scandir", source)) and any("copy" in words(part) for part in node.body)
    return False

def read(source):
    facts = {"scriptNames": [], "imports": [], "copiesHookFolder": False, "values": {}}
    try:
        nodes = list(ast.walk(ast.parse(source)))
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        message = "%s (Python %d.%d)" % (getattr(error, "msg", None) or type(error).__name__, *sys.version_info[:2])
        return dict(facts, error={"message": message, "line": getattr(error, "lineno", None) or 1})
    texts = sorted((n.lineno, n.col_offset, n.value) for n in nodes if isinstance(n, ast.Constant) and isinstance(n.value, str))
    facts["scriptNames"] = [{"text": text, "line": line} for line, _, text in texts if re.fullmatch(r"\S+\.(py|sh|[cm]?js)", text)]
    facts["copiesHookFolder"] = any(map(copies_folder, nodes))
    return facts

json.dump([read(source) for source in json.loads(sys.stdin.buffer.readline())], sys.stdout)
`;

// On Windows, python3 is usually a stub that only points to the Store.
const INTERPRETERS = process.platform === "win32" ? ["python", "py", "python3"] : ["python3"];

/** Reads Python sources in one process, which is isolated from the repository and the environment. Undefined without a usable Python 3. */
export async function summarisePython(sources: readonly string[]): Promise<ScriptSummary[] | undefined> {
  for (const interpreter of INTERPRETERS) {
    const summaries = await summariseWith(interpreter, sources);
    if (summaries) return summaries;
  }
  return undefined;
}

function summariseWith(interpreter: string, sources: readonly string[]): Promise<ScriptSummary[] | undefined> {
  return new Promise((settle) => {
    const python = startProgram(interpreter, ["-I", "-S", "-c", READER], {
      cwd: tmpdir(),
      signal: AbortSignal.timeout(60_000),
    });
    let output = "";
    python.stdout.setEncoding("utf8").on("data", (chunk: string) => (output += chunk));
    python.stderr.resume();
    const finish = (): void => {
      settle(python.exitCode === 0 ? summariesIn(output) : undefined);
    };
    python.on("error", finish).on("close", finish);
    // A Python that ends early is reported above. One line needs no end of input, which would wait for the event loop.
    python.stdin.on("error", () => undefined).end(`${JSON.stringify(sources)}\n`);
  });
}

function summariesIn(output: string): ScriptSummary[] | undefined {
  try {
    return z.array(SCRIPT_SUMMARY.schema).safeParse(JSON.parse(output)).data;
  } catch {
    return undefined;
  }
}
