/** Keeps recently used values within a budget in bytes. A value that alone exceeds the budget is not kept. */
export class Cache<Key, Value extends { readonly bytes: number }> {
  readonly #budget: number;
  // A Map iterates in order of insertion, so the least recently used entry comes first.
  readonly #entries = new Map<Key, Value>();
  #newest: Value | undefined;
  #bytes = 0;

  constructor(budget: number) {
    this.#budget = budget;
  }

  /** The size of all that is kept. */
  get bytes(): number {
    return this.#bytes;
  }

  /** The value for `key`, from `make` if it is missing. */
  get(key: Key, make: (key: Key) => Value): Value {
    const found = this.#entries.get(key);
    if (found !== undefined && found === this.#newest) return found;
    const value = found ?? make(key);
    if (value.bytes > this.#budget) return value;

    if (!this.#entries.delete(key)) this.#bytes += value.bytes;
    this.#entries.set(key, value);
    this.#newest = value;
    if (this.#bytes > this.#budget) this.#trim();
    return value;
  }

  #trim(): void {
    for (const [key, value] of this.#entries) {
      if (this.#bytes <= this.#budget) return;
      this.#entries.delete(key);
      this.#bytes -= value.bytes;
    }
  }
}
