// Horner's rule in bigints, to any precision. The accumulator carries a bound on its error, and drops the bits that
// this bound shows to be noise.

import { finish, type Steps } from '../../common/jobs.js';
import { bitLength, exponentOf, ROUNDOFF, timesPowerOfTwo, twoToThe } from '../../numbers/index.js';
import { fractionBits, unpackRecord } from '../refine/mantissas.js';
import type { Table } from '../table.js';

const unpacked = /* @__PURE__ */ new WeakMap<Uint8Array, bigint[]>();

/** The records of `mantissas` as integers, in their order. They are cached for as long as `mantissas` lives. */
export function* unpack(mantissas: Uint8Array, degree: number): Steps<bigint[]> {
  const integers = unpacked.get(mantissas) ?? [];
  while (integers.length < 2 * (degree + 1)) {
    integers.push(unpackRecord(mantissas, degree, integers.length));
    yield 0;
  }
  unpacked.set(mantissas, integers);
  return integers;
}

/** Evaluates at a node, to an error near 2^goal. */
export function evaluateMultiprecision(table: Table, row: number, mantissas: Uint8Array): void {
  const { degree, coefficients, nodes, values } = table;
  const integers = unpacked.get(mantissas) ?? finish(unpack(mantissas, degree));
  const fraction = fractionBits(mantissas, degree);

  const nodeBits = nodes.reLow[row] === 0 && nodes.imLow[row] === 0 ? 52 : 100;
  const whole = (part: number): bigint => BigInt(part * twoToThe(nodeBits));
  const x = whole(nodes.re[row]) + whole(nodes.reLow[row]);
  const y = whole(nodes.im[row]) + whole(nodes.imLow[row]);
  const modulus = Math.sqrt(nodes.re[row] * nodes.re[row] + nodes.im[row] * nodes.im[row]) * (1 + 16 * ROUNDOFF);

  // The error is kept at or above this. Each step adds 4.5 to it, so all steps together less than double it.
  const leastError = 8 * (degree + 1);
  const growth = Math.ceil((degree + 1) * Math.log2(modulus) + Math.log2(2 * leastError));
  let exponent = table.goals[row] - growth - (degree + 1) * nodes.exponent[row];
  let error = leastError;
  let re = 0n;
  let im = 0n;
  for (let k = degree; k >= 0 && error < Infinity; k--) {
    const noise = exponentOf((error * modulus) / leastError);
    const dropped = BigInt(nodeBits + noise);
    [re, im] = [(re * x - im * y) >> dropped, (im * x + re * y) >> dropped];
    exponent += nodes.exponent[row] + noise;
    error = timesPowerOfTwo(error * modulus, -noise) + 1.5;

    if (coefficients.exponent[k] === -Infinity) continue;
    const shift = coefficients.exponent[k] - fraction - exponent;
    re += integers[2 * k] << BigInt(shift);
    im += integers[2 * k + 1] << BigInt(shift);
    error += 1.5 + timesPowerOfTwo(1.5, Math.max(shift, 0));
  }

  const cut = Math.max(0, bitLength(re) - 160, bitLength(im) - 160);
  values.re[row] = Number(re >> BigInt(cut));
  values.im[row] = Number(im >> BigInt(cut));
  values.exponent[row] = exponent + cut;
  values.error[row] = (timesPowerOfTwo(error, -cut) + 2) * 1.001;
}
