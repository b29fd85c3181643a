import { autocorrelate } from 'argand/signal';

/**
 * Fits x[t] + a[1]·x[t − 1] + … + a[p]·x[t − p] = noise to data of mean zero, and gives 1, a[1], …, a[p].
 *
 * Levinson's recursion solves the Yule–Walker equations for each order in turn, and Akaike's criterion picks one.
 */
export function fitAutoregression(x: Float64Array, maxOrder: number): number[] {
  const covariance = autocorrelate(x, { maxLag: maxOrder }).values.subarray(maxOrder);
  let model = [1];
  let noise = covariance[0];
  let best = { model, score: Infinity };
  for (let order = 1; order <= maxOrder; order++) {
    const unexplained = model.reduce(
      (sum: number, a: number, lag: number): number => sum + a * covariance[order - lag],
      0,
    );
    const reflection = -unexplained / noise;
    const previous = [...model, 0];
    model = previous.map((a: number, lag: number): number => a + reflection * previous[order - lag]);
    noise *= 1 - reflection ** 2;
    const score = x.length * Math.log(noise) + 2 * order;
    if (score < best.score) best = { model, score };
  }
  return best.model;
}
