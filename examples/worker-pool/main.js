// Serves FFT and NTT jobs from a pool of threads, with no copy either way. Run it with: npm run example:pool
import { ComplexArray, PrimeField } from 'argand';
import { TransformPool } from './pool.js';

const LENGTH = 2 ** 16;
const field = PrimeField.named('bn254');
const pool = new TransformPool();

/**
 * @param {number} cycles
 * @returns {Promise<string>}
 */
async function findTone(cycles) {
  const tone = new ComplexArray(LENGTH);
  for (let n = 0; n < LENGTH; n++) {
    const angle = (2 * Math.PI * cycles * n) / LENGTH;
    tone.set(n, { re: Math.cos(angle), im: Math.sin(angle) });
  }
  const magnitudes = (await pool.fft(tone)).abs();
  let peak = 0;
  for (let bin = 1; bin < LENGTH; bin++) if (magnitudes[bin] > magnitudes[peak]) peak = bin;
  return `FFT: a tone of ${cycles} cycles peaks in bin ${peak}; bytes left in the input: ${tone.data.byteLength}`;
}

/**
 * The first output of a transform is the sum of its input.
 * @param {bigint} ratio
 * @returns {Promise<string>}
 */
async function sumSeries(ratio) {
  const sum = (await pool.ntt(field.powers(ratio, LENGTH))).at(0);
  const closedForm = field.div(field.sub(field.pow(ratio, BigInt(LENGTH)), 1n), ratio - 1n);
  return `NTT: the sum of ${LENGTH} powers of ${ratio} ${sum === closedForm ? 'matches' : 'differs from'} its closed form`;
}

const reports = await Promise.all([...[440, 1000, 12_345].map(findTone), ...[2n, 3n, 5n].map(sumSeries)]);
console.log(reports.join('\n'));
await pool.close();
