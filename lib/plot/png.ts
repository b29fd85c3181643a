// Just enough PNG to embed a raster: one byte to a pixel, a palette, and deflate's stored blocks.

/** Rows of indices into a palette, from the top down. */
export interface Raster {
  width: number;
  height: number;
  pixels: Uint8Array;
}

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
// Eight bits, indexed colour, and the only compression and filter methods, not interlaced.
const INDEXED = [8, 3, 0, 0, 0];
const ZLIB_HEADER = [0x78, 0x01];

/** A `data:` URL of the raster. `palette` holds red, green and blue for each index. */
export function pngUrl(raster: Raster, palette: readonly number[]): string {
  const file = [
    asText(SIGNATURE),
    chunk('IHDR', asText([...bigEndian(raster.width), ...bigEndian(raster.height), ...INDEXED])),
    chunk('PLTE', asText(palette)),
    chunk('IDAT', zlibStream(raster)),
    chunk('IEND', ''),
  ];
  return `data:image/png;base64,${btoa(file.join(''))}`;
}

// Bytes are kept one to a character, as `btoa` wants them.
function asText(bytes: Iterable<number>): string {
  return String.fromCharCode(...bytes);
}

// One block for each row, which starts with its filter: 0, none.
function zlibStream({ width, height, pixels }: Raster): string {
  const length = width + 1;
  const lengths = [length & 0xff, length >> 8, ~length & 0xff, (~length >> 8) & 0xff];
  const rows = Array.from({ length: height }, (_: unknown, row: number): string =>
    asText([0, ...pixels.subarray(row * width, (row + 1) * width)]),
  );
  const blocks = rows.map(
    (row: string, index: number): string => asText([index === height - 1 ? 1 : 0, ...lengths]) + row,
  );
  return asText(ZLIB_HEADER) + blocks.join('') + asText(bigEndian(adler32(rows.join(''))));
}

function chunk(name: string, data: string): string {
  return asText(bigEndian(data.length)) + name + data + asText(bigEndian(crc32(name + data)));
}

function bigEndian(word: number): number[] {
  return [word >>> 24, (word >>> 16) & 0xff, (word >>> 8) & 0xff, word & 0xff];
}

function crc32(bytes: string): number {
  let remainder = ~0;
  for (let index = 0; index < bytes.length; index++) {
    remainder ^= bytes.charCodeAt(index);
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (-(remainder & 1) & 0xedb88320);
  }
  return ~remainder;
}

function adler32(bytes: string): number {
  let sum = 1;
  let sumOfSums = 0;
  for (let index = 0; index < bytes.length; index++) {
    sum = (sum + bytes.charCodeAt(index)) % 65_521;
    sumOfSums = (sumOfSums + sum) % 65_521;
  }
  return (sumOfSums << 16) | sum;
}
