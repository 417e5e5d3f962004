import type { KeyPath } from "../../parse/key-path.js";
import { asList, asObject, asText, isObject, type JsonObject, valueAt } from "../../support/values.js";
import { didYouMean, quote } from "../../support/words.js";
import type { Fault, Part, Scene } from "./client.js";
import { type Document, faultAt, isCommentKey, shapeFaults } from "./documents.js";
import type { Shape } from "./fields.js";
import { started, type Starting } from "./scripts/scripts.js";

export interface Hook {
  readonly event: string;
  readonly matcher: string | undefined;
  readonly handler: JsonObject;
  readonly keyPath: KeyPath;
  /** True where no group stands around it. */
  readonly isBare: boolean;
}

/** How a client reads the map of events under `hooks`. */
export interface HookHabits extends Starting {
  readonly events: readonly string[];
  /** What it calls the events of other clients. */
  readonly renamed?: Readonly<Record<string, string>>;
  /** Keys beside the events that are none. */
  readonly otherKeys?: readonly string[];
  /** Whether a handler may stand in an event's list itself, with no group around it. */
  readonly takesBareHandlers?: boolean;
  readonly handler: () => Shape;
  /** The keys that may hold the command, the strongest first. */
  readonly commandKeys?: readonly string[];
  /** Why a well-formed hook is never triggered, as a key of it with a reason and a hint. */
  readonly whyNever?: (hook: Hook) => readonly [key: string, reason: string, hint: string] | undefined;
}

const NEVER_RUNS = { code: "HOOK_NEVER_RUNS", atMost: "warning" } as const;

function hooksOf(event: string, entries: unknown): Hook[] {
  const listed: [KeyPath, unknown][] = isObject(entries)
    ? [[[], entries]]
    : asList(entries).map((one, n) => [[n], one]);
  return listed.flatMap(([place, value]): Hook | Hook[] => {
    const [entry, keyPath] = [asObject(value), ["hooks", event, ...place]];
    const matcher = asText(entry.matcher);
    return Array.isArray(entry.hooks)
      ? entry.hooks.map((one, n) => ({
          event,
          matcher,
          handler: asObject(one),
          keyPath: [...keyPath, "hooks", n],
          isBare: false,
        }))
      : { event, matcher, handler: entry, keyPath, isBare: true };
  });
}

function unknownEvent(document: Document, event: string, { events, renamed = {} }: HookHabits): Fault {
  const own = Object.hasOwn(renamed, event)
    ? `It calls that ${renamed[event] ?? ""}.`
    : didYouMean(event, events).trim();
  const hint = own || "Remove the hook, unless the event is newer than pmf.";
  const cost = { code: "UNKNOWN_HOOK_EVENT", atMost: "warning" } as const;
  return faultAt(document, ["hooks", event], cost, `${quote(event)} is none of its events`, hint);
}

/** Events that stand at the top of a file, where no client looks for them. */
function unwrapped(scene: Scene, document: Document, { events }: HookHabits): Part[] {
  return Object.keys(document.data)
    .filter((key) => events.includes(key))
    .map((event) => {
      const [reason, hint] = [`${event} is at the top of the file`, "Put the events inside a hooks key."];
      const faults = [faultAt(document, [event], { code: "SETTINGS_INVALID" }, reason, hint)];
      return { kind: "hook", path: document.file.path, folder: scene.root, name: event, faults };
    });
}

export function hooksIn(scene: Scene, document: Document, habits: HookHabits): Part[] {
  const { events, otherKeys = [], takesBareHandlers, commandKeys = ["command"], whyNever } = habits;
  const hooks = Object.entries(asObject(document.data.hooks))
    .filter(([event]) => !otherKeys.includes(event) && !isCommentKey(event))
    .flatMap(([event, entries]) => hooksOf(event, entries));
  const parts = hooks.map((hook): Part => {
    const { event, handler, keyPath, isBare } = hook;
    const key = commandKeys.find((one) => handler[one] !== undefined) ?? "command";
    const line = { command: handler[key], cwd: handler.cwd, ...(key === "exec" && { args: asList(handler.args) }) };
    const run = started(scene, "hook", line, document.placeOf([...keyPath, key]), habits);
    const part = { kind: "hook", path: document.file.path, folder: scene.root, name: event, ...run } as const;
    if (!events.includes(event)) return { ...part, faults: [unknownEvent(document, event, habits)] };
    const invalid = { code: "SETTINGS_INVALID" } as const;
    if (isBare && !takesBareHandlers) {
      const [reason, hint] = ["the handler has no group around it", 'Wrap it as in { "hooks": [ … ] }.'];
      return { ...part, faults: [faultAt(document, keyPath, invalid, reason, hint)] };
    }
    const misshapen = shapeFaults(document, keyPath, habits.handler(), invalid);
    if (misshapen.length > 0) return { ...part, faults: misshapen };
    const [field, reason = "", hint = ""] = whyNever?.(hook) ?? [];
    if (field === undefined) return part;
    const owner = valueAt(document.data, [...keyPath, field]) === undefined && !isBare ? keyPath.slice(0, -2) : keyPath;
    return { ...part, faults: [faultAt(document, [...owner, field], NEVER_RUNS, reason, hint), ...(run.faults ?? [])] };
  });
  return [...unwrapped(scene, document, habits), ...parts];
}

/** Whether a matcher of plain words, with `separator` between them, names none of these values. Any other is a pattern. */
export function namesNone(matcher: string | undefined, values: readonly string[], separator: RegExp): boolean {
  if (matcher === undefined || !/^[\w ,|-]+$/.test(matcher)) return false;
  return !matcher.split(separator).some((word) => values.includes(word.trim()));
}
