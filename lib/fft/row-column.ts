// The row–column method: the transform of an array is that of each of its axes in turn.
import { rangeError } from '../common/errors.js';
import { fftnKernels } from './fftn-kernels.js';
import { kernels } from './kernels.js';
import { type Norm, scaleOf } from './norm.js';
import { allocateLike, type FloatArray } from './precision.js';
import { Kind } from './seam.js';
import { sizeOf, toAxes, toShape } from './shape.js';

// The transforms along one axis, which are the columns of `count` matrices.
interface Pass {
  readonly n: number;
  readonly width: number;
  readonly count: number;
  readonly isReal: boolean;
  held?: object;
}

/** One transform and its inverse, as the functions and the plan both run them. */
export class RowColumn {
  readonly shape: readonly number[];
  readonly axes: readonly number[];
  /** A real transform halves the last of its axes. */
  readonly spectrumShape: readonly number[];
  readonly #isSingle: boolean;
  readonly #forwardScale: number;
  readonly #inverseScale: number;
  /** In the forward order, in which a real pass comes first. */
  readonly #passes: Pass[] = [];
  // The inverse of a real transform must not change its input, and its output is too small to work in.
  #spare: FloatArray | undefined;

  constructor(sides: unknown, listed: unknown, norm: Norm | undefined, isReal: boolean, isSingle: boolean = false) {
    const shape = toShape(sides);
    const axes = toAxes(listed, shape.length);
    const points = sizeOf(axes.map((axis: number): number => shape[axis]));
    this.#forwardScale = scaleOf(norm, false, points);
    this.#inverseScale = scaleOf(norm, true, points);
    if (isReal && axes.length === 0)
      throw rangeError('ERR_ARGAND_LENGTH', 'axes must not be empty for a real transform');

    const realAxis = isReal ? axes[axes.length - 1] : -1;
    const spectrumShape = isReal ? shape.with(realAxis, (shape[realAxis] >> 1) + 1) : shape;
    const size = sizeOf(spectrumShape);
    for (let axis = shape.length - 1, width = 1; axis >= 0; width *= spectrumShape[axis--]) {
      const n = shape[axis];
      const pass = { n, width, count: size / spectrumShape[axis] / width, isReal: axis === realAxis };
      if (pass.isReal) this.#passes.unshift(pass);
      else if (n > 1 && axes.includes(axis)) this.#passes.push(pass);
    }
    this.shape = shape;
    this.axes = axes;
    this.spectrumShape = spectrumShape;
    this.#isSingle = isSingle;
  }

  /** Whether the samples of a real transform may lie in the array of its spectrum, each row padded to the size of its bins. */
  get takesPaddedRows(): boolean {
    return this.#passes[0]?.isReal === true && this.#passes[0].width === 1;
  }

  /** Keeps the back end's tables for as long as this object is reachable. */
  hold(): void {
    for (const pass of this.#passes) {
      const { n, width, count, isReal } = pass;
      pass.held =
        width === 1
          ? kernels().hold(isReal ? Kind.real : Kind.complex, n, count, this.#isSingle)
          : fftnKernels().holdColumns(n, width, count, isReal, this.#isSingle);
    }
  }

  /** The arrays have the right sizes, and are one object or disjoint. `isPrivate` gives up the input, for an inverse to work in. */
  run(inverse: boolean, input: FloatArray, output: FloatArray, isPrivate: boolean = false): void {
    const passes = this.#passes;
    const last = passes.length - 1;
    const scale = inverse ? this.#inverseScale : this.#forwardScale;
    if (last < 0) output.set(input);
    let work = output;
    if (inverse && last > 0 && passes[0].isReal && input !== output) {
      this.#spare ??= isPrivate ? input : allocateLike(input, input.length);
      work = this.#spare;
    }
    for (let step = 0; step <= last; step++) {
      const pass = passes[inverse && passes[0].isReal ? last - step : step];
      this.#runPass(pass, inverse, step === 0 ? scale : 1, step === 0 ? input : work, step === last ? output : work);
    }
  }

  #runPass(
    { n, width, isReal, held }: Pass,
    inverse: boolean,
    scale: number,
    input: FloatArray,
    output: FloatArray,
  ): void {
    if (width > 1) {
      fftnKernels().columns(n, inverse, scale, input, output, width, isReal, held);
    } else if (this.#isSingle) {
      (isReal ? kernels().realSingle : kernels().complexSingle)(
        n,
        inverse,
        scale,
        input as Float32Array,
        output as Float32Array,
        held,
      );
    } else {
      (isReal ? kernels().real : kernels().complex)(
        n,
        inverse,
        scale,
        input as Float64Array,
        output as Float64Array,
        held,
      );
    }
  }
}
