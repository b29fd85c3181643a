/** The most bits in a modulus. Testing one this long for primality takes a few seconds. */
export const MAX_MODULUS_BITS = 8192;

/** The most characters in an integer that is given as text. */
export const MAX_INTEGER_TEXT = 2 ** 16;

/** The most 64-bit words in a vector or matrix, which is 4 GiB: 2^27 elements of 256 bits. */
export const MAX_WORDS = 2 ** 29;

/** The most words that one call turns into `bigint`s. More could exhaust the JavaScript heap, which is fatal. */
export const MAX_BIGINT_WORDS = 2 ** 26;

/** The most `bigint`s that one call returns, for the same reason. */
export const MAX_BIGINTS = 2 ** 24;

/** The most rows that one call turns into separate vectors or arrays, or takes as such, for the same reason. */
export const MAX_ROWS = 2 ** 22;
