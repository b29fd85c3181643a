// Horner's rule in fixed point, to any precision. The accumulator carries a bound on its error, and drops the bits
// that this bound shows to be noise.

import { finish, type Steps } from '../../common/jobs.js';
import { bitLength, exponentOf, ROUNDOFF, timesPowerOfTwo, twoToThe } from '../../numbers/index.js';
import { fractionBits, unpackRecord } from '../search/digits.js';
import type { Table } from '../table.js';

const unpacked = /* @__PURE__ */ new WeakMap<Uint8Array, bigint[]>();

/** The records of `digits` as integers, in their order. They are kept for as long as `digits` is. */
export function* unpack(digits: Uint8Array, degree: number): Steps<bigint[]> {
  const mantissas = unpacked.get(digits) ?? [];
  while (mantissas.length < 2 * (degree + 1)) {
    mantissas.push(unpackRecord(digits, degree, mantissas.length));
    yield 0;
  }
  unpacked.set(digits, mantissas);
  return mantissas;
}

/** Evaluates at a node, to an error near 2^goal. */
export function evaluateDigits(table: Table, row: number, digits: Uint8Array): void {
  const { degree, coefficients, nodes, values } = table;
  const mantissas = unpacked.get(digits) ?? finish(unpack(digits, degree));
  const fraction = fractionBits(digits, degree);

  const nodeBits = nodes.reLow[row] === 0 && nodes.imLow[row] === 0 ? 52 : 100;
  const whole = (part: number): bigint => BigInt(part * twoToThe(nodeBits));
  const x = whole(nodes.re[row]) + whole(nodes.reLow[row]);
  const y = whole(nodes.im[row]) + whole(nodes.imLow[row]);
  const modulus = Math.sqrt(nodes.re[row] * nodes.re[row] + nodes.im[row] * nodes.im[row]) * (1 + 16 * ROUNDOFF);

  // Each step adds 4.5 to an error of at least this, so all steps together multiply it by less than 2.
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
    re += mantissas[2 * k] << BigInt(shift);
    im += mantissas[2 * k + 1] << BigInt(shift);
    error += 1.5 + timesPowerOfTwo(1.5, Math.max(shift, 0));
  }

  const cut = Math.max(0, bitLength(re) - 160, bitLength(im) - 160);
  values.re[row] = Number(re >> BigInt(cut));
  values.im[row] = Number(im >> BigInt(cut));
  values.exponent[row] = exponent + cut;
  values.error[row] = (timesPowerOfTwo(error, -cut) + 2) * 1.001;
}
