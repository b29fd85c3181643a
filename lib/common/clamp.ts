/** The nearest number to `value` in the closed range. NaN stays NaN. */
export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}
