// Euler angles as Quaternion.js names and finds them.
import * as core from '../../quaternion/internal.js';

// The sine of the middle angle beyond which its arcsine, and the outer angles, lose digits.
const NEAR_LOCK = 0.99;

/** The order of this name, if Quaternion.js knows it. It has no small letters, and two names of its own. */
export function orderNamed(name: string): core.Sequence | undefined {
  const sequence = core.SEQUENCES[name === 'RPY' ? 'XYZ' : name === 'YPR' ? 'ZYX' : name];
  return sequence?.isExtrinsic ? undefined : sequence;
}

/**
 * The angles of a rotation of any length about three different intrinsic axes, from the entries of its matrix. This is
 * quicker than {@link core.anglesByPairs}, but loses up to a digit, and may give half a turn the other sign.
 */
export function toEuler({ w, x, y, z }: core.Components, sequence: core.Sequence): core.EulerAngles {
  const { i, j, parity } = sequence;
  const qi = i === 1 ? x : i === 2 ? y : z;
  const qj = j === 1 ? x : j === 2 ? y : z;
  const qk = parity * (i + j === 5 ? x : i + j === 4 ? y : z);
  const square = w * w + x * x + y * y + z * z;
  const sine = (2 * (w * qj + qi * qk)) / square;
  if (!core.isSafeSquare(square) || Math.abs(sine) > NEAR_LOCK)
    return core.anglesByPairs(core.rescaled<core.Parts>([w, x, y, z]), sequence);
  const left = Math.atan2(2 * (w * qi - qj * qk), square - 2 * (qi * qi + qj * qj)) + 0;
  const right = Math.atan2(2 * parity * (w * qk - qi * qj), square - 2 * (qj * qj + qk * qk)) + 0;
  return [left, Math.asin(sine) + 0, right];
}
