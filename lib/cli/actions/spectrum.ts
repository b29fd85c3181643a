import { isFloat64Array } from '../../common/arrays.js';
import { type Chunks, type Table, tableOfColumns } from '../../io/internal.js';
import { type PowerSpectrum, spectralPeaks, WelchStream, welchAsync } from '../../signal/index.js';
import { binFrequencies, planSegments } from '../../signal/internal.js';
import type { Context, Report } from '../command.js';
import { readInput } from '../input.js';
import { formatFields } from '../output/text.js';
import { isRegularFile, Replay } from '../signal-file.js';
import { UsageError } from '../usage.js';
import { reportPeriodogram } from './periodogram.js';
import { binsInBand, describeCut, pick, pictureOptions, powerScale, segmentOptions } from './segments.js';
import { SignalInput } from './signal-input.js';
import { drawSpectrum, type SpectrumFlags } from './spectrum-report.js';

const LONGEST_DEFAULT_SEGMENT = 16_384;

/**
 * Runs `argand spectrum`. Keeping the times would take memory in proportion to the file, so it is streamed without them,
 * and read again if they prove uneven.
 */
export async function runSpectrum(path: string, flags: SpectrumFlags, context: Context): Promise<Report> {
  const pipe = (await isRegularFile(path)) ? undefined : new Replay(readInput(path, context));
  try {
    return await byWelch(path, flags, context, pipe?.firstReading());
  } catch (error) {
    const refusal = error as NodeJS.ErrnoException;
    if (refusal.code !== 'ERR_ARGAND_UNEVEN') throw refusal;
    const source = pipe?.secondReading();
    if (pipe && !source) {
      refusal.message += '. For a periodogram of this much data, name a file instead of a pipe';
      throw refusal;
    }
    const byPeriodogram = async (input: SignalInput): Promise<Report> => {
      const values = await input.all();
      const { times } = input.info;
      if (!times || !isFloat64Array(values)) throw refusal;
      return reportPeriodogram(times, values, input, flags, context);
    };
    return await SignalInput.using(path, { ...flags, uneven: 'keep' }, context, byPeriodogram, source);
  } finally {
    await pipe?.close();
  }
}

function byWelch(path: string, flags: SpectrumFlags, context: Context, source: Chunks | undefined): Promise<Report> {
  const work = async (input: SignalInput): Promise<Report> => {
    const estimate = await estimatePower(input, flags, context);
    const scale = powerScale(flags, input);
    const spectrum = {
      ...estimate,
      sampleRate: input.rate,
      frequencies: binFrequencies(estimate.fftLength, input.rate, input.parts),
      power: estimate.power.map((power: number): number => power * scale),
    };
    return report(spectrum, input, flags, context);
  };
  return SignalInput.using(path, flags, context, work, source);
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
      method: 'welch',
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
      ...drawSpectrum({ frequencies, power }, peaks, timeUnit, flags, context),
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
