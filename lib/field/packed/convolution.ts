// Cyclic convolution in any prime field: by transforms in the field itself if it has the roots of unity, and otherwise
// modulo several other primes (Pollard 1971).
import { inSteps, type Steps, VALUES_PER_STEP } from '../../common/jobs.js';
import { invertMod, mod } from '../integers/modular.js';
import { inverseParameters } from '../integers/orders.js';
import { isPrime } from '../integers/primes.js';
import { capacityOf } from '../kernels.js';
import { MAX_WORDS } from '../limits.js';
import { halvesOf, type Packed } from '../words.js';
import { PackedField } from './field.js';
import { repeating } from './layout.js';
import { butterflies, type Passes, product } from './passes.js';

// For each capacity in bits, the largest primes that have a root of unity for every power-of-two length that a vector
// can have. Three are always enough.
const auxiliaryFields = /* @__PURE__ */ new Map<number, PackedField[]>();

/** The least power of two that is at least `length`. */
export function powerOfTwoFor(length: number): number {
  return length <= 1 ? 1 : 2 ** (32 - Math.clz32(length - 1));
}

/**
 * The product modulo x^length − 1 of each row of `a` with the same row of `b`, or with its only row. `length` is a
 * power of two. It overwrites both arrays, which may be the same one.
 */
export function* cyclicProducts(field: PackedField, a: Packed, b: Packed, length: number): Passes<Packed> {
  const root = field.twoAdicRoot(length);
  if (root === undefined) {
    const capacity = capacityOf(field.bits);
    return yield* capacity ? byRemainders(field, a, b, length, capacity) : byDigits(field, a, b, length);
  }
  yield butterflies(field, a, length, root);
  if (b !== a) yield butterflies(field, b, length, root);
  yield product(field, a, a, b.length === a.length ? b : yield* repeating(field, b, a.length / b.length));
  const back = inverseParameters(root, length, field.p);
  yield butterflies(field, a, length, back.root, back.scale);
  return a;
}

function auxiliaryField(capacity: number, index: number): PackedField {
  const found = auxiliaryFields.get(capacity) ?? [];
  auxiliaryFields.set(capacity, found);
  for (let candidate = found.at(-1)?.p ?? 2n ** BigInt(capacity) + 1n; found.length <= index; ) {
    candidate -= BigInt(MAX_WORDS);
    if (isPrime(candidate)) found.push(new PackedField(candidate));
  }
  return found[index];
}

// Finds the integer products modulo enough other primes to determine them, and combines those by the Chinese remainder
// theorem. Garner's algorithm (1959) gives each product as Σ digit·weight, where a digit's weight is the product of the
// primes before its own.
function* byRemainders(field: PackedField, a: Packed, b: Packed, length: number, capacity: number): Passes<Packed> {
  const largest = BigInt(length) * (field.p - 1n) ** 2n;
  const places: { digits: Packed; weight: bigint }[] = [];
  for (let weight = 1n; weight <= largest; ) {
    const auxiliary = auxiliaryField(capacity, places.length);
    yield 0;
    const left = yield* reducedInto(auxiliary, a);
    const digits = yield* cyclicProducts(auxiliary, left, b === a ? left : yield* reducedInto(auxiliary, b), length);
    const inverse = invertMod(weight % auxiliary.p, auxiliary.p);
    if (places.length > 0) yield product(auxiliary, digits, digits, inverse);
    for (const place of places) {
      yield product(auxiliary, digits, place.digits, mod(-place.weight * inverse, auxiliary.p), digits);
    }
    places.push({ digits, weight });
    weight *= auxiliary.p;
  }
  for (const { digits, weight } of places)
    yield product(field, a, digits, weight % field.p, weight > 1n ? a : undefined);
  return a;
}

function* reducedInto(auxiliary: PackedField, a: Packed): Passes<Packed> {
  const reduced = auxiliary.zeros(auxiliary.count(a));
  yield product(auxiliary, reduced, a, 1n);
  return reduced;
}

// Kronecker segmentation, for moduli too wide for the addon. Each element is cut into 96-bit digits, followed by enough
// zeros that the products of neighbouring elements do not overlap. A sum of products of digits fits in 256 bits.
function* byDigits(field: PackedField, a: Packed, b: Packed, length: number): Passes<Packed> {
  const auxiliary = auxiliaryField(256, 0);
  const halvesPerDigit = 3;
  const digitBits = 32 * halvesPerDigit;
  const productDigits = 2 * Math.ceil(field.bits / digitBits) - 1;
  const slots = powerOfTwoFor(productDigits);

  function* spread(elements: Packed): Steps<Packed> {
    const digits = auxiliary.zeros(field.count(elements) * slots);
    const [source, target, size] = [halvesOf(elements), halvesOf(digits), 2 * field.words];
    yield* inSteps(source.length, VALUES_PER_STEP, (from: number, to: number): void => {
      for (let at = from; at < to; at++) {
        const digit = Math.floor(at / size) * slots + Math.floor((at % size) / halvesPerDigit);
        target[2 * auxiliary.words * digit + ((at % size) % halvesPerDigit)] = source[at];
      }
    });
    return digits;
  }

  const left = yield* spread(a);
  const sums = yield* cyclicProducts(auxiliary, left, b === a ? left : yield* spread(b), length * slots);
  const shift = BigInt(digitBits);
  for (let index = 0; index < field.count(a); index++) {
    let value = 0n;
    for (let digit = productDigits; digit-- > 0; )
      value = (value << shift) + auxiliary.get(sums, index * slots + digit);
    field.set(a, index, value % field.p);
    yield index / field.count(a);
  }
  return a;
}
