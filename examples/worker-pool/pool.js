import { ComplexArray, FieldVector } from 'argand';
import { Piscina } from 'piscina';

/** Runs transforms on worker threads. A job takes its input's memory away, and the result arrives in that memory. */
export class TransformPool {
  #threads;

  /** @param {ConstructorParameters<typeof Piscina>[0]} [options] Piscina's, such as `maxThreads` and `maxQueue` */
  constructor(options = {}) {
    this.#threads = new Piscina({ filename: new URL('worker.js', import.meta.url).href, ...options });
  }

  /**
   * The whole buffer under `signal` moves, so nothing else should live in it.
   * @param {ComplexArray} signal
   * @returns {Promise<ComplexArray>}
   */
  async fft({ data }) {
    const transferList = [/** @type {ArrayBuffer} */ (data.buffer)];
    return ComplexArray.wrap(await this.#threads.run(data, { name: 'fftJob', transferList }));
  }

  /**
   * @param {FieldVector} vector
   * @returns {Promise<FieldVector>}
   */
  async ntt(vector) {
    const { message, transfer } = vector.toMessage();
    return FieldVector.fromMessage(await this.#threads.run(message, { name: 'nttJob', transferList: transfer }));
  }

  /**
   * Waits for the jobs in hand, and ends the threads.
   * @returns {Promise<void>}
   */
  close() {
    return this.#threads.close();
  }
}
