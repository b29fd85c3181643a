import type { Command } from 'commander';
import type { SpectrogramFlags } from '../actions/spectrogram.js';
import type { Context, Report, Subcommand } from '../command.js';
import { addInputFlags, addSegmentFlags, addSpectralPictureFlags, FILE_HELP } from '../signal-flags.js';

/** `argand spectrogram`. */
export const spectrogram: Subcommand<SpectrogramFlags> = {
  name: 'spectrogram',
  description: "Follow a signal's spectrum through time.",
  examples: [
    'argand spectrogram bird.wav --band 1k:10k --plot bird.svg',
    'argand spectrogram motor.csv --segment 0.5s --overlap 75% --out motor-spectrogram.csv',
  ],
  writes: 'time, frequency and power',
  draws: 'the spectrogram, with a colour bar',

  configure(command: Command): void {
    addSegmentFlags(command.argument('<file>', FILE_HELP), 'to suit the signal, up to 1024');
    addSpectralPictureFlags(addInputFlags(command));
  },

  async run([path]: string[], flags: SpectrogramFlags, context: Context): Promise<Report> {
    return (await import('../actions/spectrogram.js')).runSpectrogram(path, flags, context);
  },
};
