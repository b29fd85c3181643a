/** The most points in a window, a segment or a segment's transform. */
export const MAX_SEGMENT_LENGTH = 2 ** 26;

/** The most points that one call may transform: the number of segments times their transform's length. */
export const MAX_TRANSFORMED_POINTS = 2 ** 37;

/** The most values in a convolution or correlation, before `mode` or `maxLag` trims it. */
export const MAX_CONVOLUTION_LENGTH = 2 ** 27;
