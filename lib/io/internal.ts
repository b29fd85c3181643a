// What other modules use of this one, beyond its public index.
export { encodeNpy } from './binary/encode.js';
export { type Cell, encodeCsv, type Table, tableOfColumns } from './csv-writer.js';
export { formatError } from './errors.js';
export { readChunks, writeWholeFile } from './files.js';
export { GrowingArray } from './growing-array.js';
export { checkReadOptions } from './options.js';
export { inBytes } from './pieces.js';
export { type AnySamples, collect, doublesOf } from './read.js';
export { TextStream } from './text/encoding.js';
