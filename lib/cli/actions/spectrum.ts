import type { TimeUnit } from '../../common/time-units.js';
import { type Table, tableOfColumns } from '../../io/internal.js';
import { decibels, frequencySymbol } from '../../plot/internal.js';
import { type PowerSpectrum, type SpectralPeak, spectralPeaks, WelchStream, welchAsync } from '../../signal/index.js';
import { binFrequencies, planSegments } from '../../signal/internal.js';
import type { Context, Report } from '../command.js';
import { drawBars } from '../output/chart.js';
import { formatFields, formatNumber, formatTable } from '../output/text.js';
import type { InputFlags, PictureFlags, SegmentFlags } from '../signal-flags.js';
import { UsageError } from '../usage.js';
import { binsInBand, describeCut, pick, pictureOptions, powerScale, segmentOptions } from './segments.js';
import { formatDuration, SignalInput } from './signal-input.js';

/** The flags of `argand spectrum`. */
export interface SpectrumFlags extends InputFlags, SegmentFlags, PictureFlags {
  segments?: number;
  average: 'mean' | 'median';
  peaks: number;
  scale: 'db' | 'log' | 'linear';
}

const LONGEST_DEFAULT_SEGMENT = 16_384;

/** Runs `argand spectrum`. */
export function runSpectrum(path: string, flags: SpectrumFlags, context: Context): Promise<Report> {
  return SignalInput.using(path, flags, context, async (input: SignalInput): Promise<Report> => {
    const estimate = await estimatePower(input, flags, context);
    const scale = powerScale(flags, input);
    const spectrum = {
      ...estimate,
      sampleRate: input.rate,
      frequencies: binFrequencies(estimate.fftLength, input.rate, input.parts),
      power: estimate.power.map((power: number): number => power * scale),
    };
    return report(spectrum, input, flags, context);
  });
}

async function estimatePower(input: SignalInput, flags: SpectrumFlags, context: Context): Promise<PowerSpectrum> {
  const { segments, average } = flags;
  const defaultLength = await input.lengthUpTo(LONGEST_DEFAULT_SEGMENT);
  if (segments === undefined && average === 'mean') {
    return new WelchStream(segmentOptions(flags, input, defaultLength)).consume(input);
  }

  const samples = await input.all();
  const slowly = { average, onProgress: context.progress };
  if (segments === undefined) return welchAsync(samples, { ...segmentOptions(flags, input, defaultLength), ...slowly });
  if (flags.overlap?.unit === 'percent')
    throw new UsageError('with --segments, give --overlap in samples or as a time');
  const overlap = flags.overlap && input.samplesIn(flags.overlap, '--overlap');
  const { segmentLength } = planSegments({ segments, overlap }, samples.length);
  const options = { ...segmentOptions(flags, input, segmentLength), segmentLength: undefined, segments };
  return welchAsync(samples, { ...options, ...slowly });
}

function report(spectrum: PowerSpectrum, input: SignalInput, flags: SpectrumFlags, context: Context): Report {
  const { sampleRate, segmentLength, segments } = spectrum;
  const { timeUnit } = input.info;
  const bins = binsInBand(spectrum.frequencies, flags);
  const [frequencies, power] = [pick(spectrum.frequencies, bins), pick(spectrum.power, bins)];
  const band = { minFrequency: flags.band?.min, maxFrequency: flags.band?.max };
  const peaks = spectralPeaks(spectrum, { count: flags.peaks, ...band });
  const cut = describeCut(spectrum, flags, input);

  return {
    json: (): object => ({
      ...input.provenance,
      sampleRate,
      timeUnit,
      segmentLength,
      segments,
      frequencies,
      power,
      peaks,
    }),
    table: (): Table => tableOfColumns({ frequency: frequencies, power }),
    summary: (): string[] => [
      ...formatFields([...input.describe(), ['Method', cut]]),
      '',
      ...drawBars(frequencies, power.map(decibels), {
        unit: frequencySymbol(timeUnit),
        isLogarithmic: flags.logFrequency === true,
        width: context.streams.stdout.columns,
      }),
      ...(flags.peaks > 0 ? ['', ...peakTable(peaks, timeUnit)] : []),
    ],
    async plot(): Promise<string> {
      const { plotSpectrum } = await import('../../plot/index.js');
      const style = flags.points ? 'points' : 'line';
      return plotSpectrum(
        { frequencies, power },
        { ...pictureOptions(flags, input, cut), scale: flags.scale, style, peaks },
      );
    },
  };
}

function peakTable(peaks: readonly SpectralPeak[], timeUnit: TimeUnit): string[] {
  if (peaks.length === 0) return ['No peak stands out.'];
  const rows = peaks.map(({ frequency, power }: SpectralPeak, index: number): string[] => [
    String(index + 1),
    formatNumber(frequency),
    formatDuration(1 / Math.abs(frequency), timeUnit),
    formatNumber(power, 4),
    decibels(power).toFixed(1),
  ]);
  return formatTable(['Peak', `Frequency (${frequencySymbol(timeUnit)})`, 'Period', 'Power', 'dB'], rows);
}
