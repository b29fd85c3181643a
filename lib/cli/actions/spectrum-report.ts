// What the two methods of `argand spectrum` share: its flags, and the chart and the peaks of its summary.
import type { TimeUnit } from '../../common/time-units.js';
import { decibels, frequencySymbol } from '../../plot/internal.js';
import type { SpectralPeak } from '../../signal/index.js';
import type { Context } from '../command.js';
import { drawBars } from '../output/chart.js';
import { formatNumber, formatTable } from '../output/text.js';
import type { InputFlags, PictureFlags, SegmentFlags } from '../signal-flags.js';
import { formatDuration } from './signal-input.js';

/** The flags of `argand spectrum`. */
export interface SpectrumFlags extends InputFlags, SegmentFlags, PictureFlags {
  segments?: number;
  average: 'mean' | 'median';
  peaks: number;
  scale: 'db' | 'log' | 'linear';
}

/** The lines of a summary that follow its fields. */
export function drawSpectrum(
  { frequencies, power }: { frequencies: Float64Array; power: Float64Array },
  peaks: readonly SpectralPeak[],
  timeUnit: TimeUnit,
  flags: SpectrumFlags,
  context: Context,
): string[] {
  const chart = drawBars(frequencies, power.map(decibels), {
    unit: frequencySymbol(timeUnit),
    isLogarithmic: flags.logFrequency === true,
    width: context.streams.stdout.columns,
  });
  return ['', ...chart, ...(flags.peaks > 0 ? ['', ...peakTable(peaks, timeUnit)] : [])];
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
