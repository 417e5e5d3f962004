import { type Command, InvalidArgumentError, Option } from "commander";

export const configOption = (): Option => new Option("--config <file>", "a configuration file other than .pmf.yml");
export const jsonOption = (): Option => new Option("--json", "print JSON");
export const offlineOption = (): Option =>
  new Option("--offline", "use no network; pull request numbers are reported as not checked").env("PMF_OFFLINE");

export function someText(text: string): string {
  if (text.trim() === "") throw new InvalidArgumentError("It must not be empty.");
  return text;
}

export function repeated(text: string, earlier: readonly string[] | undefined): string[] {
  return [...(earlier ?? []), text];
}

export function positiveInteger(text: string): number {
  if (!/^[1-9]\d{0,5}$/.test(text)) throw new InvalidArgumentError("Give a whole number from 1 to 999999.");
  return Number(text);
}

/** The closing part of a help text, from commands and what each does. */
export function examples(commands: Readonly<Record<string, string>>): string {
  const width = Math.max(...Object.keys(commands).map((command) => command.length));
  return [
    "\nExamples:",
    ...Object.entries(commands).map(([command, purpose]) => `  ${command.padEnd(width)}  ${purpose}`.trimEnd()),
  ].join("\n");
}

/** A command that works on the records, with the flags that all of those have. */
export function recordCommand(program: Command, name: string, description: string): Command {
  return program.command(name).description(description).addOption(jsonOption()).addOption(configOption());
}
