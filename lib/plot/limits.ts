// Together these keep every picture under 1 MB.

/** The least and the most pixels along a side. */
export const MIN_SIDE = 200;
export const MAX_SIDE = 4096;

/** The most series in one chart: there is a colour for each. */
export const MAX_SERIES = 8;

/** The most pictures in a stack. So many would pass the next limit, even if all were empty. */
export const MAX_STACKED = 2 ** 20;

/** The most characters in a stack of pictures, which then fits in a string. */
export const MAX_STACK_CHARACTERS = 5e8;

/** The most vertices and dots in one picture. Data is thinned to fit. */
export const MAX_VERTICES = 40_000;

/** The most labelled points, and the most error discs, in one picture. The rest are not drawn. */
export const MAX_NOTES = 200;

/** The most cells across and up a spectrogram. Data is pooled to fit. */
export const MAX_RASTER_WIDTH = 1024;
export const MAX_RASTER_HEIGHT = 512;
