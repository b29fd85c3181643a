// Spoils a valid call, in one or two places.
import { inspect } from 'node:util';
import { moved, PLACES, RUINS, viewOf } from './buffers.js';
import { unjoined, VAST_LISTS, WRONG_NUMBERS, WRONG_VALUES } from './wrong-values.js';

/** What the caller's own getters and callbacks throw. */
export class CallersError extends Error {}

function asCallers(action) {
  try {
    return action();
  } catch (cause) {
    throw new CallersError('', { cause });
  }
}

const isObject = (value) => Object(value) === value;
const isPlain = (value) =>
  Array.isArray(value) || (isObject(value) && Object.getPrototypeOf(value) === Object.prototype);
const isInstance = (value) =>
  typeof value === 'object' && /^class /.test(value?.constructor) && !(value instanceof EventTarget);
const show = (value) =>
  value?.length > 99 ? `a list of ${value.length}` : inspect(value, { depth: 0, breakLength: Infinity }).slice(0, 120);

// Whether a type checker would take `value` in place of `valid`.
function hasTypeOf(valid, value) {
  if (value === valid) return true;
  if (!isObject(valid) || !isObject(value)) return typeof value === typeof valid && value !== null;
  if (Object.getPrototypeOf(value) !== Object.getPrototypeOf(valid) || typeof valid === 'function') return false;
  if (!Array.isArray(valid)) return !isPlain(valid);
  // Items are read through their descriptors, which springs no trap that is already set.
  const itemOf = (list, index) => Object.getOwnPropertyDescriptor(list, index)?.value;
  const length = itemOf(value, 'length');
  const fits = (_, index) => hasTypeOf(itemOf(valid, 0), itemOf(value, index));
  return length < 99 && Array.from({ length }, fits).every(Boolean);
}

// The places in the arguments that hold a value. A long list offers only its ends.
function slotsOf(holder, path) {
  const keys = Object.keys(holder);
  return (Array.isArray(holder) && path !== 'args' && keys.length > 2 ? [keys[0], keys.at(-1)] : keys).flatMap(
    (key) => {
      const slot = { holder, key, value: holder[key], path: `${path}.${key}` };
      return isPlain(slot.value) && !Object.isFrozen(slot.value) ? [slot, ...slotsOf(slot.value, slot.path)] : [slot];
    },
  );
}

/** One call, `{ self, args }`, as it is spoilt. */
export class Spoiler {
  /** What has been done, in words. */
  notes = [];
  /** Runs as soon as the call has returned, while any async work is still under way. */
  afterwards = () => {};
  /** Whether some value, or `this`, no longer has the type that it had in the valid call. */
  isIllTyped = false;
  #random;
  #call;
  #slots;
  #reenter;
  #hasVastLists;

  constructor(random, call, { hasReceiver, hasVastLists, reenter }) {
    this.#random = random;
    this.#call = call;
    this.#reenter = reenter;
    this.#hasVastLists = hasVastLists;
    const receiver = hasReceiver ? [{ holder: call, key: 'self', value: call.self, path: 'this' }] : [];
    this.#slots = [...receiver, ...slotsOf(call.args, 'args')];
    if (this.#slots.length === 0) this.#slots = slotsOf(Object.assign(call.args, [undefined]), 'args');

    // Memory that can be resized is what makes a change in the middle of a call dangerous.
    const place = this.#pick([undefined, 'tracking', 'fixed']);
    for (const slot of this.#slots) {
      if (place && viewOf(slot.value)) slot.value = slot.holder[slot.key] = moved(slot.value, PLACES[place]);
      slot.buffer = viewOf(slot.value)?.buffer;
      slot.items = isObject(slot.value) && Symbol.iterator in slot.value ? [...slot.value] : undefined;
    }
    if (place && this.#slots.some(({ buffer }) => buffer)) this.notes.push(`views are ${place}, on resizable buffers`);
  }

  spoil() {
    const slot = this.#pick(this.#slots.filter(({ isSpoilt }) => !isSpoilt));
    if (!slot) return;
    slot.isSpoilt = true;
    const { value, holder, buffer } = slot;
    const ways = [this.#replace, this.#replace, this.#alias];
    if (typeof value === 'number') ways.push(this.#renumber, this.#renumber);
    if (buffer) ways.push(this.#ruin, this.#ruin, this.#ruinAfterwards, this.#move);
    if (holder !== this.#call && holder !== this.#call.args) ways.push(this.#getter, this.#getter, this.#getter);
    if (typeof value === 'function') ways.push(this.#callback, this.#callback, this.#callback);
    else if (isObject(value)) ways.push(this.#proxy, this.#proxy);
    if (isInstance(value)) ways.push(this.#clone);
    if (slot.items) ways.push(this.#iterator);
    this.notes.push(`${slot.path} ${this.#pick(ways).call(this, slot)}`);
  }

  #pick(list) {
    return list[Math.floor(this.#random() * list.length)];
  }

  #wrongValue() {
    const choice = this.#random();
    if (choice < 0.25) return this.#pick(WRONG_NUMBERS);
    return this.#pick(choice < 0.3 && this.#hasVastLists ? VAST_LISTS : WRONG_VALUES)();
  }

  #put({ holder, key, value: valid }, value) {
    this.isIllTyped ||= !hasTypeOf(valid, value);
    holder[key] = value;
    return `is ${show(value)}`;
  }

  #replace(slot) {
    return this.#put(slot, this.#wrongValue());
  }

  #renumber(slot) {
    return this.#put(slot, this.#pick(WRONG_NUMBERS));
  }

  #alias(slot) {
    const { value, path } =
      this.#pick(this.#slots.filter(({ value }) => !/^class /.test(typeof value === 'function' && value))) ?? {};
    this.#put(slot, value);
    return `is ${path}`;
  }

  #clone({ holder, key, value }) {
    holder[key] = Object.assign(Object.create(Object.getPrototypeOf(value)), value);
    this.isIllTyped = true;
    return 'is a clone, with no private members';
  }

  #move({ holder, key, value, buffer }) {
    const place = this.#pick(['shared', 'offset']);
    if (buffer.byteLength > 0 && !buffer.resizable) holder[key] = moved(value, PLACES[place]);
    return `is ${place}`;
  }

  #ruin({ buffer }) {
    const ruin = this.#pick(Object.keys(RUINS));
    RUINS[ruin](buffer);
    return `is ${ruin}`;
  }

  #ruinAfterwards({ buffer }) {
    const ruin = this.#pick(Object.keys(RUINS));
    this.afterwards = () => RUINS[ruin](buffer);
    return `is ${ruin} once the call returns`;
  }

  #getter({ holder, key, value }) {
    const { note, pass } = this.#trap();
    Object.defineProperty(holder, key, { get: () => pass(value), set() {}, enumerable: true, configurable: true });
    return `is a getter that ${note}`;
  }

  #callback({ holder, key, value }) {
    const { note, pass } = this.#trap();
    holder[key] = new Proxy(value, { apply: (...call) => pass(Reflect.apply(...call)) });
    return `is a callback that ${note}`;
  }

