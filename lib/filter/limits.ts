/** The highest order of a design. A band-pass or band-stop filter has twice as many poles. */
export const MAX_ORDER = 64;

/** The most decibels of ripple or attenuation. */
export const MAX_DECIBELS = 1000;

/** The most second-order sections. */
export const MAX_SECTIONS = 1024;

/** The most coefficients in a numerator. */
export const MAX_TAPS = 2 ** 22;

/** The most coefficients in a denominator. */
export const MAX_DENOMINATOR = 2 ** 16;

/** The most samples times coefficients of the denominators, in one call. */
export const MAX_FEEDBACK_PRODUCTS = 2 ** 37;

/** The most frequencies times coefficients, in one response. */
export const MAX_RESPONSE_TERMS = 2 ** 32;

/** The most products of 64-bit words in the exact test of stability. */
export const MAX_STABILITY_PRODUCTS = 2 ** 32;
