// A program written against the release 85898db. It is frozen: if it fails, mend argand, and never this file.
// Run it as an ES module from a folder where `argand` resolves.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import * as argand from 'argand';
import { gaussLegendre, integrate } from 'argand/calculus';
import { allRoots } from 'argand/compat/flo-poly';
import galois from 'argand/compat/galois';
import Ooura from 'argand/compat/ooura';
import { Complex, ComplexArray } from 'argand/complex';
import { FftPlan, fft, fftAsync, irfft, rfft } from 'argand/fft';
import { intt, ntt, PrimeField, polyMul } from 'argand/field';
import { decodeSignal, encodeSignal } from 'argand/io';
import { plotRoots, plotSpectrum } from 'argand/plot';
import { Polynomial, Rationals } from 'argand/polynomial';
import { Quaternion } from 'argand/quaternion';
import { realRoots, roots } from 'argand/roots';
import { convolve, spectralPeaks, welch } from 'argand/signal';
import { TransmissionLine } from 'argand/transmission-line';

function near(actual, expected, tolerance = 1e-12) {
  assert.equal(actual.length, expected.length);
  for (const [k, value] of expected.entries()) {
    assert.ok(Math.abs(actual[k] - value) <= tolerance, `got ${[...actual]}, expected ${expected}`);
  }
}

// Transforms.
const SPECTRUM = [10, 0, -2, 2, -2, 0, -2, -2];
near(fft([1, 2, 3, 4]).data, SPECTRUM);
near((await fftAsync([1, 2, 3, 4])).data, SPECTRUM);
near(fft([1, 1, 1, 1], { norm: 'ortho', mine: true }).real(), [2, 0, 0, 0]);
near(irfft(rfft([-9, 1, 3]), 3), [-9, 1, 3]);
const points = Float64Array.of(1, 0, 2, 0, 3, 0, 4, 0);
assert.equal(new FftPlan(4).forward(points, points), points);
near(points, SPECTRUM);

// Entry points share their classes, with `require` too.
const require = createRequire(join(process.cwd(), 'program.js'));
assert.ok(fft([1]) instanceof ComplexArray && argand.Complex === Complex);
assert.equal(require('argand/fft').FftPlan, argand.FftPlan);
assert.deepEqual([Complex.name, Polynomial.name, Quaternion.name], ['Complex', 'Polynomial', 'Quaternion']);
assert.ok(['native', 'typescript'].includes(argand.backendInfo().kind));

// From a WAV file to a peak and a picture.
const tone = Array.from({ length: 4096 }, (_, k) => Math.sin((2 * Math.PI * k) / 8));
const { samples, sampleRate } = decodeSignal(encodeSignal(tone, { format: 'wav', sampleRate: 8000 }));
const spectrum = welch(samples, { sampleRate, segmentLength: 256 });
near([spectralPeaks(spectrum, { count: 1 })[0].frequency], [1000], 0.01);
assert.match(plotSpectrum(spectrum), /<svg/);
near(convolve([1, 2], [1, 3, 5]), [1, 5, 11, 10]);

// Roots and algebra. Coefficients ascend.
const found = roots([6, -5, 1]);
near(found.roots.real(), [2, 3]);
assert.deepEqual([found.converged, ...found.multiplicities], [true, 1, 1]);
assert.ok(found.radii.every((radius) => radius < 1e-14));
assert.match(plotRoots(found), /<svg/);
assert.equal(realRoots([-2, 0, 1]).length, 2);
assert.equal(String(Polynomial.parse('x^3 - 1', Rationals).gcd(Polynomial.parse('x^2 - 1', Rationals))), 'x - 1');

// Prime fields.
const field = PrimeField.named('bn254');
assert.deepEqual(ntt(field.vector([5n, 3n])).toBigInts(), [8n, 2n]);
assert.deepEqual([...intt(field.vector([8n, 2n]))], [5n, 3n]);
assert.deepEqual([...polyMul(field.vector([1n, 1n]), field.vector([1n, 1n]))], [1n, 2n, 1n]);
assert.equal(new PrimeField(17n).inv(3n), 6n);

// Calculus, rotations and lines.
near(gaussLegendre(2).nodes, [-Math.sqrt(1 / 3), Math.sqrt(1 / 3)]);
near([integrate(Math.sin, 0, Math.PI).value], [2], 1e-9);
near([new Quaternion(0, 1, 0, 0).mul(new Quaternion(0, 0, 1, 0)).z], [1]);
const line = new TransmissionLine({ inductance: 250e-9, capacitance: 100e-12 });
near([line.at(1e6).reflectionCoefficient(150).re], [0.5]);

// Adapters. flo-poly's coefficients descend.
near(allRoots([1, -5, 6]), [2, 3]);
assert.equal(galois.createPrimeField(17n).mul(5n, 7n), 1n);
assert.equal(new Ooura(8).getVectorSize(), 5);

// Errors keep their classes and codes.
assert.throws(() => fft('text'), { name: 'TypeError', code: 'ERR_ARGAND_TYPE' });
assert.throws(() => fft([1], { norm: 'none' }), { name: 'RangeError', code: 'ERR_ARGAND_RANGE' });
assert.throws(() => field.inv(0n), { name: 'RangeError', code: 'ERR_ARGAND_DIVISION_BY_ZERO' });
assert.throws(() => Polynomial.parse('x +'), { name: 'SyntaxError', code: 'ERR_ARGAND_SYNTAX' });
assert.throws(() => new Proxy(field, {}).add(1n, 2n), { name: 'TypeError', code: 'ERR_ARGAND_TYPE' });
assert.equal(new Proxy(field, {}).neg(0n), 0n);

// The command.
const manifest = require.resolve('argand/package.json');
const command = [join(dirname(manifest), require(manifest).bin.argand), 'roots', 'x^2 - 4', '--json'];
const printed = JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8' }));
assert.deepEqual([printed.roots[0].re, printed.roots[1].re], [-2, 2]);

console.log('The program works.');
