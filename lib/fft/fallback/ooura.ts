// Ooura's family of transforms around the split-radix one. native/fft/cosine_steps.h derives the cosine transform.

import { alternateSigns } from '../pointwise.js';
import { Kind, type OouraKind } from '../seam.js';
import { RootTable } from '../unit-roots.js';
import type { Stage } from './pipeline.js';
import { scaling } from './plans.js';
import { SplitRadix } from './split-radix.js';
import { Untangle } from './untangle.js';

/** An in-place transform. A round trip multiplies by n, or by 2n for the cosine and sine. */
export interface InPlacePlan {
  readonly bytes: number;
  run(data: Float64Array, inverse: boolean, scale: number): void;
}

/** Builds the plan of one kind for a power of two. */
export function oouraPlan(kind: OouraKind, n: number): InPlacePlan {
  if (kind === Kind.oouraComplex) return complex(n);
  if (n === 1) return single(kind === Kind.oouraReal ? 1 : 2);
  if (kind === Kind.oouraReal) return real(n);
  return kind === Kind.oouraCosine ? cosine(n) : sine(n);
}

function apply(stage: Stage, data: Float64Array, scale: number): void {
  stage.run(data, 0, data, 0, 0, stage.count, scale);
}

function single(forwardFactor: number): InPlacePlan {
  return {
    bytes: 0,
    run(data: Float64Array, inverse: boolean, scale: number): void {
      data[0] *= inverse ? scale : forwardFactor * scale;
    },
  };
}

function complex(n: number): InPlacePlan {
  const core = new SplitRadix(n);
  const [scaled, exchanged] = [scaling(n, false), scaling(n, true)];
  return {
    bytes: core.bytes,
    run(data: Float64Array, inverse: boolean, scale: number): void {
      core.run(data);
      if (inverse || scale !== 1) apply(inverse ? exchanged : scaled, data, scale);
    },
  };
}

function real(n: number): InPlacePlan {
  const core = new SplitRadix(n / 2);
  const [after, before] = [new Untangle(n / 2, false, 1), new Untangle(n / 2, true, 1)];
  return {
    bytes: core.bytes + after.bytes + before.bytes,
    run(data: Float64Array, inverse: boolean, scale: number): void {
      if (inverse) apply(before, data, scale);
      core.run(data);
      if (!inverse) apply(after, data, scale);
    },
  };
}

function cosine(n: number): InPlacePlan {
  const core = real(n);
  const roots = new RootTable(4 * n);
  return {
    bytes: core.bytes + roots.bytes,
    run(data: Float64Array, inverse: boolean, scale: number): void {
      if (inverse) rotateMirrored(data, roots, true, scale);
      else foldNeighbours(data);
      core.run(data, !inverse, 1);
      if (inverse) unfoldNeighbours(data);
      else rotateMirrored(data, roots, false, scale);
    },
  };
}

function sine(n: number): InPlacePlan {
  const core = cosine(n);
  return {
    bytes: core.bytes,
    run(data: Float64Array, inverse: boolean, scale: number): void {
      core.run(inverse ? data.reverse() : alternateSigns(data), inverse, scale);
      if (inverse) alternateSigns(data);
      else data.reverse();
    },
  };
}

function foldNeighbours(data: Float64Array): void {
  const last = data[data.length - 1];
  for (let j = data.length - 2; j > 0; j -= 2) {
    data[j + 1] = data[j] - data[j - 1];
    data[j] += data[j - 1];
  }
  data[0] *= 2;
  data[1] = 2 * last;
}

function unfoldNeighbours(data: Float64Array): void {
  const last = data[1];
  for (let j = 2; j < data.length; j += 2) {
    data[j - 1] = data[j] - data[j + 1];
    data[j] += data[j + 1];
  }
  data[data.length - 1] = last;
}

function rotateMirrored(data: Float64Array, roots: RootTable, inverse: boolean, scale: number): void {
  const n = data.length;
  const factor = inverse ? scale : scale / 2;
  for (let k = 1; k < n / 2; k++) {
    const re = roots.re(k);
    const im = roots.im(k);
    const along = (re - im) * factor;
    const across = (re + im) * (inverse ? -factor : factor);
    const low = data[k];
    data[k] = along * low + across * data[n - k];
    data[n - k] = along * data[n - k] - across * low;
  }
  data[0] *= scale;
  data[n / 2] *= scale * (inverse ? Math.SQRT2 : Math.SQRT1_2);
}
