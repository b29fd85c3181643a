/** The highest degree. */
export const MAX_DEGREE = 1_048_576;

/** The most bits in a coefficient's numerator or denominator. */
export const MAX_COEFFICIENT_BITS = 4_194_304;

/** The highest `maxPrecision`, in bits. */
export const MAX_PRECISION = 1_048_576;

/** The most bytes that the coefficients may take at the working precision. */
export const MAX_MANTISSA_BYTES = 1_073_741_824;
