// The command's subcommands, arguments and flags as text.
import type { Argument, Command, Option } from 'commander';
import { createProgram } from '../../lib/cli/program.js';

/** One line for each command, and one for each of its flags. */
export function commandReport(): string {
  return `${describeCommand(createProgram()).join('\n')}\n`;
}

function describeCommand(command: Command): string[] {
  const operands = command.registeredArguments.map((argument: Argument): string =>
    argument.required ? `<${argument.name()}>` : `[${argument.name()}]`,
  );
  return [
    [command.parent?.name() ?? [], command.name(), operands].flat().join(' '),
    ...command.options.map(describeOption),
    ...command.commands.flatMap(describeCommand),
  ];
}

function describeOption({ flags, argChoices, defaultValue }: Option): string {
  const choices = argChoices ? ` (${argChoices.join(' | ')})` : '';
  return `    ${flags}${choices}${defaultValue === undefined ? '' : ` = ${JSON.stringify(defaultValue)}`}`;
}
