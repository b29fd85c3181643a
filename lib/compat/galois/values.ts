// galois keeps the elements of a vector or matrix in the own property `values`. Deep comparisons see only such properties:
// without it, any two vectors would pass for equal.

const LAZY_VALUES: PropertyDescriptor = {
  enumerable: true,
  get(this: { toValues(): unknown }): unknown {
    return this.toValues();
  },
};

/** Gives `owner` that property. If the bigints do not exist yet, they are made when it is first read. */
export function exposeValues<T>(owner: { values: T; toValues(): T }, values: T | undefined): void {
  if (values === undefined) Object.defineProperty(owner, 'values', LAZY_VALUES);
  else owner.values = values;
}
