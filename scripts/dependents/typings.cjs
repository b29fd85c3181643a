// `npm run types` checks this file, and nothing runs it: code that was written against the originals' typings must compile
// against the adapters, from CommonJS too.
const calculator = require('argand/compat/complex-calculator');
const galois = require('argand/compat/galois');
const Ooura = require('argand/compat/ooura');
const Polynomial = require('argand/compat/polynomial');
const Quaternion = require('argand/compat/quaternion');

/** @typedef {[number, number, number]} Row */

/** @type {import('@guildofweavers/galois').FiniteField} */
const field = galois.createPrimeField(97n, true);

const transform = new Ooura(8, { type: 'real', radix: 4 });
transform.fftInPlace(transform.scalarArrayFactory().buffer);

const q = new Quaternion({ re: 1, im: 2 }).mul(Quaternion.I);
/** @type {[[...Row, ...Row, ...Row], [Row, Row, Row], 16, [Row, number]]} */
const tuples = [q.toMatrix(false), q.toMatrix(true), q.toMatrix4(false).length, q.toAxisAngle()];

const p = new Polynomial('x^2').add({ 0: 1 });
const [key] = Object.keys(p.coeff);
/** @type {number} */
const value = p.coeff[key] * p.eval(2);

/** @type {string} */
const text = new calculator.Polynomial([new calculator.ComplexNumber(1, 2), [1, 2], 3]).factor().textVersion();

module.exports = { field, tuples, value, text };
