import { allocate, MAX_DOUBLES } from '../common/arrays.js';
import { requireWithinLimit } from '../common/checks.js';

/** A typed array that is filled at its end and emptied from its start. */
export class GrowingArray<Items extends Uint8Array | Float64Array> {
  readonly #Type: new (
    length: number,
  ) => Items;
  #items: Items;
  #length = 0;

  constructor(Type: new (length: number) => Items) {
    this.#Type = Type;
    this.#items = new Type(0);
  }

  get length(): number {
    return this.#length;
  }

  /** The contents, which stay valid until the next change. */
  view(): Items {
    return this.#items.subarray(0, this.#length) as Items;
  }

  push(value: number): void {
    if (this.#length === this.#items.length) this.#reserve(1);
    this.#items[this.#length++] = value;
  }

  append(values: Items): void {
    this.extend(values.length).set(values);
  }

  /** Adds `count` items, and gives them to the caller to fill. */
  extend(count: number): Items {
    this.#reserve(count);
    this.#length += count;
    return this.#items.subarray(this.#length - count, this.#length) as Items;
  }

  /** Removes up to `count` items from the start, and tells how many that was. */
  drop(count: number): number {
    const dropped = Math.min(count, this.#length);
    if (dropped > 0) this.#items.copyWithin(0, dropped, this.#length);
    this.#length -= dropped;
    return dropped;
  }

  /** Removes `count` items from the start, and gives a copy of them. */
  take(count: number = this.#length): Items {
    const taken = allocate(this.#Type, count);
    taken.set(this.#items.subarray(0, count));
    this.drop(count);
    return taken;
  }

  #reserve(count: number): void {
    const needed = this.#length + count;
    if (needed <= this.#items.length) return;
    requireWithinLimit('the number of values held in memory', needed, MAX_DOUBLES);
    const larger = allocate(this.#Type, Math.min(Math.max(needed, 2 * this.#length, 1024), MAX_DOUBLES));
    larger.set(this.view());
    this.#items = larger;
  }
}
