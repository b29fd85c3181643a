/** The most terms in a quotient, and the highest order of an integral. */
export const MAX_PASSES = 2 ** 20;

/** The most products of coefficients in one multiplication that goes term by term. */
export const MAX_PRODUCTS = 2 ** 28;

/** A power this high fits in memory only if it stays sparse, as it can modulo a prime. */
export const VAST_EXPONENT = 2 ** 24;

/** The most terms in a factor of such a power. */
export const MAX_TERMS_OF_VAST_POWER = 2 ** 9;
