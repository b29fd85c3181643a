// Calls within the limits that need far more than 22 MiB of buffers. Each entry makes its input, and gives the call.
// Their arrays are large, so a failure leaves V8 room for its own heap, without which it aborts.
import * as argand from '../../dist/index.js';
import { plotSpectrum } from '../../dist/plot/index.js';

type Prepare = () => () => unknown;

function ofDoubles(call: (x: Float64Array) => unknown): Prepare {
  return (): (() => unknown) => call.bind(undefined, new Float64Array(2 ** 22));
}

function ofVector(call: (v: argand.FieldVector) => unknown, length: number = 2 ** 20): Prepare {
  return (): (() => unknown) => {
    const v = argand.PrimeField.named('bn254').zeros(length);
    v.set(-1, 1n);
    return call.bind(undefined, v);
  };
}

// x^degree + 1
function sparse(x: Float64Array, degree: number): Float64Array {
  x[0] = x[degree] = 1;
  return x.subarray(0, degree + 1);
}

/** The calls, by name. */
export const SHORTAGES: Record<string, Prepare> = {
  fft: ofDoubles((x: Float64Array): unknown => argand.fft(x)),
  'fft of prime length': ofDoubles((x: Float64Array): unknown => argand.fft(x.subarray(0, 1_000_003))),
  fftAsync: ofDoubles((x: Float64Array): unknown => argand.fftAsync(x)),
  'fftAsync of prime length': ofDoubles((x: Float64Array): unknown => argand.fftAsync(x.subarray(0, 1_000_003))),
  FftPlan: ofDoubles((x: Float64Array): unknown => new argand.FftPlan(x.length - 3)),
  rfftn: ofDoubles((x: Float64Array): unknown => argand.rfftn(x, [x.length / 4, 4], { axes: [1, 0] })),
  dct: ofDoubles((x: Float64Array): unknown => argand.dct(x, { type: 4 })),
  czt: ofDoubles((x: Float64Array): unknown => argand.czt(x)),
  welch: ofDoubles((x: Float64Array): unknown =>
    argand.welch(x, { segmentLength: x.length / 4, fftLength: x.length - 3 }),
  ),
  welchAsync: ofDoubles((x: Float64Array): unknown =>
    argand.welchAsync(x, { segmentLength: 2 ** 15, fftLength: x.length - 3 }),
  ),
  'welchAsync by the median': ofDoubles((x: Float64Array): unknown =>
    argand.welchAsync(x, { hop: 8, average: 'median' }),
  ),
  coherence: ofDoubles((x: Float64Array): unknown =>
    argand.coherence(x.subarray(0, 8), x.subarray(0, 8), { fftLength: 2 * x.length }),
  ),
  stft: ofDoubles((x: Float64Array): unknown => argand.stft(x, { hop: 16 })),
  correlate: ofDoubles((x: Float64Array): unknown => argand.correlate(x, x)),
  findPeaks: ofDoubles((x: Float64Array): unknown => argand.findPeaks(x)),
  roots: ofDoubles((x: Float64Array): unknown => argand.roots(sparse(x, 2 ** 19))),
  rootsAsync: ofDoubles((x: Float64Array): unknown => argand.rootsAsync(sparse(x, 2 ** 19))),
  rootsBatch: ofDoubles((x: Float64Array): unknown => argand.rootsBatch(x, 1)),
  gaussLegendre: ofDoubles((x: Float64Array): unknown => argand.gaussLegendre(2 * x.length)),
  plotSpectrum: ofDoubles((x: Float64Array): unknown => plotSpectrum({ frequencies: x, power: x })),
  ntt: ofVector((v: argand.FieldVector): unknown => argand.ntt(v.repeat(3))),
  nttAsync: ofVector((v: argand.FieldVector): unknown => argand.nttAsync(v.repeat(2))),
  'nttAsync by a convolution': ofVector((v: argand.FieldVector): unknown => argand.nttAsync(v), 983 * 2048),
  polyMul: ofVector((v: argand.FieldVector): unknown => argand.polyMul(v, v)),
  toBytes: ofVector((v: argand.FieldVector): unknown => v.repeat(2).toBytes()),
};
