/** The most characters in one line of text, or in one quoted field. */
export const MAX_LINE_LENGTH = 2 ** 22;

/** The most bytes in the header of a `.npy` file, or in the format chunk of a WAV file. */
export const MAX_HEADER_BYTES = 2 ** 16;

/** The most bytes in one row of a `.npy` file. */
export const MAX_ROW_BYTES = 2 ** 26;

/** The most values that are written to a WAV file from memory. At 4 bytes each, a size still fits a signed integer. */
export const MAX_WAV_VALUES = 0x7fff0000 / 4;

/** The most channels that are read at once, or written. A WAV file counts them in 16 bits. */
export const MAX_CHANNELS = 2 ** 16 - 1;

/** The most bytes of SigMF metadata, and of samples that wait for it in an archive that can be read only once. */
export const MAX_SIGMF_BYTES = 2 ** 24;
