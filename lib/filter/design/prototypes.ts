// Analogue low-pass filters with a cutoff of 1 rad/s, scaled as SciPy's `buttap`, `cheb1ap` and the rest are.
import { Complex } from '../../complex/index.js';
import { roots } from '../../roots/index.js';
import { cd, inverseSnOfImaginary, type Modulus, solveDegreeEquation } from './elliptic.js';

/** An analogue filter. Each list has the real roots, with `im === 0`, and one of each conjugate pair. */
export interface Prototype {
  /** The finite zeros. */
  readonly zeros: readonly Complex[];
  readonly poles: readonly Complex[];
  /** The gain at frequency 0. */
  readonly gain: number;
}

/** Butterworth (1930): poles evenly spaced on the unit circle. */
export function butterworth(order: number): Prototype {
  return { zeros: [], poles: polesOnEllipse(order, 1, 1), gain: 1 };
}

/** Chebyshev's type I: the pass band ripples by `ripple` dB, and ends at 1. */
export function chebyshev1(order: number, ripple: number): Prototype {
  const spread = Math.asinh(1 / rippleFactor(ripple)) / order;
  return { zeros: [], poles: polesOnEllipse(order, Math.sinh(spread), Math.cosh(spread)), gain: gainOf(order, ripple) };
}

/** Chebyshev's type II: the stop band starts at 1, and stays `attenuation` dB down. */
export function chebyshev2(order: number, attenuation: number): Prototype {
  const spread = Math.asinh(rippleFactor(attenuation)) / order;
  return {
    zeros: pairAngles(order).map((angle: number): Complex => new Complex(0, 1 / Math.cos(angle))),
    poles: polesOnEllipse(order, Math.sinh(spread), Math.cosh(spread)).map((pole: Complex): Complex => pole.inv()),
    gain: 1,
  };
}

/** Cauer's elliptic filter, by the formulas of Orfanidis (2006). Both bands ripple, and the pass band ends at 1. */
export function elliptic(order: number, ripple: number, attenuation: number): Prototype {
  const ratio = rippleFactor(ripple) / rippleFactor(attenuation);
  const discrimination: Modulus = { k: ratio, complement: Math.sqrt((1 - ratio) * (1 + ratio)) };
  const selectivity = solveDegreeEquation(order, discrimination);
  const spread = inverseSnOfImaginary(1 / rippleFactor(ripple), discrimination) / order;
  // The poles are those of a Chebyshev filter with cd in place of the cosine: i·cd(angle − i·spread).
  const pole = ({ re, im }: Complex): Complex => {
    const value = cd(new Complex(im, -re), selectivity);
    return new Complex(-value.im, im === 0 ? 0 : value.re);
  };
  const zero = (angle: number): Complex =>
    new Complex(0, 1 / (selectivity.k * cd(new Complex(Math.cos(angle)), selectivity).re));
  return {
    zeros: pairAngles(order).map(zero),
    poles: polesOnEllipse(order, Math.sinh(spread), Math.cosh(spread)).map(pole),
    gain: gainOf(order, ripple),
  };
}

/** Thomson (1949): the roots of the reverse Bessel polynomial, scaled to Butterworth's asymptote. */
export function besselThomson(order: number): Prototype {
  // Coefficient k is (2n − k)!/(2^(n − k)·k!·(n − k)!). The roots are ill-conditioned, so it must be exact.
  const coefficients = [1n];
  for (let k = order; k > 0; k--) {
    coefficients.unshift((coefficients[0] * BigInt(k * (2 * order - k + 1))) / BigInt(2 * (order - k + 1)));
  }
  const scale = Number(coefficients[0]) ** (-1 / order);
  const upper = [...roots(coefficients).roots].filter(({ im }: Complex): boolean => im >= 0);
  return { zeros: [], poles: upper.map((pole: Complex): Complex => pole.mul(scale)), gain: 1 };
}

// The ε for which 1 + ε² is this many decibels.
function rippleFactor(decibels: number): number {
  return Math.sqrt(Math.expm1((decibels * Math.LN10) / 10));
}

// At frequency 0, a rippling pass band is at its top if the order is odd, and otherwise at its bottom.
function gainOf(order: number, ripple: number): number {
  return order % 2 === 1 ? 1 : 10 ** (-ripple / 20);
}

function pairAngles(order: number): number[] {
  return Array.from({ length: order >> 1 }, (_: unknown, k: number): number => (Math.PI * (k + 0.5)) / order);
}

function polesOnEllipse(order: number, width: number, height: number): Complex[] {
  const pairs = pairAngles(order).map(
    (angle: number): Complex => new Complex(-width * Math.sin(angle), height * Math.cos(angle)),
  );
  return order % 2 === 1 ? [...pairs, new Complex(-width)] : pairs;
}
