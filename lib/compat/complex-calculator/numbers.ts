// Complex numbers that snap to integers, and their polar form in half turns.
import { requireNumber } from '../../common/checks.js';
import { wrongType } from '../../common/errors.js';
import { Complex } from '../../complex/index.js';
import { modulus } from '../../complex/internal.js';

/** A real and an imaginary part, or a modulus and an angle. */
export type Pair = readonly number[];

// Two numbers this close agree to ten decimals.
const SNAP_DISTANCE = 5e-11;

/** A complex number. A part that agrees with an integer to ten decimals becomes that integer. */
export class ComplexNumber {
  /** The real part. */
  real: number;
  /** The imaginary part. */
  imaginary: number;

  constructor(real: number, imaginary: number) {
    this.real = snap(requireNumber('real', real));
    this.imaginary = snap(requireNumber('imaginary', imaginary));
  }

  /** Text such as `1 - i`. */
  textVersion(): string {
    const { real, imaginary } = this;
    if (imaginary === 0) return `${real}`;
    const size = Math.abs(imaginary) === 1 ? 'i' : `${Math.abs(imaginary)}i`;
    if (real === 0) return imaginary < 0 ? `-${size}` : size;
    return `${real} ${imaginary < 0 ? '-' : '+'} ${size}`;
  }

  /** Logs the text, and returns this number. */
  display(): this {
    return display(this);
  }

  /** The sum. */
  plus(summand: ComplexNumber | Pair): ComplexNumber {
    const { real, imaginary } = toComplexNumber('summand', summand);
    return new ComplexNumber(this.real + real, this.imaginary + imaginary);
  }

  /** The complex conjugate. */
  conjugate(): ComplexNumber {
    return new ComplexNumber(this.real, -this.imaginary);
  }

  /** The product. */
  times(multiplicand: ComplexNumber | Pair): ComplexNumber {
    const { real, imaginary } = toComplexNumber('multiplicand', multiplicand);
    return new ComplexNumber(
      this.real * real - this.imaginary * imaginary,
      this.real * imaginary + this.imaginary * real,
    );
  }

  /** The modulus. */
  mod(): number {
    return modulus(this.real, this.imaginary);
  }

  /** The polar form. */
  polar(): PolarNumber {
    return new PolarNumber(this.mod(), toCore(this).arg() / Math.PI);
  }

  /** The principal value of a real power. */
  pow(exponent: number): ComplexNumber {
    const power = toExponent(exponent);
    return Number.isInteger(power) ? fromCore(toCore(this).pow(power)) : this.polar().pow(power).rectangular();
  }
}

/** The number r·e^(th·πi). */
export class PolarNumber {
  /** The modulus. */
  r: number;
  /** The angle in half turns, from −1 to 1. */
  th: number;

  constructor(r: number, th: number) {
    this.r = requireNumber('r', r);
    this.th = Math.abs(requireNumber('th', th)) <= 1 ? th : th - 2 * Math.round(th / 2);
  }

  /** Text such as `2e^(0.75πi)`. */
  textVersion(): string {
    return `${this.r}e^(${this.th}πi)`;
  }

  /** Logs the text, and returns this number. */
  display(): this {
    return display(this);
  }

  /** The product. An array is `[r, th]`. */
  times(multiplicand: PolarNumber | Pair): PolarNumber {
    if (Array.isArray(multiplicand)) return this.times(new PolarNumber(multiplicand[0], multiplicand[1]));
    if (!(multiplicand instanceof PolarNumber))
      throw wrongType('multiplicand', 'a PolarNumber or a pair', multiplicand);
    return new PolarNumber(this.r * multiplicand.r, this.th + multiplicand.th);
  }

  /** A real power. */
  pow(exponent: number): PolarNumber {
    const power = toExponent(exponent);
    return new PolarNumber(this.r ** power, this.th * power);
  }

  /** The same number by its parts. Whole quarter turns are exact. */
  rectangular(): ComplexNumber {
    const quarters = Math.round(2 * this.th);
    const angle = Math.PI * (this.th - quarters / 2);
    let [re, im] = [this.r * Math.cos(angle), angle && this.r * Math.sin(angle)];
    for (let turns = quarters & 3; turns > 0; turns--) [re, im] = [0 - im, re];
    return new ComplexNumber(re, im);
  }
}

/** A `ComplexNumber` as it is, or one from a pair. */
export function toComplexNumber(name: string, value: unknown): ComplexNumber {
  if (value instanceof ComplexNumber) return value;
  if (Array.isArray(value)) return new ComplexNumber(value[0], value[1]);
  throw wrongType(name, 'a ComplexNumber or a pair', value);
}

/** As argand's own type. The zeros lose their signs, so the negative axis has the angle +π. */
export function toCore({ real, imaginary }: ComplexNumber): Complex {
  return new Complex(real + 0, imaginary + 0);
}

/** From argand's own type. With a `scale` below 1, a part must be that much smaller to snap to 0. */
export function fromCore({ re, im }: Complex, scale: number = 1): ComplexNumber {
  const number = new ComplexNumber(re + 0, im + 0);
  if (number.real === 0 && Math.abs(re) > SNAP_DISTANCE * scale) number.real = re;
  if (number.imaginary === 0 && Math.abs(im) > SNAP_DISTANCE * scale) number.imaginary = im;
  return number;
}

/** Logs a value's text, and returns the value. */
export function display<T extends { textVersion(): string }>(value: T): T {
  console.log(value.textVersion());
  return value;
}

// The original takes text such as '2' too, as it comes from a form.
function toExponent(value: unknown): number {
  const isNumeral = typeof value === 'string' && value.trim() !== '' && !Number.isNaN(Number(value));
  return isNumeral ? Number(value) : requireNumber('exponent', value);
}

function snap(part: number): number {
  const integer = Math.round(part);
  return integer !== part && Math.abs(part - integer) < SNAP_DISTANCE ? integer + 0 : part;
}
