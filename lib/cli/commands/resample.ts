import type { Command } from 'commander';
import type { ResampleFlags } from '../actions/resample.js';
import type { Context, Report, Subcommand } from '../command.js';
import { positiveNumber } from '../options.js';
import { addInputFlags, FILE_HELP, OUTPUT_HELP } from '../signal-flags.js';

/** `argand resample`. */
export const resample: Subcommand<ResampleFlags> = {
  name: 'resample',
  description: 'Change the sample rate of every channel of a signal, into a new file. The file may be of any size.',
  examples: [
    'argand resample talk.wav talk-16k.wav --to 16k',
    'argand resample song.flac left.npy --channel 1 --to 22050',
  ],

  configure(command: Command): void {
    command.argument('<in>', FILE_HELP).argument('<out>', OUTPUT_HELP);
    addInputFlags(command.requiredOption('--to <hz>', 'the new sample rate, such as 16k', positiveNumber), true);
  },

  async run(paths: string[], flags: ResampleFlags, context: Context): Promise<Report> {
    return (await import('../actions/resample.js')).runResample(paths, flags, context);
  },
};
