import type { Command } from 'commander';
import type { CorrelateFlags } from '../actions/correlate.js';
import type { Context, Report, Subcommand } from '../command.js';
import { addInputFlags, choice, columnOf, FILE_HELP, lengthOf } from '../signal-flags.js';

/** `argand correlate`. */
export const correlate: Subcommand<CorrelateFlags> = {
  name: 'correlate',
  description: 'Correlate two signals, or one with itself. The peak is at a positive lag when a is a delayed b.',
  examples: [
    'argand correlate echo.wav ping.wav --max-lag 50ms',
    'argand correlate stereo.wav --channel 1 --with 2 --normalize',
    'argand correlate sunspots.csv --remove-mean --plot cycle.svg',
  ],
  writes: 'lag, time and correlation',
  draws: 'the correlation',

  configure(command: Command): void {
    command
      .argument('<a>', FILE_HELP)
      .argument('[b]', 'another file (default: a)')
      .optionsGroup('Analysis:')
      .option('--with <name|n>', "column, channel or row of b (default: the same as a's)", columnOf)
      .option('--max-lag <length>', 'in samples, or a time such as 50ms', lengthOf)
      .addOption(choice('--mode <kind>', 'which lags to keep', ['full', 'same', 'valid']))
      .option('--remove-mean', "subtract each signal's mean first")
      .option('--normalize', 'divide by the norms, so that values lie from -1 to 1');
    addInputFlags(command)
      .optionsGroup('Picture:')
      .option('--title <text>', "title (default: the files' names)")
      .option('--points', 'draw points instead of a line');
  },

  async run([a, b]: string[], flags: CorrelateFlags, context: Context): Promise<Report> {
    return (await import('../actions/correlate.js')).runCorrelate(a, b, flags, context);
  },
};
