/** Sets the element at byte `to` of `out` from those at byte `i` of `a` and byte `j` of `b`. Any may be the same. */
export type Operation = (out: DataView, to: number, a: DataView, i: number, b: DataView, j: number) => void;

/** Multiplication modulo p, of elements of `size` bytes. */
export function multiplierFor(p: bigint, size: number): Operation {
  const read = (view: DataView, at: number): bigint => {
    let value = view.getBigUint64(at + size - 8, true);
    for (let offset = size - 16; offset >= 0; offset -= 8)
      value = (value << 64n) | view.getBigUint64(at + offset, true);
    return value;
  };
  return (out: DataView, to: number, a: DataView, i: number, b: DataView, j: number): void => {
    let rest = (read(a, i) * read(b, j)) % p;
    for (let offset = 0; offset < size; offset += 8, rest >>= 64n) out.setBigUint64(to + offset, rest, true);
  };
}
