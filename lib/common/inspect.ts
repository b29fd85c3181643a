// Shows private state to `console.log`, `JSON.stringify` and deep comparisons, which see only own enumerable properties.

/** The method whose result Node, Deno, Bun and Chai print in place of an object. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** What an {@link INSPECT} method is told. */
export interface InspectOptions {
  /** The most items of an array that will be printed; `null` is no limit. */
  maxArrayLength?: number | null;
}

/** An object that prints as `name { …properties }`. */
export function printedAs(name: string, properties: object): object {
  const Named = Object.defineProperty(class {}, 'name', { value: name });
  return Object.assign(new Named(), properties);
}

/** An array that prints as one of `length` items. Only those that will be printed are computed. */
export function printedList(length: number, item: (index: number) => unknown, options?: InspectOptions): unknown[] {
  const limit = options?.maxArrayLength;
  // One more than is printed, since Node looks at it to align the columns.
  const count = limit === null ? length : Math.min(length, (typeof limit === 'number' ? limit : 100) + 1);
  const items = Array.from({ length: count }, (_: unknown, index: number): unknown => item(index));
  return Object.assign(items, { length });
}

/**
 * Gives an object that changes, such as a stream, the own property `state`, which `read` computes when it is wanted.
 *
 * The object's own functions are hidden: each instance has its own copies, so no two would compare as equal.
 */
export function exposeState(owner: object, read: () => object): void {
  for (const [key, value] of Object.entries(owner)) {
    if (typeof value === 'function') Object.defineProperty(owner, key, { enumerable: false });
  }
  Object.defineProperties(owner, {
    state: { enumerable: true, get: read },
    [INSPECT]: { value: (): object => printedAs(owner.constructor.name, read()) },
  });
}
