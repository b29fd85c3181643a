/** Coefficients in a ring's packed form, which are converted to a list only on demand. */
export interface PackedTerms<T> {
  readonly length: number;
  at(index: number): T;
  list(): readonly T[];
}

/** The coefficients of a polynomial, ascending, with no high zeros. They are never changed. */
export type Terms<T> = readonly T[] | PackedTerms<T>;

/** Whether the coefficients are packed. */
export function isPacked<T>(terms: Terms<T>): terms is PackedTerms<T> {
  return !Array.isArray(terms);
}

/** The coefficients as a list. */
export function listOf<T>(terms: Terms<T>): readonly T[] {
  return isPacked(terms) ? terms.list() : terms;
}

/** The leading coefficient of a polynomial other than 0. */
export function leadingOf<T>(terms: Terms<T>): T {
  return terms.at(terms.length - 1) as T;
}

/** `length` copies of `value`. */
export function filled<T>(length: number, value: T): T[] {
  return new Array<T>(length).fill(value);
}
