// Batch inversion (Montgomery 1987), arranged as a tree so that its products are vector operations.
import { invertMod } from '../integers/modular.js';
import type { Packed } from '../words.js';
import type { PackedField } from './field.js';

/** The inverse of each element of `a`, in a new array. Zeros stay zero. */
export function inverses(field: PackedField, a: Packed): Packed {
  if (field.indexOfZero(a) < 0) return invertNonZero(field, a);
  const setAtZeros = (target: Packed, value: bigint): Packed => {
    for (let index = field.indexOfZero(a); index >= 0; index = field.indexOfZero(a, index + 1)) {
      field.set(target, index, value);
    }
    return target;
  };
  return setAtZeros(invertNonZero(field, setAtZeros(field.copy(a), 1n)), 0n);
}

// 1/x = y/(xy) and 1/y = x/(xy), so multiplying the two halves together leaves half as many elements to invert. The
// whole recursion takes three products for each element, and one modular inverse.
function invertNonZero(field: PackedField, a: Packed): Packed {
  const count = field.count(a);
  if (count <= 1) return field.pack(count === 0 ? [] : [invertMod(field.get(a, 0), field.p)]);
  // With an odd count the middle element has no partner, and is passed to the recursion unchanged.
  const pairs = Math.floor(count / 2);
  const upper = count - pairs;
  const [xs, ys] = [field.view(a, 0, pairs), field.view(a, upper)];

  const out = field.copy(field.view(a, 0, upper), count);
  field.mul(field.view(out, 0, pairs), xs, ys);
  const ofProducts = invertNonZero(field, field.view(out, 0, upper));
  field.view(out, pairs).set(field.view(ofProducts, pairs));
  field.mul(field.view(out, 0, pairs), field.view(ofProducts, 0, pairs), ys);
  field.mul(field.view(out, upper), field.view(ofProducts, 0, pairs), xs);
  return out;
}
