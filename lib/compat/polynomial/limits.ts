/** The most terms in a quotient, and the highest order of an integral. */
export const MAX_PASSES = 2 ** 20;

/** The most products of coefficients in one multiplication that goes term by term. */
export const MAX_PRODUCTS = 2 ** 28;
