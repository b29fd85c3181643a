// Cross-compiles the shipped binaries: all, those whose names contain a filter, or this machine's for "host".
import { statSync } from 'node:fs';
import { hostPlatform, nameOf, PLATFORMS, type Platform, prebuildOf } from '../setup/platforms.js';
import { digestOf, discard, stamp } from '../setup/stamps.js';
import { crossCompile } from './zig.js';

function matching(filter: string): Platform[] {
  const text = filter === 'host' ? nameOf(hostPlatform()) : filter;
  const found = PLATFORMS.filter((platform: Platform): boolean => nameOf(platform).includes(text));
  if (found.length > 0) return found;
  console.error(`No platform matches "${text}". They are ${PLATFORMS.map(nameOf).join(', ')}.`);
  process.exit(2);
}

const filters = process.argv.slice(2);
for (const platform of filters.length > 0 ? new Set(filters.flatMap(matching)) : PLATFORMS) {
  // A current stamp is no reason to stop: the binary may be the host compiler's. Zig caches its own objects.
  const prebuild = prebuildOf(platform);
  const digest = digestOf(prebuild);
  discard(prebuild);
  await crossCompile(platform, prebuild.output);
  stamp(prebuild, digest);
  console.log(`${prebuild.output.padEnd(40)} ${Math.round(statSync(prebuild.output).size / 1000)} kB`);
}
