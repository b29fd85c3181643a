// The elements of the field C. The original hands out Complex.js's objects, so these have their methods.
import { Complex } from '../../complex/index.js';
import { failure } from './errors.js';

type Operand = [value?: unknown, im?: number];

const FUNCTIONS = {
  neg: (z: Complex): Complex => z.neg(),
  conjugate: (z: Complex): Complex => z.conj(),
  inverse: (z: Complex): Complex => z.inv(),
  clone: (z: Complex): Complex => z,
  sign: (z: Complex): Complex => z.div(z.abs()),
  sqrt: (z: Complex): Complex => z.sqrt(),
  exp: (z: Complex): Complex => z.exp(),
  expm1: ({ re, im }: Complex): Complex =>
    new Complex(Math.expm1(re) * Math.cos(im) - 2 * Math.sin(im / 2) ** 2, Math.exp(re) * Math.sin(im)),
  log: (z: Complex): Complex => z.log(),
} satisfies Record<string, (z: Complex) => Complex>;
const RECIPROCALS = { sin: 'csc', cos: 'sec', tan: 'cot', sinh: 'csch', cosh: 'sech', tanh: 'coth' } as const;

/** A complex number. Each entry of the two tables above is a method too, as is the inverse of each in the second. */
export class ComplexElement {
  re: number;
  im: number;

  constructor({ re, im }: { re: number; im: number }) {
    this.re = re;
    this.im = im;
  }

  add(...other: Operand): ComplexElement {
    return new ComplexElement(readComplex(this).add(readOperand(...other)));
  }

  sub(...other: Operand): ComplexElement {
    return new ComplexElement(readComplex(this).sub(readOperand(...other)));
  }

  mul(...other: Operand): ComplexElement {
    return new ComplexElement(readComplex(this).mul(readOperand(...other)));
  }

  div(...other: Operand): ComplexElement {
    return new ComplexElement(readComplex(this).div(readOperand(...other)));
  }

  pow(...other: Operand): ComplexElement {
    return new ComplexElement(readComplex(this).pow(readOperand(...other)));
  }

  equals(...other: Operand): boolean {
    const { re, im } = this.sub(...other);
    return Math.abs(re) <= 1e-15 && Math.abs(im) <= 1e-15;
  }

  abs(): number {
    return readComplex(this).abs();
  }

  arg(): number {
    return readComplex(this).arg();
  }

  isZero(): boolean {
    return this.re === 0 && this.im === 0;
  }

  isNaN(): boolean {
    return Number.isNaN(this.re) || Number.isNaN(this.im);
  }

  isFinite(): boolean {
    return readComplex(this).isFinite();
  }

  isInfinite(): boolean {
    return !this.isFinite() && !this.isNaN();
  }

  toVector(): number[] {
    return [this.re, this.im];
  }

  valueOf(): number | null {
    return this.im === 0 ? this.re : null;
  }

  toString(): string {
    if (!this.isFinite()) return this.isNaN() ? 'NaN' : 'Infinity';
    return readComplex(this)
      .toString()
      .replace(/(?<=[^e])[-+]/, ' $& ');
  }

  static {
    const define = (name: string, f: (z: Complex, places?: number) => Complex): void => {
      function value(this: ComplexElement, places?: number): ComplexElement {
        return new ComplexElement(f(readComplex(this), places));
      }
      Object.defineProperty(ComplexElement.prototype, name, { value, writable: true, configurable: true });
    };
    for (const [name, f] of Object.entries(FUNCTIONS)) define(name, f);
    for (const name of Object.keys(RECIPROCALS) as (keyof typeof RECIPROCALS)[]) {
      define(name, (z: Complex): Complex => z[name]());
      define(`a${name}`, (z: Complex): Complex => z[`a${name}`]());
      define(RECIPROCALS[name], (z: Complex): Complex => z[name]().inv());
      define(`a${RECIPROCALS[name]}`, (z: Complex): Complex => z.inv()[`a${name}`]());
    }
    for (const name of ['ceil', 'floor', 'round'] as const) {
      define(name, ({ re, im }: Complex, places: number = 0): Complex => {
        const scale = 10 ** places;
        return new Complex(Math[name](re * scale) / scale, Math[name](im * scale) / scale);
      });
    }
  }
}

/** A number, two of them, text, a pair, `{ re, im }`, `{ abs, arg }` or `{ r, phi }`. */
export function readComplex(value: unknown, im: number = 0): Complex {
  if (typeof value === 'number') return new Complex(value, im);
  if (typeof value === 'string' && isReal(value)) return new Complex(Number(value));
  // Complex.js also takes the unit first, as in i3.
  if (typeof value === 'string') return Complex.from(value.replace(/(i)([\d.]+(?:e[-+]?\d+)?)/gi, '$2$1'));
  if (Array.isArray(value)) return new Complex(value[0], value[1]);
  if (typeof value !== 'object' || value === null) throw failure('Invalid Param');
  const parts = value as Record<string, number>;
  if ('re' in parts) return new Complex(parts.re, parts.im);
  if ('arg' in parts || 'phi' in parts) return Complex.fromPolar(parts.abs ?? parts.r, parts.arg ?? parts.phi);
  throw failure('Invalid Param');
}

/** Whether the text is a number with no unit. */
export function isReal(text: string): boolean {
  return !Number.isNaN(Number(text));
}

// As in Complex.js, a missing argument is 0.
function readOperand(value?: unknown, im?: number): Complex {
  return readComplex(value ?? 0, im);
}
