/**
 * Negates every second sample, in place, and makes no −0. The sine transform of type 2 is the cosine transform of
 * the result, read backwards.
 */
export function alternateSigns(data: Float64Array): Float64Array {
  for (let j = 1; j < data.length; j += 2) data[j] = 0 - data[j];
  return data;
}
