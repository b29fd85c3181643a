import type { Command } from 'commander';
import type { NttFlags } from '../actions/ntt.js';
import type { Context, Report, Subcommand } from '../command.js';

/** `argand ntt`. */
export const ntt: Subcommand<NttFlags> = {
  name: 'ntt',
  description:
    'Take a number-theoretic transform over a prime field, in natural order. ' +
    'Integers are decimal or 0x hexadecimal. In a file they are a list, a JSON array or one column of CSV. ' +
    'Their count must divide p - 1.',
  examples: [
    'argand ntt 1 2 0 0 --field 17',
    'argand ntt trace.txt --field goldilocks --coset 7 --out values.csv',
    'argand ntt values.csv --field "2^64 - 2^32 + 1" --coset 7 --inverse --json',
  ],
  writes: 'the result',

  configure(command: Command): void {
    command
      .argument('<input...>', 'integers, a file, or - for standard input')
      .option('--field <name|prime>', 'a name such as goldilocks or babybear, or any prime', 'bn254')
      .option('--inverse', 'undo the transform that has the same flags')
      .option('--root <integer>', "a root of unity whose order is the count (default: the field's own)")
      .option('--coset <integer>', 'evaluate at this multiple of each power of the root');
  },

  async run(operands: string[], flags: NttFlags, context: Context): Promise<Report> {
    return (await import('../actions/ntt.js')).runNtt(operands, flags, context);
  },
};
