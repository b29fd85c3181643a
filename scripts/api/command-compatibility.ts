// Tells which lines of the released report of the command no longer hold.

interface Flag {
  line: string;
  names: string[];
  /** '<' if it needs a value, '[' if it may have one. */
  value: string | undefined;
  choices: string[] | undefined;
  fallback: string | undefined;
}

interface Subcommand {
  fewestOperands: number;
  mostOperands: number;
  flags: Flag[];
}

/** One sentence for each break. A command may gain flags and optional operands, and a flag may gain choices. */
export function commandBreaks(released: string, current: string): string[] {
  const today = parse(current);
  return [...parse(released)].flatMap(([name, before]: [string, Subcommand]): string[] => {
    const now = today.get(name);
    if (!now) return [`${name} is gone.`];
    const lost = before.flags.filter(
      (old: Flag): boolean => !now.flags.some((flag: Flag): boolean => keeps(flag, old)),
    );
    const breaks = lost.map(({ line }: Flag): string => `${name}: "${line}" no longer holds.`);
    const takesOperands = now.fewestOperands <= before.fewestOperands && now.mostOperands >= before.mostOperands;
    return takesOperands ? breaks : [`${name} no longer takes the same operands.`, ...breaks];
  });
}

function keeps(flag: Flag, old: Flag): boolean {
  const includes = (all: string[], some: string[]): boolean =>
    some.every((item: string): boolean => all.includes(item));
  const keepsChoices = !flag.choices || (old.choices !== undefined && includes(flag.choices, old.choices));
  return includes(flag.names, old.names) && flag.value === old.value && flag.fallback === old.fallback && keepsChoices;
}

function parse(report: string): Map<string, Subcommand> {
  const commands = new Map<string, Subcommand>();
  for (const block of report.trim().split(/\n(?=\S)/)) {
    const [heading, ...flags] = block.split(/\n +/);
    commands.set(heading.replace(/ [<[].*/, ''), {
      fewestOperands: heading.match(/</g)?.length ?? 0,
      mostOperands: heading.match(/[<[]/g)?.length ?? 0,
      flags: flags.map(parseFlag),
    });
  }
  return commands;
}

function parseFlag(line: string): Flag {
  const parts = /^(-[^<[(=]*?)(?: ([<[])\S+)?(?: \((.*)\))?(?: = (.*))?$/.exec(line);
  if (!parts) throw new Error(`This line of the command's report is no flag: ${line}`);
  const [, names, value, choices, fallback] = parts;
  return { line, names: names.split(', '), value, choices: choices?.split(' | '), fallback };
}
