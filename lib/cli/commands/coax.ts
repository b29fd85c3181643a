import { type Command, InvalidArgumentError, Option } from 'commander';
import { MAX_MAGNITUDE, MAX_POINTS } from '../../transmission-line/internal.js';
import type { CoaxFlags } from '../actions/coax.js';
import type { Context, Report, Subcommand } from '../command.js';
import { finiteNumber, integer, positiveNumber } from '../options.js';

const MODELS = ['general', 'lowLoss', 'ideal'];
const METRES: Record<string, number> = {
  '': 1,
  m: 1,
  km: 1e3,
  cm: 1e-2,
  mm: 1e-3,
  um: 1e-6,
  µm: 1e-6,
  in: 0.0254,
  ft: 0.3048,
};

/** `argand coax`. */
export const coax: Subcommand<CoaxFlags> = {
  name: 'coax',
  description: [
    "Give a coaxial line's figures, at one frequency or over a sweep.",
    'Lengths are in metres, or end in a unit: 10m, 0.45mm, 20um, 6in. Other numbers may end in an SI prefix: 2.4G.',
  ].join('\n\n'),
  examples: [
    'argand coax --inner-radius 0.45mm --outer-radius 1.47mm --permittivity 2.25 --conductivity 5.8e7 --frequency 1G',
    'argand coax --inner-radius 0.45mm --impedance 50 --frequency 100M --length 5m --load 150-20j --plot wave.svg',
    'argand coax --inner-radius 0.45mm --impedance 75 --from 1M --to 3G --length 2m --touchstone cable.s2p',
  ],
  writes: 'the figures at each frequency',
  draws: 'the sweep, or the voltage and current along the line',

  configure(command: Command): void {
    command
      .optionsGroup('The line (two of the first three are needed):')
      .option('--inner-radius <length>', 'of the inner conductor', length)
      .option('--outer-radius <length>', 'of the inside of the shield', length)
      .option('--impedance <ohms>', 'find the other radius from this nominal impedance', positiveNumber)
      .option('--permittivity <ratio>', "the dielectric's relative permittivity (default: 1)", positiveNumber)
      .option('--permeability <ratio>', "the dielectric's relative permeability (default: 1)", positiveNumber)
      .option('--conductivity <S/m>', 'of both conductors, with the skin effect; copper is 5.8e7', positiveNumber)
      .option('--shield-thickness <length>', 'used with --conductivity (default: the inner radius)', length)
      .option('--resistance <ohms/m>', 'a fixed resistance, in place of --conductivity', finiteNumber)
      .option('--loss-tangent <ratio>', "the dielectric's tan δ", finiteNumber)
      .option('--conductance <S/m>', 'a fixed conductance, in place of --loss-tangent', finiteNumber)
      .addOption(new Option('--model <name>', 'which formulas to use (default: general)').choices(MODELS))
      .optionsGroup('Frequencies:')
      .addOption(
        new Option('--frequency <Hz>', 'one frequency').argParser(hertz).conflicts(['from', 'to', 'points', 'log']),
      )
      .option('--from <Hz>', 'the start of a sweep', hertz)
      .option('--to <Hz>', 'its end', hertz)
      .option('--points <count>', 'how many frequencies it has (default: 201)', integer(2, MAX_POINTS))
      .option('--log', 'space them by equal ratios')
      .optionsGroup('A length of line:')
      .option('--length <length>', 'how long it is', length)
      .option('--load <ohms>', 'what ends it: 75, 30-12j, open or short')
      .option('--touchstone <file.s2p>', 'write its S-parameters')
      .option('--reference <ohms>', 'the impedance of their ports (default: 50)', positiveNumber);
  },

  async run(_: string[], flags: CoaxFlags, context: Context): Promise<Report> {
    return (await import('../actions/coax.js')).runCoax(flags, context);
  },
};

// A length in metres. `finiteNumber` will not do, since it reads the m of "10m" as the prefix milli.
function length(text: string): number {
  const [, digits, unit] = /^((?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?) *([a-zµ]{0,2})$/.exec(text.trim()) ?? [];
  // Rounded, so that 0.45mm is the same number as 0.00045.
  const metres = METRES[unit] === 1 ? Number(digits) : Number((Number(digits) * METRES[unit]).toPrecision(15));
  if (!Number.isFinite(metres)) throw new InvalidArgumentError('It must be a length, such as 2.5, 10m or 0.45mm.');
  return metres;
}

function hertz(text: string): number {
  const frequency = finiteNumber(text.replace(/ ?Hz$/, '').replace(/ (?=[kMGT]$)/, ''));
  if (frequency < 0) throw new InvalidArgumentError('It must not be negative.');
  if (frequency > MAX_MAGNITUDE) throw new InvalidArgumentError(`It must be at most ${MAX_MAGNITUDE}.`);
  return frequency;
}
