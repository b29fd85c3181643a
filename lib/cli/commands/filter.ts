import { type Command, InvalidArgumentError, Option } from 'commander';
import type { FilterFlags } from '../actions/filter.js';
import type { Context, Report, Subcommand } from '../command.js';
import { integer, positiveNumber } from '../options.js';
import { addInputFlags, bandOf, FILE_HELP, OUTPUT_HELP } from '../signal-flags.js';

/** `argand filter`. */
export const filter: Subcommand<FilterFlags> = {
  name: 'filter',
  description:
    'Filter every channel of a signal into a new file, with a Butterworth filter or a notch. The file may be of any size.',
  examples: [
    'argand filter take.wav clean.wav --highpass 80',
    'argand filter ecg.csv clean.csv --notch 50 --zero-phase --plot response.svg',
  ],
  draws: 'the response of one pass of the filter',

  configure(command: Command): void {
    command
      .argument('<in>', FILE_HELP)
      .argument('<out>', OUTPUT_HELP)
      .optionsGroup('Filter:')
      .option('--lowpass <hz>', 'keep what lies below', positiveNumber)
      .option('--highpass <hz>', 'keep what lies above', positiveNumber)
      .option('--bandpass <low:high>', 'keep what lies between', edgesOf)
      .option('--bandstop <low:high>', 'remove what lies between', edgesOf)
      .option('--notch <hz>', 'remove one frequency', positiveNumber)
      .addOption(
        new Option('--order <n>', 'of the Butterworth filter').argParser(integer(1)).default(4).conflicts('notch'),
      )
      .addOption(
        new Option('--quality <q>', "the notch's frequency over its width")
          .argParser(positiveNumber)
          .default(30)
          .conflicts(['lowpass', 'highpass', 'bandpass', 'bandstop']),
      )
      .option('--zero-phase', 'filter forward and backward, for no delay; this holds the signal in memory');
    addInputFlags(command, true);
  },

  async run(paths: string[], flags: FilterFlags, context: Context): Promise<Report> {
    return (await import('../actions/filter.js')).runFilter(paths, flags, context);
  },
};

function edgesOf(text: string): [number, number] {
  const { min, max } = bandOf(text) ?? {};
  if (min === undefined || max === undefined) throw new InvalidArgumentError('It must have both ends, such as 20:5k.');
  return [min, max];
}
