// Sorting complex numbers without allocating.

/** Sorts the first `count` indices of `order` by the real parts of interleaved `values`, then the imaginary parts. */
export function sortIndices(order: Uint32Array, count: number, values: Float64Array, scratch: Uint32Array): void {
  for (let width = 1; width < count; width *= 2) {
    for (let first = 0; first + width < count; first += 2 * width) {
      const middle = first + width;
      if (!precedes(values, order[middle], order[middle - 1])) continue;
      const end = Math.min(middle + width, count);
      for (let index = first; index < middle; index++) scratch[index] = order[index];
      for (let left = first, right = middle, next = first; left < middle; next++) {
        order[next] = right < end && precedes(values, order[right], scratch[left]) ? order[right++] : scratch[left++];
      }
    }
  }
}

function precedes(values: Float64Array, a: number, b: number): boolean {
  return values[2 * a] < values[2 * b] || (values[2 * a] === values[2 * b] && values[2 * a + 1] < values[2 * b + 1]);
}
