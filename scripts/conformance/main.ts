// Runs the suite on the packed tarball, on each host that is named, or on all that this machine can stand in for.
import { parseArgs } from 'node:util';
import { HOSTS } from './hosts.js';
import { Suite } from './suite.js';

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { tarball: { type: 'string' }, only: { type: 'string', default: '' }, 'back-end': { type: 'string' } },
});
const known = Object.keys(HOSTS);
const names = positionals.length > 0 ? positionals : known.filter((name: string): boolean => name !== 'local');
for (const name of names) {
  if (!known.includes(name)) throw new Error(`There is no host "${name}". They are ${known.join(', ')}.`);
}

const suite = new Suite(options.tarball);
for (const name of names) {
  const { prepare, isa, also } = HOSTS[name];
  const launcher = prepare();
  const [best, ...lesser] = suite.instructionSets(launcher);
  if (isa !== undefined && best !== isa) throw new Error(`The addon chose ${best} on ${name}, and not ${isa}.`);
  const others = also.flatMap((other: string): string[] => (other === 'lesser' ? lesser : [other]));
  for (const backEnd of options['back-end'] ? [options['back-end']] : [best, ...others]) {
    if (!suite.passes(name, launcher, backEnd, new RegExp(options.only))) process.exitCode = 1;
  }
}
