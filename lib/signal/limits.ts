/** The most points in a window, a segment or a segment's transform. */
export const MAX_SEGMENT_LENGTH = 2 ** 26;

/** The most points that one call may transform: the number of segments times their transform's length. */
export const MAX_TRANSFORMED_POINTS = 2 ** 37;

/** The most samples, and the most frequencies, of a Lomb–Scargle periodogram. */
export const MAX_PERIODOGRAM_LENGTH = 2 ** 26;

/** The most terms in its direct sums: the number of samples times the number of frequencies that need them. */
export const MAX_DIRECT_TERMS = 2 ** 34;

/** The most cycles of any of its frequencies in the span of its times. A phase then has about four digits. */
export const MAX_CYCLES = 2 ** 40;

/** The most bands in a mel spectrogram. */
export const MAX_MEL_BANDS = 2 ** 12;

/** The most values in a convolution or correlation, before `mode` or `maxLag` trims it. */
export const MAX_CONVOLUTION_LENGTH = 2 ** 27;
