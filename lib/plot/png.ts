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
  const bytes = [
    SIGNATURE,
    chunk('IHDR', [...bigEndian(raster.width), ...bigEndian(raster.height), ...INDEXED]),
    chunk('PLTE', palette),
    chunk('IDAT', zlibStream(raster)),
    chunk('IEND', []),
  ].flat();
  return `data:image/png;base64,${btoa(bytes.map((byte: number): string => String.fromCharCode(byte)).join(''))}`;
}

// One block for each row, which starts with its filter: 0, none.
function zlibStream({ width, height, pixels }: Raster): number[] {
  const length = width + 1;
  const lengths = [length & 0xff, length >> 8, ~length & 0xff, (~length >> 8) & 0xff];
  const rows = Array.from({ length: height }, (_: unknown, row: number): number[] => [
    0,
    ...pixels.subarray(row * width, (row + 1) * width),
  ]);
  const blocks = rows.flatMap((row: number[], index: number): number[] => [
    index === height - 1 ? 1 : 0,
    ...lengths,
    ...row,
  ]);
  return [...ZLIB_HEADER, ...blocks, ...bigEndian(adler32(rows.flat()))];
}

function chunk(name: string, data: readonly number[]): number[] {
  const body = [...Array.from(name, (letter: string): number => letter.charCodeAt(0)), ...data];
  return [...bigEndian(data.length), ...body, ...bigEndian(crc32(body))];
}

function bigEndian(word: number): number[] {
  return [word >>> 24, (word >>> 16) & 0xff, (word >>> 8) & 0xff, word & 0xff];
}

function crc32(bytes: readonly number[]): number {
  let remainder = ~0;
  for (const byte of bytes) {
    remainder ^= byte;
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (-(remainder & 1) & 0xedb88320);
  }
  return ~remainder;
}

function adler32(bytes: readonly number[]): number {
  let sum = 1;
  let sumOfSums = 0;
  for (const byte of bytes) {
    sum = (sum + byte) % 65_521;
    sumOfSums = (sumOfSums + sum) % 65_521;
  }
  return (sumOfSums << 16) | sum;
}
