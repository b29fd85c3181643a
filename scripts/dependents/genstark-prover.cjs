// Runs inside a project that genstark.ts has installed, and prints its proofs and their best times as JSON.
// @ts-expect-error It is installed only there.
const { createPrimeField, instantiateScript } = require('@guildofweavers/genstark');

const ROUNDS = 2;
const SEED = 3n;
const P128 = 2n ** 128n - 9n * 2n ** 32n + 1n;
const P256 = 2n ** 256n - 351n * 2n ** 32n + 1n;
const CONSTANTS = Array.from({ length: 64 }, (_, k) => BigInt(k + 1) ** 5n);

/**
 * The best time of an action in milliseconds, and its result.
 * @template T
 * @param {() => T} action
 * @returns {[number, T]}
 */
function best(action) {
  let least = Infinity;
  for (let round = 1; ; round++) {
    const start = performance.now();
    const result = action();
    least = Math.min(least, performance.now() - start);
    if (round === ROUNDS) return [least, result];
  }
}

/**
 * Proves a run of MiMC, x ← x³ + k.
 * @param {string} name
 * @param {bigint} modulus
 * @param {number} steps
 * @param {boolean} wasm
 * @returns {object}
 */
function mimc(name, modulus, steps, wasm) {
  const script = `define MiMC over prime field (${modulus}) {
    static k: cycle [${CONSTANTS}];
    secret input seed: element[1];
    transition 1 register {
      for each (seed) {
        init { yield seed; }
        for steps [1..${steps - 1}] { yield $r0^3 + k; }
      }
    }
    enforce 1 constraint {
      for all steps { enforce transition($r) = $n; }
    }
  }`;
  const stark = instantiateScript(
    Buffer.from(script),
    { hashAlgorithm: 'blake2s256', extensionFactor: 16, wasm },
    null,
  );
  let last = SEED;
  for (let step = 0; step < steps - 1; step++) last = (last ** 3n + CONSTANTS[step % CONSTANTS.length]) % modulus;
  const assertions = [
    { register: 0, step: 0, value: SEED },
    { register: 0, step: steps - 1, value: last },
  ];
  const [proveMs, bytes] = best(() => stark.serialize(stark.prove(assertions, [[SEED]])));
  const [verifyMs, verified] = best(() => stark.verify(assertions, stark.parse(bytes)));
  return { name, bytes: bytes.toString('hex'), verified, proveMs, verifyMs };
}

// genstark warns of each field for which galois has no WebAssembly.
console.warn = () => {};
const proofs = [
  mimc('256 bits, 2^12 steps', P256, 2 ** 12, true),
  mimc('128 bits, 2^12 steps, against WebAssembly', P128, 2 ** 12, true),
  mimc('32 bits, 2^10 steps, hashing in JavaScript', 2n ** 32n - 3n * 2n ** 25n + 1n, 2 ** 10, false),
];
// Only argand has this method, which galois documents but lacks.
console.log(JSON.stringify({ isArgand: 'vectorToMatrix' in createPrimeField(97n), proofs }));
