// The stages that take a signal from one rate to another.
//
// The sharp filter always runs by overlap-save, with forward and inverse transforms of different lengths (Borgerding,
// 2006). If the ratio's terms make fast lengths, that is all. Otherwise it leaves the signal oversampled at least
// twice, and a short polyphase filter with interpolated taps (Smith and Gossett, 1984) reads it at any position.
import { Cache } from '../../common/cache.js';
import { type FloatArray, type Precision, rfft } from '../../fft/index.js';
import { signalKernels } from '../kernels.js';
import { windowedSinc } from '../sinc.js';
import { polyphaseBank } from './polyphase.js';
import { type Ratio, ratioOf } from './ratio.js';

/** A change of rate with no delay: output m stands at position m·down/up of the input. */
export interface Stage extends Ratio {
  /** Outputs are made in blocks of this many, which start at its multiples. */
  readonly block: number;
  /** A block reads no further than this many samples beyond the stretch of input that it stands for. */
  readonly reach: number;
  /**
   * Fills `out`, whose first value starts a block and stands at position + phase/up of `signal`. Beyond its ends the
   * signal is zero. Returns whether every value is finite.
   */
  run(out: FloatArray, signal: FloatArray, position: number, phase: number): boolean;
}

// Kaiser's window for 150 dB. With 120 samples either side, the filter falls within 0.045 of the Nyquist frequency
// either side of its cutoff: from 0.91 to 1.
const SHARP = { beta: 15.5, reach: 120, cutoff: 0.955 };
// The short filter passes half of the Nyquist frequency and stops its images. Blending the nearest two of 1024 phases
// adds images of its own, at (1/4 ÷ 1024)², or −144 dB.
const SHORT = { beta: 15, reach: 12, phases: 1024 };

// The shorter transform has at least this many points, and this many times the margin that each of its ends discards.
const LEAST_POINTS = 2048;
const LEAST_MARGINS = 16;
// These bound the transforms of one stage. A steeper fall in rate starts with stages that each divide it by 8.
const MAX_SMALLER_TERM = 512;
const MAX_STAGE_RATIO = 16;
const DECIMATION = 8;

const tables = /* @__PURE__ */ new Cache<string, { values: FloatArray; bytes: number }>(2 ** 22);

/** The stages for a ratio in lowest terms. There are none if it is 1. */
export function stagesFor({ up, down }: Ratio, precision: Precision): Stage[] {
  if (up === down) return [];
  if (down > MAX_STAGE_RATIO * up) {
    const rest = stagesFor(ratioOf(up * DECIMATION, down), precision);
    return [sharpStage({ up: 1, down: DECIMATION }, 1, precision), ...rest];
  }
  if (Math.min(up, down) <= MAX_SMALLER_TERM && up <= MAX_STAGE_RATIO * down && isSmooth(up) && isSmooth(down)) {
    return [sharpStage({ up, down }, 1, precision)];
  }
  let divisor = 1;
  while (2 * divisor * up <= down) divisor *= 2;
  const first = ratioOf(2, divisor);
  const band = Math.min(1, up / down) / Math.min(1, 2 / divisor);
  return [sharpStage(first, band, precision), shortStage(ratioOf(up * first.down, down * first.up), precision)];
}

/** Whether `n` has no prime factor above 7, so that transforms of its multiples by powers of two are fast. */
function isSmooth(n: number): boolean {
  for (const prime of [2, 3, 5, 7]) while (n % prime === 0) n /= prime;
  return n === 1;
}

/** A stage that keeps what lies below `band` times the lower of its two Nyquist frequencies. */
function sharpStage({ up, down }: Ratio, band: number, precision: Precision): Stage {
  // A unit is `down` samples in and `up` samples out.
  const smaller = Math.min(up, down);
  const margin = Math.ceil(SHARP.reach / band / smaller);
  let units = LEAST_MARGINS;
  while (units * smaller < LEAST_POINTS || units < LEAST_MARGINS * margin) units *= 2;
  const response = table(`${smaller} ${down} ${band}`, precision, (): Float64Array => {
    return sharpResponse(units * smaller, band, 1 / (units * down));
  });
  const reach = margin * down;
  return {
    up,
    down,
    block: (units - 2 * margin) * up,
    reach,
    run(out: FloatArray, signal: FloatArray, position: number): boolean {
      return signalKernels().resampleInBlocks(
        out,
        ...from(signal, position - reach),
        up,
        down,
        response,
        units,
        margin,
      );
    },
  };
}

/** The bins within the band of the sharp filter's transform at `points` points. Its taps are centred on point 0. */
function sharpResponse(points: number, band: number, scale: number): Float64Array {
  const reach = Math.ceil(SHARP.reach / band);
  const taps = windowedSinc(2 * reach + 1, [[0, SHARP.cutoff * band]], { name: 'kaiser', beta: SHARP.beta });
  const centred = new Float64Array(points);
  for (let lag = -reach; lag <= reach; lag++) centred[(points + lag) % points] = scale * taps[reach + lag];
  return rfft(centred).data.slice(0, 2 * Math.ceil((band * points) / 2));
}

/** A stage for any ratio, whose input must hold nothing above half of its Nyquist frequency. */
function shortStage({ up, down }: Ratio, precision: Precision): Stage {
  const { beta, reach, phases } = SHORT;
  const width = 2 * reach;
  const bank = table('short', precision, (): Float64Array => {
    const taps = windowedSinc(width * phases + 1, [[0, 1 / phases]], { name: 'kaiser', beta });
    return polyphaseBank(taps, phases, width, phases + 1);
  });
  return {
    up,
    down,
    block: 1,
    reach,
    run(out: FloatArray, signal: FloatArray, position: number, phase: number): boolean {
      return signalKernels().resampleByPhases(
        out,
        ...from(signal, position - reach + 1),
        up,
        down,
        bank,
        width,
        phase,
        true,
      );
    },
  };
}

/** A signal from index `start` on, which may be negative, as the kernels take it. */
function from(signal: FloatArray, start: number): [signal: FloatArray, lead: number] {
  return [signal.subarray(Math.max(0, start)), Math.max(0, -start)];
}

function table(name: string, precision: Precision, make: () => Float64Array): FloatArray {
  return tables.get(`${name} ${precision}`, (): { values: FloatArray; bytes: number } => {
    const values = precision === 'single' ? new Float32Array(make()) : make();
    return { values, bytes: values.byteLength };
  }).values;
}
