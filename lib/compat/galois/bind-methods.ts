/**
 * Gives `instance` each of its methods as a bound property, hidden from enumeration.
 *
 * galois's fields work behind a proxy, such as Vue makes of its state, but a proxy has no private fields.
 */
export function bindMethods(instance: object): void {
  for (let owner = Object.getPrototypeOf(instance); owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const name of Object.getOwnPropertyNames(owner)) {
      const method: unknown = Object.getOwnPropertyDescriptor(owner, name)?.value;
      if (typeof method !== 'function' || name === 'constructor' || Object.hasOwn(instance, name)) continue;
      Object.defineProperty(instance, name, { value: method.bind(instance), writable: true, configurable: true });
    }
  }
}
