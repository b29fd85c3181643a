/** The most points in one transform. */
export const MAX_LENGTH = 2 ** 27;

/** The most points in a batch, or in an array of several dimensions. */
export const MAX_POINTS = 2 ** 28;

/** The most points in a cosine, sine or chirp transform, each of which runs a longer transform inside. */
export const MAX_PADDED_LENGTH = 2 ** 25;

/** The most points that `czt` transforms in all, when a steep spiral makes it work in blocks. */
export const MAX_SPIRAL_WORK = 2 ** 27;
