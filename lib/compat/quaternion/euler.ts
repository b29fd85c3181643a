// The names that Quaternion.js gives to the orders of Euler angles.
import { SEQUENCES, type Sequence } from '../../quaternion/euler.js';

/** The order of this name, if Quaternion.js knows it. It has no small letters, and two names of its own. */
export function orderNamed(name: string): Sequence | undefined {
  const sequence = SEQUENCES[name === 'RPY' ? 'XYZ' : name === 'YPR' ? 'ZYX' : name];
  return sequence?.isExtrinsic ? undefined : sequence;
}
