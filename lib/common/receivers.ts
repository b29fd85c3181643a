// The check that a method was called on an instance of its class.
import { wrongType } from './errors.js';

type Method = (this: unknown, ...args: unknown[]) => unknown;

/**
 * Makes each method and getter of `Class` refuse any other `this` with a coded error, apart from the `internal` ones.
 *
 * A clone or a proxy of an instance has its prototype, but none of its private members. `hasPrivates` tells them apart,
 * and takes a quarter as long as a short transform, so it is asked only once a method has failed.
 */
export function checkReceivers(
  Class: { readonly name: string; readonly prototype: object },
  hasPrivates: (value: object) => boolean,
  internal: readonly PropertyKey[] = [],
): void {
  const refusal = (receiver: unknown): TypeError =>
    wrongType('this', `an instance of ${Class.name}, and no clone or proxy of one`, receiver);

  function checked(method: Method): Method {
    function call(this: unknown, ...args: unknown[]): unknown {
      if (!(this instanceof (Class as ObjectConstructor))) throw refusal(this);
      try {
        return method.apply(this, args);
      } catch (error) {
        throw hasPrivates(this) ? error : refusal(this);
      }
    }
    return Object.defineProperties(call, { name: { value: method.name }, length: { value: method.length } });
  }

  for (const key of Reflect.ownKeys(Class.prototype)) {
    if (key === 'constructor' || internal.includes(key)) continue;
    const { value, get } = Object.getOwnPropertyDescriptor(Class.prototype, key) as PropertyDescriptor;
    Object.defineProperty(Class.prototype, key, get ? { get: checked(get) } : { value: checked(value) });
  }
}
