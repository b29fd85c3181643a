import type { Command } from 'commander';
import type { FftFlags } from '../actions/fft.js';
import type { Context, Report, Subcommand } from '../command.js';
import { integer } from '../options.js';
import { addInputFlags, choice, FILE_HELP } from '../signal-flags.js';

/** `argand fft`. */
export const fft: Subcommand<FftFlags> = {
  name: 'fft',
  description: "Take a signal's discrete Fourier transform, or its inverse.",
  examples: [
    'echo 0 1 0 0 | argand fft -',
    'argand fft pulse.csv --out bins.csv',
    'argand fft bins.csv --inverse --out pulse-again.csv',
  ],
  writes: 'frequency or time, re and im',
  draws: 'the real and imaginary parts',

  configure(command: Command): void {
    command
      .argument('<file>', FILE_HELP)
      .optionsGroup('Analysis:')
      .option('-i, --inverse', 'go from bins to samples')
      .option(
        '--half',
        'keep the bins up to half the rate, which is all a real signal needs; the inverse wants --length',
      )
      .option('-n, --length <n>', 'cut the signal, or pad it with zeros, to this length', integer(1))
      .addOption(choice('--norm <kind>', 'which direction is scaled', ['backward', 'ortho', 'forward']));
    addInputFlags(command);
  },

  async run([path]: string[], flags: FftFlags, context: Context): Promise<Report> {
    return (await import('../actions/fft.js')).runFft(path, flags, context);
  },
};
