/** The largest frequency, impedance, radius or constant of a line or material, in SI units. */
export const MAX_MAGNITUDE = 1e30;

/** The smallest of those that cannot be zero. Within these two, no product of a few of them leaves the doubles. */
export const MIN_MAGNITUDE = 1e-30;

/** The most frequencies in a sweep, and the most points in a profile. */
export const MAX_POINTS = 2 ** 20;
