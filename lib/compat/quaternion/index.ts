// The npm package quaternion 2.2.0. docs/migration/quaternion.md lists the differences.
import { type First, partsOf, type Second } from './input.js';
import { constant, fromParts, Quaternion as Instance, ONE, ZERO } from './quaternion.js';
import { fromAxisAngle, fromEuler, fromEulerLogical, fromMatrix, fromVectors, random } from './rotations.js';

/** Makes quaternions, with or without `new`. */
interface QuaternionConstructor {
  /** From parts, text such as `'1 - 2i'`, `[w, x, y, z]`, `[x, y, z]`, `{ re, im }` or `{ w, x, y, z }`. By default 1. */
  new (w?: First, x?: Second, y?: number, z?: number): Quaternion;
  /** The same. */
  (w?: First, x?: Second, y?: number, z?: number): Quaternion;
  readonly prototype: Quaternion;
  /** The constructor itself. */
  readonly Quaternion: QuaternionConstructor;
  /** The constructor itself. */
  readonly default: QuaternionConstructor;
  /** 0. */
  readonly ZERO: Readonly<Quaternion>;
  /** 1. */
  readonly ONE: Readonly<Quaternion>;
  /** i. */
  readonly I: Readonly<Quaternion>;
  /** j. */
  readonly J: Readonly<Quaternion>;
  /** k. */
  readonly K: Readonly<Quaternion>;
  fromAxisAngle: typeof fromAxisAngle;
  fromVectors: typeof fromVectors;
  fromEuler: typeof fromEuler;
  fromEulerLogical: typeof fromEulerLogical;
  fromMatrix: typeof fromMatrix;
  random: typeof random;
}

/** w + xi + yj + zk. */
type Quaternion = Instance;

/** Makes quaternions, with or without `new`. */
const Quaternion: QuaternionConstructor = /* @__PURE__ */ makeConstructor();

// A class cannot be called without `new`, so a function stands in front of it and shares its prototype.
function makeConstructor(): QuaternionConstructor {
  function Quaternion(w?: First, x?: Second, y?: number, z?: number): Instance {
    const isPlain = typeof w === 'number' && typeof x === 'number' && typeof y === 'number' && typeof z === 'number';
    const q = isPlain ? new Instance(w, x, y, z) : fromParts(w === undefined ? [1, 0, 0, 0] : partsOf(w, x, y, z));
    const target: unknown = new.target;
    return target === undefined || target === Quaternion ? q : Object.setPrototypeOf(q, new.target.prototype);
  }
  const constants = { ZERO, ONE, I: constant(0, 1, 0, 0), J: constant(0, 0, 1, 0), K: constant(0, 0, 0, 1) };
  const rotations = { fromAxisAngle, fromVectors, fromEuler, fromEulerLogical, fromMatrix, random };
  Object.assign(Quaternion, constants, rotations, { prototype: Instance.prototype, default: Quaternion, Quaternion });
  return Object.defineProperty(Quaternion, '__esModule', { value: true }) as unknown as QuaternionConstructor;
}

export { Quaternion, Quaternion as default, Quaternion as 'module.exports' };
