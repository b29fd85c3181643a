/** The most characters in one line of text, or in one quoted field. */
export const MAX_LINE_LENGTH = 2 ** 22;

/** The most bytes in the header of a `.npy` file, or in the format chunk of a WAV file. */
export const MAX_HEADER_BYTES = 2 ** 16;

/** The most bytes in one row of a `.npy` file. */
export const MAX_ROW_BYTES = 2 ** 26;

/** The most values in a WAV file that is written. Readers take a size near 2^31 bytes for one that is not known. */
export const MAX_WAV_VALUES = 0x7fff0000 / 4;
