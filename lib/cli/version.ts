import { createRequire } from 'node:module';

/** The version of the package. */
export function packageVersion(): string {
  return createRequire(import.meta.url)('../../package.json').version;
}
