// The jobs. Each transforms the memory that it was handed in place, and hands the same memory back.
import { ComplexArray, FieldVector, fft, ntt } from 'argand';
import { move, transferableSymbol, valueSymbol } from 'piscina';

/**
 * @param {Float64Array} interleaved
 * @returns {unknown}
 */
export function fftJob(interleaved) {
  const signal = ComplexArray.wrap(interleaved);
  return moved(fft(signal, { out: signal }).data, [interleaved.buffer]);
}

/**
 * @param {import('argand').FieldVectorMessage} request
 * @returns {unknown}
 */
export function nttJob(request) {
  const vector = FieldVector.fromMessage(request);
  const { message, transfer } = ntt(vector, { out: vector }).toMessage();
  return moved(message, transfer);
}

/**
 * Piscina copies a result unless it is marked, with the buffers inside it listed.
 * @param {object} value
 * @param {ArrayBufferLike[]} buffers
 * @returns {unknown}
 */
function moved(value, buffers) {
  return move({ [valueSymbol]: value, [transferableSymbol]: buffers });
}
