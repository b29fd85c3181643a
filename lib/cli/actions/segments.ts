// What `spectrum` and `spectrogram` share: their flags as options, and the part of a result that is kept.
import { rangeError } from '../../common/errors.js';
import type { SpectralPlotOptions } from '../../plot/index.js';
import { frequencySymbol, quantity } from '../../plot/internal.js';
import { getWindow, type SpectrogramOptions, type WindowSpec } from '../../signal/index.js';
import { planSegments } from '../../signal/internal.js';
import { formatCount, formatNumber } from '../output/text.js';
import type { PictureFlags, SegmentFlags } from '../signal-flags.js';
import { asUsage, UsageError } from '../usage.js';
import type { SignalInput } from './signal-input.js';

/** How a signal was cut, for a summary. */
export interface Cut {
  segments: number;
  segmentLength: number;
  hop: number;
  fftLength: number;
}

const WINDOW_PARAMETERS = new Map([
  ['tukey', 'alpha'],
  ['kaiser', 'beta'],
  ['gaussian', 'std'],
]);

/**
 * The options that the flags ask for. Their rate is 1, since one from a column of times is not known until the end;
 * {@link powerScale} makes up for that.
 */
export function segmentOptions(flags: SegmentFlags, input: SignalInput, defaultLength: number): SpectrogramOptions {
  const { segment, overlap, fftLength, detrend, scaling } = flags;
  const segmentLength = segment ? input.samplesIn(segment, '--segment') : defaultLength;
  const options = { segmentLength, fftLength, detrend, scaling, window: windowOf(flags.window) };
  const shared =
    overlap?.unit === 'percent'
      ? Math.floor((segmentLength * overlap.amount) / 100)
      : overlap && input.samplesIn(overlap, '--overlap');
  asUsage((): unknown => planSegments({ ...options, overlap: shared }, Infinity));
  return { ...options, overlap: shared };
}

/** The factor that takes power at a rate of 1 to the signal's own rate. */
export function powerScale({ scaling }: SegmentFlags, input: SignalInput): number {
  return scaling === 'density' ? 1 / input.rate : 1;
}

/** The bins within `--band`, from the lowest frequency to the highest. */
export function binsInBand(frequencies: Float64Array, { band }: SegmentFlags): Uint32Array {
  const { min = -Infinity, max = Infinity } = band ?? {};
  const lowest = Math.max(
    frequencies.findIndex((frequency: number): boolean => frequency < 0),
    0,
  );
  const ascending = Uint32Array.from(
    frequencies,
    (_: number, rank: number): number => (lowest + rank) % frequencies.length,
  );
  const bins = ascending.filter((bin: number): boolean => frequencies[bin] >= min && frequencies[bin] <= max);
  if (bins.length > 0) return bins;
  const [low, high] = [lowest, ascending[ascending.length - 1]].map((bin: number): string =>
    formatNumber(frequencies[bin]),
  );
  throw rangeError(
    'ERR_ARGAND_RANGE',
    `no bin lies within --band: the ${frequencies.length} bins run from ${low} to ${high}`,
  );
}

/** The `values` at `bins`. */
export function pick(values: Float64Array, bins: Uint32Array): Float64Array {
  return Float64Array.from(bins, (bin: number): number => values[bin]);
}

/** For a summary or a subtitle. */
export function describeCut(
  { segments, segmentLength, hop, fftLength }: Cut,
  flags: SegmentFlags,
  input: SignalInput,
): string {
  const overlap = segments > 1 ? `, ${Math.round(100 * (1 - hop / segmentLength))}% overlap` : '';
  const binWidth = quantity(input.rate / fftLength, frequencySymbol(input.info.timeUnit), 3);
  const count = `${formatCount(segments, 'segment')} of ${formatCount(segmentLength, 'sample')}`;
  return `${count}${overlap}, ${flags.window} window, bins of ${binWidth}`;
}

/** The options of a picture with a frequency axis. */
export function pictureOptions(
  flags: SegmentFlags & PictureFlags,
  input: SignalInput,
  subtitle: string,
): SpectralPlotOptions {
  const { title = input.title, logFrequency, range, scaling } = flags;
  const { timeUnit, unit } = input.info;
  const frequencyScale = logFrequency ? 'log' : 'linear';
  // An end of the band that lies beyond the spectrum is left to fit the data.
  const [lowest, highest] = [input.info.complex ? -input.rate / 2 : 0, input.rate / 2];
  const [minFrequency, maxFrequency] = [flags.band?.min, flags.band?.max].map(
    (end: number | undefined): number | undefined =>
      end !== undefined && end > lowest && end < highest ? end : undefined,
  );
  return { title, subtitle, frequencyScale, minFrequency, maxFrequency, dynamicRange: range, scaling, timeUnit, unit };
}

function windowOf(text: string): WindowSpec {
  const [name, value, ...extra] = text.toLowerCase().split(':');
  const parameter = WINDOW_PARAMETERS.get(name);
  if (value !== undefined && (parameter === undefined || value === '' || extra.length > 0)) {
    throw new UsageError('only the windows tukey, kaiser and gaussian take a parameter, as in kaiser:8.6');
  }
  const window = (value && parameter ? { name, [parameter]: Number(value) } : name.replace('-', '')) as WindowSpec;
  asUsage((): unknown => getWindow(window, 2));
  return window;
}
