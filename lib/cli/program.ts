import { Command } from 'commander';

/** The `argand` command, with its subcommands. */
export function createProgram(): Command {
  return new Command('argand');
}
