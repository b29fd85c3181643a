/** The index of the first value of largest magnitude, or −1 if every value is zero or NaN. */
export function indexOfLargest(values: Float64Array): number {
  let best = -1;
  let largest = 0;
  for (let index = 0; index < values.length; index++) {
    if (Math.abs(values[index]) > largest) [best, largest] = [index, Math.abs(values[index])];
  }
  return best;
}
