// Finds what the table of calls leaves out.
import { readFileSync } from 'node:fs';
import { rawAddon } from './calls/addon.js';
import { callsOf, membersOf, subjects } from './calls/index.js';

const isBuiltIn = (value) => value === globalThis[value.name] || value.constructor !== Function;
const functionOf = ({ value, get }) => get ?? value;

/** The names of the functions that a user can reach, and that the table has no call for. */
export async function uncovered() {
  const reachable = new Map();
  const visit = (name, value, isOpen) => {
    if (reachable.has(value) || Object(value) !== value) return;
    reachable.set(value, name);
    if (typeof value === 'function' ? isBuiltIn(value) : !isOpen) return;
    for (const [key, member] of membersOf(value)) {
      visit(`${name}.${String(key)}`, functionOf(member), key === 'prototype' || value === rawAddon);
    }
  };

  const { exports } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
  for (const path of Object.keys(exports).filter((path) => !path.endsWith('.json'))) {
    const name = path.replace('.', 'argand');
    for (const [key, value] of Object.entries(await import(name))) visit(`${name}: ${key}`, value, true);
  }
  visit('addon', rawAddon, true);

  const covered = new Set();
  for (const subject of subjects) {
    const object = await subject.on();
    const members = membersOf(object);
    visit(`${subject.module}: ${object.constructor?.name}`, object, true);
    for (const key of [...callsOf(subject).map(({ key }) => key), ...subject.internal.split(' ')]) {
      if (members.has(key)) covered.add(functionOf(members.get(key)));
    }
  }
  return [...reachable].filter(([value]) => typeof value === 'function' && !covered.has(value)).map(([, name]) => name);
}
