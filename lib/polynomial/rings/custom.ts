import { bySquaring } from '../../common/arithmetic.js';
import { wrongType } from '../../common/errors.js';
import type { Field } from '../field.js';
import { Ring } from './ring.js';

/** The polynomials over a field that the user supplies. */
export class CustomRing<T> extends Ring<T> {
  readonly name: string = 'a custom field';
  readonly field: Field<T>;

  constructor(field: Field<T>) {
    super();
    this.field = field;
  }

  element(name: string, value: unknown): T {
    const element = value === undefined || value === null ? undefined : this.field.from(value as T);
    if (element === undefined) throw wrongType(name, 'an element of the field', value);
    return element;
  }

  override quoted(text: string): T {
    return this.element('the text in square brackets', text);
  }

  // Adds up ones, since `from` may read an integer otherwise: in GF(4), 2 can name an element other than 1 + 1.
  override integer(count: number): T {
    const { field } = this;
    return count === 0 ? field.zero : bySquaring(field.one, count, field.add);
  }
}
