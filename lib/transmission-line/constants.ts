/** In metres per second. */
export const SPEED_OF_LIGHT = 299_792_458;

/** The magnetic constant in henries per metre, CODATA 2018. */
export const VACUUM_PERMEABILITY = 1.25663706212e-6;

/** How many decibels a neper is. */
export const DECIBELS_PER_NEPER = 20 / Math.LN10;
