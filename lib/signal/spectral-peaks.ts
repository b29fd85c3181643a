// The tones and resonances in a power spectrum. The levels that noise reaches come from the cube-root approximation to
// the gamma distribution (Wilson and Hilferty, 1931).
import { allocate, requireFloat64Array, requireLength } from '../common/arrays.js';
import { requireFinite, requireInteger, requireOptions, requirePositive } from '../common/checks.js';
import { outOfRange } from '../common/errors.js';
import { checkOptionNames } from '../common/options.js';
import { isMirrored } from './analysis.js';
import { localMaxima, saddleHeights } from './peaks.js';
import type { PowerSpectrum } from './power.js';
import { binCount } from './seam.js';
import { recordedSegments } from './segments.js';
import { WindowResponse } from './window-response.js';

/** The options of {@link spectralPeaks}. */
export interface SpectralPeaksOptions {
  /** The most peaks to give. The default is 10. */
  count?: number;
  /** The lowest frequency to give, in hertz. */
  minFrequency?: number;
  /** The highest frequency to give, in hertz. */
  maxFrequency?: number;
  /** How many decibels below the strongest peak to look. The default is 90, above the rounding of 16-bit audio. */
  dynamicRange?: number;
}

/** A tone or resonance. */
export interface SpectralPeak {
  /** In hertz, between bins. */
  frequency: number;
  /** What the spectrum would read if a bin lay at that frequency. */
  power: number;
}

/** A maximum of the two-sided spectrum. `bin` is signed, and `position` is the same between bins. */
interface Maximum {
  bin: number;
  position: number;
  power: number;
  saddle: number;
}

// Ratios of power.
const LEAST_PROMINENCE = 2;
const RIVALS_WITHIN = 10;
const ROUNDING_LEVEL = 1e-28;
// Distances in bins of an unpadded transform. With fewer cycles in a segment, a tone cannot be told from drift.
const DRIFT_BELOW = 1.5;
const FLOOR_REACH = 32;
// A maximum must be this many times the amplitude that stronger ones could leak to it.
const LEAKAGE_MARGIN = 1.5;
const MOST_LEAKERS = 128;

/**
 * The prominent peaks of a result of `welch`, strongest first, without DC, drift or the window's side lobes.
 *
 * A peak rises 3 dB above the dip that parts it from a higher one. It also stands out from the noise around it, or is
 * within 10 dB of the strongest. Its frequency and power are fitted between bins with the window's own response.
 *
 * @example
 * spectralPeaks(welch(samples, { sampleRate: 48000, segmentLength: 16384 }), { count: 3 });
 */
export function spectralPeaks(spectrum: PowerSpectrum, options: SpectralPeaksOptions = {}): SpectralPeak[] {
  checkOptionNames('spectralPeaks', options, ['count', 'minFrequency', 'maxFrequency', 'dynamicRange']);
  const { count = 10, minFrequency, maxFrequency, dynamicRange = 90 } = requireOptions(options);
  requireInteger('count', count, 0);
  const low = minFrequency === undefined ? -Infinity : requireFinite('minFrequency', minFrequency);
  const high = maxFrequency === undefined ? Infinity : requireFinite('maxFrequency', maxFrequency);
  if (high < low) throw outOfRange('maxFrequency', `at least minFrequency, ${low}`, high);
  const range = 10 ** (requirePositive('dynamicRange', dynamicRange) / 10);

  const circle = new SpectrumCircle(spectrum);
  const leakers: Maximum[] = [{ bin: 0, position: 0, power: circle.at(0), saddle: 0 }];
  const peaks: SpectralPeak[] = [];
  let strongest = 0;
  for (const maximum of circle.maxima()) {
    if (peaks.length === count || maximum.power * range < strongest) break;
    const isRival = maximum.power * RIVALS_WITHIN >= strongest;
    if (!(isRival || circle.standsOut(maximum)) || circle.isLeakage(maximum, leakers)) continue;
    if (leakers.length < MOST_LEAKERS) leakers.push(maximum);
    if (circle.isDrift(maximum)) continue;
    strongest ||= maximum.power;
    const peak = circle.toPeak(maximum);
    if (peak.frequency >= low && peak.frequency <= high) peaks.push(peak);
  }
  return peaks;
}