  #proxy({ holder, key, value }) {
    // Reading a field of one of the library's own objects is trusted to change nothing.
    const { note, pass } = this.#trap(isInstance(value) || value instanceof EventTarget);
    // The language itself checks what a proxy says about symbols, methods, frozen members and an array's length.
    const get = (target, name) => {
      const member = target[name];
      if (typeof name === 'symbol' || name === 'then' || typeof member === 'function' || Object.isFrozen(target))
        return member;
      const told = pass(member);
      const isLength = typeof told === 'number' && (this.#hasVastLists || Math.abs(told) < 99);
      return name === 'length' && Array.isArray(target) && !isLength ? member : told;
    };
    const bound = (target, name) => {
      const member = get(target, name);
      const needsTarget = typeof member === 'function' && !isPlain(target) && !isInstance(target);
      return needsTarget ? (...args) => asCallers(() => member.apply(target, args)) : member;
    };
    holder[key] = new Proxy(value, { get: bound, set: (target, name, member) => Reflect.set(target, name, member) });
    // A proxy has no private members.
    this.isIllTyped ||= isInstance(value);
    return `is a proxy that ${note}`;
  }

  #iterator({ holder, key, items }) {
    const { note, pass } = this.#trap();
    holder[key] = (function* () {
      for (const item of items) yield pass(item);
    })();
    this.isIllTyped = true;
    return `is an iterator that ${note}`;
  }

  // `pass` hands each value through, until its turn comes to make mischief.
  #trap(isTrusted = false) {
    const turn = this.#pick([1, 1, 1, 2, 2, 3, 4, 6]);
    const [note, mischief, isLasting] = this.#mischief(isTrusted);
    let count = 0;
    const pass = (value) => (++count === turn || (count > turn && isLasting) ? mischief(value) : value);
    return { note: `at use ${turn} ${note}`, pass };
  }

  #mischief(isTrusted) {
    const buffers = this.#slots.filter(({ buffer }) => buffer);
    const lists = this.#slots.filter(({ value }) => Array.isArray(value));
    const doing = (action) => (value) => {
      action();
      return value;
    };
    const choice = isTrusted ? this.#pick([0.9, 1]) : this.#random();
    if (choice < 0.5 && buffers.length > 0) {
      const [{ buffer, path }, ruin] = [this.#pick(buffers), this.#pick(['detached', ...Object.keys(RUINS)])];
      return [`leaves ${path} ${ruin}`, doing(() => RUINS[ruin](buffer))];
    }
    if (choice < 0.65 && lists.length > 0) {
      const [{ value, path }, length] = [
        this.#pick(lists),
        this.#pick([0, 1, 30, this.#hasVastLists ? 2 ** 32 - 1 : 2]),
      ];
      this.isIllTyped = true;
      return [`sets the length of ${path} to ${length}`, doing(() => Reflect.set(unjoined(value), 'length', length))];
    }
    if (choice > 0.93) return ['makes the valid call', doing(this.#reenter)];
    if (choice > 0.86) {
      return [
        'throws',
        () => {
          throw new CallersError();
        },
      ];
    }
    const wrong = this.#wrongValue();
    const turn = (valid) => {
      this.isIllTyped ||= !hasTypeOf(valid, wrong);
      return wrong;
    };
    return [`turns to ${show(wrong)}`, turn, true];
  }
}