/** A spectrum made two-sided and periodic, so that DC and Nyquist have neighbours like any other bin. */
class SpectrumCircle {
  readonly #power: Float64Array;
  readonly #isOneSided: boolean;
  readonly #fftLength: number;
  readonly #binWidth: number;
  /** Bins to each bin of an unpadded transform. */
  readonly #padding: number;
  readonly #response: WindowResponse;
  readonly #noise: NoiseLevels;

  constructor(spectrum: PowerSpectrum) {
    const { sampleRate, window, segmentLength, hop, fftLength } = recordedSegments('spectrum', spectrum);
    const power = requireFloat64Array('spectrum.power', spectrum.power);
    this.#isOneSided = power.length !== fftLength;
    if (this.#isOneSided) requireLength('spectrum.power', power, binCount(fftLength, 1));
    const bad = power.findIndex((value: number): boolean => !(value >= 0 && value < Infinity));
    if (bad >= 0) throw outOfRange(`spectrum.power[${bad}]`, 'finite and not negative', power[bad]);

    this.#power = power;
    this.#fftLength = fftLength;
    this.#binWidth = sampleRate / fftLength;
    this.#padding = fftLength / segmentLength;
    this.#response = new WindowResponse(window);
    // Overlapping segments are not independent.
    const further = requireInteger('spectrum.segments', spectrum.segments, 1) - 1;
    this.#noise = noiseLevels(1 + further * Math.min(1, (1.5 * hop) / segmentLength), segmentLength);
  }

  /** The two-sided power in any bin, however far round the circle. */
  at(bin: number): number {
    const signed = this.#signed(bin);
    if (!this.#isOneSided) return this.#power[signed < 0 ? signed + this.#fftLength : signed];
    return this.#power[Math.abs(signed)] / this.#sides(signed);
  }

  /** The prominent maxima above rounding level, strongest first. A real signal's mirror images are left out. */
  maxima(): Maximum[] {
    const powers = allocate(Float64Array, this.#fftLength);
    for (let bin = 0; bin < powers.length; bin++) powers[bin] = this.at(bin);
    this.#bridgeNotch(powers);
    let [lowest, highest] = [0, 0];
    for (let bin = 0; bin < powers.length; bin++) {
      if (powers[bin] < powers[lowest]) lowest = bin;
      highest = Math.max(highest, powers[bin]);
    }
    // No best way between two peaks crosses the lowest point, so cutting the circle there changes no prominence.
    const line = allocate(Float64Array, powers.length + 1);
    line.set(powers.subarray(lowest));
    line.set(powers.subarray(0, lowest + 1), powers.length - lowest);
    const saddles = saddleHeights(line);

    const maxima: Maximum[] = [];
    for (const index of localMaxima(line).map(Math.floor)) {
      const bin = this.#signed(lowest + index);
      const isProminent = line[index] >= Math.max(LEAST_PROMINENCE * saddles[index], ROUNDING_LEVEL * highest);
      if (isProminent && (bin > 0 || !this.#isOneSided)) maxima.push(this.#fitted(bin, saddles[index]));
    }
    // By the power that is reported, which for a real signal is doubled everywhere but at Nyquist.
    return maxima.sort((a: Maximum, b: Maximum): number => this.#reportedPower(b) - this.#reportedPower(a));
  }

  isDrift({ position }: Maximum): boolean {
    return Math.abs(position) < DRIFT_BELOW * this.#padding;
  }

  /** Whether the side lobes of stronger maxima could account for this one. */
  isLeakage({ bin }: Maximum, leakers: Maximum[]): boolean {
    const leakageFrom = (position: number): number =>
      this.#response.leakage(Math.abs(this.#signed(bin - position)) / this.#padding);
    let amplitude = 0;
    for (const { position, power } of leakers) {
      const fromMirror = this.#isOneSided && position !== 0 ? leakageFrom(-position) : 0;
      amplitude += Math.sqrt(power) * (leakageFrom(position) + fromMirror);
    }
    return Math.sqrt(this.at(bin)) <= LEAKAGE_MARGIN * amplitude;
  }

  /** Whether noise would hardly rise so far above the bins on each side or, for a broad peak, above its saddle. */
  standsOut({ bin, saddle }: Maximum): boolean {
    const { low, quartile, high } = this.#noise;
    const level = this.at(bin) / high;
    return (
      level * low > saddle ||
      (this.#fallsBelow(level * quartile, bin, -1) && this.#fallsBelow(level * quartile, bin, 1))
    );
  }

  toPeak(maximum: Maximum): SpectralPeak {
    const frequency = this.#signed(maximum.position) * this.#binWidth;
    return { frequency: this.#isOneSided ? Math.abs(frequency) : frequency, power: this.#reportedPower(maximum) };
  }

  #reportedPower({ bin, power }: Maximum): number {
    return this.#isOneSided ? power * this.#sides(bin) : power;
  }

  /** Whether a quarter of the bins on one side lie below `level`. In a crowded spectrum, the rest may all be peaks. */
  #fallsBelow(level: number, bin: number, direction: number): boolean {
    let below = 0;
    for (let step = 1; step <= FLOOR_REACH; step++) {
      if (this.at(bin + direction * Math.round(step * this.#padding)) < level) below++;
    }
    return below >= FLOOR_REACH / 4;
  }

  /** Fills the dip that detrending leaves at DC, beside which even a flat spectrum would be a peak. */
  #bridgeNotch(powers: Float64Array): void {
    const edge = Math.ceil(DRIFT_BELOW * this.#padding);
    let level = Infinity;
    for (let bin = edge; bin < 4 * edge; bin++) level = Math.min(level, this.at(bin), this.at(-bin));
    for (let bin = 0; bin < Math.min(edge, powers.length); bin++) {
      powers[bin] = Math.max(this.at(bin), level);
      powers[(powers.length - bin) % powers.length] = Math.max(this.at(-bin), level);
    }
  }

  #fitted(bin: number, saddle: number): Maximum {
    const stride = Math.round(this.#padding);
    const amplitude = (step: number): number => Math.sqrt(this.at(bin + step));
    const offset = this.#response.locate(amplitude(-stride), amplitude(0), amplitude(stride), stride / this.#padding);
    // Within half a bin, only weights that are no window at all fall below a half.
    const power = this.at(bin) / Math.max(0.5, this.#response.at(offset)) ** 2;
    return { bin, position: bin + offset * this.#padding, power, saddle };
  }

  /** The same place on the circle, in (−fftLength/2, fftLength/2]. */
  #signed(bin: number): number {
    return bin - this.#fftLength * Math.ceil(bin / this.#fftLength - 0.5);
  }

  /** How many bins of the circle a one-sided bin holds. */
  #sides(bin: number): number {
    return isMirrored(Math.abs(bin), this.#fftLength) ? 2 : 1;
  }
}

/** Levels of a noise spectrum whose mean is 1: its lower quartile, and those that hardly any of its bins will pass. */
interface NoiseLevels {
  low: number;
  quartile: number;
  high: number;
}

/** An average of periodograms of noise has a gamma distribution, whose cube root is close to normal. */
function noiseLevels(averages: number, bins: number): NoiseLevels {
  const quantile = (deviations: number): number =>
    Math.max(0, 1 - 1 / (9 * averages) + deviations / (3 * Math.sqrt(averages))) ** 3;
  const extreme = Math.sqrt(2 * Math.log(bins)) + 1;
  return { low: quantile(-extreme), quartile: quantile(-0.6745), high: quantile(extreme) };
}
